package org.culprit.dmn;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;

/**
 * A FEEL number that depends on the inputs, as an exact quotient. The bottom is positive wherever
 * the case that holds this number applies.
 *
 * @param isDate whether it counts the days of a date since 1970
 */
record Ratio(Amount top, Amount bottom, boolean isDate) {
  private static final Amount TWO = Amount.of(BigDecimal.valueOf(2));

  static Ratio of(Amount amount) {
    return new Ratio(amount, Amount.ONE, false);
  }

  /** For a ratio, a number or a date. */
  static Ratio from(Object value) {
    return value instanceof Ratio ratio
        ? ratio
        : new Ratio(Amount.of(decimal(value)), Amount.ONE, value instanceof LocalDate);
  }

  static BigDecimal decimal(Object constant) {
    return constant instanceof LocalDate date
        ? BigDecimal.valueOf(date.toEpochDay())
        : (BigDecimal) constant;
  }

  static boolean isNumber(Object value) {
    return value instanceof BigDecimal || (value instanceof Ratio ratio && !ratio.isDate);
  }

  static boolean isDay(Object value) {
    return value instanceof LocalDate || (value instanceof Ratio ratio && ratio.isDate);
  }

  boolean isDecimal() {
    return bottom.is(BigDecimal.ONE);
  }

  /** The value for the request. */
  Object actual() {
    return isDate
        ? LocalDate.ofEpochDay(top.actual().longValue())
        : top.actual().divide(bottom.actual().max(bottom.step()), MathContext.DECIMAL128);
  }

  Ratio plus(Ratio other) {
    return bottom.equals(other.bottom)
        ? new Ratio(top.plus(other.top), bottom, false)
        : new Ratio(
            top.times(other.bottom).plus(other.top.times(bottom)),
            bottom.times(other.bottom),
            false);
  }

  Ratio negated() {
    return new Ratio(top.negated(), bottom, false);
  }

  Ratio times(Ratio other) {
    return new Ratio(top.times(other.top), bottom.times(other.bottom), false);
  }

  /** For a divisor that is positive. */
  Ratio over(Ratio divisor) {
    if (divisor.top.isConstant() && divisor.top.low().signum() > 0) {
      BigDecimal inverse = BigDecimal.ONE.divide(divisor.top.low(), MathContext.DECIMAL32);
      if (inverse.multiply(divisor.top.low()).compareTo(BigDecimal.ONE) == 0) {
        return times(of(divisor.bottom.times(Amount.of(inverse))));
      }
    }
    return new Ratio(top.times(divisor.bottom), bottom.times(divisor.top), false);
  }

  Ratio floor() {
    return isDecimal() && top.places() == 0 ? this : of(top.floorOver(bottom));
  }

  /** Rounds as FEEL's {@code decimal} does, which takes a half to the even neighbour. */
  Ratio rounded(int places) {
    if (isDecimal() && top.places() <= places) {
      return this;
    }
    Amount shifted =
        top.times(Amount.of(BigDecimal.valueOf(2).movePointRight(places))).plus(bottom);
    Amount unit = bottom.times(TWO);
    Amount up = shifted.floorOver(unit);
    Amount even = up.floorOver(TWO).times(TWO);
    return of(
        Amount.choose(up.times(unit).equalTo(shifted), even, up)
            .times(Amount.of(BigDecimal.ONE.movePointLeft(places))));
  }

  static Ratio choose(Guard condition, Ratio then, Ratio otherwise) {
    return new Ratio(
        Amount.choose(condition, then.top, otherwise.top),
        Amount.choose(condition, then.bottom, otherwise.bottom),
        then.isDate);
  }

  /** A constant may have any number of digits, unless the other side is a true quotient. */
  static Guard atMost(Object a, Object b) {
    if (a instanceof Ratio x && x.bottom.isConstant() && !(b instanceof Ratio)) {
      return x.top.atMost(x.top.onGrid(decimal(b).multiply(x.bottom.low()), RoundingMode.FLOOR));
    }
    if (b instanceof Ratio y && y.bottom.isConstant() && !(a instanceof Ratio)) {
      return y.top.onGrid(decimal(a).multiply(y.bottom.low()), RoundingMode.CEILING).atMost(y.top);
    }
    Ratio x = from(a);
    Ratio y = from(b);
    return x.top.times(y.bottom).atMost(y.top.times(x.bottom));
  }

  static Guard equal(Object a, Object b) {
    return atMost(a, b).and(atMost(b, a));
  }

  /** Whether it has the value that it has for the request, which may have no decimal form. */
  Guard unchanged() {
    return top.times(Amount.of(bottom.actual())).equalTo(bottom.times(Amount.of(top.actual())));
  }
}
