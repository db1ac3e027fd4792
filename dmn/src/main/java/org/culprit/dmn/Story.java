package org.culprit.dmn;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.culprit.Fraction;
import org.culprit.dmn.Finding.Outcome;
import org.culprit.dmn.Finding.Reason;
import org.culprit.dmn.Logic.Rule;
import org.culprit.dmn.Passage.Point;
import org.culprit.dmn.Passage.Section;
import org.culprit.dmn.Recourse.Plan;
import org.culprit.dmn.Translation.Replay;
import org.culprit.dmn.Values.Failure;
import org.culprit.internal.syntax.Names;

/** Puts an answer into sentences, in the terms of its file. */
final class Story {
  private static final int LONGEST_VALUE = 200;
  private static final int MOST_RULES = 6;

  private Story() {}

  static List<Passage> of(DmnAnswer answer) {
    List<Passage> passages = new ArrayList<>();
    if (answer.recourse != null) {
      passages.add(advice(answer.recourse));
    } else if (answer.findings.isEmpty()) {
      answer.translations.forEach(
          one -> passages.add(new Passage(result(one), List.of(way(one), notes(one)))));
    }
    answer.findings.forEach(finding -> passages.add(why(finding)));
    answer.refused.forEach(
        (name, reason) -> passages.add(new Passage(name + " is refused: " + reason, List.of())));
    return passages;
  }

  static String brief(Object value) {
    return value instanceof Failure
        ? "an error"
        : Ascii.truncate(Values.show(value), LONGEST_VALUE, "...");
  }

  private static String list(Stream<String> items) {
    List<String> all = items.toList();
    return all.size() < 2
        ? String.join("", all)
        : String.join(", ", all.subList(0, all.size() - 1)) + " and " + Iterables.getLast(all);
  }

  private static String stop(String sentence) {
    return sentence.endsWith(".") ? sentence : sentence + ".";
  }

  private static String result(Translation translation) {
    Object result = translation.actual.result();
    return result instanceof Failure failure
        ? stop(translation.decision.name + " has no result: " + failure.message())
        : translation.decision.name + " is " + brief(result) + ".";
  }

  private static Passage why(Finding finding) {
    Translation translation = finding.translation();
    List<Section> sections = new ArrayList<>(List.of(way(translation)));
    for (Outcome outcome : finding.outcomes()) {
      List<Point> points = new ArrayList<>();
      outcome.reasons().forEach(reason -> points.add(reason(translation, reason)));
      if (!outcome.complete()) {
        points.add(new Point("The search was stopped, so other inputs may be responsible too."));
      } else if (points.isEmpty() && !translation.suspects().isEmpty()) {
        points.add(
            new Point(
                "No change to the inputs that were examined, within their domains, gives another result.",
                List.of("A change that only makes it null, or an error, does not count.")));
      }
      sections.add(
          new Section(
              outcome.isItem()
                  ? "Responsibility for the item " + brief(outcome.value())
                  : "Responsibility",
              points));
    }
    List<Input> cleared = finding.cleared();
    sections.add(
        new Section(
            "Not responsible within their domains"
                + (translation.fixed.isEmpty()
                    ? ""
                    : ", while those not examined stay as they are"),
            cleared.isEmpty() || finding.reasons().isEmpty()
                ? List.of()
                : List.of(new Point(list(cleared.stream().map(Input::title)) + "."))));
    sections.addAll(smallPrint(translation));
    String decisive =
        list(
            finding.reasons().stream()
                .filter(reason -> reason.degree().equals(Fraction.ONE))
                .map(reason -> reason.input().title())
                .distinct());
    String verdict =
        !decisive.isEmpty()
            ? " Decisive: " + decisive + "."
            : !finding.isComplete()
                ? " The search was stopped."
                : translation.fixed.isEmpty()
                    ? " No input decided that alone, within its domain."
                    : "";
    return new Passage(result(translation) + verdict + notExamined(translation), sections);
  }

  private static String notExamined(Translation translation) {
    return translation.fixed.isEmpty()
        ? ""
        : " Not examined: " + Names.list(List.copyOf(translation.fixed.keySet())) + ".";
  }

  private static String own(Translation translation, Input input) {
    Object value = requireNonNull(translation.request.values.get(input));
    return Values.isNull(value) ? "missing" : brief(value);
  }

  private static Point reason(Translation translation, Reason reason) {
    String changes =
        list(
            reason.changes().entrySet().stream()
                .map(
                    change ->
                        (reason.changes().size() == 1 ? "it" : change.getKey().name)
                            + " been "
                            + brief(change.getValue())));
    List<String> details = new ArrayList<>();
    details.add(
        "Had %s%s, %s would have been %s."
            .formatted(
                changes,
                reason.held().isEmpty()
                    ? ""
                    : ", with " + list(reason.held().stream()) + " kept as in this request",
                translation.decision.name,
                brief(reason.replay().result())));
    if (!reason.held().isEmpty()) {
      details.add("This is not advice: no request can keep those fixed.");
    }
    details.addAll(misses(translation, reason.replay()));
    return new Point(
        "Degree %s: %s is %s."
            .formatted(reason.degree(), reason.input().title(), own(translation, reason.input())),
        details);
  }

  private static List<String> misses(Translation translation, Replay replay) {
    return NearMiss.between(translation.actual, replay).stream()
        .limit(MOST_RULES)
        .map(Story::miss)
        .toList();
  }

