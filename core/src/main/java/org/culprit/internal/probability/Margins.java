package org.culprit.internal.probability;

import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * How near a mean of samples is to the truth, with 99% confidence.
 *
 * <p>Every figure is a mean of values from 0 to 1, so its variance is at most that of a coin with
 * the same mean, and Wilson's (1927) score interval bounds it. Sampling stops when all intervals
 * are narrow enough, which is a decision that looks at the data. To keep the confidence all the
 * same, it looks only at sample sizes that grow by a quarter, and uses 2.75 standard deviations
 * where one look would need 2.58. The chance of a miss falls so fast from one look to the next that
 * all of them together stay under 1%. The margin that is then reported is the one that was asked
 * for. {@code MarginsTest} adds those chances up exactly.
 */
public final class Margins {
  private static final double Z = 2.75;
  private static final double GROWTH = 1.25;
  private static final MathContext TWELVE_DIGITS = new MathContext(12);

  private static final double ALMOST_ONE = 0.999999999999;

  private Margins() {}

  /** A probability to twelve digits, which drops the error that floating-point sums leave. */
  public static double tidy(double probability) {
    return probability >= 1 ? 1 : new BigDecimal(probability, TWELVE_DIGITS).doubleValue();
  }

  /** A part of a total, which is 1 only if it {@code isAll} of it, and 0 only if it is nothing. */
  static double share(double part, double total, boolean isAll) {
    return part == 0 ? 0 : isAll ? 1 : Math.min(ALMOST_ONE, tidy(part / total));
  }

  /**
   * The least or the most that a sum of independent terms from 0 to 1 can be expected to be, given
   * what it was. This is the score interval of a Poisson count, which varies at least as much.
   */
  static double ofSum(double sum, boolean most) {
    return Math.pow(Math.sqrt(sum + Z * Z / 4) + (most ? Z : -Z) / 2, 2);
  }

  /** The distance from a mean of some samples to the far end of its interval. */
  static double of(double mean, long samples) {
    double share = Z * Z / samples;
    double spread = Z * Math.sqrt((Math.max(0, mean * (1 - mean)) + share / 4) / samples);
    return (Math.abs(0.5 - mean) * share + spread) / (1 + share);
  }

  /**
   * The margin of a weighted mean of independent means.
   *
   * @param variance the sum, over those means, of the squared weight over the number of samples
   */
  public static double ofMean(double variance) {
    return Z * Math.sqrt(variance) / 2;
  }

  /** The samples that give any figure this margin. */
  public static long enough(double margin) {
    return (long) Math.ceil(Z * Z / (4 * margin * margin)) + 2;
  }

  /** The sample sizes at which sampling may stop, ascending. The last is always enough. */
  static long[] looks(double margin) {
    Deque<Long> looks = new ArrayDeque<>(List.of(enough(margin)));
    while (of(0, (long) (looks.getFirst() / GROWTH)) <= margin) {
      looks.addFirst((long) (looks.getFirst() / GROWTH));
    }
    return Longs.toArray(looks);
  }
}
