package org.culprit.dmn;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import org.culprit.Domain;
import org.culprit.Expression;
import org.culprit.Expression.Operator;
import org.culprit.Value;

/**
 * A decimal that depends on the variables of the causal model, with bounds on it.
 *
 * @param actual its value for the request
 * @param size the number of nodes in the formula
 */
record Amount(
    Expression formula, BigDecimal low, BigDecimal high, int places, BigDecimal actual, long size) {
  private static final BigDecimal WIDEST = BigDecimal.TEN.pow(18);
  static final Amount ONE = of(BigDecimal.ONE);
  static final Amount ZERO = of(BigDecimal.ZERO);

  Amount {
    Guard.checkSize(size);
    checkWidth(low.abs().max(high.abs()), places);
  }

  static void checkWidth(BigDecimal magnitude, int places) {
    if (places > 15 || magnitude.compareTo(WIDEST.movePointLeft(places)) > 0) {
      throw new Untranslatable("its numbers need more than 18 digits");
    }
  }

  static int placesOf(BigDecimal number) {
    return Math.max(0, number.stripTrailingZeros().scale());
  }

  static Amount of(BigDecimal number) {
    int places = placesOf(number);
    checkWidth(number.abs(), places);
    return new Amount(
        Expression.of(Value.of(number.setScale(places, RoundingMode.UNNECESSARY))),
        number,
        number,
        places,
        number,
        1);
  }

  static Amount variable(String name, Domain domain, BigDecimal actual) {
    return new Amount(
        Expression.variable(name),
        domain.get(0).decimal(),
        domain.get(domain.size() - 1).decimal(),
        domain.places(),
        actual,
        1);
  }

  boolean isConstant() {
    return low.compareTo(high) == 0;
  }

  boolean is(BigDecimal number) {
    return isConstant() && low.compareTo(number) == 0;
  }

  BigDecimal step() {
    return BigDecimal.ONE.movePointLeft(places);
  }

  Amount plus(Amount other) {
    return sum(List.of(this, other));
  }

  static Amount sum(List<Amount> terms) {
    BigDecimal low = BigDecimal.ZERO;
    BigDecimal high = low;
    BigDecimal actual = low;
    int places = 0;
    long size = 1;
    for (Amount term : terms) {
      low = low.add(term.low);
      high = high.add(term.high);
      actual = actual.add(term.actual);
      places = Math.max(places, term.places);
      size += term.size;
    }
    if (low.compareTo(high) == 0) {
      return of(low);
    }
    return terms.size() == 1
        ? terms.get(0)
        : new Amount(
            Expression.of(Operator.SUM, Lists.transform(terms, Amount::formula)),
            low,
            high,
            places,
            actual,
            size);
  }

  Amount negated() {
    return isConstant()
        ? of(low.negate())
        : new Amount(
            Expression.of(Operator.NEGATE, formula),
            high.negate(),
            low.negate(),
            places,
            actual.negate(),
            size + 1);
  }

  Amount times(Amount other) {
    if (is(BigDecimal.ONE) || other.is(BigDecimal.ONE)) {
      return is(BigDecimal.ONE) ? other : this;
    }
    List<BigDecimal> corners =
        List.of(
            low.multiply(other.low),
            low.multiply(other.high),
            high.multiply(other.low),
            high.multiply(other.high));
    BigDecimal least = Collections.min(corners);
    BigDecimal most = Collections.max(corners);
    return least.compareTo(most) == 0
        ? of(least)
        : new Amount(
            Expression.of(Operator.MULTIPLY, formula, other.formula),
            least,
            most,
            places + other.places,
            actual.multiply(other.actual),
            size + other.size + 1);
  }

  /** The quotient, rounded down. It means nothing where the divisor is not positive. */
  Amount floorOver(Amount divisor) {
    BigDecimal least = divisor.low.max(divisor.step());
    BigDecimal most = divisor.high.max(least);
    checkWidth(low.abs().max(high.abs()).max(most), places + divisor.places);
    Expression positive =
        divisor.low.signum() > 0
            ? divisor.formula
            : Expression.of(Operator.MAX, divisor.formula, of(least).formula);
    return new Amount(
        Expression.of(Operator.FLOOR, Expression.of(Operator.DIVIDE, formula, positive)),
        low.divide(low.signum() < 0 ? least : most, 0, RoundingMode.FLOOR),
        high.divide(high.signum() < 0 ? most : least, 0, RoundingMode.FLOOR),
        0,
        actual.divide(divisor.actual.max(least), 0, RoundingMode.FLOOR),
        size + divisor.size + 4);
  }

  static Amount choose(Guard condition, Amount then, Amount otherwise) {
    if (condition.always() || condition.never()) {
      return condition.always() ? then : otherwise;
    }
    if (then.isConstant() && otherwise.is(then.low)) {
      return then;
    }
    return new Amount(
        Expression.of(Operator.IF, condition.formula(), then.formula, otherwise.formula),
        then.low.min(otherwise.low),
        then.high.max(otherwise.high),
        Math.max(then.places, otherwise.places),
        condition.holds() ? then.actual : otherwise.actual,
        condition.size() + then.size + otherwise.size + 1);
  }

  Guard atMost(Amount other) {
    if (high.compareTo(other.low) <= 0 || low.compareTo(other.high) > 0) {
      return Guard.of(high.compareTo(other.low) <= 0);
    }
    return compared(Operator.LESS_OR_EQUAL, other, actual.compareTo(other.actual) <= 0);
  }

  Guard equalTo(Amount other) {
    if (high.compareTo(other.low) < 0 || low.compareTo(other.high) > 0) {
      return Guard.FALSE;
    }
    return isConstant() && other.isConstant()
        ? Guard.TRUE
        : compared(Operator.EQUAL, other, actual.compareTo(other.actual) == 0);
  }

  private Guard compared(Operator operator, Amount other, boolean holds) {
    checkWidth(high.max(other.high).max(low.min(other.low).abs()), Math.max(places, other.places));
    return new Guard(Expression.of(operator, formula, other.formula), size + other.size + 1, holds);
  }

  /** The nearest number in one direction that compares with this as the given one does. */
  Amount onGrid(BigDecimal number, RoundingMode direction) {
    return of(number.max(low.subtract(step())).min(high.add(step())).setScale(places, direction));
  }
}
