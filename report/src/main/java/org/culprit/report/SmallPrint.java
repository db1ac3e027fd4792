package org.culprit.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.culprit.CausalModel;
import org.culprit.Definition;
import org.culprit.Situation;
import org.culprit.Value;
import org.culprit.explain.internal.answer.IncidentFacts;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Wording;

/** The sentences at the foot of an answer: its model, its context and its definition. */
final class SmallPrint {
  private SmallPrint() {}

  static String model(CausalModel model) {
    return "Model"
        + model.name().map(name -> " “" + name + "”").orElse("")
        + " with "
        + Phrases.count(model.endogenous().size(), "variable")
        + ". ";
  }

  /** The model and what is known of its context, as any possible context shows it. */
  static String subject(IncidentFacts incident, Optional<Situation> example) {
    return model(incident.model())
        + incident
            .situation()
            .or(() -> example)
            .map(one -> context(one, incident.unknowns()) + " ")
            .orElse("");
  }

  /** The known numbers and symbols of a context, and the events that are known to have happened. */
  private static String context(Situation situation, Set<String> unknowns) {
    CausalModel model = situation.model();
    Map<String, Value> values = new LinkedHashMap<>();
    List<String> happened = new ArrayList<>();
    int events = 0;
    for (String variable : model.exogenous()) {
      String name = model.contextName(variable);
      if (unknowns.contains(name) || model.intervention().variables().contains(name)) {
        continue;
      }
      if (!model.domain(variable).isBoolean()) {
        values.put(name, situation.value(variable));
      } else {
        events++;
        if (situation.isTrue(variable)) {
          happened.add(name);
        }
      }
    }
    Wording words = Wording.withLabels(model);
    String known = unknowns.isEmpty() ? "" : "known ";
    String amounts =
        values.isEmpty()
            ? ""
            : "Values: "
                + words.list(
                    values.keySet(), name -> words.event(name, requireNonNull(values.get(name))))
                + ". ";
    if (happened.isEmpty() || happened.size() == events) {
      return amounts
          + (events == 0
              ? ""
              : happened.isEmpty()
                  ? "None of the "
                      + known
                      + "yes-or-no inputs "
                      + words.either("happened.", "was true.")
                  : "Every "
                      + known
                      + words.either("input event happened.", "yes-or-no input was true."));
    }
    return amounts
        + "Of "
        + Phrases.count(events, known + words.either("input event", "yes-or-no input"))
        + words.either(", these happened: ", ", these were true: ")
        + words.variables(happened)
        + ".";
  }

  static String meaning(Definition definition) {
    return "Under the "
        + definition
        + (definition == Definition.BUT_FOR ? "" : " Halpern–Pearl")
        + " definition, a cause happened (AC1); "
        + switch (definition) {
          case MODIFIED ->
              "changing it, perhaps with other variables held as they were, prevents the effect";
          case BUT_FOR -> "changing it, and nothing else, prevents the effect";
          case ORIGINAL ->
              "with other variables perhaps set to any values, changing it prevents the effect and"
                  + " keeping it ensures the effect";
          case UPDATED ->
              "with other variables perhaps set to any values, changing it prevents the effect, and"
                  + " keeping it ensures the effect whichever of them are set";
        }
        + " (AC2); and no part of it would do (AC3).";
  }
}
