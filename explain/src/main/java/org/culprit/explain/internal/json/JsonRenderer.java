package org.culprit.explain.internal.json;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.culprit.Blame;
import org.culprit.CausalModel;
import org.culprit.Cause;
import org.culprit.CauseSearch;
import org.culprit.Fraction;
import org.culprit.explain.internal.answer.AdviceAnswer;
import org.culprit.explain.internal.answer.Answer;
import org.culprit.explain.internal.answer.BlameAnswer;
import org.culprit.explain.internal.answer.CausesAnswer;
import org.culprit.explain.internal.answer.CheckAnswer;
import org.culprit.explain.internal.answer.ComparisonAnswer;
import org.culprit.explain.internal.answer.DiagnosisAnswer;
import org.culprit.explain.internal.answer.ErrorAnswer;
import org.culprit.explain.internal.answer.Figure;
import org.culprit.explain.internal.answer.FixesAnswer;
import org.culprit.explain.internal.answer.ForeignAnswer;
import org.culprit.explain.internal.answer.IncidentFacts;
import org.culprit.explain.internal.answer.OverviewAnswer;
import org.culprit.explain.internal.answer.Proof;
import org.culprit.explain.internal.answer.RankingAnswer;
import org.culprit.explain.internal.answer.Share;
import org.culprit.explain.internal.answer.SummaryAnswer;
import org.culprit.explain.internal.answer.ValuesAnswer;
import org.jspecify.annotations.Nullable;

/**
 * Writes the fields of any answer's object. docs/json.md describes them, and they are a promise.
 */
public final class JsonRenderer implements Answer.Visitor {
  private final JsonOut out;
  private final SharedFields shared;

  private JsonRenderer(JsonOut out) {
    this.out = out;
    shared = new SharedFields(out);
  }

  /** Writes one object, which starts with the fields of {@code head}. */
  public static void write(Answer answer, Map<String, @Nullable Object> head, Writer to) {
    try (JsonOut out = new JsonOut(to, head)) {
      answer.accept(new JsonRenderer(out));
    }
  }

  /** Writes each cause as soon as it is found, and keeps the first ones. */
  public static CausesAnswer stream(
      CauseSearch search,
      int kept,
      Consumer<? super Cause> progress,
      Map<String, @Nullable Object> head,
      Writer to) {
    // If the search fails at once, no object is begun that could pass for an empty list.
    boolean unused = search.hasNext();
    try (JsonOut out = new JsonOut(to, head)) {
      JsonRenderer renderer = new JsonRenderer(out);
      out.beginArray("causes");
      CausesAnswer answer =
          CausesAnswer.read(
              search,
              kept,
              (entry, number) -> {
                progress.accept(entry.proof().cause());
                renderer.cause(entry);
                out.flush();
              });
      renderer.endCauses(answer, answer.status(true));
      return answer;
    }
  }

  @Override
  public void check(CheckAnswer answer) {
    new CheckJson(out, shared).write(answer);
  }

  @Override
  public void comparison(ComparisonAnswer answer) {
    out.beginObject("definitions");
    for (CheckAnswer check : answer.checks()) {
      out.beginObject(check.incident().definition().toString());
      check(check);
      out.endObject();
    }
    out.endObject();
    shared.onset(answer.first().incident(), answer.first().suspect()::variables);
  }

  @Override
  public void causes(CausesAnswer answer) {
    out.beginArray("causes");
    answer.entries().forEach(this::cause);
    endCauses(answer, answer.status(false));
  }

  private void cause(CausesAnswer.Entry entry) {
    out.beginObject();
    shared.cause(entry.proof());
    if (entry.proof().incident().isOpen()) {
      out.field("certain", entry.isCertain());
      out.field("causeIf", entry.proof().causeIf());
    }
    out.endObject();
  }

  private void endCauses(CausesAnswer answer, CauseSearch.Status status) {
    out.endArray();
    out.field("complete", status == CauseSearch.Status.COMPLETE);
    switch (status) {
      case COMPLETE -> {}
      case LIMIT -> out.field("cutBy", "limit");
      case MAX_SIZE -> out.field("cutBy", "max-size");
      case STOPPED, UNFINISHED -> out.field("cutBy", "time");
    }
    answer.contexts().ifPresent(contexts -> out.field("contexts", contexts));
    out.field("happened", answer.incident().effectPossible());
    shared.incident(
        answer.incident(),
        () ->
            answer.entries().stream()
                .flatMap(entry -> entry.proof().cause().events().variables().stream())
                .toList(),
        answer.statistics());
    shared.notAdvice(
        answer.incident().notAdvice(answer.entries().stream().map(CausesAnswer.Entry::proof)));
  }

