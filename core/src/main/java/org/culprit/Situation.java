package org.culprit;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.Map;
import org.culprit.internal.model.CompiledContext;
import org.culprit.internal.model.Vocabulary;
import org.culprit.internal.syntax.Names;

/** A model evaluated in a context: the actual world. */
public final class Situation {
  private final CausalModel model;
  private final CompiledContext inside;

  /** {@code source} is the model of {@code inside}, or one from which that was derived. */
  Situation(CausalModel source, CompiledContext inside) {
    model = source.derived(inside.model());
    this.inside = inside;
  }

  /** The model that was evaluated. */
  public CausalModel model() {
    return model;
  }

  /** Whether a Boolean variable, exogenous or endogenous, is 1. */
  public boolean isTrue(String variable) {
    int node = vocabulary().variableNode(variable, "the request");
    if (inside.model().circuit().isNumber(node)) {
      throw new InvalidInputException(
          Names.quote(variable)
              + " is not Boolean but "
              + value(variable)
              + ". Ask for its value.");
    }
    return inside.world().isTrue(node);
  }

  /** The value of a variable, exogenous or endogenous. */
  public Value value(String variable) {
    return inside.value(variable);
  }

  /** Every variable's value: the exogenous ones first, and then the others in the model's order. */
  public Map<String, Value> values() {
    return Maps.toMap(Iterables.concat(model.exogenous(), model.endogenous()), this::value);
  }

  /**
   * Whether a variable is shown to have its value whatever is unknown. It may be false only in a
   * situation that an answer supposes, such as {@link DegreeRange#situation}.
   *
   * @since 0.4.0
   */
  public boolean isSettled(String variable) {
    return inside.isSettled(variable);
  }

  /** Whether an effect, a formula over endogenous variables, is true. */
  public boolean holds(Expression effect) {
    return vocabulary().effect(effect).holds(inside.world()::value);
  }

  /**
   * The events as the model has them: one with no value gets its actual value, and a word such as
   * {@code yes} becomes the value that it spells.
   *
   * @throws InvalidInputException if a variable is not endogenous or a value is not in its domain
   */
  public Events resolve(Events events) {
    return Events.ofValues(
        Maps.toMap(
            events.variables(),
            name -> {
              int node = vocabulary().endogenousNode(name, "an event");
              return vocabulary().decode(node, inside.valueIn(events, node));
            }));
  }

  /**
   * The same context in the model where the given endogenous variables are set. For a witness's
   * counterfactual world, pass {@link Witness#intervention()}.
   */
  public Situation under(Events intervention) {
    return new Situation(model, inside.under(inside.intervention(intervention)));
  }

  /**
   * The presets that an answer about an effect rests on: the context says nothing of them, and
   * another value could change the answer. Each goes by its {@linkplain CausalModel#contextName
   * name in a context}.
   *
   * @since 0.4.0
   */
  public Events presetsBehind(Expression effect) {
    return inside.presetsBehind(effect);
  }

  CompiledContext inside() {
    return inside;
  }

  private Vocabulary vocabulary() {
    return inside.model().vocabulary();
  }
}
