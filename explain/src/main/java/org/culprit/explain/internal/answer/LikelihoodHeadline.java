package org.culprit.explain.internal.answer;

import com.google.common.collect.Maps;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.culprit.Probabilities;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Wording;

/**
 * What probably caused an incident, in one sentence. It names a scenario or a suspect only if that
 * leads by more than the margin can explain, and otherwise says that none stands out.
 */
final class LikelihoodHeadline {
  /** To stand out, a scenario or a suspect must be this many times as likely as the next. */
  private static final double LEAD = 1.5;

  /** A suspect that is this likely to be part of a cause stands out whatever the others are. */
  private static final double NEARLY_SURE = 0.9;

  private final IncidentFacts incident;
  private final ProbabilityView weighing;
  private final Wording words;
  private final String effect;
  private final double margin;

  LikelihoodHeadline(IncidentFacts incident, ProbabilityView weighing) {
    this.incident = incident;
    this.weighing = weighing;
    words = Wording.plain(incident.model());
    effect = words.effect(incident.effect());
    margin = weighing.probabilities().margin();
  }

  String sentence(List<Share> shares, boolean complete) {
    String finding = finding(shares);
    return weighing
            .doubt()
            .map(doubt -> doubt + finding)
            .orElseGet(() -> Character.toUpperCase(finding.charAt(0)) + finding.substring(1))
        + Phrases.inBrackets(incident.definition())
        + (complete || margin == 0
            ? "."
            : "; the search was stopped early, with a margin of "
                + weighing.precision().points()
                + ".");
  }

  private String finding(List<Share> shares) {
    List<ProbabilityView.Scenario> scenarios = weighing.scenarios();
    List<Probabilities.Event> suspects =
        weighing.probabilities().events().stream()
            .filter(event -> !incident.isEffect(event.variable()) && event.partOfCause() > 0)
            .sorted(Comparator.comparingDouble(Probabilities.Event::partOfCause).reversed())
            .toList();
    if (suspects.isEmpty() || scenarios.isEmpty()) {
      return "the events asked about make up no cause of "
          + effect
          + " in any case that was weighed";
    }
    ProbabilityView.Scenario first = scenarios.get(0);
    String likeliest = first.events() + ", with probability " + first.chance();
    if (first.probability() - margin >= 0.5
        && leads(first.probability(), scenarios.size() > 1 ? scenarios.get(1).probability() : 0)) {
      return "the likeliest explanation of " + effect + " is " + likeliest;
    }
    List<Probabilities.Event> leaders =
        suspects.stream().filter(event -> event.partOfCause() - margin >= NEARLY_SURE).toList();
    if (leaders.isEmpty()
        && leads(
            suspects.get(0).partOfCause(),
            suspects.size() > 1 ? suspects.get(1).partOfCause() : 0)) {
      leaders = suspects.subList(0, 1);
    }
    if (leaders.isEmpty()) {
      return "no suspect stands out for "
          + effect
          + ": the highest probability that any one was part of a cause is "
          + weighing.precision().percent(suspects.get(0).partOfCause())
          + ", and that of any one scenario is "
          + first.chance();
    }
    Map<String, Share> byName = Maps.uniqueIndex(shares, Share::variable);
    String least = weighing.precision().percent(leaders.get(leaders.size() - 1).partOfCause());
    return "no one scenario explains "
        + effect
        + ", but "
        + words.list(
            leaders, event -> Objects.requireNonNull(byName.get(event.variable())).event(words))
        + (leaders.size() == 1
            ? " stands out: it was part of a cause with probability " + least
            : " stand out: each was part of a cause, the least likely with probability " + least);
  }

  private boolean leads(double first, double second) {
    return first - margin >= LEAD * (second + margin);
  }
}
