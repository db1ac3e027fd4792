package org.culprit.dmn;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.culprit.dmn.Finding.Outcome;
import org.culprit.dmn.Finding.Reason;
import org.culprit.dmn.Recourse.Plan;
import org.culprit.dmn.Translation.Replay;
import org.culprit.dmn.Values.Failure;
import org.culprit.formats.internal.Json;

/** Writes answers as JSON. The objects are built from FEEL values, so their null is FEEL's. */
final class AnswerJson {
  private AnswerJson() {}

  /** An object from keys and values in turn. */
  static Map<String, Object> object(Object... parts) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < parts.length; i += 2) {
      object.put(parts[i].toString(), parts[i + 1]);
    }
    return object;
  }

  static String write(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = Json.generator(text)) {
      Json.write(Values.toJava(Values.deep(value, AnswerJson::plain)), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static Object plain(Object value) {
    if (value instanceof Number) {
      return new BigDecimal(Values.show(value));
    }
    return value instanceof Boolean || Values.isVoid(value)
        ? value
        : Values.concrete(value).toString();
  }

  static String of(DmnAnswer answer) {
    List<Map<String, Object>> outcomes = new ArrayList<>();
    answer.findings.forEach(
        finding -> finding.outcomes().forEach(outcome -> outcomes.add(outcome(finding, outcome))));
    Map<String, Object> json =
        answer.recourse != null
            ? advice(answer.recourse)
            : outcomes.isEmpty()
                ? object(
                    "rules",
                    answer.translations.stream()
                        .flatMap(one -> rules(one).stream())
                        .distinct()
                        .toList())
                : outcomes.get(0);
    json.put("decisions", answer.values());
    Map<String, Object> failures = new LinkedHashMap<>();
    answer
        .values()
        .forEach(
            (name, value) -> {
              if (value instanceof Failure failure) {
                failures.put(name, failure.message());
              }
            });
    if (!failures.isEmpty()) {
      json.put("failures", failures);
    }
    if (!answer.refused.isEmpty()) {
      json.put("refused", answer.refused);
    }
    if (outcomes.size() > 1) {
      json.put("otherOutcomes", outcomes.subList(1, outcomes.size()));
    }
    return write(json);
  }

  private static Map<String, Object> outcome(Finding finding, Outcome outcome) {
    Translation translation = finding.translation();
    Map<String, Object> json =
        object(
            "decision",
            translation.decision.name,
            outcome.isItem() ? "item" : "result",
            outcome.value());
    Map<String, Object> degrees = new LinkedHashMap<>();
    List<Object> reasons = new ArrayList<>();
    for (Reason reason : outcome.reasons()) {
      degrees.put(reason.input().name, reason.degree());
      Map<String, Object> own = object("input", reason.input().name, "held", reason.held());
      own.putAll(change(translation, reason.changes(), reason.replay()));
      reasons.add(own);
    }
    json.putAll(
        object(
            "responsibility", degrees, "complete", outcome.complete(), "counterfactuals", reasons));
    json.putAll(smallPrint(translation));
    return json;
  }

  private static Map<String, Object> smallPrint(Translation translation) {
    return object(
        "rules",
        rules(translation),
        "notExamined",
        translation.fixed,
        "assumed",
        translation.assumed(),
        "missing",
        translation.request.missing());
  }

  private static Map<String, Object> change(
      Translation translation, Map<Input, Object> changes, Replay replay) {
    Map<String, Object> values = new LinkedHashMap<>();
    changes.forEach((input, value) -> values.put(input.name, value));
    List<Object> misses = new ArrayList<>();
    for (NearMiss miss : NearMiss.between(translation.actual, replay)) {
      Map<String, Object> json = rule(miss.trace(), miss.index());
      json.put(
          "failed",
          miss.failedColumns()
              .mapToObj(
                  i ->
                      object(
                          "input",
                          miss.trace().table().inputs().get(i).label(),
                          "test",
                          miss.rule().tests().get(i).text(),
                          "value",
                          miss.trace().values().get(i)))
              .toList());
      misses.add(json);
    }
    return object("changes", values, "result", replay.result(), "nearly", misses);
  }

  private static List<Map<String, Object>> rules(Translation translation) {
    return translation.actual.evaluator().traces.values().stream()
        .flatMap(trace -> trace.fired().stream().mapToObj(index -> rule(trace, index)))
        .toList();
  }

  private static Map<String, Object> rule(Trace trace, int index) {
    return object(
        "decision",
        trace.decision(),
        "table",
        trace.table().name(),
        "rule",
        index + 1,
        "annotation",
        trace.table().rules().get(index).annotation());
  }

  private static Map<String, Object> advice(Recourse recourse) {
    List<Object> plans = new ArrayList<>();
    for (Plan plan : recourse.plans()) {
      Map<String, Object> json = change(recourse.translation(), plan.changes(), plan.replay());
      json.put("cost", plan.cost());
      plans.add(json);
    }
    Map<String, Object> json =
        object(
            "goal",
            recourse.goal(),
            "possible",
            recourse.isOpen() ? Values.NULL : !recourse.plans().isEmpty() || recourse.reached(),
            "complete",
            recourse.complete(),
            "advice",
            plans);
    if (recourse.reached()) {
      json.put("reached", true);
    }
    json.putAll(smallPrint(recourse.translation()));
    return json;
  }
}
