package org.culprit.internal.circuit;

import com.google.common.math.LongMath;
import java.util.function.LongBinaryOperator;

/**
 * What a node computes when it is not a gate. Each operation has an exact meaning on values, and a
 * bound on sets of values. A model is refused if any bound passes the limit of {@code Domain}, so
 * exact arithmetic on a {@code long} never overflows.
 */
public enum Operation {
  /** Takes its value from the circuit, whatever its operands. */
  CONSTANT,
  /** A variable that is not Boolean, reading its equation. */
  COPY,
  ADD,
  SUBTRACT,
  MULTIPLY,
  /** Rounds down. The divisor is positive. */
  DIVIDE,
  /** Never negative. The divisor is positive. */
  REMAINDER,
  MIN,
  MAX,
  ABS,
  /** The second operand if the first is true, else the third. */
  IF,
  /** Gives a truth. */
  AT_MOST,
  /** Gives a truth. */
  EQUAL;

  private static final ValueSet YES = ValueSet.of(1);
  private static final ValueSet NO = ValueSet.of(0);

  /** Whether the result is a truth, which a gate may read. */
  public boolean isComparison() {
    return this == AT_MOST || this == EQUAL;
  }

  /** The result. Operands that the operation does not have are ignored. */
  public long apply(long a, long b, long c) {
    return switch (this) {
      case CONSTANT, COPY -> a;
      case ADD -> Math.addExact(a, b);
      case SUBTRACT -> Math.subtractExact(a, b);
      case MULTIPLY -> Math.multiplyExact(a, b);
      case DIVIDE -> Math.floorDiv(a, b);
      case REMAINDER -> Math.floorMod(a, b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case ABS -> Math.abs(a);
      case IF -> a == 1 ? b : c;
      case AT_MOST -> a <= b ? 1 : 0;
      case EQUAL -> a == b ? 1 : 0;
    };
  }

  /** A set that contains every result for these operands. It saturates where a long would wrap. */
  public ValueSet bound(ValueSet a, ValueSet b, ValueSet c) {
    return switch (this) {
      case CONSTANT, COPY -> a;
      case ADD ->
          ValueSet.range(
              LongMath.saturatedAdd(a.low(), b.low()), LongMath.saturatedAdd(a.high(), b.high()));
      case SUBTRACT ->
          ValueSet.range(
              LongMath.saturatedSubtract(a.low(), b.high()),
              LongMath.saturatedSubtract(a.high(), b.low()));
      case MULTIPLY -> corners(a, b, LongMath::saturatedMultiply);
      case DIVIDE -> corners(a, b, Math::floorDiv);
      case REMAINDER -> remainders(a, b);
      case MIN ->
          a.high() <= b.low()
              ? a
              : ValueSet.range(Math.min(a.low(), b.low()), Math.min(a.high(), b.high()));
      case MAX ->
          a.high() <= b.low()
              ? b
              : ValueSet.range(Math.max(a.low(), b.low()), Math.max(a.high(), b.high()));
      case ABS ->
          ValueSet.range(Math.max(0, Math.max(a.low(), -a.high())), Math.max(a.high(), -a.low()));
      case IF -> !a.isSingle() ? b.union(c) : a.low() == 1 ? b : c;
      case AT_MOST -> a.high() <= b.low() ? YES : a.low() > b.high() ? NO : ValueSet.TRUTH;
      case EQUAL ->
          a.intersect(b) == null ? NO : a.isSingle() && b.isSingle() ? YES : ValueSet.TRUTH;
    };
  }

  /** For a function that is monotone in each operand while the other is fixed. */
  private static ValueSet corners(ValueSet a, ValueSet b, LongBinaryOperator function) {
    long p = function.applyAsLong(a.low(), b.low());
    long q = function.applyAsLong(a.low(), b.high());
    long r = function.applyAsLong(a.high(), b.low());
    long s = function.applyAsLong(a.high(), b.high());
    return ValueSet.range(
        Math.min(Math.min(p, q), Math.min(r, s)), Math.max(Math.max(p, q), Math.max(r, s)));
  }

  private static ValueSet remainders(ValueSet a, ValueSet b) {
    long divisor = b.low();
    if (b.isSingle() && Math.floorDiv(a.low(), divisor) == Math.floorDiv(a.high(), divisor)) {
      return ValueSet.range(Math.floorMod(a.low(), divisor), Math.floorMod(a.high(), divisor));
    }
    return ValueSet.range(0, a.low() < 0 ? b.high() - 1 : Math.min(a.high(), b.high() - 1));
  }
}
