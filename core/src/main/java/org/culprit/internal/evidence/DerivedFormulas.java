package org.culprit.internal.evidence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.CircuitBuilder;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.Literals;
import org.culprit.internal.circuit.Operation;
import org.culprit.internal.circuit.ValueSet;

/** Formulas that are made from others. */
public final class DerivedFormulas {
  private DerivedFormulas() {}

  /** The formula that holds where another does not. */
  public static Formula negation(Formula formula) {
    int[] variables = inputs(formula);
    CircuitBuilder copy = new CircuitBuilder(variables.length);
    int[] places = new int[formula.circuit().size()];
    for (int input = 0; input < variables.length; input++) {
      places[input] = input(copy, input, formula.circuit(), input);
    }
    copy.push(Literals.of(append(copy, formula, places), true));
    copy.gate(1, 1);
    return new Formula(variables, copy.build());
  }

  /**
   * The formula that another would hold in a changed model, such as one in which an action is
   * taken. It has its own copy of the equations, and reads exogenous nodes alone.
   */
  public static Formula under(Circuit changed, Formula formula) {
    BitSet cone = formula.cone(changed);
    int[] variables = cone.get(0, changed.inputCount()).stream().toArray();
    CircuitBuilder copy = new CircuitBuilder(variables.length);
    int[] model = new int[changed.size()];
    int next = 0;
    for (int node : cone.stream().toArray()) {
      model[node] =
          node < changed.inputCount()
              ? input(copy, next++, changed, node)
              : append(copy, changed, node, model);
    }
    int[] places = Arrays.copyOf(inputs(formula), formula.circuit().size());
    for (int input = 0; input < formula.circuit().inputCount(); input++) {
      places[input] = model[places[input]];
    }
    append(copy, formula, places);
    return new Formula(variables, copy.build());
  }

  private static int[] inputs(Formula formula) {
    return IntStream.range(0, formula.circuit().inputCount()).map(formula::variable).toArray();
  }

  private static int input(CircuitBuilder copy, int input, Circuit circuit, int node) {
    if (circuit.isNumber(node)) {
      copy.setRange(input, circuit.range(node));
    }
    return input;
  }

  private static int append(CircuitBuilder copy, Formula formula, int[] places) {
    for (int node = formula.circuit().inputCount(); node < places.length; node++) {
      places[node] = append(copy, formula.circuit(), node, places);
    }
    return places[formula.output()];
  }

  private static int append(CircuitBuilder copy, Circuit circuit, int node, int[] places) {
    int[] operands =
        IntStream.range(circuit.operandStart(node), circuit.operandEnd(node))
            .map(circuit::operand)
            .map(literal -> Literals.withNode(literal, places[Literals.node(literal)]))
            .toArray();
    int place;
    if (circuit.isGate(node)) {
      Arrays.stream(operands).forEach(copy::push);
      place = copy.gate(circuit.threshold(node), operands.length);
    } else if (circuit.operation(node) == Operation.CONSTANT) {
      // A variable that is set keeps its domain, and a builder takes a constant's value from that.
      int value = copy.operation(Operation.CONSTANT, ValueSet.of(circuit.compute(node, none -> 0)));
      place = copy.operation(Operation.COPY, circuit.range(node), Literals.positive(value));
    } else {
      place = copy.operation(circuit.operation(node), circuit.range(node), operands);
    }
    if (circuit.isEndogenous(node)) {
      copy.markEndogenous(place);
    }
    return place;
  }
}
