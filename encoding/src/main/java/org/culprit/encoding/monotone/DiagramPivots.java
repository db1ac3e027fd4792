package org.culprit.encoding.monotone;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.CircuitBuilder;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.Literals;
import org.jspecify.annotations.Nullable;

/**
 * Makes pivots critical by shortest paths in a {@link StateDiagram} of the skeleton.
 *
 * <p>This is for a wide vote whose voters share events. Choosing the fewest events that turn enough
 * voters is the covering problem minimum k-union, in which a solver must refute a vast number of
 * choices that differ only in which voters they count. The diagram counts them all at once.
 *
 * <p>A set of flips is a path, and its price is the path's length. A pivot is critical if the path
 * can fork at the pivot's level so that, with the same flips after it, the branch that flips the
 * pivot ends true and the other false. The cheapest such pair of branches is found by IDA* (Korf
 * 1985). Its estimate is the distance from the first branch to true, which is nearly always exact,
 * so a pivot costs little more than a look at each node of its level.
 */
final class DiagramPivots implements PivotSearch {
  // A vote is wide if it takes at least this many operands to decide it, either way.
  private static final int WIDE_VOTE = 4;

  // A larger skeleton, or one whose best order is heavier, is left to a solver.
  private static final int MOST_NODES = 2000;
  private static final double HEAVIEST_ORDER = 1e9;

  private static final int MOST_REMEMBERED = 200_000;
  private static final int NEVER = Integer.MAX_VALUE / 4;

  private record Fork(int level, int with, int without) {}

  private final StateDiagram diagram;
  private final Deadline deadline;
  // By level, the node of the skeleton that it flips, and the price of that.
  private final int[] flips;
  private final int[] price;
  // By level and node, the length of the shortest path from the root, and of that to true.
  private final int[][] fromRoot;
  private final int[][] toTrue;
  // What searches have proved of forks beyond the estimate.
  private final Map<Fork, Integer> proved = new HashMap<>();
  private final int[] atLeast;
  private final int[] @Nullable [] cheapest;
  private final BitSet settled = new BitSet();

  private DiagramPivots(Skeleton skeleton, StateDiagram diagram, int[] flips, Deadline deadline) {
    this.diagram = diagram;
    this.flips = flips;
    this.deadline = deadline;
    price = Arrays.stream(flips).map(node -> skeleton.price[node]).toArray();
    atLeast = new int[skeleton.price.length];
    cheapest = new int[atLeast.length][];
    fromRoot = new int[flips.length + 1][];
    toTrue = new int[flips.length + 1][];
    measure();
  }

  /** Whether a skeleton has a wide vote, and is small enough for a diagram to be worth trying. */
  static boolean suits(Skeleton skeleton) {
    Circuit circuit = skeleton.circuit;
    return circuit.size() <= MOST_NODES
        && circuit.operandEnd(skeleton.output()) <= Short.MAX_VALUE
        && IntStream.range(0, circuit.size())
            .anyMatch(
                gate ->
                    circuit.threshold(gate) >= WIDE_VOTE
                        && circuit.arity(gate) - circuit.threshold(gate) + 1 >= WIDE_VOTE);
  }

  /** The search, or null if the diagram is too large. The skeleton's output must be a gate. */
  static @Nullable DiagramPivots of(Skeleton skeleton, Deadline deadline) {
    Map<Integer, Integer> flipOfLeaf = new HashMap<>();
    Circuit circuit = withFlipsAsLeaves(skeleton, flipOfLeaf);
    LeafOrder order = LeafOrder.of(circuit, deadline);
    StateDiagram diagram =
        order.weight > HEAVIEST_ORDER ? null : StateDiagram.of(circuit, order, deadline);
    if (diagram == null) {
      return null;
    }
    int[] flips =
        Arrays.stream(order.leaves).map(leaf -> requireNonNull(flipOfLeaf.get(leaf))).toArray();
    return new DiagramPivots(skeleton, diagram, flips, deadline);
  }

  /**
   * The skeleton, where a gate that has a price deviates by its equation or by a leaf beside it.
   */
  private static Circuit withFlipsAsLeaves(Skeleton skeleton, Map<Integer, Integer> flipOfLeaf) {
    Circuit circuit = skeleton.circuit;
    CircuitBuilder copy = new CircuitBuilder(0);
    int[] copyOf = new int[circuit.size()];
    for (int node = 0; node < copyOf.length; node++) {
      for (int i = circuit.operandStart(node); i < circuit.operandEnd(node); i++) {
        copy.push(Literals.positive(copyOf[circuit.operandNode(i)]));
      }
      copyOf[node] = copy.gate(circuit.threshold(node), circuit.arity(node));
      if (circuit.arity(node) == 0) {
        flipOfLeaf.put(copyOf[node], node);
      } else if (skeleton.price[node] != Skeleton.NOT_FOR_SALE) {
        int leaf = copy.gate(1, 0);
        flipOfLeaf.put(leaf, node);
        copy.push(Literals.positive(copyOf[node]));
        copy.push(Literals.positive(leaf));
        copyOf[node] = copy.gate(1, 2);
      }
    }
    return copy.build();
  }

