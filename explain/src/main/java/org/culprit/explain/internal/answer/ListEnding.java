package org.culprit.explain.internal.answer;

import org.culprit.CauseSearch;
import org.culprit.explain.internal.words.EffectItself;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Wording;

/** The last sentence of a list of causes, which says why the list ends where it does. */
final class ListEnding {
  /** A search among some variables finds no cause that needs another, so it clears none of them. */
  static final String WITH_OTHERS =
      "A cause may join them with variables that were not asked about.";

  private ListEnding() {}

  /** {@code passedOver} says that the effect was found to be its own cause, and is not listed. */
  static String of(
      IncidentFacts incident,
      CauseSearch.Status status,
      long listed,
      boolean passedOver,
      Wording words) {
    if (incident.isEffectImpossible()) {
      return none(incident, words);
    }
    // Whoever asked may have kept the trivial cause out of the search.
    boolean trivial =
        passedOver
            || (listed == 0
                && incident.effectPossible().isPresent()
                && EffectItself.isCause(incident.effect(), incident.model()));
    if (listed == 0 && status == CauseSearch.Status.COMPLETE) {
      return trivial
          ? words.effect(incident.effect())
              + " is trivially a cause of itself, and the other variables asked about make up no cause"
              + Phrases.under(incident.definition())
              + ". "
              + WITH_OTHERS
          : none(incident, words);
    }
    String causes = Phrases.count(listed, "cause");
    return (trivial ? "Besides the effect itself, " : "")
        + switch (status) {
          case COMPLETE -> causes + "; the list is complete.";
          case LIMIT -> causes + " shown; the list is cut off and there are more.";
          case MAX_SIZE ->
              causes + " of the size asked for; the list is cut off and there are larger ones.";
          case STOPPED, UNFINISHED ->
              causes + " found before the search was stopped; the list may be incomplete.";
        };
  }

  /** Why nothing that was asked about is a cause. */
  static String none(IncidentFacts incident, Wording words) {
    return incident.isEffectImpossible()
        ? (incident.isUnexplained() ? "" : "No causes: ") + incident.didNotHappen(words)
        : "No causes"
            + Phrases.under(incident.definition())
            + ": the variables asked about make up no cause of "
            + words.effect(incident.effect())
            + ". "
            + WITH_OTHERS;
  }
}
