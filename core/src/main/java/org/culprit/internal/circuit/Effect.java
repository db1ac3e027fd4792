package org.culprit.internal.circuit;

import com.google.common.primitives.Ints;
import java.util.function.IntPredicate;

/** An effect as a circuit of its own, whose inputs are nodes of the model. */
public final class Effect {
  private final int[] variables;
  private final int lastVariable;
  private final Circuit circuit;

  /**
   * Input {@code i} of the circuit is model node {@code variables[i]}; its last node is the effect.
   */
  public Effect(int[] variables, Circuit circuit) {
    this.variables = variables;
    this.circuit = circuit;
    lastVariable = variables.length == 0 ? -1 : Ints.max(variables);
  }

  /** The effect's gates. */
  public Circuit circuit() {
    return circuit;
  }

  /** The model node that feeds an input. */
  public int variable(int input) {
    return variables[input];
  }

  /** No model node after this one can matter to the effect. */
  public int lastVariable() {
    return lastVariable;
  }

  /** Evaluates the effect's gates, given the value of each model node. */
  public World evaluate(IntPredicate model) {
    byte[] values = new byte[circuit.size()];
    for (int i = 0; i < variables.length; i++) {
      values[i] = (byte) (model.test(variables[i]) ? 1 : 0);
    }
    return circuit.evaluate(values);
  }

  /** Whether the effect holds, given the value of each model node. */
  public boolean holds(IntPredicate model) {
    return evaluate(model).value(circuit.size() - 1);
  }
}
