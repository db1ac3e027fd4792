package org.culprit.encoding.evaluation;

import java.util.HashMap;
import java.util.Map;
import org.culprit.encoding.auto.ContingencySearch;
import org.culprit.encoding.auto.SingleHold;
import org.culprit.encoding.slice.Slice;
import org.culprit.encoding.slice.Trials;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.NodeWitness;
import org.jspecify.annotations.Nullable;

/**
 * Judges the subsets of a Boolean slice's suspects, a block in each pass of {@link Trials}. Most
 * sets work with nothing held or fail whatever is held, and in a monotone slice all do.
 */
final class SliceJudge {
  /** The answer for a set that certainly does not satisfy AC2. */
  static final int FAILS = -1;

  /** The answer for a set that only a solver could settle. */
  static final int UNSETTLED = -2;

  /** The variables, ascending. A set has a bit for each, by its place here. */
  final int[] suspects;

  private final ConfiguredBackend backend;
  private final CircuitQuery query;
  // By set. One that works by flips alone is not here.
  private final Map<Integer, NodeWitness> witnesses = new HashMap<>();
  private final Slice slice;
  private final int[] free;
  private final boolean monotone;
  private final Trials trials;
  private @Nullable SingleHold singleHold;
  // The sets of the last block that work with nothing held.
  private long unaided;

  /** {@code free} are the slice's {@linkplain Slice#free suspects}. */
  SliceJudge(ConfiguredBackend backend, CircuitQuery query, Slice slice, int[] free) {
    this.backend = backend;
    this.query = query;
    suspects = slice.modelNodes(free);
    this.slice = slice;
    this.free = free;
    monotone = slice.isMonotone();
    trials = new Trials(slice, query.deadline());
  }

  /** The sets of a block that may satisfy AC2. The others certainly do not. */
  long candidates(int block) {
    for (int i = 0; i < free.length; i++) {
      trials.flip(free[i], SubsetTable.containing(i, block));
    }
    unaided = trials.run();
    return monotone ? unaided : trials.mightPrevent(false);
  }

  /**
   * The size of the smallest contingency for a candidate of the last block, or {@link #FAILS} or
   * {@link #UNSETTLED}. No subset of it satisfies AC2.
   */
  int fewestHeld(int set) {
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
    NodeWitness witness;
    if (held >= 0) {
      witness = new NodeWitness(changing(set), query.holding(new int[] {slice.modelNode(held)}), 1);
    } else {
      try (ContingencySearch search = new ContingencySearch(backend, query, changing(set))) {
        if (!search.isDecided()) {
          return UNSETTLED;
        }
        witness = search.find();
      }
    }
    if (witness == null) {
      return FAILS;
    }
    witnesses.put(set, witness);
    return witness.minimal() ? witness.held().length : UNSETTLED;
  }

  /** The minimal witness for a set that was found to have one. */
  NodeWitness witness(int set) {
    NodeWitness known = witnesses.get(set);
    return known == null ? new NodeWitness(changing(set), Intervention.NONE, 0) : known;
  }

  private Intervention changing(int set) {
    return query.changing(SubsetTable.members(set, suspects));
  }
}
