package org.culprit.spi;

/** Checks the deadline on every so many steps, for loops too tight to check it on each. */
public final class DeadlineWatch {
  private static final int STEPS_PER_CHECK = 512;

  private final SolverContext context;
  private int steps;

  /** For one solver. */
  public DeadlineWatch(SolverContext context) {
    this.context = context;
  }

  /** Counts a step of a few microseconds at most. Throws as {@link SolverContext#checkDeadline}. */
  public void step() {
    if (++steps % STEPS_PER_CHECK == 0) {
      context.checkDeadline();
    }
  }
}
