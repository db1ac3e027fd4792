package org.culprit.encoding.auto;

import org.culprit.encoding.slice.Slice;
import org.culprit.encoding.slice.Trials;

/**
 * Looks for a contingency of one variable by evaluation, nearest the effect first. That is the
 * usual answer in large circuits, where merely loading a solver would take longer. A search costs
 * one pass over the slice, and one more for every 64 variables that it tries.
 */
public final class SingleHold {
  /** Every variable was tried, and none works. */
  public static final int NONE_WORKS = -1;

  /** There were too many variables to try. */
  static final int GAVE_UP = -2;

  private static final int MOST_PASSES = 8;

  private final Slice slice;
  private final Trials trials;
  private final int[] nearestFirst;

  public SingleHold(Slice slice, Trials trials) {
    this.slice = slice;
    this.trials = trials;
    nearestFirst = slice.nearestFirst(new int[slice.size()]);
  }

  /**
   * The node to hold, or a negative code. All the trials must have the same flips, which fail with
   * nothing held.
   */
  public int find() {
    trials.run();
    int[] candidates = new int[Math.min(nearestFirst.length, MOST_PASSES * Trials.COUNT + 1)];
    int count = 0;
    for (int i = 0; i < nearestFirst.length && count < candidates.length; i++) {
      if (trials.deviates(nearestFirst[i]) != 0 && slice.mayHold(nearestFirst[i])) {
        candidates[count++] = nearestFirst[i];
      }
    }
    for (int start = 0; start < count; start += Trials.COUNT) {
      if (start == MOST_PASSES * Trials.COUNT) {
        return GAVE_UP;
      }
      int end = Math.min(count, start + Trials.COUNT);
      for (int i = start; i < end; i++) {
        trials.hold(candidates[i], 1L << (i - start));
      }
      long works = trials.run();
      for (int i = start; i < end; i++) {
        trials.hold(candidates[i], 0);
      }
      if (works != 0) {
        return candidates[start + Long.numberOfTrailingZeros(works)];
      }
    }
    return NONE_WORKS;
  }
}
