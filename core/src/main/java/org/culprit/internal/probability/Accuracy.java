package org.culprit.internal.probability;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * How the figures of a weighing were found, and the probability of the effect.
 *
 * @param sampled whether they are means of samples. If not, {@code margin} is the probability of
 *     the contexts that a stop left out.
 * @param logEffect the logarithm of the effect's probability, given the observations
 * @param effectError the share of that probability by which it may be off, if it is an estimate
 */
public record Accuracy(
    boolean sampled, double margin, long samples, double logEffect, double effectError) {
  /** For an effect that has the probability 0. */
  public static final Accuracy IMPOSSIBLE = new Accuracy(false, 0, 0, Double.NEGATIVE_INFINITY, 0);

  // A logarithm this far from 0 has lost some of its places.
  private static final MathContext TINY_DIGITS = new MathContext(9);

  /** The effect's probability, which may be far smaller than any double. */
  public BigDecimal effect() {
    double effect = Math.exp(logEffect);
    if (effect >= Double.MIN_NORMAL || logEffect == Double.NEGATIVE_INFINITY) {
      return BigDecimal.valueOf(Margins.tidy(effect)).stripTrailingZeros();
    }
    double exponent = logEffect / Math.log(10);
    return new BigDecimal(Math.pow(10, exponent - Math.floor(exponent)), TINY_DIGITS)
        .scaleByPowerOfTen((int) Math.floor(exponent))
        .stripTrailingZeros();
  }

  /** The same, for figures with another margin. */
  public Accuracy withMargin(boolean isSampled, double other) {
    return new Accuracy(isSampled, other, samples, logEffect, effectError);
  }
}