  private static String miss(NearMiss miss) {
    Trace trace = miss.trace();
    return "In %s, %s would have matched. It fails on %s."
        .formatted(
            trace.title(),
            rule(miss.rule()),
            list(
                miss.failedColumns()
                    .mapToObj(
                        i ->
                            "%s, which is %s where the cell has %s"
                                .formatted(
                                    trace.table().inputs().get(i).label(),
                                    brief(trace.values().get(i)),
                                    Ascii.truncate(
                                        Feel.name(miss.rule().tests().get(i).text()),
                                        LONGEST_VALUE,
                                        "...")))));
  }

  private static String rule(Rule rule) {
    return "rule "
        + rule.number()
        + (rule.annotation().isEmpty()
            ? ""
            : " (" + Ascii.truncate(rule.annotation(), LONGEST_VALUE, "...") + ")");
  }

  /** Each decision on the way to the result, with the rules that gave it. */
  private static Section way(Translation translation) {
    List<Point> points = new ArrayList<>();
    translation
        .actual
        .decisions()
        .forEach(
            (name, value) -> {
              List<Trace> traces =
                  translation.actual.evaluator().traces.values().stream()
                      .filter(trace -> trace.decision().equals(name))
                      .toList();
              boolean own = traces.size() == 1 && traces.get(0).table().name().equals(name);
              points.add(
                  own
                      ? new Point(name + " is " + brief(value) + fired(traces.get(0)))
                      : new Point(
                          name + " is " + brief(value) + ".",
                          traces.stream()
                              .map(
                                  trace ->
                                      trace.table().name()
                                          + " gives "
                                          + brief(trace.result())
                                          + fired(trace))
                              .toList()));
            });
    return new Section("On the way", points);
  }

  static String fired(Trace trace) {
    if (trace.result() instanceof Failure) {
      return ".";
    }
    int more = trace.fired().cardinality() - MOST_RULES;
    Stream<String> rules =
        trace.fired().stream()
            .limit(MOST_RULES)
            .mapToObj(index -> rule(trace.table().rules().get(index)));
    return trace.fired().isEmpty()
        ? ", since no rule matches."
        : ", by " + list(more > 0 ? Stream.concat(rules, Stream.of(more + " more")) : rules) + ".";
  }

  private static List<Section> smallPrint(Translation translation) {
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    translation.fixed.forEach(
        (input, reason) -> byReason.computeIfAbsent(reason, key -> new ArrayList<>()).add(input));
    return List.of(
        new Section(
            "Not examined, and so not cleared",
            byReason.entrySet().stream()
                .map(
                    entry ->
                        new Point(stop(list(entry.getValue().stream()) + ": " + entry.getKey())))
                .toList()),
        new Section(
            "Domains that were assumed",
            translation.assumed().entrySet().stream()
                .map(entry -> new Point(entry.getKey() + " in " + entry.getValue().inWords()))
                .toList()),
        notes(translation));
  }

  private static Section notes(Translation translation) {
    List<Point> points = new ArrayList<>();
    List<String> missing = translation.request.missing();
    if (!missing.isEmpty()) {
      points.add(new Point("The request has no value for " + list(missing.stream()) + "."));
    }
    if (translation.survey.readsClock) {
      points.add(
          new Point(
              "The decision reads the clock, so the engine may have had another result at another time."));
    }
    return new Section("Notes", points);
  }

  private static Passage advice(Recourse recourse) {
    Translation translation = recourse.translation();
    List<Point> points = new ArrayList<>();
    for (Plan plan : recourse.plans()) {
      List<String> details =
          new ArrayList<>(
              List.of(
                  translation.decision.name
                      + " would then be "
                      + brief(plan.replay().result())
                      + "."));
      details.addAll(misses(translation, plan.replay()));
      points.add(
          new Point(
              "%s. Change %s (cost %s)."
                  .formatted(points.size() + 1, changes(translation, plan), plan.cost()),
              details));
    }
    String goal = Feel.name(recourse.goal());
    String scope = translation.fixed.isEmpty() ? "" : " among the inputs that were examined";
    String headline;
    if (recourse.reached()) {
      headline = "The goal " + goal + " holds already.";
    } else if (!points.isEmpty()) {
      Plan best = recourse.plans().get(0);
      headline =
          "To reach %s, change %s. %s"
              .formatted(
                  goal,
                  changes(translation, best),
                  best.isCheapest()
                      ? "That is the cheapest way" + scope + "."
                      : "The search was stopped, so there may be a cheaper way.");
    } else {
      headline =
          recourse.possible() == null
              ? "The search was stopped before it found a way to reach " + goal + "."
              : "No allowed change"
                  + scope
                  + " within the domains reaches "
                  + goal
                  + "."
                  + notExamined(translation);
    }
    List<Section> sections =
        new ArrayList<>(List.of(new Section("Advice", points), way(translation)));
    sections.addAll(smallPrint(translation));
    return new Passage(headline, sections);
  }

  private static String changes(Translation translation, Plan plan) {
    return list(
        plan.changes().entrySet().stream()
            .map(
                change ->
                    change.getKey().title()
                        + " from "
                        + own(translation, change.getKey())
                        + " to "
                        + brief(change.getValue())));
  }
}
