package org.culprit.explain.internal.json;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.culprit.CausalModel;
import org.culprit.Cause;
import org.culprit.Definition;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Onset;
import org.culprit.Situation;
import org.culprit.Statistics;
import org.culprit.Witness;
import org.culprit.explain.internal.answer.Figure;
import org.culprit.explain.internal.answer.IncidentFacts;
import org.culprit.explain.internal.answer.Proof;
import org.culprit.explain.internal.words.Counterfactuals;
import org.culprit.explain.internal.words.Wording;

/** The fields that several kinds of answer have. */
record SharedFields(JsonOut out) {
  void cause(Proof proof) {
    Cause cause = proof.cause();
    out.field("cause", cause.events());
    witness(Optional.of(cause.witness()), proof::situation, proof.incident());
    out.field("responsibility", cause.responsibility());
  }

  /** A cause, and the values of the unknowns in its context. */
  void causeWithContext(Proof proof) {
    cause(proof);
    if (proof.incident().isOpen()) {
      out.field("causeIf", proof.causeIf());
    }
  }

  void witness(Optional<Witness> found, Supplier<Situation> actual, IncidentFacts incident) {
    if (found.isEmpty()) {
      out.field("witness", null);
      return;
    }
    Witness witness = found.get();
    out.beginObject("witness");
    out.field("setting", witness.setting());
    out.field("contingency", witness.contingency());
    if (incident.definition().changesContingency()) {
      out.field("changed", Wording.changed(witness.contingency(), actual.get()).variables());
    }
    out.field("minimal", witness.isMinimal());
    if (!witness.isMinimal()) {
      out.field("atLeast", witness.contingencyAtLeast());
    }
    CausalModel model = incident.model();

    unlessEmpty("instead", Counterfactuals.instead(witness, model, actual, incident.effect()));
    Set<String> trading = Counterfactuals.tradeOff(witness, model, actual, incident.effect());
    if (!trading.isEmpty()) {
      out.field("tradeOff", trading);
    }
    out.endObject();
  }

  /** The last fields of an answer about one incident, in which some variables were named. */
  void incident(IncidentFacts incident, Supplier<Collection<String>> named, Statistics statistics) {
    if (incident.isOpen()) {
      out.field("effectCertain", incident.effectCertain());
      out.field("unknowns", incident.unknowns());
      out.field("forced", incident.forced());
    }
    presets(incident.presets());
    unlessEmpty("set", incident.model().intervention());
    onset(incident, named);
    definition(incident.definition());
    statistics(statistics);
  }

  void statistics(Statistics statistics) {
    out.beginObject("stats");
    out.field("strategy", statistics.strategy());
    out.field("backend", statistics.backend());
    out.field("solverCalls", statistics.solverCalls());
    out.field("millis", BigDecimal.valueOf(statistics.totalTime().toNanos() / 1000, 3));
    out.endObject();
  }

  void onset(IncidentFacts incident, Supplier<Collection<String>> named) {
    if (incident.onset().isEmpty()) {
      return;
    }
    Onset onset = incident.onset().get();
    out.field("time", onset.time().text());
    out.field("trigger", onset.trigger());
    Map<String, String> since = new LinkedHashMap<>();
    named
        .get()
        .forEach(name -> onset.since(name).ifPresent(moment -> since.put(name, moment.text())));
    out.field("since", since);
    if (incident.isUnexplained()) {
      out.field("unexplained", true);
    }
    if (incident.isUnconfirmed()) {
      out.field("unconfirmed", true);
    }
    if (!incident.anyway().isEmpty()) {
      Map<String, String> anyway = new LinkedHashMap<>();
      incident.anyway().forEach(later -> anyway.put(later.without(), later.time().text()));
      out.field("anyway", anyway);
    }
  }

  void notAdvice(Optional<String> sentence) {
    sentence.ifPresent(any -> out.field("notAdvice", true));
  }

  void presets(Events presets) {
    unlessEmpty("presets", presets);
  }

  void unlessEmpty(String field, Events events) {
    if (!events.isEmpty()) {
      out.field(field, events);
    }
  }

  void passedOver(List<Expression> results) {
    if (!results.isEmpty()) {
      out.field("passedOver", Lists.transform(results, Expression::toString));
    }
  }

  /** Names a definition that is not the default. */
  void definition(Definition definition) {
    if (definition != Definition.MODIFIED) {
      out.field("definition", definition);
    }
  }

  /** An object with a variable's name and its figures. */
  void entry(String variable, List<Figure> figures) {
    out.beginObject();
    out.field("variable", variable);
    figures.stream()
        .filter(Figure::isInJson)
        .forEach(figure -> out.field(figure.field(), figure.value()));
    out.endObject();
  }
}
