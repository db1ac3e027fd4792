package org.culprit.internal.engine;

import com.google.common.math.BigIntegerMath;
import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import org.culprit.Fraction;
import org.culprit.internal.circuit.ValueSet;
import org.jspecify.annotations.Nullable;

/**
 * The values to which advice may move one variable, and what each costs. They are numbered by their
 * <em>position</em>: 1 is the nearest above the actual value, -1 the nearest below it, and 0 stands
 * for leaving the variable alone. Cost never falls with distance, so a range of positions is
 * cheapest at its end that is nearest to 0.
 */
public final class Moves {
  /**
   * A cost in whole units: {@code fixed} for any change, and {@code rate} for each {@code per} of
   * distance or part of it.
   */
  public record Price(long fixed, long rate, Fraction per) {
    public static final Price FREE = new Price(0, 0, Fraction.ONE);

    /** How many times the rate is charged for a distance. */
    public long times(long distance) {
      return scaled(distance, per.denominator(), per.numerator(), true);
    }

    /** The greatest distance for which the rate is charged no more than so many times. */
    public long distance(long times) {
      return scaled(times, per.numerator(), per.denominator(), false);
    }

    private static long scaled(long value, BigInteger above, BigInteger below, boolean up) {
      if (value < Integer.MAX_VALUE
          && above.bitLength() < Integer.SIZE
          && below.bitLength() < Integer.SIZE) {
        return (value * above.longValue() + (up ? below.longValue() - 1 : 0)) / below.longValue();
      }
      BigInteger exact =
          BigIntegerMath.divide(
              BigInteger.valueOf(value).multiply(above),
              below,
              up ? RoundingMode.CEILING : RoundingMode.FLOOR);
      return exact.bitLength() < Long.SIZE ? exact.longValue() : Long.MAX_VALUE;
    }
  }

  private final int node;
  private final long actual;
  private final ValueSet multiples;
  private final long step;
  private final Price price;
  // How many of the values are below the actual one, and the rank of the first that is above it.
  private final long below;
  private final long firstAbove;

  /** The values are each of {@code multiples} times {@code step}. The actual one is left out. */
  public Moves(int node, long actual, ValueSet multiples, long step, Price price) {
    this.node = node;
    this.actual = actual;
    this.multiples = multiples;
    this.step = step;
    this.price = price;
    below = countBelow(actual);
    firstAbove = countBelow(actual + 1);
  }

  private long countBelow(long value) {
    return multiples.countBelow(-Math.floorDiv(-value, step));
  }

  public int node() {
    return node;
  }

  public long actual() {
    return actual;
  }

  public ValueSet multiples() {
    return multiples;
  }

  public long step() {
    return step;
  }

  public Price price() {
    return price;
  }

  /** The lowest position, which is 0 if no value is below the actual one. */
  public long lowest() {
    return -below;
  }

  public long highest() {
    return multiples.size() - firstAbove;
  }

  public boolean isEmpty() {
    return lowest() == highest();
  }

  public long value(long position) {
    return position == 0
        ? actual
        : step * multiples.get(position < 0 ? below + position : firstAbove + position - 1);
  }

  /** The first position whose value is at least this, which may be one past the highest. */
  public long atLeast(long value) {
    return value <= actual ? countBelow(value) - below : countBelow(value) - firstAbove + 1;
  }

  /** The last position whose value is at most this, which may be one before the lowest. */
  public long atMost(long value) {
    return atLeast(value + 1) - 1;
  }

  public boolean allows(long value) {
    return value != actual && value % step == 0 && multiples.contains(value / step);
  }

  /** What it costs to have a value. */
  public long cost(long value) {
    return value == actual
        ? 0
        : price.rate == 0
            ? price.fixed
            : LongMath.saturatedAdd(
                price.fixed,
                LongMath.saturatedMultiply(price.rate, price.times(Math.abs(value - actual))));
  }

  /** The most that any move costs. */
  public long dearest() {
    return Math.max(cost(value(lowest())), cost(value(highest())));
  }

  /** The furthest position, upward or downward, that costs no more than a budget. */
  public long furthest(boolean upward, long budget) {
    long end = upward ? highest() : lowest();
    if (cost(value(end)) <= budget) {
      return end;
    }
    long distance = budget < price.fixed ? 0 : price.distance((budget - price.fixed) / price.rate);
    return upward ? atMost(actual + distance) : atLeast(actual - distance);
  }

  /** The moves between two positions, one on each side of 0, or null if there is none. */
  public @Nullable Moves between(long low, long high) {
    ValueSet kept =
        low == high
            ? null
            : multiples.within(-Math.floorDiv(-value(low), step), Math.floorDiv(value(high), step));
    return kept == null ? null : new Moves(node, actual, kept, step, price);
  }

  /** Just the moves to some positions, of which there is at least one. */
  public Moves only(long[] positions) {
    return new Moves(
        node,
        actual,
        ValueSet.of(Arrays.stream(positions).map(this::value).toArray(), false),
        1,
        price);
  }

  public Moves at(Price other) {
    return new Moves(node, actual, multiples, step, other);
  }
}
