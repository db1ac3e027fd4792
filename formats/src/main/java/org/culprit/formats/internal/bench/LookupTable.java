package org.culprit.formats.internal.bench;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.culprit.Expression;
import org.culprit.InvalidInputException;

/**
 * Turns ABC's truth tables into formulas. Bit {@code i} of a table is the output when the inputs
 * spell {@code i} in binary, with the first input as the lowest bit. So the last input chooses
 * between the table's two halves, and each half is a table over the other inputs.
 */
final class LookupTable {
  private static final int MOST_INPUTS = 16;
  private static final Pattern HEXADECIMAL =
      Pattern.compile("0[xX](\\p{XDigit}{1," + (1 << MOST_INPUTS) / 4 + "})");

  private LookupTable() {}

  static Expression formula(String table, List<Expression> inputs) {
    if (inputs.size() > MOST_INPUTS) {
      throw new InvalidInputException(
          "a LUT takes at most " + MOST_INPUTS + " inputs, not " + inputs.size() + "; split it");
    }
    Matcher digits = HEXADECIMAL.matcher(table);
    if (!digits.matches()) {
      throw new InvalidInputException(
          "a LUT needs a hexadecimal truth table, as in c = LUT 0x8 (a, b)");
    }
    BigInteger bits = new BigInteger(digits.group(1), 16);
    if (bits.bitLength() > 1 << inputs.size()) {
      throw new InvalidInputException(
          "the truth table has more than the "
              + (1 << inputs.size())
              + " bits of a LUT with "
              + inputs.size()
              + " inputs; correct one of the two");
    }
    return expand(bits, inputs);
  }

  private static Expression expand(BigInteger bits, List<Expression> inputs) {
    int size = 1 << inputs.size();
    if (bits.signum() == 0 || bits.bitCount() == size) {
      return Expression.constant(bits.signum() > 0);
    }
    BigInteger ones = BigInteger.ONE.shiftLeft(size / 2).subtract(BigInteger.ONE);
    BigInteger low = bits.and(ones);
    BigInteger high = bits.shiftRight(size / 2);
    List<Expression> others = inputs.subList(0, inputs.size() - 1);
    Expression last = inputs.get(others.size());
    if (low.equals(high)) {
      return expand(low, others);
    }
    if (low.signum() == 0 || high.signum() == 0) {
      return join(
          Expression.Operator.AND,
          expand(low.or(high), others),
          low.signum() == 0 ? last : Expression.not(last));
    }
    if (low.equals(ones) || high.equals(ones)) {
      return join(
          Expression.Operator.OR,
          expand(low.and(high), others),
          high.equals(ones) ? last : Expression.not(last));
    }
    return low.xor(high).equals(ones)
        ? join(Expression.Operator.XOR, expand(low, others), last)
        : choice(last, expand(high, others), expand(low, others));
  }

  /** Gives {@code a & b & c} rather than {@code ((1 & a) & b) & c}. */
  private static Expression join(Expression.Operator operator, Expression rest, Expression last) {
    if (operator == Expression.Operator.AND && rest.operator() == Expression.Operator.TRUE) {
      return last;
    }
    List<Expression> operands =
        new ArrayList<>(rest.operator() == operator ? rest.operands() : List.of(rest));
    operands.add(last);
    return switch (operator) {
      case AND -> Expression.and(operands);
      case OR -> Expression.or(operands);
      default -> Expression.xor(operands);
    };
  }

  static Expression choice(Expression select, Expression ifOne, Expression ifZero) {
    return Expression.or(
        Expression.and(select, ifOne), Expression.and(Expression.not(select), ifZero));
  }
}
