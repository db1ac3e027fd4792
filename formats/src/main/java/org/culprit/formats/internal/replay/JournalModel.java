package org.culprit.formats.internal.replay;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Expression;
import org.culprit.Value;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.ValueSet;
import org.culprit.internal.compile.CompiledModel;
import org.culprit.internal.model.Bridge;
import org.jspecify.annotations.Nullable;

/**
 * What all the units of a journal share: the model as a circuit, the effects to watch, and the
 * state before the first row. It translates between names and values, and nodes and sets.
 */
final class JournalModel {
  final Circuit circuit;
  final List<WatchedEffect> effects = new ArrayList<>();
  final PartialWorld start;

  /** The names of the Boolean inputs. */
  final Set<String> events = new HashSet<>();

  /** One node for each name that an answer can have, so not {@code e_exo} beside {@code e}. */
  final int[] named;

  private final CausalModel model;
  private final CompiledModel compiled;
  // By node: a variable's name in an answer. An unnamed part of an equation has none.
  private final @Nullable String[] shown;
  // A context leaves out the presets that no row has mentioned, so that an answer names them.
  private final BitSet presets = new BitSet();
  // Whether every other event is 0 before its first row, so that *=0 can cover most of a context.
  private boolean startsAtZero = true;

  JournalModel(
      CausalModel model,
      Circuit circuit,
      List<Expression> sought,
      Function<String, Optional<Value>> initial) {
    this.model = model;
    compiled = Bridge.inside(model).vocabulary().compiled();
    this.circuit = circuit;
    start = new PartialWorld(circuit);
    shown = new String[circuit.size()];

    for (int node = 0; node < circuit.inputCount(); node++) {
      String name = compiled.name(node);
      shown[node] = model.contextName(name);
      if (!circuit.isNumber(node)) {
        events.add(model.contextName(name));
      }
      presets.set(node, model.presetValue(name).isPresent());
      start.state(node, encode(node, initial.apply(name).orElse(null)));
      // A context with *=0 would pass for having stated a preset of 0.
      startsAtZero &= circuit.isNumber(node) || (start.get(node).high() == 0) != presets.get(node);
    }
    start.settle();
    for (int node : circuit.endogenous()) {
      shown[node] = compiled.name(node);
    }
    named =
        IntStream.range(0, circuit.size())
            .filter(node -> shown[node] != null && compiled.name(node).equals(shown[node]))
            .toArray();
    for (Expression effect : sought) {
      effects.add(
          new WatchedEffect(
              effect, Bridge.inside(model).vocabulary().observation(effect), circuit));
    }
  }

  int node(String variable) {
    return compiled.find(variable);
  }

  @Nullable String shown(int node) {
    return shown[node];
  }

  ValueSet encode(int node, @Nullable Value value) {
    return value == null ? circuit.range(node) : ValueSet.of(compiled.encode(value));
  }

  Optional<Value> decode(int node, ValueSet values) {
    return values.isSingle() ? Optional.of(compiled.decode(node, values.low())) : Optional.empty();
  }

  /** What a variable is when an entry that held until some time has ended. */
  ValueSet afterwards(int node) {
    return circuit.isNumber(node) ? start.stated(node) : ValueSet.of(0);
  }

  /** A state as a context. A report is evidence only where the inputs leave its node open. */
  Context context(PartialWorld world, BitSet mentioned) {
    Map<String, Value> known = new LinkedHashMap<>();
    List<String> unknown = new ArrayList<>();
    for (int node = 0; node < circuit.inputCount(); node++) {
      ValueSet values = world.get(node);
      if (!values.isSingle()) {
        unknown.add(compiled.name(node));
      } else if (presets.get(node)
          ? mentioned.get(node)
          : !startsAtZero || circuit.isNumber(node) || values.low() != 0) {
        known.put(compiled.name(node), compiled.decode(node, values.low()));
      }
    }
    Context context =
        startsAtZero ? Context.ofValues(known).otherwise(false) : Context.ofValues(known);
    if (unknown.isEmpty()) {
      return context;
    }
    context = context.withUnknown(unknown.toArray(String[]::new));
    for (int node : world.reported()) {
      if (!world.computed(node).isSingle()) {
        Value reported = compiled.decode(node, world.stated(node).low());
        context = context.given(Observed.formula(model, compiled.name(node), reported));
      }
    }
    return context;
  }
}
