package org.culprit.backend.sat4j;

import java.util.Optional;
import java.util.Set;
import org.culprit.spi.Backend;
import org.culprit.spi.Capability;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;

/** Offers Sat4j. */
public final class Sat4jBackend implements Backend {
  @Override
  public String name() {
    return "sat4j";
  }

  @Override
  public String description() {
    return "Sat4j, a CDCL solver";
  }

  @Override
  public Set<Capability> capabilities() {
    // Sat4j has cardinality constraints, but learns far more from a totalizer's counters.
    return Set.of(Capability.INCREMENTAL, Capability.ASSUMPTIONS, Capability.CORES);
  }

  @Override
  public Solver open(SolverContext context) {
    return new Sat4jSolver(context);
  }

  @Override
  public Optional<Set<String>> settings() {
    return Optional.of(Set.of());
  }
}
