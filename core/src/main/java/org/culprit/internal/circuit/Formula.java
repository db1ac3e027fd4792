package org.culprit.internal.circuit;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToLongFunction;

/** An effect or an observation as a circuit of its own, whose inputs are nodes of the model. */
public final class Formula {
  private static final Circuit IS_TRUE = literal(false);
  private static final Circuit IS_FALSE = literal(true);

  private final int[] variables;
  private final int lastVariable;
  private final Circuit circuit;

  /**
   * Input {@code i} of the circuit is model node {@code variables[i]}; its last node is the result.
   */
  public Formula(int[] variables, Circuit circuit) {
    this.variables = variables;
    this.circuit = circuit;
    lastVariable = variables.length == 0 ? -1 : Ints.max(variables);
  }

  /**
   * The formula that a Boolean variable has a value. Most effects are, so it is made in advance.
   */
  public static Formula event(int node, boolean value) {
    return new Formula(new int[] {node}, value ? IS_TRUE : IS_FALSE);
  }

  private static Circuit literal(boolean negated) {
    CircuitBuilder circuit = new CircuitBuilder(1);
    circuit.push(negated ? 1 : 0);
    circuit.gate(1, 1);
    return circuit.build();
  }

  /** The formula's nodes. */
  public Circuit circuit() {
    return circuit;
  }

  /** The node with the result. */
  public int output() {
    return circuit.size() - 1;
  }

  /** The model node that feeds an input. */
  public int variable(int input) {
    return variables[input];
  }

  /** No model node after this one can matter to the formula. */
  public int lastVariable() {
    return lastVariable;
  }

  /** The nodes of the model that the formula depends on, directly or not. */
  public BitSet cone(Circuit model) {
    BitSet cone = new BitSet();
    Arrays.stream(variables).forEach(cone::set);
    model.markAncestors(cone);
    return cone;
  }

  /** Evaluates the formula's nodes, given the value of each model node. */
  public World evaluate(IntToLongFunction model) {
    byte[] truths = new byte[circuit.size()];
    long[] numbers = circuit.newNumbers();
    for (int i = 0; i < variables.length; i++) {
      circuit.store(i, model.applyAsLong(variables[i]), truths, numbers);
    }
    return circuit.evaluate(truths, numbers);
  }

  /** Whether the formula holds, given the value of each model node. */
  public boolean holds(IntToLongFunction model) {
    if (circuit == IS_TRUE || circuit == IS_FALSE) {
      return (model.applyAsLong(variables[0]) == 1) == (circuit == IS_TRUE);
    }
    return evaluate(model).isTrue(output());
  }
}