  private void measure() {
    toTrue[flips.length] = new int[] {NEVER, 0};
    for (int level = flips.length - 1; level >= 0; level--) {
      deadline.check();
      int[] next = toTrue[level + 1];
      toTrue[level] = new int[diagram.low[level].length];
      for (int node = 0; node < toTrue[level].length; node++) {
        toTrue[level][node] =
            Math.min(
                next[diagram.low[level][node]], price[level] + next[diagram.high[level][node]]);
      }
    }
    for (int level = 0; level <= flips.length; level++) {
      fromRoot[level] = new int[toTrue[level].length];
      Arrays.fill(fromRoot[level], NEVER);
    }
    fromRoot[0][diagram.root] = 0;
    for (int level = 0; level < flips.length; level++) {
      int[] next = fromRoot[level + 1];
      for (int node = 0; node < fromRoot[level].length; node++) {
        int low = diagram.low[level][node];
        int high = diagram.high[level][node];
        next[low] = Math.min(next[low], fromRoot[level][node]);
        next[high] = Math.min(next[high], fromRoot[level][node] + price[level]);
      }
    }
  }

  @Override
  public int atLeast(int pivot) {
    return atLeast[pivot];
  }

  @Override
  public boolean isSettled(int pivot) {
    return settled.get(pivot);
  }

  @Override
  public int[] cheapest(int pivot) {
    return requireNonNull(cheapest[pivot]);
  }

  /** One round of IDA*: finds flips at the present bound, or raises it. */
  @Override
  public int[] tighten(int pivot) {
    int level = Ints.indexOf(flips, pivot);
    int nextBound = NEVER;
    IntList path = new IntList();
    for (int node = 0; node < fromRoot[level].length; node++) {
      int before = fromRoot[level][node];
      int with = diagram.high[level][node];
      int without = diagram.low[level][node];
      int total = before + search(level + 1, with, without, atLeast[pivot] - before, path);
      if (total <= atLeast[pivot]) {
        path.add(pivot);
        addPathTo(level, node, path);
        cheapest[pivot] = path.toArray();
        settled.set(pivot);
        return new int[] {pivot};
      }
      nextBound = Math.min(nextBound, total);
    }
    atLeast[pivot] = nextBound;
    settled.set(pivot, nextBound == NEVER);
    return new int[0];
  }

  /**
   * The price of flips within a budget that lead one node to true and another to false, which it
   * adds to a path. If there are none, it returns a lower bound that is above the budget.
   */
  private int search(int level, int with, int without, int budget, IntList path) {
    deadline.tick();
    if (with == without) {
      return NEVER;
    }
    if (with == StateDiagram.TRUE || toTrue[level][with] > budget) {
      return toTrue[level][with];
    }
    Fork fork = new Fork(level, with, without);
    int known = proved.getOrDefault(fork, 0);
    if (known > budget) {
      return known;
    }
    int[] low = diagram.low[level];
    int unflipped = search(level + 1, low[with], low[without], budget, path);
    if (unflipped <= budget) {
      return unflipped;
    }
    int[] high = diagram.high[level];
    int flipped =
        price[level] + search(level + 1, high[with], high[without], budget - price[level], path);
    if (flipped <= budget) {
      path.add(flips[level]);
      return flipped;
    }
    if (proved.size() == MOST_REMEMBERED) {
      proved.clear();
    }
    proved.put(fork, Math.min(unflipped, flipped));
    return Math.min(unflipped, flipped);
  }

  /** Adds the flips of a shortest path from the root to a node. */
  private void addPathTo(int lastLevel, int end, IntList path) {
    int node = end;
    for (int level = lastLevel - 1; level >= 0; level--) {
      int length = fromRoot[level + 1][node];
      int parent = 0;
      while (!(diagram.low[level][parent] == node && fromRoot[level][parent] == length)
          && !(diagram.high[level][parent] == node
              && fromRoot[level][parent] + price[level] == length)) {
        parent++;
      }
      if (fromRoot[level][parent] < length) {
        path.add(flips[level]);
      }
      node = parent;
    }
  }
}
