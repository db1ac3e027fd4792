package org.culprit.encoding.monotone;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.IntList;

/**
 * An order of a circuit's leaves in which few gates are open at a time. A gate is <em>open</em>
 * while some of the leaves below it have come and others have not. A {@link StateDiagram} can
 * double in width with each open gate, so the order decides whether it fits.
 *
 * <p>The best order is a path decomposition of least width, which is NP-hard to find. This is the
 * usual greedy heuristic: take next the leaf that opens the fewest gates and does most to close
 * others. It is run from several first leaves, and each run is quadratic in the number of leaves.
 */
final class LeafOrder {
  // Runs are made from as many first leaves as take about this many steps in all.
  private static final long EFFORT = 4_000_000;

  // They also end once they have taken as long as the diagram would, at so many steps for a state.
  private static final int STEPS_PER_STATE = 10;

  /** The leaves in order. */
  final int[] leaves;

  /**
   * The sum over the leaves of two to the number of gates then open: a rough size of the diagram.
   */
  final double weight;

  /** By node, the places of the first and of the last leaf below it. */
  final int[] first;

  final int[] last;

  private LeafOrder(Circuit circuit, int[] leaves) {
    this.leaves = leaves;
    first = new int[circuit.size()];
    last = new int[circuit.size()];
    Arrays.fill(first, leaves.length);
    for (int place = 0; place < leaves.length; place++) {
      first[leaves[place]] = place;
      last[leaves[place]] = place;
    }
    int[] opening = new int[leaves.length];
    for (int node = 0; node < first.length; node++) {
      for (int i = circuit.operandStart(node); i < circuit.operandEnd(node); i++) {
        first[node] = Math.min(first[node], first[circuit.operandNode(i)]);
        last[node] = Math.max(last[node], last[circuit.operandNode(i)]);
      }
      opening[first[node]]++;
      opening[last[node]]--;
    }
    double sum = 0;
    for (int place = 0, open = 0; place < leaves.length; place++) {
      open += opening[place];
      sum += Math.scalb(1.0, open);
    }
    weight = sum;
  }

  /** The lightest order that is found. */
  static LeafOrder of(Circuit circuit, Deadline deadline) {
    int[] leaves = IntStream.range(0, circuit.size()).filter(n -> circuit.arity(n) == 0).toArray();
    int[][] above = new int[circuit.size()][];
    int[] below = new int[circuit.size()];
    long pairs = 0;
    for (int leaf : leaves) {
      deadline.check();
      above[leaf] = gatesAbove(circuit, leaf);
      Arrays.stream(above[leaf]).forEach(gate -> below[gate]++);
      pairs += above[leaf].length + 1;
    }
    long runs = Math.max(1, Math.min(leaves.length, EFFORT / (pairs * leaves.length)));
    LeafOrder best = new LeafOrder(circuit, greedy(leaves, 0, above, below, deadline));
    for (int run = 1;
        run < runs && run * pairs * leaves.length < STEPS_PER_STATE * best.weight;
        run++) {
      LeafOrder order =
          new LeafOrder(
              circuit,
              greedy(leaves, (int) (run * (long) leaves.length / runs), above, below, deadline));
      best = order.weight < best.weight ? order : best;
    }
    return best;
  }

  private static int[] gatesAbove(Circuit circuit, int leaf) {
    BitSet reached = new BitSet();
    IntList gates = new IntList();
    for (int node = leaf; node >= 0; node = reached.nextSetBit(node + 1)) {
      if (node != leaf) {
        gates.add(node);
      }
      for (int i = circuit.userStart(node); i < circuit.userEnd(node); i++) {
        reached.set(circuit.userNode(i));
      }
    }
    return gates.toArray();
  }

  private static int[] greedy(
      int[] leaves, int first, int[][] above, int[] below, Deadline deadline) {
    int[] order = leaves.clone();
    // By gate, how many of its leaves are yet to come.
    int[] left = below.clone();
    for (int place = 0; place < order.length; place++) {
      deadline.check();
      int best = first;
      double least = Double.POSITIVE_INFINITY;
      for (int other = place; place > 0 && other < order.length; other++) {
        double harm = 0;
        for (int gate : above[order[other]]) {
          harm += (left[gate] == below[gate] ? 1 : 0) - 1.0 / left[gate];
        }
        best = harm < least ? other : best;
        least = Math.min(least, harm);
      }
      int leaf = order[best];
      order[best] = order[place];
      order[place] = leaf;
      for (int gate : above[leaf]) {
        left[gate]--;
      }
    }
    return order;
  }
}
