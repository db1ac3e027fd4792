package org.culprit;

import java.util.Optional;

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

  @Override
  public String toString() {
    return value().map(Fraction::toString).orElse("between " + atLeast + " and " + atMost);
  }
}
