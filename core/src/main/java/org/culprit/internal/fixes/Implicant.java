package org.culprit.internal.fixes;

import java.util.BitSet;
import java.util.function.IntToLongFunction;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.Counterfactual;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.Literals;
import org.culprit.internal.circuit.World;
import org.jspecify.annotations.Nullable;

/**
 * Says why the effect is on in a world despite some fixes, as a clause that any fixes which keep it
 * off must meet. A walk back from the effect keeps just enough operands of each gate to force its
 * value. Unless one of the variables on that walk is fixed otherwise, the effect stays on.
 *
 * <p>A <em>fix</em> is a literal of the circuit: a node, negated if it is set to 0. In a clause, a
 * fix stands for "this is made", and its complement {@code ~fix} for "this is not made".
 */
final class Implicant {
  private Implicant() {}

  /** The clause, with only the fixes that are {@code allowed}, or null if the effect is off. */
  static int @Nullable [] clause(World actual, Formula effect, Intervention fixes, BitSet allowed) {
    IntToLongFunction values =
        fixes.size() == 0
            ? actual::value
            : new Counterfactual(
                    actual, effect.lastVariable(), fixes, Intervention.NONE, Deadline.never())
                ::value;
    if (!effect.holds(values)) {
      return null;
    }
    BitSet parts = new BitSet();
    BitSet needed = new BitSet();
    World formula = effect.evaluate(values);
    parts.set(effect.output());
    for (int part = effect.output(); part >= 0; part = parts.previousSetBit(part - 1)) {
      if (part < effect.circuit().inputCount()) {
        needed.set(effect.variable(part));
      }
      markReasons(effect.circuit(), part, formula::value, parts);
    }
    Circuit circuit = actual.circuit();
    IntList clause = new IntList();
    for (int node = needed.length() - 1; node >= 0; node = needed.previousSetBit(node - 1)) {
      int fix = Literals.of(node, values.applyAsLong(node) == 0);
      if (fixes.sets(node)
          && !(circuit.readsOnlyInputs(node) && actual.value(node) == fixes.valueOf(node))) {
        clause.add(~fix);
        continue;
      }
      if (allowed.get(Literals.negate(fix))) {
        clause.add(Literals.negate(fix));
      }
      markReasons(circuit, node, values, needed);
    }
    return clause.toArray();
  }

  private static void markReasons(
      Circuit circuit, int node, IntToLongFunction values, BitSet marked) {
    int threshold = circuit.threshold(node);
    boolean counts = circuit.isGate(node) && threshold != Circuit.PARITY;
    long value = values.applyAsLong(node);
    int wanted =
        !counts
            ? circuit.arity(node)
            : value == 1 ? threshold : circuit.arity(node) - threshold + 1;
    for (int i = circuit.operandStart(node); wanted > 0 && i < circuit.operandEnd(node); i++) {
      if (!counts
          || (values.applyAsLong(circuit.operandNode(i)) ^ Literals.sign(circuit.operand(i)))
              == value) {
        marked.set(circuit.operandNode(i));
        wanted--;
      }
    }
  }
}
