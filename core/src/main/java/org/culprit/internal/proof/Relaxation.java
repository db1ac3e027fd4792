package org.culprit.internal.proof;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.Operation;
import org.culprit.internal.proof.Inequalities.Sum;

/**
 * What is known of a {@link EquationCone}, as linear {@link Inequalities}. Intervals cannot see
 * that {@code a >= b} and {@code b >= c} keep {@code a - c} from being negative, and these can.
 *
 * <p>Sums are followed exactly. A variable, an undecided IF, a product and a quotient are each an
 * unknown. A product is held between the four planes that its factors' intervals give (McCormick,
 * 1976). On the way, the walk notes what a search should decide next to make the picture sharper.
 */
final class Relaxation {
  /** In place of a node. */
  static final int NONE = -1;

  private final Circuit circuit;
  private final Intervals intervals;
  private final Inequalities rows;
  private final Budget budget;
  private final Map<Integer, Sum> sums = new HashMap<>();
  private final BitSet liveInputs = new BitSet();
  private int nextUnknown;
  private int openTruth = NONE;
  private int unsignedFactor = NONE;
  private int depth;

  /** Takes the intervals of the roots as the facts. */
  Relaxation(Circuit circuit, Intervals intervals, IntList roots, Budget budget) {
    this.circuit = circuit;
    this.intervals = intervals;
    this.budget = budget;
    rows = new Inequalities(budget);
    for (int i = 0; i < roots.size(); i++) {
      bounded(sum(roots.get(i)), roots.get(i));
    }
  }

  /** Whether the facts are shown to contradict each other. */
  boolean refute() {
    return rows.refute();
  }

  /** An undecided truth that the roots depend on, or {@link #NONE}. */
  int openTruth() {
    return openTruth;
  }

  /** A factor of a product that may be negative or positive, or {@link #NONE}. */
  int unsignedFactor() {
    return unsignedFactor;
  }

  /** The inputs that the roots were seen to depend on. */
  BitSet liveInputs() {
    return liveInputs;
  }

  private Sum bounded(Sum sum, int node) {
    rows.require(Sum.constant(intervals.low(node)), sum);
    rows.require(sum, Sum.constant(intervals.high(node)));
    return sum;
  }

  private Sum unknown(int node) {
    return intervals.isFixed(node)
        ? Sum.constant(intervals.low(node))
        : bounded(Sum.unknown(nextUnknown++), node);
  }

  private Sum sum(int node) {
    Sum sum = sums.get(node);
    if (sum == null) {
      budget.spend(2);
      sum = ++depth > Budget.DEEPEST ? unknown(node) : derive(node);
      depth--;
      sums.put(node, sum);
    }
    return sum;
  }

  private int operand(int node, int place) {
    return circuit.operandNode(circuit.operandStart(node) + place);
  }

  private Sum derive(int node) {
    if (!circuit.isNumber(node)) {
      visitTruth(node);
      return unknown(node);
    }
    if (node < circuit.inputCount()) {
      liveInputs.set(node);
      return unknown(node);
    }
    if (circuit.operation(node) == Operation.CONSTANT) {
      return unknown(node);
    }
    int a = operand(node, 0);
    int b = operand(node, 1);
    return switch (circuit.operation(node)) {
      case ADD -> sum(a).plus(sum(b));
      case SUBTRACT -> difference(node, a, b);
      case MULTIPLY -> product(sum(a), a, sum(b), b);
      case DIVIDE -> quotient(node, a, b);
      default -> {
        sum(a);
        yield intervals.isFixed(a)
            ? sum(intervals.low(a) == 1 ? b : operand(node, 2))
            : unknown(node);
      }
    };
  }

  /** A remainder is a difference whose bounds say more than its operands' do. */
  private Sum difference(int node, int a, int b) {
    Sum difference = sum(a).minus(sum(b));
    boolean ofProduct =
        b >= circuit.inputCount()
            && !circuit.isGate(b)
            && circuit.operation(b) == Operation.MULTIPLY;
    return ofProduct ? bounded(difference, node) : difference;
  }

  private void visitTruth(int node) {
    if (!intervals.isFixed(node)) {
      openTruth = openTruth == NONE ? node : openTruth;
    } else if (node >= circuit.inputCount() && circuit.isGate(node)) {
      visitGate(node);
    } else if (node >= circuit.inputCount()) {
      Sum a = sum(operand(node, 0));
      Sum b = sum(operand(node, 1));
      if (intervals.low(node) == 1) {
        rows.require(a, b);
      } else {
        rows.require(b.plus(1), a);
      }
    }
  }

  /** The undecided operands of a gate matter only until the decided ones explain its truth. */
  private void visitGate(int gate) {
    boolean explained = intervals.isExplained(gate);
    for (int i = circuit.operandStart(gate); i < circuit.operandEnd(gate); i++) {
      if (!explained || intervals.isFixed(circuit.operandNode(i))) {
        sum(circuit.operandNode(i));
      }
    }
  }

  private Sum quotient(int node, int dividend, int divisor) {
    Sum quotient = unknown(node);
    Sum multiple = product(quotient, node, sum(divisor), divisor);
    rows.require(multiple, sum(dividend));
    rows.require(sum(dividend).plus(1), multiple.plus(sum(divisor)));
    return quotient;
  }

  private Sum product(Sum x, int a, Sum y, int b) {
    if (intervals.isFixed(a)) {
      bounded(x, a);
      return y.times(intervals.low(a));
    }
    if (intervals.isFixed(b)) {
      return product(y, b, x, a);
    }
    Sum product = Sum.unknown(nextUnknown++);
    rows.require(plane(x, intervals.low(a), y, intervals.low(b)), product);
    rows.require(plane(x, intervals.high(a), y, intervals.high(b)), product);
    rows.require(product, plane(x, intervals.low(a), y, intervals.high(b)));
    rows.require(product, plane(x, intervals.high(a), y, intervals.low(b)));
    for (int factor : new int[] {a, b}) {
      if (unsignedFactor == NONE && intervals.low(factor) < 0 && intervals.high(factor) > 0) {
        unsignedFactor = factor;
      }
    }
    return product;
  }

  /** The plane that touches {@code x * y} at a corner. */
  private static Sum plane(Sum x, long cornerX, Sum y, long cornerY) {
    return x.times(cornerY).plus(y.times(cornerX)).minus(Sum.constant(cornerX).times(cornerY));
  }
}
