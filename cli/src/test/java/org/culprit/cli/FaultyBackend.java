package org.culprit.cli;

import static com.google.common.base.Preconditions.checkState;

import org.culprit.spi.Backend;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;

/** Throws on a problem with an even number of variables, and lies on the others. */
public final class FaultyBackend implements Backend {
  @Override
  public String name() {
    return "faulty";
  }

  @Override
  public String description() {
    return "always wrong";
  }

  @Override
  public Solver open(SolverContext context) {
    return new Solver() {
      @Override
      public void ensureVariables(int count) {
        checkState(count % 2 == 1, "boom");
      }

      @Override
      public void addClause(int[] literals) {}

      @Override
      public boolean solve(int[] assumptions) {
        return true;
      }

      @Override
      public boolean value(int variable) {
        return false;
      }
    };
  }
}
