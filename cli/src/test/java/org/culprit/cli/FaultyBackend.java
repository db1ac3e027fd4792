package org.culprit.cli;

import static com.google.common.base.Preconditions.checkState;

import java.util.concurrent.atomic.AtomicInteger;
import org.culprit.spi.Backend;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;

/** Throws for its first problem, and lies about the others. */
public final class FaultyBackend implements Backend {
  private final AtomicInteger opened = new AtomicInteger();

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
    opened.incrementAndGet();
    return new Solver() {
      @Override
      public void ensureVariables(int count) {
        checkState(opened.get() > 1, "boom");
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
