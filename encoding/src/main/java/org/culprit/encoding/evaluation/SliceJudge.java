package org.culprit.encoding.evaluation;

import org.culprit.encoding.auto.SingleHold;
import org.culprit.encoding.slice.Slice;
import org.culprit.encoding.slice.Trials;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.NodeWitness;
import org.jspecify.annotations.Nullable;

/**
 * Judges the subsets of a Boolean slice's suspects, a block in each pass of {@link Trials}. Most
 * sets work with nothing held or fail whatever is held, and in a monotone slice all do.
 */
final class SliceJudge extends ShortcutJudge {
  private final Slice slice;
  private final int[] free;
  private final boolean monotone;
  private final Trials trials;
  private @Nullable SingleHold singleHold;
  // The sets of the last block that work with nothing held.
  private long unaided;

  /** {@code free} are the slice's {@linkplain Slice#free suspects}. */
  SliceJudge(ConfiguredBackend backend, CircuitQuery query, Slice slice, int[] free) {
    super(backend, query, slice.modelNodes(free));
    this.slice = slice;
    this.free = free;
    monotone = slice.isMonotone();
    trials = new Trials(slice, query.deadline());
  }

  @Override
  public long candidates(int block) {
    for (int i = 0; i < free.length; i++) {
      trials.flip(free[i], SubsetTable.containing(i, block));
    }
    unaided = trials.run();
    return monotone ? unaided : trials.mightPrevent(false);
  }

  @Override
  public int fewestHeld(int set) {
    if ((unaided & (1L << (set % Trials.COUNT))) != 0) {
      return 0;
    }
    for (int i = 0; i < free.length; i++) {
      trials.flip(free[i], SubsetTable.contains(set, i) ? Trials.ALL : 0);
    }
    if (singleHold == null) {
      singleHold = new SingleHold(slice, trials);
    }
    int held = singleHold.find();
    if (held < 0) {
      return super.fewestHeld(set);
    }
    return remember(
        set, new NodeWitness(changing(set), query.holding(new int[] {slice.modelNode(held)}), 1));
  }
}
