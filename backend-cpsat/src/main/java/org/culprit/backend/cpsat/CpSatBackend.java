package org.culprit.backend.cpsat;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.culprit.spi.Backend;
import org.culprit.spi.Capability;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;

/** Offers CP-SAT from Google's OR-Tools. Its native library is loaded only if it is chosen. */
public final class CpSatBackend implements Backend {
  @Override
  public String name() {
    return "cpsat";
  }

  @Override
  public String description() {
    return "OR-Tools CP-SAT, a native optimiser";
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.CARDINALITY, Capability.MINIMIZATION, Capability.WEIGHTS);
  }

  @Override
  public void validate(Function<String, Optional<String>> options) {
    Natives.require();
  }

  @Override
  public Solver open(SolverContext context) {
    Natives.require();
    return new CpSatSolver(context);
  }

  @Override
  public Optional<Set<String>> settings() {
    return Optional.of(Set.of());
  }
}
