package org.culprit;

import java.util.Objects;
import java.util.Optional;
import org.culprit.internal.query.Blamed;
import org.jspecify.annotations.Nullable;

/** An action's expected degree of responsibility over weighted contexts. */
public final class Blame {
  private final Fraction atLeast;
  private final Fraction atMost;
  private final Blamed found;
  private final Statistics statistics;

  Blame(Blamed found, Statistics statistics) {
    this.found = found;
    atLeast = found.atLeast();
    atMost = found.atMost();
    this.statistics = statistics;
  }

  /**
   * The exact blame. It is empty if the time limit or an interrupt left contexts unanswered, and
   * under priors if the contexts were too many to list or the priors rule out what was observed.
   */
  public Optional<Fraction> value() {
    return atLeast.equals(atMost) ? Optional.of(atLeast) : Optional.empty();
  }

  /**
   * The blame if every unanswered context has degree 0. Under priors, the figure less its margin.
   */
  public Fraction atLeast() {
    return atLeast;
  }

  /**
   * The blame if every unanswered context has degree 1. Under priors, the figure plus its margin.
   */
  public Fraction atMost() {
    return atMost;
  }

  /**
   * The figures, if the contexts were weighed by their priors.
   *
   * @since 0.3.0
   */
  public Optional<Probabilities> probabilities() {
    return Probabilities.of(found.odds());
  }

  /**
   * False if the time limit or an interrupt left something unanswered.
   *
   * @since 0.3.0
   */
  public boolean isComplete() {
    return found.complete();
  }

  /**
   * The presets that the blame rests on, as {@link Situation#presetsBehind} has them.
   *
   * @since 0.4.0
   */
  public Events presets() {
    return found.presets();
  }

  /** What the query cost. */
  public Statistics statistics() {
    return statistics;
  }

  /** Equal results say the same, whatever they cost. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Blame that
        && atLeast.equals(that.atLeast)
        && atMost.equals(that.atMost);
  }

  @Override
  public int hashCode() {
    return Objects.hash(atLeast, atMost);
  }

  @Override
  public String toString() {
    return value().map(Fraction::toString).orElse("between " + atLeast + " and " + atMost);
  }
}
