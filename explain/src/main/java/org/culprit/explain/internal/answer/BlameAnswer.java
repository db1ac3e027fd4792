package org.culprit.explain.internal.answer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.culprit.Blame;
import org.culprit.CausalModel;
import org.culprit.Definition;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.Probabilities;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Precision;
import org.culprit.explain.internal.words.Wording;

/** The answer to "how much is this action to blame?". */
public record BlameAnswer(
    Blame blame, CausalModel model, Events action, Expression effect, Definition definition)
    implements Answer {
  private static final int LONGEST_FRACTION = 20;

  @Override
  public String headline() {
    Wording words = Wording.withLabels(model);
    return "The blame of "
        + words.events(action)
        + " for "
        + words.effect(effect)
        + Phrases.under(definition)
        + " is "
        + blame
            .probabilities()
            .map(this::weighed)
            .or(() -> blame.value().map(Phrases::fraction))
            .orElse(blame + "; the rest was not answered in time")
        + ".";
  }

  /** Whether there is no mean, because the priors rule out what was observed. */
  public boolean isUndefined() {
    return blame.probabilities().filter(Probabilities::isRuledOut).isPresent();
  }

  private String weighed(Probabilities figures) {
    if (isUndefined()) {
      return "undefined";
    }
    BigDecimal mean = figures.blameAsDecimal().orElseThrow();
    // A blame is small wherever the effect is rare, so an exact one keeps its first digits.
    String text =
        figures.isExact()
            ? Precision.significant(mean)
            : new Precision(figures.margin()).decimal(mean.doubleValue());
    return blame
            .value()
            .filter(
                exact ->
                    exact.toString().length() <= LONGEST_FRACTION
                        && !exact.equals(Fraction.of(new BigDecimal(text))))
            .map(exact -> exact + " (" + text + ")")
            .orElse(text)
        + " by the priors";
  }

  /** What could overturn a figure under priors. */
  @Override
  public List<String> caveats() {
    return blame
        .probabilities()
        .map(figures -> ProbabilityView.caveats(model, figures))
        .orElse(List.of());
  }

  /** What the figure means and rests on, if the contexts were weighed by their priors. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    Wording.withLabels(model).presetNote(blame.presets()).ifPresent(notes::add);
    if (isUndefined()) {
      notes.add(ProbabilityView.GIVEN_RULED_OUT);
      return notes;
    }
    blame
        .probabilities()
        .ifPresent(
            figures -> {
              notes.addAll(caveats());
              notes.add(
                  "The blame is its mean responsibility over all possible cases, including those in which the effect does not happen.");
              notes.addAll(ProbabilityView.assumptions(model, figures));
              if (wasStopped()) {
                notes.add(ProbabilityView.STOPPED);
              }
            });
    return notes;
  }

  @Override
  public boolean wasStopped() {
    return !blame.isComplete();
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.blame(this);
  }
}
