package org.culprit.internal.circuit;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The values that a node can take: a range of integers, or some listed ones. Symbols are numbered,
 * so a set of symbols is a set of integers too, marked so that no arithmetic is done on it.
 */
public final class ValueSet {
  /** The values of a truth. */
  public static final ValueSet TRUTH = range(0, 1);

  // A union keeps its gaps up to this size, and above it becomes the range around them.
  private static final int MOST_LISTED = 64;

  private final long low;
  private final long high;
  private final long @Nullable [] members;
  private final boolean symbolic;

  private ValueSet(long low, long high, long @Nullable [] members, boolean symbolic) {
    this.low = low;
    this.high = high;
    this.members = members;
    this.symbolic = symbolic;
  }

  /** The integers from {@code low} to {@code high}, both included. */
  public static ValueSet range(long low, long high) {
    return new ValueSet(low, high, null, false);
  }

  /** One integer. */
  public static ValueSet of(long value) {
    return range(value, value);
  }

  /** One or more integers or symbol numbers, in any order. */
  public static ValueSet of(long[] values, boolean symbolic) {
    long[] sorted = values.clone();
    Arrays.sort(sorted);
    int count = 1;
    for (long value : sorted) {
      if (value != sorted[count - 1]) {
        sorted[count++] = value;
      }
    }
    boolean gapless = sorted[count - 1] - sorted[0] == count - 1;
    return new ValueSet(
        sorted[0], sorted[count - 1], gapless ? null : Arrays.copyOf(sorted, count), symbolic);
  }

  /** The least value. */
  public long low() {
    return low;
  }

  /** The greatest value. */
  public long high() {
    return high;
  }

  /** Whether the values stand for symbols. */
  public boolean isSymbolic() {
    return symbolic;
  }

  /** Whether there is just one value. */
  public boolean isSingle() {
    return low == high;
  }

  /** Whether every integer between the least and the greatest is a value. */
  public boolean isRange() {
    return members == null;
  }

  /** The number of values. */
  public long size() {
    return members == null ? high - low + 1 : members.length;
  }

  /** A value by its rank, from 0. */
  public long get(long index) {
    return members == null ? low + index : members[(int) index];
  }

  /** How many of the values are less than a bound. */
  public long countBelow(long bound) {
    if (members == null) {
      return bound <= low ? 0 : bound > high ? size() : bound - low;
    }
    int place = Arrays.binarySearch(members, bound);
    return place < 0 ? ~place : place;
  }

  /** The values, ascending. For small sets. */
  public long[] toArray() {
    long[] values = new long[Math.toIntExact(size())];
    Arrays.setAll(values, this::get);
    return values;
  }

  /** Whether this is one of the values. */
  public boolean contains(long value) {
    return value >= low
        && value <= high
        && (members == null || Arrays.binarySearch(members, value) >= 0);
  }

  /** Whether every value of the other set is one of these. */
  public boolean containsAll(ValueSet other) {
    return other.low >= low
        && other.high <= high
        && (members == null
            || (other.size() <= size() && Arrays.stream(other.toArray()).allMatch(this::contains)));
  }

  /** The values between two bounds, both included, or null if there are none. */
  public @Nullable ValueSet within(long from, long to) {
    if (from <= low && to >= high) {
      return this;
    }
    if (from > to || from > high || to < low) {
      return null;
    }
    if (members == null) {
      return new ValueSet(Math.max(low, from), Math.min(high, to), null, symbolic);
    }
    int first = (int) countBelow(from);
    int end = to >= high ? members.length : (int) countBelow(to + 1);
    return first == end ? null : of(Arrays.copyOfRange(members, first, end), symbolic);
  }

  /** The lower or the upper half of a set of two or more values. */
  public ValueSet half(boolean upper) {
    long middle = get(size() / 2);
    return requireNonNull(upper ? within(middle, high) : within(low, middle - 1));
  }

  /** The values that both sets have, or null if there are none. */
  public @Nullable ValueSet intersect(ValueSet other) {
    if (other.members == null) {
      return within(other.low, other.high);
    }
    return members == null ? other.within(low, high) : filter(other::contains);
  }

  private @Nullable ValueSet filter(LongPredicate keep) {
    long[] kept = toArray();
    int count = 0;
    for (long value : kept) {
      if (keep.test(value)) {
        kept[count++] = value;
      }
    }
    return count == kept.length
        ? this
        : count == 0 ? null : of(Arrays.copyOf(kept, count), symbolic);
  }

  /** A set with the values of both, and for large sets of integers perhaps those in between. */
  public ValueSet union(ValueSet other) {
    if (containsAll(other)) {
      return this;
    }
    return symbolic || (size() <= MOST_LISTED && other.size() <= MOST_LISTED - size())
        ? of(Longs.concat(toArray(), other.toArray()), symbolic)
        : range(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** The values from the nearest to {@code centre} outward, the lower of two equally near first. */
  public PrimitiveIterator.OfLong outwardFrom(long centre) {
    long start = members == null ? centre - low : Arrays.binarySearch(members, centre);
    return new PrimitiveIterator.OfLong() {
      private long below = start;
      private long above = start + 1;

      @Override
      public boolean hasNext() {
        return below >= 0 || above < size();
      }

      @Override
      public long nextLong() {
        boolean down =
            above == size() || (below >= 0 && centre - get(below) <= get(above) - centre);
        return down ? get(below--) : get(above++);
      }
    };
  }

  /** The value nearest to one of the values, or that value itself if there is no other. */
  public long nearestOther(long value) {
    PrimitiveIterator.OfLong outward = outwardFrom(value);
    outward.nextLong();
    return outward.hasNext() ? outward.nextLong() : value;
  }
}
