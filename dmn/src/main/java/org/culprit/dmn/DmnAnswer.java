package org.culprit.dmn;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.culprit.Fraction;
import org.culprit.dmn.Translation.Replay;
import org.culprit.explain.Explanation;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link DmnModel} says of one request, in the file's own terms. Every result,
 * counterfactual and plan in it has been run through the FEEL library.
 *
 * @since 0.4.0
 */
public final class DmnAnswer implements Explanation {
  final List<Translation> translations;
  final List<Finding> findings;
  final @Nullable Recourse recourse;
  final Map<String, String> refused;

  DmnAnswer(
      List<Translation> translations,
      List<Finding> findings,
      @Nullable Recourse recourse,
      Map<String, String> refused) {
    this.translations = translations;
    this.findings = findings;
    this.recourse = recourse;
    this.refused = refused;
  }

  /**
   * Other values for some inputs, and what they lead to.
   *
   * @param inputs the new values by path. Where any other string would do, this has one.
   * @param result the decision's result with those values
   */
  public record Change(String decision, Map<String, Object> inputs, @Nullable Object result) {}

  Map<String, Object> values() {
    Map<String, Object> values = new LinkedHashMap<>();
    translations.forEach(one -> values.putAll(one.actual.decisions()));
    return values;
  }

  /** The result of each decision on the way: a value, a map, a list, or null, also for an error. */
  public Map<String, @Nullable Object> results() {
    Map<String, @Nullable Object> results = new LinkedHashMap<>();
    values().forEach((name, value) -> results.put(name, Values.toJava(value)));
    return Collections.unmodifiableMap(results);
  }

  /**
   * The highest degree that each input has for a result or an item. Those with none are left out.
   */
  public Map<String, Fraction> responsibility() {
    Map<String, Fraction> degrees = new LinkedHashMap<>();
    findings.forEach(
        finding ->
            finding
                .reasons()
                .forEach(
                    reason ->
                        degrees.merge(reason.input().name, reason.degree(), Comparators::max)));
    return Collections.unmodifiableMap(degrees);
  }

  /** The inputs that were not examined, each with the reason. They are not cleared. */
  public Map<String, String> notExamined() {
    Map<String, String> all = new LinkedHashMap<>();
    translations.forEach(one -> all.putAll(one.fixed));
    return Collections.unmodifiableMap(all);
  }

  /**
   * The plans of advice, the cheapest first, or else the counterfactuals that hold nothing fixed.
   */
  public List<Change> changes() {
    if (recourse != null) {
      Translation translation = recourse.translation();
      return recourse.plans().stream()
          .map(plan -> change(translation, plan.changes(), plan.replay()))
          .toList();
    }
    return findings.stream()
        .flatMap(
            finding ->
                finding.reasons().stream()
                    .filter(reason -> reason.held().isEmpty())
                    .map(
                        reason -> change(finding.translation(), reason.changes(), reason.replay())))
        .distinct()
        .toList();
  }

  private static Change change(Translation translation, Map<Input, Object> changes, Replay replay) {
    ImmutableMap.Builder<String, Object> inputs = ImmutableMap.builder();
    changes.forEach((input, value) -> inputs.put(input.name, Values.concrete(value)));
    return new Change(
        translation.decision.name, inputs.buildOrThrow(), Values.toJava(replay.result()));
  }

  /** A page that stands alone, with the tables on the way to the result. */
  public String html() {
    return Page.of(Page.article(this, ""));
  }

  @Override
  public String headline() {
    return Story.of(this).stream().map(Passage::headline).collect(Collectors.joining(" "));
  }

  @Override
  public String text() {
    return Passage.text(Story.of(this));
  }

  @Override
  public String json() {
    return AnswerJson.of(this);
  }

  @Override
  public boolean wasStopped() {
    return !isComplete();
  }

  @Override
  public boolean isComplete() {
    return recourse == null ? findings.stream().allMatch(Finding::isComplete) : recourse.complete();
  }

  @Override
  public String toString() {
    return text();
  }
}
