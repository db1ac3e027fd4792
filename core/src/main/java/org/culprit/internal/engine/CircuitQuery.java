package org.culprit.internal.engine;

import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.Counterfactual;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.Effect;
import org.culprit.internal.circuit.World;

/** What every strategy is given: an actual world in which the effect holds, and a budget. */
public record CircuitQuery(World actual, Effect effect, Deadline deadline, Meter meter) {
  /** The model. */
  public Circuit circuit() {
    return actual.circuit();
  }

  /** Whether the intervention makes the effect false. */
  public boolean prevents(int[] flipped, int[] held) {
    return !effect.holds(
        new Counterfactual(actual, effect.lastVariable(), flipped, held, deadline)::value);
  }
}
