package org.culprit;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.BitSet;
import java.util.Map;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.World;
import org.culprit.internal.syntax.Names;

/** A model evaluated in a context: the actual world. */
public final class Situation {
  private final CausalModel model;
  private final World world;

  // The exogenous nodes that have their presets because the context says nothing else of them.
  private final BitSet presets;

  Situation(CausalModel model, World world, BitSet presets) {
    this.presets = presets;
    this.model = model;
    this.world = world;
  }

  /** The model that was evaluated. */
  public CausalModel model() {
    return model;
  }

  /** Whether a Boolean variable, exogenous or endogenous, is 1. */
  public boolean isTrue(String variable) {
    int node = model.vocabulary().variableNode(variable, "the request");
    if (world.circuit().isNumber(node)) {
      throw new InvalidInputException(
          Names.quote(variable)
              + " is not Boolean but "
              + value(variable)
              + ". Ask for its value.");
    }
    return world.isTrue(node);
  }

  /** The value of a variable, exogenous or endogenous. */
  public Value value(String variable) {
    int node = model.vocabulary().variableNode(variable, "the request");
    return model.vocabulary().decode(node, world.value(node));
  }

  /** Every variable's value: the exogenous ones first, and then the others in the model's order. */
  public Map<String, Value> values() {
    return Maps.toMap(Iterables.concat(model.exogenous(), model.endogenous()), this::value);
  }

  /** Whether an effect, a formula over endogenous variables, is true. */
  public boolean holds(Expression effect) {
    return model.vocabulary().effect(effect).holds(world::value);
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
              int node = model.vocabulary().endogenousNode(name, "an event");
              return model.vocabulary().decode(node, valueIn(events, node));
            }));
  }

  /**
   * The same context in the model where the given endogenous variables are set. For a witness's
   * counterfactual world, pass {@link Witness#intervention()}.
   */
  public Situation under(Events intervention) {
    CausalModel changed = model.under(intervention(intervention));
    return new Situation(changed, changed.circuit().evaluate(world::value), presets);
  }

  /**
   * The presets that an answer about an effect rests on: the context says nothing of them, and
   * another value could change the answer. Each goes by its {@linkplain CausalModel#contextName
   * name in a context}.
   *
   * @since 0.4.0
   */
  public Events presetsBehind(Expression effect) {
    return presets.isEmpty() ? Events.none() : new Evidence(this).presetsBehind(effect);
  }

  BitSet presets() {
    return presets;
  }

  /** Some events as an intervention on nodes. One with no value keeps its actual value. */
  Intervention intervention(Events events) {
    int[] nodes = model.vocabulary().endogenousNodes(events.variables(), "the intervention");
    return Intervention.of(nodes, node -> valueIn(events, node));
  }

  World world() {
    return world;
  }

  /** The value that some events give to one of their variables. */
  long valueIn(Events events, int node) {
    String name = model.vocabulary().nameOf(node);
    Value value = events.asMap().get(name);
    return value == null ? world.value(node) : model.vocabulary().encode(node, name, value);
  }
}
