package org.culprit.internal.probability;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.culprit.Fraction;

/** A prior over the values of one node: ranges, each of which shares its probability evenly. */
public final class NodePrior {
  /** The values from {@code low} to {@code high}, and the probability of them all. */
  public record Part(long low, long high, Fraction probability) {}

  private final List<Part> parts;
  private final long[] lows;
  private final double[] chances;
  private final Supplier<Fraction> total;

  /** From parts that do not overlap. Other values have the probability 0. */
  public NodePrior(List<Part> parts) {
    this.parts = parts.stream().sorted(Comparator.comparingLong(Part::low)).toList();
    total =
        Suppliers.memoize(
            () -> parts.stream().map(Part::probability).reduce(Fraction.ZERO, Fraction::plus));
    lows = this.parts.stream().mapToLong(Part::low).toArray();
    chances = this.parts.stream().mapToDouble(part -> part.probability.doubleValue()).toArray();
  }

  /** The values at which the probability of a value can change. */
  long[] steps() {
    return parts.stream().flatMapToLong(part -> LongStream.of(part.low, part.high + 1)).toArray();
  }

  /** The probability of the values from one to another. */
  double of(long low, long high) {
    double sum = 0;
    for (int i = firstPart(low); i < lows.length && lows[i] <= high; i++) {
      sum += overlap(i, low, high);
    }
    return sum;
  }

  /** As {@link #of}, but exact. Parts that only nearly add up to 1 are scaled so that they do. */
  Fraction exactly(long low, long high) {
    Fraction sum = Fraction.ZERO;
    for (int i = firstPart(low); i < lows.length && lows[i] <= high; i++) {
      Part part = parts.get(i);
      sum =
          sum.plus(
              part.probability.times(
                  Fraction.of(shared(part, low, high), part.high - part.low + 1)));
    }
    return sum.dividedBy(total.get());
  }

  /** Draws from the values between two, which must have some probability. */
  long draw(long low, long high, SplittableRandom random) {
    if (low == high) {
      return low;
    }
    double left = random.nextDouble() * of(low, high);
    Part chosen = parts.get(firstPart(low));
    for (int i = firstPart(low); i < lows.length && lows[i] <= high && left >= 0; i++) {
      double share = overlap(i, low, high);
      chosen = share > 0 ? parts.get(i) : chosen;
      left -= share;
    }
    return random.nextLong(Math.max(low, chosen.low), Math.min(high, chosen.high) + 1);
  }

  private int firstPart(long value) {
    int found = Arrays.binarySearch(lows, value);
    return found >= 0 ? found : Math.max(0, ~found - 1);
  }

  private static long shared(Part part, long low, long high) {
    return Math.max(0, Math.min(high, part.high) - Math.max(low, part.low) + 1);
  }

  private double overlap(int index, long low, long high) {
    Part part = parts.get(index);
    return chances[index] * ((double) shared(part, low, high) / (part.high - part.low + 1));
  }
}
