package org.culprit.explain.internal;

import com.google.common.base.Strings;
import java.util.List;
import java.util.stream.Collectors;
import org.culprit.Cause;
import org.culprit.CauseSearch;
import org.culprit.EvidenceCauses;
import org.culprit.Fraction;
import org.culprit.PossibleCause;

/** The answer to "what are the causes?" when part of what happened is unknown. */
public final class EvidenceCausesAnswer extends Answer {
  private final EvidenceCauses result;
  private final Unknowns unknowns;

  /** For the causes of any possible context. */
  public EvidenceCausesAnswer(EvidenceCauses result) {
    this.result = result;
    unknowns = new Unknowns(result.possibilities());
  }

  /** What is unknown. */
  public Unknowns unknowns() {
    return unknowns;
  }

  /** The causes without the effect itself. */
  public List<PossibleCause> causes() {
    return result.causes().stream()
        .filter(one -> !EffectItself.is(one.cause(), unknowns.effect(), unknowns.model()))
        .toList();
  }

  /** Whether a cause is one in every case, in a word or three. */
  public String certainty(PossibleCause cause) {
    return cause.isCertain() ? "certain" : wasStopped() ? "at least possible" : "possible";
  }

  @Override
  String gist() {
    Wording words = Wording.plain(unknowns.model());
    List<PossibleCause> causes = causes();
    if (causes.isEmpty()) {
      return ending(words);
    }
    String effect = words.effect(unknowns.effect()) + Phrases.under(unknowns.definition());
    return causes.stream()
        .filter(PossibleCause::isCertain)
        .findFirst()
        .map(
            certain ->
                "One cause of "
                    + effect
                    + " is "
                    + words.events(certain.cause().events())
                    + ", "
                    + unknowns.whatever()
                    + unknowns.assumption()
                    + ".")
        .orElseGet(
            () ->
                "A possible cause of "
                    + effect
                    + " is "
                    + words.events(causes.get(0).cause().events())
                    + "; none of those found is known to be certain.");
  }

  /** Why the list of {@link #causes} ends where it does. */
  public String ending(Wording words) {
    return ending(words, causes().size());
  }

  private String ending(Wording words, long listed) {
    if (unknowns.isEffectImpossible()) {
      return "No causes: " + unknowns.impossible(words);
    }
    return new ListEnding(
            unknowns.model(), unknowns.effect(), unknowns.definition(), unknowns.isEffectPossible())
        .of(result.status(), listed, listed < result.causes().size(), words);
  }

  @Override
  public void write(TextOut out) {
    Wording words = out.words(unknowns.model());
    if (!result.causes().isEmpty()) {
      out.line(
          "Causes of "
              + words.effect(unknowns.effect())
              + Phrases.under(unknowns.definition())
              + " in any possible case, smallest first:\n");
    }
    int number = 0;
    for (PossibleCause possible : result.causes()) {
      Cause cause = possible.cause();
      out.line(
          Strings.padStart(++number + ". ", 5, ' ')
              + words.enumeration(cause.events())
              + "  ("
              + certainty(possible)
              + cause.responsibility().map(this::responsibility).orElse("")
              + (EffectItself.is(cause, unknowns.effect(), unknowns.model())
                  ? "; the effect itself)"
                  : ")"));
      out.line(
          "     "
              + unknowns.suppose(possible.causeIf(), words)
              + words.counterfactual(cause.witness(), possible.situation(), unknowns.effect()));
      out.mention(cause.witness());
    }
    out.line((number == 0 ? "" : "\n") + ending(words, number));
    unknowns.finish(out);
  }

  /** A search that was stopped may not have met the case in which a cause is strongest. */
  private String responsibility(Fraction highest) {
    return wasStopped()
        ? ", responsibility " + highest + " in this case"
        : ", responsibility up to " + highest;
  }

  @Override
  public String line() {
    Wording words = Wording.withLabels(unknowns.model()).listingAll();
    if (result.causes().isEmpty()) {
      return ending(words, 0);
    }
    return result.causes().stream()
            .map(one -> words.events(one.cause().events()) + " [" + certainty(one) + "]")
            .collect(Collectors.joining("; "))
        + Phrases.under(unknowns.definition())
        + unknowns.assumption()
        + (result.status() == CauseSearch.Status.COMPLETE
            ? ""
            : "; " + ending(words, result.causes().size()));
  }

  @Override
  public void write(JsonOut out) {
    out.beginArray("causes");
    for (PossibleCause possible : result.causes()) {
      out.beginObject();
      out.cause(possible.cause(), possible.situation(), unknowns.definition());
      out.field("certain", possible.isCertain());
      out.field("causeIf", possible.causeIf());
      out.endObject();
    }
    out.endArray();
    out.completeness(result.status());
    out.field("contexts", result.contexts());
    unknowns.write(out);
    out.statistics(result.statistics());
  }

  @Override
  public boolean wasStopped() {
    return result.status() == CauseSearch.Status.STOPPED;
  }

  @Override
  public boolean isComplete() {
    return result.status() == CauseSearch.Status.COMPLETE;
  }
}
