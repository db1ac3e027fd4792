package org.culprit.internal.proof;

import static com.google.common.math.LongMath.saturatedAdd;
import static com.google.common.math.LongMath.saturatedMultiply;
import static com.google.common.math.LongMath.saturatedSubtract;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.Literals;
import org.culprit.internal.circuit.Operation;
import org.culprit.internal.circuit.ValueSet;

/**
 * For each node of a {@link EquationCone}, an interval that holds its value under the assumptions
 * made so far. Bounds go up from operands to results, and down from results to operands (hull
 * consistency; HC4 in Benhamou, Goualard, Granvilliers and Puget, 1999). Each branch of an
 * undecided IF is bounded with its condition assumed. A pass is linear in the size of an
 * expression, and n log n in the rows of a table.
 *
 * <p>A method that returns false has found that the assumptions cannot all hold.
 */
final class Intervals {
  // When a branch is entered, this many of the latest gates that wait for an operand are tried.
  private static final int MOST_RETRIED = 24;

  private record Change(int node, long low, long high, int pass) {}

  /** A state to {@link #undo} to. */
  record Mark(int changes, int waiting) {}

  private final Circuit circuit;
  private final Budget budget;
  private final long[] low;
  private final long[] high;
  // The last pass that visited each node.
  private final int[] visited;
  private final List<Change> trail = new ArrayList<>();
  // Gates that were given a truth which does not yet decide their operands.
  private final IntList waiting = new IntList();
  private int pass;
  private int depth;

  Intervals(Circuit circuit, Budget budget) {
    this.circuit = circuit;
    this.budget = budget;
    low = new long[circuit.size()];
    high = new long[circuit.size()];
    visited = new int[circuit.size()];
    Arrays.setAll(low, node -> circuit.range(node).low());
    Arrays.setAll(high, node -> circuit.range(node).high());
  }

  long low(int node) {
    return low[node];
  }

  long high(int node) {
    return high[node];
  }

  boolean isFixed(int node) {
    return low[node] == high[node];
  }

  ValueSet range(int node) {
    return ValueSet.range(low[node], high[node]);
  }

  Mark mark() {
    return new Mark(trail.size(), waiting.size());
  }

  void undo(Mark mark) {
    while (trail.size() > mark.changes()) {
      Change change = trail.remove(trail.size() - 1);
      low[change.node()] = change.low();
      high[change.node()] = change.high();
      visited[change.node()] = change.pass();
    }
    waiting.truncate(mark.waiting());
  }

  private void remember(int node) {
    budget.spend(1);
    trail.add(new Change(node, low[node], high[node], visited[node]));
  }

  /** Assumes that a node lies between two bounds, and passes that down. */
  boolean assume(int node, long from, long to) {
    if (from <= low[node] && to >= high[node]) {
      return true;
    }
    if (!narrow(node, from, to)) {
      return false;
    }
    if (node >= circuit.inputCount() && circuit.isGate(node) && slack(node) > 0) {
      waiting.add(node);
    }
    return passDown(node);
  }

  private boolean narrow(int node, long from, long to) {
    long least = Math.max(from, low[node]);
    long most = Math.min(to, high[node]);
    ValueSet values = circuit.range(node);
    if (least <= most && !values.isRange()) {
      least = values.get(values.countBelow(least));
      most = values.get(values.countBelow(most + 1) - 1);
    }
    if (least <= most && (least > low[node] || most < high[node])) {
      remember(node);
      low[node] = least;
      high[node] = most;
    }
    return least <= most;
  }

