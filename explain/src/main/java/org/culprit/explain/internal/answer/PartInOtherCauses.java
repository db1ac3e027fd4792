package org.culprit.explain.internal.answer;

import java.util.List;
import java.util.Optional;
import org.culprit.Definition;
import org.culprit.Events;
import org.culprit.EvidenceRanking;
import org.culprit.Fraction;
import org.culprit.explain.internal.words.Wording;

/** The part that a suspect has in other causes, which a verdict of "not a cause" does not tell. */
final class PartInOtherCauses {
  private final IncidentFacts incident;
  private final Events suspect;
  private final boolean sought;
  private final boolean complete;
  private final List<Share> shares;

  /** {@code ranking} has the degrees of the suspect's variables, if they were looked for. */
  PartInOtherCauses(IncidentFacts incident, Events suspect, Optional<EvidenceRanking> ranking) {
    this.incident = incident;
    this.suspect = suspect;
    sought = ranking.isPresent();
    complete = ranking.map(EvidenceRanking::isComplete).orElse(false);
    shares =
        ranking.stream()
            .flatMap(found -> found.degrees().stream())
            .map(degree -> Share.of(incident, degree))
            .toList();
  }

  /** The highest share of any of the suspect's variables. */
  Optional<Share> strongest() {
    return shares.stream().findFirst();
  }

  /** Whether it is proved to be in no larger cause. The original definition has none. */
  boolean isNone() {
    return shares.isEmpty()
        && (complete || (suspect.size() == 1 && incident.definition() == Definition.ORIGINAL));
  }

  /** Whether a single suspect is in a cause in some possible context. */
  boolean isPossible() {
    return suspect.size() == 1 && !shares.isEmpty();
  }

  /** Whether it is in one in every possible context. */
  boolean isCertain() {
    return isPossible()
        && !shares.get(0).atLeast().equals(Fraction.ZERO)
        && (complete || incident.unknowns().isEmpty());
  }

  /** What is known, unless that is that there is nothing. */
  Optional<String> sentence(Wording words) {
    if (isNone()) {
      return Optional.empty();
    }
    if (shares.isEmpty()) {
      return Optional.of(
          (suspect.size() == 1
                  ? "It may be part of a larger cause: "
                  : "Each of them may be a cause or part of one: ")
              + (sought ? "the search for one was cut short." : "none was looked for."));
    }
    if (suspect.size() == 1 && incident.unknowns().isEmpty()) {
      return Optional.of(
          "It is part of the cause "
              + words.events(shares.get(0).proof().orElseThrow().cause().events())
              + ", and its degree of responsibility is "
              + shares.get(0).atMost()
              + ".");
    }
    // The ends of a range that was cut short are only those of the cases that were finished.
    boolean bounded = complete || incident.unknowns().isEmpty();
    return Optional.of(
        (suspect.size() == 1 ? "Its" : "The")
            + " degree of responsibility is "
            + words.list(
                shares,
                share ->
                    (bounded ? share.bounds().orElseThrow() : share.atMost() + " in one case")
                        + (suspect.size() == 1 ? "" : " for " + words.variable(share.variable())))
            + (complete
                ? (shares.size() < suspect.size() ? ", and 0 for the rest." : ".")
                : "; the search for more was cut short."));
  }
}
