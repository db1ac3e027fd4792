package org.culprit.internal.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Counterfactual} for a whole {@link Box} of interventions, by interval arithmetic. Each
 * node gets a set that contains its value under every one of them. The sets may be too wide but are
 * never too narrow, so a formula whose set is one truth has that truth throughout the box. For a
 * box of one intervention they are exact.
 */
public final class Bounds {
  private static final ValueSet[] TRUTHS = {ValueSet.of(0), ValueSet.of(1)};

  private final World actual;
  private final Circuit circuit;
  private final Frontier reached;
  // By slot, and null until it is worked out.
  private final List<@Nullable ValueSet> sets = new ArrayList<>();

  private Bounds(World actual, int last, Box box, boolean mayHold, Deadline deadline) {
    this.actual = actual;
    circuit = actual.circuit();
    reached = new Frontier(circuit.size() - 1);
    for (int i = 0; i < box.nodes().length; i++) {
      sets.set(slot(box.nodes()[i]), box.sides()[i]);
    }
    while (reached.hasNext()) {
      deadline.tick();
      int slot = reached.next();
      int node = reached.node(slot);
      ValueSet set = sets.get(slot);
      if (set == null) {
        set = circuit.isGate(node) ? gate(node) : operation(node);
        if (mayHold && circuit.isEndogenous(node) && !set.contains(actual.value(node))) {
          set = set.union(ValueSet.of(actual.value(node)));
        }
        sets.set(slot, set);
      }
      boolean changed = !set.isSingle() || set.low() != actual.value(node);
      for (int i = circuit.userStart(node); changed && i < circuit.userEnd(node); i++) {
        if (circuit.user(i) >> 1 <= last) {
          slot(circuit.user(i) >> 1);
        }
      }
    }
  }

  /** The truths that a formula can have in a box. */
  public static ValueSet of(Formula formula, World actual, Box box, Deadline deadline) {
    return new Bounds(actual, formula.lastVariable(), box, false, deadline).of(formula, deadline);
  }

  /** The same, if any other variables may also be held at their actual values. */
  public static ValueSet holdingAny(Formula formula, World actual, Box box, Deadline deadline) {
    return new Bounds(actual, formula.lastVariable(), box, true, deadline).of(formula, deadline);
  }

  private ValueSet of(Formula formula, Deadline deadline) {
    int[] inputs = IntStream.range(0, formula.circuit().inputCount()).toArray();
    ValueSet[] sides = new ValueSet[inputs.length];
    Arrays.setAll(sides, input -> of(formula.variable(input)));
    World inner = formula.evaluate(actual::value);
    return new Bounds(inner, formula.output(), new Box(inputs, sides), false, deadline)
        .of(formula.output());
  }

  private int slot(int node) {
    int slot = reached.add(node);
    if (slot == sets.size()) {
      sets.add(null);
    }
    return slot;
  }

  private ValueSet of(int node) {
    int slot = reached.find(node);
    ValueSet set = slot < 0 ? null : sets.get(slot);
    return set == null ? single(actual.value(node)) : set;
  }

  private static ValueSet single(long value) {
    return value == 0 || value == 1 ? TRUTHS[(int) value] : ValueSet.of(value);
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
