package org.culprit.internal.engine;

import java.math.BigInteger;
import java.util.Arrays;
import org.culprit.Fraction;

/**
 * An exact sum of many fractions. Most terms of a summary are 1, 1/2, 1/3 and so on, and those are
 * only counted, which spares each of them a greatest common divisor. With many different
 * denominators the sum grows long, so short terms are added to each other before they join it.
 */
public final class FractionSum {
  private static final int LARGEST_COUNTED = 255;
  private static final int SHORT_BITS = 512;

  // By denominator.
  private long[] counts = new long[0];
  private Fraction recent = Fraction.ZERO;
  private Fraction rest = Fraction.ZERO;

  /** Adds a term. */
  public void add(Fraction term) {
    if (term.numerator().equals(BigInteger.ONE)
        && term.denominator().bitLength() < Integer.SIZE
        && term.denominator().intValue() <= LARGEST_COUNTED) {
      int denominator = term.denominator().intValue();
      if (denominator >= counts.length) {
        counts = Arrays.copyOf(counts, denominator + 1);
      }
      counts[denominator]++;
      return;
    }
    recent = recent.plus(term);
    if (recent.denominator().bitLength() > SHORT_BITS) {
      rest = rest.plus(recent);
      recent = Fraction.ZERO;
    }
  }

  /** The sum so far. */
  public Fraction value() {
    Fraction sum = recent;
    for (int denominator = 1; denominator < counts.length; denominator++) {
      if (counts[denominator] > 0) {
        sum = sum.plus(Fraction.of(counts[denominator], denominator));
      }
    }
    return rest.plus(sum);
  }
}
