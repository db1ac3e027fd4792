package org.culprit.internal.circuit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A formula's truth for a whole {@link Box} of interventions, by interval arithmetic. Each node
 * gets a set that contains its value under every one of them. The sets may be too wide but are
 * never too narrow, so a formula whose set is one truth has that truth throughout the box. For a
 * box of one intervention they are exact.
 *
 * <p>The nodes between the box and the formula are found once, so that a search can ask about many
 * boxes on the same nodes.
 */
public final class Bounds {
  private static final ValueSet[] TRUTHS = {ValueSet.of(0), ValueSet.of(1)};

  private final Formula formula;
  private final Region model;
  private final Region parts;

  /** For boxes on these nodes, in a world. */
  public Bounds(Formula formula, World actual, int[] nodes, Deadline deadline) {
    this.formula = formula;
    int[] inputs = IntStream.range(0, formula.circuit().inputCount()).toArray();
    int[] variables = Arrays.stream(inputs).map(formula::variable).toArray();
    model = new Region(actual, nodes, variables, deadline);
    parts =
        new Region(formula.evaluate(actual::value), inputs, new int[] {formula.output()}, deadline);
  }

  /** The truths that the formula can have in a box. */
  public ValueSet in(Box box) {
    return in(box, false);
  }

  private ValueSet in(Box box, boolean mayHold) {
    model.evaluate(box.sides(), mayHold);
    ValueSet[] inputs = new ValueSet[formula.circuit().inputCount()];
    Arrays.setAll(inputs, input -> model.of(formula.variable(input)));
    parts.evaluate(inputs, false);
    return parts.of(formula.output());
  }

  /** The truths that a formula can have in a box if any other variables may be held as well. */
  public static ValueSet holdingAny(Formula formula, World actual, Box box, Deadline deadline) {
    return new Bounds(formula, actual, box.nodes(), deadline).in(box, true);
  }

  private static ValueSet single(long value) {
    return value == 0 || value == 1 ? TRUTHS[(int) value] : ValueSet.of(value);
  }

  /** The nodes of one circuit that lie on a path from some sources to some targets. */
  private static final class Region {
    private final World actual;
    private final Circuit circuit;
    private final Deadline deadline;
    private final Frontier reached;
    // By slot. The sources have the first slots.
    private final ValueSet[] sets;
    // The slots to work out, last first.
    private final IntList order = new IntList();

    Region(World actual, int[] sources, int[] targets, Deadline deadline) {
      this.actual = actual;
      this.deadline = deadline;
      circuit = actual.circuit();
      reached = new Frontier(circuit.size() - 1);
      int last = Arrays.stream(targets).max().orElse(-1);
      Arrays.stream(sources).forEach(reached::add);
      IntList forward = new IntList();
      while (reached.hasNext()) {
        deadline.tick();
        int slot = reached.next();
        forward.add(slot);
        int node = reached.node(slot);
        for (int i = circuit.userStart(node);
            i < circuit.userEnd(node) && circuit.user(i) >> 1 <= last;
            i++) {
          reached.add(circuit.user(i) >> 1);
        }
      }
      sets = new ValueSet[forward.size()];
      BitSet needed = new BitSet();
      Arrays.stream(targets).map(reached::find).filter(slot -> slot >= 0).forEach(needed::set);
      while (!forward.isEmpty()) {
        int slot = forward.pop();
        if (needed.get(slot) && slot >= sources.length) {
          order.add(slot);
          int node = reached.node(slot);
          for (int i = circuit.operandStart(node); i < circuit.operandEnd(node); i++) {
            int operand = reached.find(circuit.operand(i) >> 1);
            if (operand >= 0) {
              needed.set(operand);
            }
          }
        }
      }
    }

    void evaluate(ValueSet[] sources, boolean mayHold) {
      System.arraycopy(sources, 0, sets, 0, sources.length);
      for (int i = order.size() - 1; i >= 0; i--) {
        deadline.tick();
        int node = reached.node(order.get(i));
        ValueSet set = circuit.isGate(node) ? gate(node) : operation(node);
        if (mayHold && circuit.isEndogenous(node) && !set.contains(actual.value(node))) {
          set = set.union(single(actual.value(node)));
        }
        sets[order.get(i)] = set;
      }
    }

    ValueSet of(int node) {
      int slot = reached.find(node);
      if (slot >= 0) {
        return sets[slot];
      }
      ValueSet range = circuit.range(node);
      return range.isSingle() ? range : single(actual.value(node));
    }

    private ValueSet operand(int index) {
      ValueSet set = of(circuit.operand(index) >> 1);
      return (circuit.operand(index) & 1) == 1 && set.isSingle() ? single(set.low() ^ 1) : set;
    }

    private ValueSet gate(int node) {
      int least = 0;
      int most = 0;
      for (int i = circuit.operandStart(node); i < circuit.operandEnd(node); i++) {
        ValueSet set = operand(i);
        least += (int) set.low();
        most += (int) set.high();
      }
      int threshold = circuit.threshold(node);
      boolean fires = Circuit.fires(threshold, least);
      boolean open =
          threshold == Circuit.PARITY ? least < most : fires != Circuit.fires(threshold, most);
      return open ? ValueSet.TRUTH : single(fires ? 1 : 0);
    }

    private ValueSet operation(int node) {
      if (circuit.operation(node) == Operation.CONSTANT) {
        return single(actual.value(node));
      }
      int first = circuit.operandStart(node);
      int last = circuit.operandEnd(node) - 1;
      ValueSet a = operand(first);
      ValueSet c = first == last ? a : operand(last);
      return circuit.bound(node, a, last - first == 2 ? operand(first + 1) : c, c);
    }
  }
}
