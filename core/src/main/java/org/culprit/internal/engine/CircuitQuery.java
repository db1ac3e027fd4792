package org.culprit.internal.engine;

import java.util.Arrays;
import org.culprit.Definition;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.Counterfactual;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.ValueSet;
import org.culprit.internal.circuit.World;

/** What every strategy is given: an actual world in which the effect holds, and a budget. */
public record CircuitQuery(
    World actual, Formula effect, Definition definition, Deadline deadline, Meter meter) {
  /** The model. */
  public Circuit circuit() {
    return actual.circuit();
  }

  /** The same world, effect and budget under another definition. */
  public CircuitQuery under(Definition other) {
    return new CircuitQuery(actual, effect, other, deadline, meter);
  }

  /** The same effect and budget in another world. */
  public CircuitQuery in(World other) {
    return new CircuitQuery(other, effect, definition, deadline, meter);
  }

  /** Keeps some variables at their actual values. */
  public Intervention holding(int[] nodes) {
    return Intervention.of(nodes, actual::value);
  }

  /**
   * Changes every one of some variables: to its other value if it has just one, and otherwise to
   * {@link Intervention#ANY_OTHER}.
   */
  public Intervention changing(int[] nodes) {
    return Intervention.of(nodes, this::otherValue);
  }

  private long otherValue(int node) {
    ValueSet domain = circuit().range(node);
    return domain.size() == 2
        ? domain.low() + domain.high() - actual.value(node)
        : Intervention.ANY_OTHER;
  }

  /** Whether a setting gives every one of its variables another value than the actual one. */
  public boolean changesAll(Intervention setting) {
    return Arrays.stream(setting.nodes())
        .allMatch(node -> setting.valueOf(node) != actual.value(node));
  }

  /** Whether a concrete setting and a contingency make the effect false. */
  public boolean prevents(Intervention setting, Intervention contingency) {
    return !effect.holds(
        new Counterfactual(actual, effect.lastVariable(), setting, contingency, deadline)::value);
  }
}
