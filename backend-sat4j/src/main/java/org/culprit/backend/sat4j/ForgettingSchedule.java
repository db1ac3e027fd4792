package org.culprit.backend.sat4j;

import org.sat4j.minisat.core.ConflictTimer;
import org.sat4j.minisat.core.ICDCL;

/**
 * Tells Sat4j when to forget the worse half of its learned clauses. Its own schedule waits for
 * 5,000, which makes propagation slow on the small, hard problems that queries yield. The intervals
 * keep growing, so a long search still keeps as many clauses as it needs to end.
 */
final class ForgettingSchedule implements ConflictTimer {
  private static final int FIRST_INTERVAL = 500;
  private static final int GROWTH = 50;

  private final ICDCL<?> solver;
  private int interval = FIRST_INTERVAL;
  private int conflicts;

  ForgettingSchedule(ICDCL<?> solver) {
    this.solver = solver;
  }

  @Override
  public void newConflict() {
    if (++conflicts >= interval) {
      conflicts = 0;
      interval += GROWTH;
      solver.setNeedToReduceDB(true);
    }
  }

  /** Learned clauses outlive a call, so the count does too. */
  @Override
  public void reset() {}
}
