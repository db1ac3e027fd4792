package org.culprit.explain.internal;

import org.culprit.Blame;
import org.culprit.CausalModel;
import org.culprit.Definition;
import org.culprit.Events;
import org.culprit.Expression;

/** The answer to "how much is this action to blame?". */
public final class BlameAnswer extends Answer {
  private final Blame blame;
  private final CausalModel model;
  private final Events action;
  private final Expression effect;
  private final Definition definition;

  /** For a blame and what it was asked of. */
  public BlameAnswer(
      Blame blame, CausalModel model, Events action, Expression effect, Definition definition) {
    this.blame = blame;
    this.model = model;
    this.action = action;
    this.effect = effect;
    this.definition = definition;
  }

  @Override
  String gist() {
    Wording words = Wording.withLabels(model);
    return "The blame of "
        + words.events(action)
        + " for "
        + words.effect(effect)
        + Phrases.under(definition)
        + " is "
        + blame.value().map(Phrases::fraction).orElse(blame + "; the rest was not answered in time")
        + ".";
  }

  @Override
  public void write(TextOut out) {
    out.line(headline());
  }

  @Override
  public void write(JsonOut out) {
    out.field("blame", blame.value());
    if (wasStopped()) {
      out.field("complete", false);
      out.field("atLeast", blame.atLeast());
      out.field("atMost", blame.atMost());
    }
    out.definition(definition);
  }

  @Override
  public boolean wasStopped() {
    return blame.value().isEmpty();
  }
}
