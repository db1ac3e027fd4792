package org.culprit.backend.ilp;

import java.util.Optional;
import java.util.Set;
import org.culprit.spi.Backend;
import org.culprit.spi.Capability;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;

/** Offers 0/1 integer programming on ojAlgo's simplex solver. */
public final class IlpBackend implements Backend {
  @Override
  public String name() {
    return "ilp";
  }

  @Override
  public String description() {
    return "a 0/1 integer program, by branch and bound on ojAlgo";
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.CARDINALITY, Capability.MINIMIZATION, Capability.WEIGHTS);
  }

  @Override
  public Solver open(SolverContext context) {
    return new IlpSolver(context);
  }

  @Override
  public Optional<Set<String>> settings() {
    return Optional.of(Set.of());
  }
}