  /** Works out the bounds of some nodes afresh. */
  boolean refresh(IntList roots) {
    pass++;
    for (int i = 0; i < roots.size(); i++) {
      if (!refresh(roots.get(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean refresh(int node) {
    if (visited[node] == pass || isLeaf(node) || depth > Budget.DEEPEST || budget.isSpent()) {
      return true;
    }
    remember(node);
    visited[node] = pass;
    depth++;
    boolean possible = passUp(node);
    depth--;
    return possible && passDown(node);
  }

  private boolean isLeaf(int node) {
    return node < circuit.inputCount()
        || (!circuit.isGate(node) && circuit.operation(node) == Operation.CONSTANT);
  }

  private int operand(int node, int place) {
    return circuit.operandNode(circuit.operandStart(node) + place);
  }

  private boolean passUp(int node) {
    if (!circuit.isGate(node) && circuit.operation(node) == Operation.IF) {
      return refresh(operand(node, 0)) && passUpBranches(node);
    }
    for (int i = circuit.operandStart(node); i < circuit.operandEnd(node); i++) {
      if (!refresh(circuit.operandNode(i))) {
        return false;
      }
    }
    if (circuit.isGate(node)) {
      int truth = Circuit.fires(circuit.threshold(node), count(node, false)) ? 1 : 0;
      return !isExplained(node) || narrow(node, truth, truth);
    }
    ValueSet b = range(operand(node, 1));
    ValueSet bound = circuit.operation(node).bound(range(operand(node, 0)), b, b);
    return narrow(node, bound.low(), bound.high());
  }

  /** Whether the operands that are decided decide a gate. */
  boolean isExplained(int gate) {
    int least = count(gate, false);
    int most = count(gate, true);
    int threshold = circuit.threshold(gate);
    return threshold == Circuit.PARITY ? least == most : least >= threshold || most < threshold;
  }

  /** How many of a gate's operands must be true, or can be. */
  private int count(int gate, boolean most) {
    budget.spend(circuit.operandEnd(gate) - circuit.operandStart(gate));
    int count = 0;
    for (int i = circuit.operandStart(gate); i < circuit.operandEnd(gate); i++) {
      int node = circuit.operandNode(i);
      boolean isTrue = isFixed(node) ? low[node] != Literals.sign(circuit.operand(i)) : most;
      count += isTrue ? 1 : 0;
    }
    return count;
  }

  private boolean passUpBranches(int node) {
    int condition = operand(node, 0);
    if (isFixed(condition)) {
      int branch = operand(node, low[condition] == 1 ? 1 : 2);
      return refresh(branch) && narrow(node, low[branch], high[branch]);
    }
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    int impossible = -1;
    for (int truth = 0; truth <= 1; truth++) {
      int branch = operand(node, 2 - truth);
      Mark mark = mark();
      if (assume(condition, truth, truth)
          && retryWaiting()
          && refresh(branch)
          && narrow(branch, low[node], high[node])) {
        least = Math.min(least, low[branch]);
        most = Math.max(most, high[branch]);
      } else {
        impossible = truth;
      }
      undo(mark);
    }
    return narrow(node, least, most)
        && (impossible < 0 || assume(condition, 1 - impossible, 1 - impossible));
  }

  /** Where all the other rows of a table are ruled out, this finds that the last one's holds. */
  private boolean retryWaiting() {
    for (int i = Math.max(0, waiting.size() - MOST_RETRIED), end = waiting.size(); i < end; i++) {
      if (!passDown(waiting.get(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean passDown(int node) {
    if (isLeaf(node) || depth > Budget.DEEPEST || budget.isSpent()) {
      return true;
    }
    depth++;
    boolean possible = circuit.isGate(node) ? passDownGate(node) : passDownOperation(node);
    depth--;
    return possible;
  }

  /** How many more operands may go against the truth that a gate is known to have. */
  private int slack(int gate) {
    int threshold = circuit.threshold(gate);
    if (!isFixed(gate) || threshold == Circuit.PARITY) {
      return Integer.MAX_VALUE;
    }
    return low[gate] == 1 ? count(gate, true) - threshold : threshold - 1 - count(gate, false);
  }

  private boolean passDownGate(int gate) {
    int slack = slack(gate);
    if (slack != 0) {
      return slack > 0;
    }
    // The operands are listed first, because assuming one may decide another the wrong way.
    IntList open = new IntList();
    for (int i = circuit.operandStart(gate); i < circuit.operandEnd(gate); i++) {
      if (!isFixed(circuit.operandNode(i))) {
        open.add(circuit.operand(i));
      }
    }
    for (int i = 0; i < open.size(); i++) {
      int truth = (int) low[gate] ^ Literals.sign(open.get(i));
      if (!assume(Literals.node(open.get(i)), truth, truth)) {
        return false;
      }
    }
    return true;
  }

  private boolean passDownOperation(int node) {
    int a = operand(node, 0);
    int b = operand(node, 1);
    long from = low[node];
    long to = high[node];
    return switch (circuit.operation(node)) {
      case IF -> !isFixed(a) || assume(low[a] == 1 ? b : operand(node, 2), from, to);
      case AT_MOST -> from < to || (from == 1 ? assumeBelow(a, b, 0) : assumeBelow(b, a, 1));
      case ADD ->
          assume(a, saturatedSubtract(from, high[b]), saturatedSubtract(to, low[b]))
              && assume(b, saturatedSubtract(from, high[a]), saturatedSubtract(to, low[a]));
      case SUBTRACT ->
          assume(a, saturatedAdd(from, low[b]), saturatedAdd(to, high[b]))
              && assume(b, saturatedSubtract(low[a], to), saturatedSubtract(high[a], from));
      case MULTIPLY -> assumeFactor(a, b, from, to) && assumeFactor(b, a, from, to);
      case DIVIDE ->
          assume(
              a,
              saturatedMultiply(from, from < 0 ? high[b] : low[b]),
              saturatedSubtract(saturatedMultiply(to + 1, to < 0 ? low[b] : high[b]), 1));
      default -> throw new IllegalArgumentException("a cone has no " + circuit.operation(node));
    };
  }

  /** Assumes {@code a + gap <= b}. */
  private boolean assumeBelow(int a, int b, int gap) {
    return assume(a, Long.MIN_VALUE, saturatedSubtract(high[b], gap))
        && assume(b, saturatedAdd(low[a], gap), Long.MAX_VALUE);
  }

  /** Bounds one factor of a product, if the other is positive. */
  private boolean assumeFactor(int factor, int other, long from, long to) {
    if (low[other] <= 0) {
      return true;
    }
    long least = LongMath.divide(from, from < 0 ? low[other] : high[other], RoundingMode.CEILING);
    return assume(factor, least, Math.floorDiv(to, to < 0 ? high[other] : low[other]));
  }
}
