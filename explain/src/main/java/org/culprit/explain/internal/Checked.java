package org.culprit.explain.internal;

import org.culprit.CausalModel;
import org.culprit.Definition;
import org.culprit.Events;
import org.culprit.Expression;

/** The answer to "is this a cause?", with or without unknowns in the context. */
public abstract class Checked extends Answer {
  Checked() {}

  /** The model. */
  public abstract CausalModel model();

  /** The suspected cause. */
  public abstract Events suspect();

  /** The effect. */
  public abstract Expression effect();

  /** The definition. */
  public abstract Definition definition();

  /** The verdict in a word or three. */
  public abstract String finding();

  /** The verdict, with a cause's responsibility where that is known. */
  public String shortVerdict() {
    return finding();
  }

  /** The verdict, as a sentence. */
  public abstract String verdict(Wording words);

  /** The one thing that settles the verdict. */
  public abstract String reason(Wording words);

  /** What the verdict takes for granted, as the end of a sentence. */
  String assumption() {
    return "";
  }

  final String subject(Wording words) {
    return words.events(suspect()) + (suspect().size() == 1 ? " is " : " together are ");
  }

  final String aCause(Wording words) {
    return "a cause of " + words.effect(effect()) + Phrases.under(definition());
  }

  /** Tells the text which variables the reason names. */
  abstract void mention(TextOut out);

  @Override
  final String gist() {
    return verdict(Wording.withLabels(model()));
  }

  @Override
  public final String line() {
    return shortVerdict()
        + Phrases.under(definition())
        + ". "
        + reason(Wording.withLabels(model()).listingAll());
  }
}
