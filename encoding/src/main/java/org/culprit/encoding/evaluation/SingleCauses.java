package org.culprit.encoding.evaluation;

import java.util.BitSet;
import java.util.function.Consumer;
import org.culprit.encoding.auto.SingleHold;
import org.culprit.encoding.slice.Slice;
import org.culprit.encoding.slice.Trials;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.NodeWitness;

/**
 * Finds the causes of one event that need at most one variable held, by {@link Trials} with one
 * suspect in each. In a fault tree with negation these are most of the causes, since any event that
 * has not failed may be able to break the one branch that is true.
 */
final class SingleCauses {
  private final CircuitQuery query;
  private final Slice slice;
  private final Trials trials;
  private final Consumer<NodeWitness> found;

  private SingleCauses(CircuitQuery query, Slice slice, Consumer<NodeWitness> found) {
    this.query = query;
    this.slice = slice;
    this.found = found;
    trials = new Trials(slice, query.deadline());
  }

  /**
   * Reports all those that need nothing held, and then those that it finds with one variable held.
   * No other cause is stronger than one that is reported before it.
   */
  static void find(CircuitQuery query, Slice slice, int[] free, Consumer<NodeWitness> found) {
    new SingleCauses(query, slice, found).find(free);
  }

  private void find(int[] free) {
    BitSet open = new BitSet();
    for (int node : free) {
      open.set(node);
    }
    report(trials.eachFlipped(open, trials::run), open, Intervention.NONE);
    open = trials.eachFlipped(open, () -> trials.mightPrevent(false));
    SingleHold singleHold = open.isEmpty() ? null : new SingleHold(slice, trials);
    for (int node = open.nextSetBit(0);
        singleHold != null && node >= 0;
        node = open.nextSetBit(node + 1)) {
      trials.flip(node, Trials.ALL);
      int held = singleHold.find();
      trials.flip(node, 0);
      if (held < 0) {
        open.clear(node);
      } else {
        // What one suspect needs held often serves its neighbours too.
        trials.hold(held, Trials.ALL);
        report(
            trials.eachFlipped(open, trials::run),
            open,
            query.holding(new int[] {slice.modelNode(held)}));
        trials.hold(held, 0);
      }
    }
  }

  private void report(BitSet causes, BitSet open, Intervention contingency) {
    open.andNot(causes);
    for (int node = causes.nextSetBit(0); node >= 0; node = causes.nextSetBit(node + 1)) {
      query.deadline().check();
      Intervention setting = query.changing(new int[] {slice.modelNode(node)});
      found.accept(new NodeWitness(setting, contingency, contingency.size()));
    }
  }
}
