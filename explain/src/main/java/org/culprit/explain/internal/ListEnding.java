package org.culprit.explain.internal;

import org.culprit.CausalModel;
import org.culprit.CauseSearch;
import org.culprit.Definition;
import org.culprit.Expression;

/** The last sentence of a list of causes, which says why the list ends where it does. */
record ListEnding(CausalModel model, Expression effect, Definition definition, boolean happened) {
  /** For a list of {@code listed} causes that passes over nothing. */
  String of(CauseSearch.Status status, long listed, Wording words) {
    return of(status, listed, false, words);
  }

  /** {@code passedOver} says that the effect was found to be its own cause, and is not listed. */
  String of(CauseSearch.Status status, long listed, boolean passedOver, Wording words) {

    // Whoever asked may have kept the trivial cause out of the search.
    boolean trivial =
        passedOver || (listed == 0 && happened && EffectItself.isCause(effect, model));
    if (listed == 0 && status == CauseSearch.Status.COMPLETE) {
      return trivial
          ? words.effect(effect)
              + " is trivially a cause of itself, and no other variable asked about is part of a cause"
              + Phrases.under(definition)
              + "."
          : none(words);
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
  String none(Wording words) {
    return happened
        ? "No causes"
            + Phrases.under(definition)
            + ": none of the variables asked about is part of a cause of "
            + words.effect(effect)
            + "."
        : "No causes: " + words.effect(effect) + " did not happen in this context.";
  }
}
