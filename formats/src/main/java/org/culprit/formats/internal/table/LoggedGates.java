package org.culprit.formats.internal.table;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Situation;
import org.culprit.Value;
import org.culprit.formats.internal.replay.Observed;
import org.culprit.internal.syntax.Names;

/**
 * What one incident logs of gates and other endogenous variables. Observations narrow down an
 * incident's unknowns. Where it has none, they can only be checked against the model.
 */
final class LoggedGates {
  private record Observation(String variable, Value value) {}

  private final CausalModel model;
  private final Set<Observation> logged = new LinkedHashSet<>();

  LoggedGates(CausalModel model) {
    this.model = model;
  }

  void add(String variable, Value value) {
    logged.add(new Observation(variable, value));
  }

  /** Gives each on its own, so that those in conflict can be named. */
  Context givenTo(Context inputs) {
    Context context = inputs;
    for (Observation observation : logged) {
      context = context.given(Observed.formula(model, observation.variable(), observation.value()));
    }
    return context;
  }

  /** What contradicts the model in a complete context, worded to follow "the row has". */
  Optional<String> contradiction(Context inputs) {
    if (logged.isEmpty()) {
      return Optional.empty();
    }
    Situation situation = model.in(inputs);
    StringJoiner claimed = new StringJoiner(", ");
    StringJoiner computed = new StringJoiner(", ");
    for (Observation observation : logged) {
      Value actual = situation.value(observation.variable());
      if (!actual.equals(observation.value())) {
        claimed.add(Names.quote(observation.variable()) + "=" + observation.value());
        computed.add(Names.quote(observation.variable()) + "=" + actual);
      }
    }
    return claimed.length() == 0
        ? Optional.empty()
        : Optional.of(
            claimed
                + ", which contradicts the model: its inputs give "
                + computed
                + ". The answer follows the model. Check the row, and whether the model lacks a cause.");
  }
}
