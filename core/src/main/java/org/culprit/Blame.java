package org.culprit;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An action's expected degree of responsibility over weighted contexts. */
public final class Blame {
  private final Fraction atLeast;
  private final Fraction atMost;
  private final Statistics statistics;

  Blame(Fraction atLeast, Fraction atMost, Statistics statistics) {
    this.atLeast = atLeast;
    this.atMost = atMost;
    this.statistics = statistics;
  }

  /** The exact blame; empty if the time limit or an interrupt left contexts unanswered. */
  public Optional<Fraction> value() {
    return atLeast.equals(atMost) ? Optional.of(atLeast) : Optional.empty();
  }

  /** The blame if every unanswered context has degree 0. */
  public Fraction atLeast() {
    return atLeast;
  }

  /** The blame if every unanswered context has degree 1. */
  public Fraction atMost() {
    return atMost;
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
