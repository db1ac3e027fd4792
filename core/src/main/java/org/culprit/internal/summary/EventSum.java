package org.culprit.internal.summary;

import org.culprit.Fraction;
import org.culprit.Probabilities;
import org.culprit.internal.probability.Margins;

/** The running totals behind an {@code EventTotal}. */
public final class EventSum {
  private static final long TRILLION = 1_000_000_000_000L;

  /** A number of incidents. */
  public enum Count {
    PART_OF_CAUSE,
    DECISIVE,
    BY_ABSENCE
  }

  /** A sum over the incidents, each term times the incident's weight. */
  public enum Share {
    PART_OF_CAUSE,
    DECISIVE,
    /** The lowest degree. */
    LOWEST,
    /** How far the highest degree is above the lowest. */
    SPREAD,
    /** What stopped rankings leave open for others, though they do list this variable. */
    RANKED,
    /** How far the probability of being part of a cause is above what is certain. */
    LIKELY_PART_OF_CAUSE,
    /** Likewise for being decisive. */
    LIKELY_DECISIVE,
    /** How far the expected degree is above the lowest. */
    LIKELY_DEGREE
  }

  public final Ledger<Count, Share> figures = new Ledger<>(Count.class, Share.class);

  /** {@code open} is what a stopped ranking leaves to the variables that it does not list. */
  void add(Fraction low, Fraction high, Fraction weight, Fraction open, boolean isAbsent) {
    if (!low.equals(Fraction.ZERO)) {
      figures.count(Count.PART_OF_CAUSE, 1);
      figures.count(Count.BY_ABSENCE, isAbsent ? 1 : 0);
      figures.add(Share.PART_OF_CAUSE, weight);
      figures.add(Share.LOWEST, low.times(weight));
    }
    if (low.equals(Fraction.ONE)) {
      figures.count(Count.DECISIVE, 1);
      figures.add(Share.DECISIVE, weight);
    }
    if (!high.equals(low)) {
      figures.add(Share.SPREAD, high.minus(low).times(weight));
    }
    figures.add(Share.RANKED, open);
  }

  /** Adds what the priors make likely, beyond the lowest degree that has been added as certain. */
  void add(Probabilities.Event event, Fraction low, Fraction weight) {
    double certain = low.doubleValue();
    likely(Share.LIKELY_PART_OF_CAUSE, event.partOfCause() - Math.ceil(certain), weight);
    likely(Share.LIKELY_DECISIVE, event.decisive() - Math.floor(certain), weight);
    likely(Share.LIKELY_DEGREE, event.expectedResponsibility() - Margins.tidy(certain), weight);
  }

  private void likely(Share share, double excess, Fraction weight) {
    figures.add(share, near(Math.max(0, excess)).times(weight));
  }

  /**
   * A figure to twelve places, which is 0 only if the figure is. Sums of these are exact, and so do
   * not depend on their order.
   */
  static Fraction near(double value) {
    return Fraction.of(Math.max(value > 0 ? 1 : 0, Math.round(value * TRILLION)), TRILLION);
  }
}
