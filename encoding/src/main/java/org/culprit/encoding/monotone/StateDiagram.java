package org.culprit.encoding.monotone;

import java.util.stream.IntStream;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The output of a monotone circuit as a binary decision diagram, with a level for each leaf.
 *
 * <p>It is built from the top down, by frontier-based search (Kawahara, Inoue, Iwashita and Minato
 * 2017). Once some leaves have their values, all that matters of them is the <em>state</em> of the
 * gates that are open: how many more operands each needs, and how many more it can spare. Each
 * distinct state is a node. A vote then costs a factor of its threshold, where combining diagrams
 * gate by gate would build one for every partial count. Time and memory are linear in the number of
 * states, which is exponential only in the number of gates that are open at once.
 *
 * <p>Nodes are numbered within their level, and every edge leads to the next level. Nodes with the
 * same function are merged afterwards, so two nodes of a level differ on some values of the rest.
 */
final class StateDiagram {
  /** On every level, the node at which the output is false whatever follows. */
  static final int FALSE = 0;

  /** On every level, the node at which the output is true whatever follows. */
  static final int TRUE = 1;

  private static final int TERMINALS = 2;

  // These limits keep the diagram within about 100 MB, and the attempt within a few seconds.
  private static final int MOST_STATES = 3_000_000;
  private static final int MOST_INTS_A_LEVEL = 3_000_000;

  // A gate's state is its need times ONE_NEED plus its spare. It is DONE once it has a value or no
  // longer matters.
  private static final int ONE_NEED = 1 << 16;
  private static final int DONE = 0;

  /** By level and node, where it leads if the level's leaf is false, and where if it is true. */
  final int[][] low;

  final int[][] high;

  /** The node of the first level at which every path starts. */
  int root = TERMINALS;

  private final Circuit circuit;
  private final int[] leaves;
  private final Deadline deadline;
  // By gate, the first and the last level below it, and its state in the step under way.
  private final int[] first;
  private final int[] last;
  private final int[] state;
  private final IntList decided = new IntList();

  private StateDiagram(Circuit circuit, LeafOrder order, Deadline deadline) {
    this.circuit = circuit;
    leaves = order.leaves;
    this.deadline = deadline;
    low = new int[leaves.length][];
    high = new int[leaves.length][];
    state = new int[circuit.size()];
    first = order.first;
    last = order.last;
  }

  /**
   * The diagram, or null if it is too large. Each node of the circuit must lead to the last, which
   * is a gate, and no gate may be constant.
   */
  static @Nullable StateDiagram of(Circuit circuit, LeafOrder order, Deadline deadline) {
    StateDiagram diagram = new StateDiagram(circuit, order, deadline);
    if (!diagram.expand()) {
      return null;
    }
    diagram.reduce();
    return diagram;
  }

  private boolean expand() {
    int[] open = {};
    TupleTable states = new TupleTable(0);
    states.add(open);
    int spent = 0;
    for (int level = 0; level < leaves.length; level++) {
      int[] starting = gatesBetween(level, level, level);
      int[] nextOpen = gatesBetween(0, level, level + 1);
      TupleTable nextStates = new TupleTable(nextOpen.length);
      int[] tuple = new int[nextOpen.length];
      low[level] = withTerminals(states.size());
      high[level] = withTerminals(states.size());
      for (int node = 0; node < states.size(); node++) {
        deadline.tick();
        load(states, node, open, starting);
        low[level][TERMINALS + node] = step(leaves[level], false, nextOpen, tuple, nextStates);
        load(states, node, open, starting);
        high[level][TERMINALS + node] = step(leaves[level], true, nextOpen, tuple, nextStates);
        if (spent + nextStates.size() > MOST_STATES
            || nextStates.size() * nextOpen.length > MOST_INTS_A_LEVEL) {
          return false;
        }
      }
      open = nextOpen;
      states = nextStates;
      spent += states.size();
    }
    return true;
  }

  /** The gates that start between two levels and reach at least to a third, ascending. */
  private int[] gatesBetween(int from, int to, int reaching) {
    return IntStream.range(0, first.length)
        .filter(
            n -> circuit.arity(n) > 0 && first[n] >= from && first[n] <= to && last[n] >= reaching)
        .toArray();
  }

  private static int[] withTerminals(int nodes) {
    int[] edges = new int[TERMINALS + nodes];
    edges[TRUE] = TRUE;
    return edges;
  }

  private void load(TupleTable states, int node, int[] open, int[] starting) {
    for (int i = 0; i < open.length; i++) {
      state[open[i]] = states.get(node, i);
    }
    for (int gate : starting) {
      int need = circuit.threshold(gate);
      state[gate] = need * ONE_NEED + circuit.arity(gate) - need;
    }
  }

  /** Gives a leaf a value, and returns the node of the next level to which that leads. */
  private int step(int leaf, boolean value, int[] open, int[] tuple, TupleTable states) {
    int output = circuit.size() - 1;
    // With no negation, every gate that this decides gets the same value.
    decided.add(leaf);
    while (!decided.isEmpty()) {
      int node = decided.pop();
      for (int i = circuit.userStart(node); i < circuit.userEnd(node); i++) {
        int gate = circuit.userNode(i);
        if (state[gate] == DONE) {
          continue;
        }
        boolean decides = value ? state[gate] / ONE_NEED == 1 : state[gate] % ONE_NEED == 0;
        state[gate] = decides ? DONE : state[gate] - (value ? ONE_NEED : 1);
        if (decides) {
          decided.add(gate);
        }
      }
    }
    if (state[output] == DONE) {
      return value ? TRUE : FALSE;
    }
    for (int i = open.length - 1; i >= 0; i--) {
      if (state[open[i]] != DONE && open[i] != output && !isRead(open[i])) {
        state[open[i]] = DONE;
      }
      tuple[i] = state[open[i]];
    }
    return TERMINALS + states.add(tuple);
  }

  private boolean isRead(int gate) {
    for (int i = circuit.userStart(gate); i < circuit.userEnd(gate); i++) {
      if (state[circuit.userNode(i)] != DONE) {
        return true;
      }
    }
    return false;
  }

  /** Merges the nodes that lead to the same two, from the last level up. */
  private void reduce() {
    int[] renumbered = {FALSE, TRUE};
    int[] pair = new int[2];
    for (int level = leaves.length - 1; level >= 0; level--) {
      TupleTable distinct = new TupleTable(2);
      int[] numbers = new int[low[level].length];
      for (int node = 0; node < numbers.length; node++) {
        deadline.tick();
        pair[0] = renumbered[low[level][node]];
        pair[1] = renumbered[high[level][node]];
        numbers[node] = distinct.add(pair);
      }
      low[level] = distinct.column(0);
      high[level] = distinct.column(1);
      renumbered = numbers;
    }
    root = renumbered[root];
  }
}
