package org.culprit;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** An exact, non-negative rational number in lowest terms. */
public final class Fraction implements Comparable<Fraction> {
  /** Zero. */
  public static final Fraction ZERO = new Fraction(BigInteger.ZERO, BigInteger.ONE);

  /** One. */
  public static final Fraction ONE = of(1, 1);

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Fraction(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** The quotient of two whole numbers. */
  public static Fraction of(long numerator, long denominator) {
    return numerator == 1 && denominator > 0
        ? new Fraction(BigInteger.ONE, BigInteger.valueOf(denominator))
        : of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** The quotient of two whole numbers. */
  public static Fraction of(BigInteger numerator, BigInteger denominator) {
    if (numerator.signum() < 0 || denominator.signum() <= 0) {
      throw new InvalidInputException(
          numerator
              + "/"
              + denominator
              + " needs a numerator of 0 or more and a denominator above 0");
    }
    BigInteger common = numerator.gcd(denominator);
    return new Fraction(numerator.divide(common), denominator.divide(common));
  }

  /** The exact value of a decimal. */
  public static Fraction of(BigDecimal value) {
    int scale = Math.max(0, value.scale());
    return of(value.setScale(scale).unscaledValue(), BigInteger.TEN.pow(scale));
  }

  /** The number above the line. */
  public BigInteger numerator() {
    return numerator;
  }

  /** The number below the line. */
  public BigInteger denominator() {
    return denominator;
  }

  /** An approximation, for display. */
  public double doubleValue() {
    return new BigDecimal(numerator)
        .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
        .doubleValue();
  }

  /** The sum. */
  public Fraction plus(Fraction other) {
    if (other.numerator.signum() == 0 || numerator.signum() == 0) {
      return numerator.signum() == 0 ? other : this;
    }
    if (denominator.equals(BigInteger.ONE) && other.denominator.equals(BigInteger.ONE)) {
      return new Fraction(numerator.add(other.numerator), denominator);
    }
    return add(other.numerator, other.denominator);
  }

  /**
   * Knuth's sum (The Art of Computer Programming, 4.5.1). It takes no common divisor of two long
   * numbers unless both fractions are long, so adding a short one takes linear time.
   */
  private Fraction add(BigInteger above, BigInteger below) {
    BigInteger shared = denominator.gcd(below);
    BigInteger own = denominator.divide(shared);
    BigInteger sum = numerator.multiply(below.divide(shared)).add(above.multiply(own));
    BigInteger common = sum.gcd(shared);
    return sum.signum() == 0
        ? ZERO
        : new Fraction(sum.divide(common), own.multiply(below.divide(common)));
  }

  /**
   * The difference.
   *
   * @throws InvalidInputException if the other fraction is the greater
   * @since 0.4.0
   */
  public Fraction minus(Fraction other) {
    Fraction difference = add(other.numerator.negate(), other.denominator);
    return difference.numerator.signum() < 0
        ? of(difference.numerator, difference.denominator)
        : difference;
  }

  /** The product. */
  public Fraction times(Fraction other) {
    if (numerator.signum() == 0 || other.equals(ONE)) {
      return this;
    }
    BigInteger first = numerator.gcd(other.denominator);
    BigInteger second = other.numerator.gcd(denominator);
    return new Fraction(
        numerator.divide(first).multiply(other.numerator.divide(second)),
        denominator.divide(second).multiply(other.denominator.divide(first)));
  }

  /** The quotient, for a divisor above 0. */
  public Fraction dividedBy(Fraction other) {
    return other.numerator.signum() == 0
        ? of(numerator.multiply(other.denominator), BigInteger.ZERO)
        : times(other.reciprocal());
  }

  @Override
  public int compareTo(Fraction other) {
    if (denominator.equals(other.denominator)) {
      return numerator.compareTo(other.numerator);
    }
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fraction that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return numerator.hashCode() * 31 + denominator.hashCode();
  }

  /** Such as {@code 1/6}, or {@code 1} for a whole number. */
  @Override
  public String toString() {
    return denominator.equals(BigInteger.ONE)
        ? numerator.toString()
        : numerator + "/" + denominator;
  }

  private Fraction reciprocal() {
    return new Fraction(/* numerator= */ denominator, /* denominator= */ numerator);
  }
}