  @Override
  public void ranking(RankingAnswer answer) {
    IncidentFacts incident = answer.incident();
    List<Share> shares = answer.allShares();
    if (answer.isStory()) {
      out.field("effect", incident.effect().toString());
    }
    out.field("complete", answer.isComplete());
    degrees("responsibility", answer, Share::atLeast);
    if (incident.isOpen()) {
      degrees("responsibilityAtMost", answer, Share::atMost);
    }
    List<Share> named =
        answer
            .weighing()
            .map(weighing -> weighing.shares(shares, answer.isComplete()))
            .orElse(shares);
    byVariable(named);
    out.beginArray("attainedBy");
    for (Proof proof : answer.proofs()) {
      out.beginObject();
      shared.causeWithContext(proof);
      out.endObject();
    }
    out.endArray();
    answer.contexts().ifPresent(contexts -> out.field("contexts", contexts));
    out.field("happened", incident.effectPossible());
    answer.anyWeighing().ifPresent(weighing -> ProbabilityJson.ranking(weighing, named, out));
    shared.incident(incident, () -> Lists.transform(named, Share::variable), answer.statistics());
    shared.notAdvice(incident.notAdvice(answer.proofs().stream()));
  }

  private void degrees(String field, RankingAnswer answer, Function<Share, Fraction> bound) {
    if (!answer.hasBounds()) {
      out.field(field, null);
      return;
    }
    out.beginObject(field);
    for (Share share : answer.allShares()) {
      if (!bound.apply(share).equals(Fraction.ZERO)) {
        out.field(share.variable(), bound.apply(share));
      }
    }
    out.endObject();
  }

  /** A field for each kind of figure, which maps the variables to their values. */
  private void byVariable(List<Share> shares) {
    Map<String, Map<String, Object>> fields = new LinkedHashMap<>();
    for (Share share : shares) {
      for (Figure figure : share.facts()) {
        if (figure.isInJson()) {
          fields
              .computeIfAbsent(figure.field(), name -> new LinkedHashMap<>())
              .put(share.variable(), figure.value());
        }
      }
    }
    fields.forEach(out::field);
  }

  @Override
  public void diagnosis(DiagnosisAnswer answer) {
    List<RankingAnswer> outcomes = answer.outcomes();
    ranking(outcomes.get(0));
    shared.passedOver(answer.passedOver());
    if (outcomes.size() > 1) {
      out.beginArray("otherOutcomes");
      for (RankingAnswer other : Iterables.skip(outcomes, 1)) {
        out.beginObject();
        ranking(other);
        out.endObject();
      }
      out.endArray();
    }
  }

  @Override
  public void summary(SummaryAnswer answer) {
    SummaryJson.write(answer, out);
  }

  @Override
  public void advice(AdviceAnswer answer) {
    new AdviceJson(out, shared).advice(answer);
  }

  @Override
  public void fixes(FixesAnswer answer) {
    new AdviceJson(out, shared).fixes(answer.fixes());
  }

  @Override
  public void blame(BlameAnswer answer) {
    Blame blame = answer.blame();
    out.field("blame", blame.value());
    if (answer.wasStopped()) {
      out.field("complete", false);
    }
    if (blame.value().isEmpty()) {
      out.field("atLeast", blame.atLeast());
      out.field("atMost", blame.atMost());
    }
    blame
        .probabilities()
        .ifPresent(figures -> ProbabilityJson.single(figures, answer.caveats(), out));
    shared.presets(blame.presets());
    shared.definition(answer.definition());
  }

  @Override
  public void values(ValuesAnswer answer) {
    CausalModel model = answer.actual().model();
    out.field("context", Maps.toMap(model.exogenous(), answer.world()::value));
    out.field("values", Maps.toMap(model.endogenous(), answer.world()::value));
  }

  @Override
  public void overview(OverviewAnswer answer) {
    CausalModel model = answer.model();
    out.field("name", model.name());
    out.field("format", answer.format());
    out.beginObject("counts");
    out.field("primaryEvents", model.primary().size());
    out.field("gates", answer.gates());
    out.field("endogenous", model.endogenous().size());
    out.field("exogenous", model.exogenous().size());
    out.endObject();
    variables("topEvents", model.topEvents(), answer);
    variables("primaryEvents", model.primary(), answer);
    variables("otherExogenous", answer.otherExogenous(), answer);
    model.missionTime().ifPresent(time -> out.field("missionTime", time));
    if (!model.changeRules().isEmpty()) {
      out.field("rules", model.changeRules());
    }
  }

  private void variables(String field, List<String> variables, OverviewAnswer answer) {
    CausalModel model = answer.model();
    out.beginArray(field);
    for (String name : variables) {
      out.beginObject();
      out.field("name", name);
      out.field("label", model.label(name));
      model.description(name).ifPresent(text -> out.field("description", text));
      out.field("domain", model.domain(name).toString());
      out.field("preset", answer.preset(name));
      model.unit(name).ifPresent(unit -> out.field("unit", unit));
      answer
          .prior(name)
          .ifPresent(
              prior ->
                  out.field(
                      "prior",
                      prior.probability().isPresent()
                          ? (Object) prior.probability().getAsDouble()
                          : prior.toString()));
      answer.priorProblem(name).ifPresent(problem -> out.field("priorProblem", problem));
      out.endObject();
    }
    out.endArray();
  }

  @Override
  public void error(ErrorAnswer answer) {
    out.field("error", answer.message());
  }

  @Override
  public void foreign(ForeignAnswer answer) {
    out.fieldsOf(answer.explanation().json());
  }
}
