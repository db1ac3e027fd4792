package org.culprit.explain.internal.answer;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.culprit.CheckResult;
import org.culprit.Events;
import org.culprit.EvidenceCheck.Outcome;
import org.culprit.Onset;
import org.culprit.Span;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Wording;

/** Why a check has its verdict: the conditions in one context, or examples of the possible ones. */
final class Reasons {
  private final CheckAnswer answer;
  private final IncidentFacts incident;
  private final Wording words;

  Reasons(CheckAnswer answer, Wording words) {
    this.answer = answer;
    this.words = words;
    incident = answer.incident();
  }

  String reason() {
    StringJoiner reason = new StringJoiner(" ").add(ground());
    spans(true).ifPresent(values -> reason.add("It is a cause if " + values + "."));
    absence().ifPresent(reason::add);
    lateness().ifPresent(reason::add);
    answer.chance().ifPresent(reason::add);
    answer.involvement(words).ifPresent(reason::add);
    return reason.toString();
  }

  /** A row's line does not repeat the suspect, which a reader would take to have happened. */
  private Optional<String> absence() {
    Events absent =
        Events.ofValues(
            Maps.filterEntries(
                answer.suspect().asMap(),
                event -> words.isAbsence(event.getKey(), event.getValue())));
    return answer.isPlain()
            && answer.outcome() == Outcome.NOT_A_CAUSE
            && answer.cases().get(0).result().ac1()
            && !absent.isEmpty()
        ? Optional.of(
            "What was checked is that "
                + words.either(
                    words.variables(absent.variables()) + " did not happen", words.facts(absent))
                + ".")
        : Optional.empty();
  }

  private Optional<String> lateness() {
    List<String> late =
        incident.onset().map(Onset::tooLate).orElse(List.of()).stream()
            .filter(answer.suspect().variables()::contains)
            .toList();
    return late.isEmpty()
        ? Optional.empty()
        : Optional.of(words.variables(late) + " happened only after the effect had come on.");
  }

  /** Under priors, the unknown that settles most of the doubt, and not just one that can. */
  private List<String> worthFindingOut() {
    return answer
        .weighing()
        .flatMap(weighing -> weighing.probabilities().inspections().stream().findFirst())
        .map(first -> List.of(first.unknown()))
        .orElse(answer.worthFindingOut());
  }

  private String ground() {
    if (answer.outcome() == Outcome.UNKNOWN) {
      return "The check was stopped before it had a verdict.";
    }
    if (answer.isPlain()) {
      return answer.cases().get(0).reason(words);
    }
    if (incident.isEffectImpossible()) {
      return incident.didNotHappen(words);
    }
    return switch (answer.outcome()) {
      case CAUSE -> "It is one" + incident.whatever().substring(1) + answer.assumption() + ".";
      case DEPENDS -> "Worth finding out: " + words.variables(worthFindingOut()) + ".";
      default -> "That is so" + incident.whatever().substring(1) + ".";
    };
  }

  List<String> details() {
    if (answer.isPlain()) {
      return Lists.transform(answer.cases().get(0).conditions(words), ConditionResult::sentence);
    }
    List<String> lines = new ArrayList<>();
    if (answer.outcome() == Outcome.DEPENDS || incident.isEffectImpossible()) {
      lines.add(ground());
    }
    if (!incident.isEffectImpossible()) {
      answer.cases().forEach(one -> lines.add(line(one)));
    }
    return lines;
  }

  List<String> conclusions() {
    List<String> sentences = new ArrayList<>();
    lateness().ifPresent(sentences::add);
    if (answer.outcome() == Outcome.CAUSE && incident.unknowns().isEmpty()) {
      CheckResult result = answer.cases().get(0).result();
      sentences.add(
          "Responsibility: "
              + Phrases.responsibility(
                  result.witness().orElseThrow(), result.responsibility(), result.definition())
              + ".");
    }
    answer
        .involvement(words)
        .map(
            sentence ->
                sentence
                    + answer
                        .partOf()
                        .flatMap(Share::proof)
                        .map(proof -> " " + proof.sentences(words))
                        .orElse(""))
        .ifPresent(sentences::add);
    if (answer.outcome() == Outcome.UNKNOWN) {
      sentences.add(ground());
    } else if (answer.wasStopped()) {
      sentences.add(
          "The verdict is certain, but the check was stopped before " + unfinished() + ".");
    }
    return sentences;
  }

  private String unfinished() {
    if (!answer.isPlain()) {
      return "its examples were made minimal";
    }
    CheckResult result = answer.cases().get(0).result();
    if (result.ac3().isEmpty()) {
      return "it had found out whether a part of the suspected cause is one";
    }
    return result.ac2().isEmpty() ? "AC2 was decided" : "the proof was made minimal";
  }

  /** A case with all that it supposes, since any of that may matter. */
  private String line(Case one) {
    if (answer.outcome() != Outcome.DEPENDS) {
      return example(one, one.supposed());
    }
    String values = words.suppositions(one.supposed());
    Optional<String> spans = spans(one.isCause());
    if (spans.isEmpty()) {
      return verdict(one) + " if " + values + ". " + example(one, Events.none());
    }
    return verdict(one)
        + " if "
        + spans.get()
        + ". "
        + (isInASpan(one)
            ? example(one, one.supposed())
            : "The same holds if " + values + ". " + example(one, Events.none()));
  }

  /** A span covers every value of its number, so a case is in one if the other unknowns agree. */
  private boolean isInASpan(Case one) {
    return answer.spans().stream()
        .filter(span -> span.isCause() == one.isCause())
        .anyMatch(
            span ->
                one.values()
                    .asMap()
                    .entrySet()
                    .containsAll(incident.open(span.supposing()).asMap().entrySet()));
  }

  private String verdict(Case one) {
    if (one.isCause()) {
      return "It is a cause";
    }
    // One example that fails AC1 says nothing of the other values in a span.
    boolean cleared =
        answer.isInNoOtherCause() || (!one.result().ac1() && answer.spans().isEmpty());
    return "It is not a cause"
        + (cleared ? "" : answer.suspect().size() == 1 ? " by itself" : " as a whole");
  }

  /** The values of the unknown numbers with one verdict, such as "amount was 5,001 to 20,000". */
  private Optional<String> spans(boolean cause) {
    Map<List<Object>, List<Span>> groups = new LinkedHashMap<>();
    for (Span span : answer.spans()) {
      if (span.isCause() == cause) {
        groups
            .computeIfAbsent(List.of(span.unknown(), span.supposing()), key -> new ArrayList<>())
            .add(span);
      }
    }
    return groups.isEmpty()
        ? Optional.empty()
        : Optional.of(
            groups.values().stream().map(this::clause).collect(Collectors.joining(", or if ")));
  }

  private String clause(List<Span> spans) {
    Span first = spans.get(0);
    Events others = incident.open(first.supposing());
    return words.variable(first.unknown())
        + " was "
        + spans.stream()
            .map(span -> words.span(span.unknown(), span.low(), span.high()))
            .collect(Collectors.joining(" or "))
        + (others.isEmpty() ? "" : ", and " + words.suppositions(others));
  }

  private String example(Case one, Events supposed) {
    return (supposed.isEmpty()
            ? ""
            : "For example, suppose that " + words.suppositions(supposed) + ". ")
        + one.reason(words)
        + one.result().responsibility().map(value -> " Responsibility: " + value + ".").orElse("");
  }
}
