package org.culprit.bench;

import org.culprit.spi.Backend;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;

/**
 * Calls everything unsatisfiable, which only a comparison can catch. With naysayer.hang, it never
 * answers.
 */
public final class NaysayerBackend implements Backend {
  @Override
  public String name() {
    return "naysayer";
  }

  @Override
  public String description() {
    return "says no";
  }

  @Override
  public Solver open(SolverContext context) {
    while (context.option("naysayer.hang").isPresent() && !Thread.currentThread().isInterrupted()) {
      Thread.onSpinWait();
    }
    return new Solver() {
      @Override
      public boolean solve(int[] assumptions) {
        return false;
      }

      @Override
      public boolean value(int variable) {
        throw new IllegalStateException("there is no assignment");
      }

      @Override
      public void ensureVariables(int count) {}

      @Override
      public void addClause(int[] literals) {}
    };
  }
}
