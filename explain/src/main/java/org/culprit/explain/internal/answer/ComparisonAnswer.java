package org.culprit.explain.internal.answer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.culprit.Definition;
import org.culprit.InvalidInputException;
import org.culprit.Onset;
import org.culprit.explain.internal.words.Wording;

/** The checks of one suspect under several definitions. */
public record ComparisonAnswer(List<CheckAnswer> checks) implements Answer {
  /** For answers that are checks, and differ only in their definitions. */
  public static ComparisonAnswer of(List<Answer> answers) {
    if (answers.isEmpty()) {
      throw new InvalidInputException("there are no checks to compare");
    }
    List<CheckAnswer> checks = new ArrayList<>();
    for (Answer answer : answers) {
      if (!(answer instanceof CheckAnswer check)
          || !(checks.isEmpty() || isAlike(check, checks.get(0)))) {
        throw new InvalidInputException(
            "only checks of one suspect and one effect can be compared");
      }
      checks.add(check);
    }
    return new ComparisonAnswer(List.copyOf(checks));
  }

  private static boolean isAlike(CheckAnswer one, CheckAnswer other) {
    return one.suspect().equals(other.suspect())
        && one.incident().effect().equals(other.incident().effect());
  }

  @Override
  public Answer at(Onset onset) {
    return new ComparisonAnswer(checks.stream().map(check -> check.at(onset)).toList());
  }

  /** The first check, which has the question and the incident of all. */
  public CheckAnswer first() {
    return checks.get(0);
  }

  @Override
  public String headline() {
    return verdicts(Wording.withLabels(first().incident().model()));
  }

  /** The verdicts in one sentence. */
  public String verdicts(Wording words) {
    Map<QualifiedVerdict, List<Definition>> byFinding = new LinkedHashMap<>();
    for (CheckAnswer check : checks) {
      byFinding
          .computeIfAbsent(check.finding(), key -> new ArrayList<>())
          .add(check.incident().definition());
    }
    StringJoiner findings = new StringJoiner("; ", first().subject(words), assumption() + ".");
    String effect = " of " + words.effect(first().incident().effect());
    for (Map.Entry<QualifiedVerdict, List<Definition>> group : byFinding.entrySet()) {
      findings.add(
          group.getKey().predicateInList("a cause" + effect)
              + " under the "
              + words.list(group.getValue(), Definition::toString)
              + (group.getValue().size() == 1 ? " definition" : " definitions"));
      effect = "";
    }
    return findings.toString();
  }

  /** What the verdicts take for granted, as the end of a sentence. */
  public String assumption() {
    return checks.stream()
        .map(CheckAnswer::assumption)
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  @Override
  public boolean wasStopped() {
    return checks.stream().anyMatch(CheckAnswer::wasStopped);
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.comparison(this);
  }

  /** The notes that all the checks share, and that any of them calls for. */
  public List<String> notes(Wording words) {
    return Stream.concat(
            checks().stream().flatMap(check -> check.notAdvice().stream()),
            first().notes(words).stream())
        .distinct()
        .toList();
  }
}
