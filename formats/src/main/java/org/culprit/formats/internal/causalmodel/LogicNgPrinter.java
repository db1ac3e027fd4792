package org.culprit.formats.internal.causalmodel;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.culprit.Expression;
import org.culprit.InvalidInputException;

/** Writes LogicNG's formula syntax, which has no xor and counts only literals. */
final class LogicNgPrinter {
  // A threshold is spelled out while that is short, since every LogicNG parser can read it.
  private static final int MOST_OPERANDS_SPELLED_OUT = 12;
  private static final int LONGEST = 16_000_000;

  private final UnaryOperator<String> rename;
  private final StringBuilder out = new StringBuilder();

  private LogicNgPrinter(UnaryOperator<String> rename) {
    this.rename = rename;
  }

  static String print(Expression expression, UnaryOperator<String> rename) {
    LogicNgPrinter printer = new LogicNgPrinter(rename);
    printer.print(expression, false);
    return printer.out.toString();
  }

  private void print(Expression expression, boolean nested) {
    if (out.length() > LONGEST) {
      throw new InvalidInputException(
          "its formula would have more than "
              + LONGEST
              + " characters. Convert to causal, or give"
              + " the operands of its atleast equations of their own.");
    }
    List<Expression> operands = expression.operands();
    switch (expression.operator()) {
      case VARIABLE -> out.append(rename.apply(expression.name()));
      case TRUE -> out.append("$true");
      case FALSE -> out.append("$false");
      case NOT -> {
        out.append('~');
        print(operands.get(0), true);
      }
      case AND -> infix(operands, " & ", "", nested);
      case OR -> infix(operands, " | ", "", nested);
      case IMPLIES -> infix(operands, " => ", "", nested);
      case IFF -> infix(operands, " <=> ", "", nested);
      case XOR -> {
        int half = operands.size() / 2;
        Expression left = Expression.xor(operands.subList(0, half));
        Expression right = Expression.xor(operands.subList(half, operands.size()));
        print(Expression.not(Expression.iff(left, right)), nested);
      }
      case AT_LEAST -> atLeast(expression.threshold(), operands, nested);
    }
  }

  private void infix(List<Expression> operands, String sign, String end, boolean nested) {
    String separator = nested ? "(" : "";
    for (Expression operand : operands) {
      out.append(separator);
      print(operand, true);
      separator = sign;
    }
    out.append(end).append(nested ? ")" : "");
  }

  private void atLeast(int k, List<Expression> operands, boolean nested) {
    int n = operands.size();
    if (k == 0 || k > n) {
      // The operands stay, since naming an exogenous variable is what makes an input.
      Expression any = Expression.or(operands);
      print(
          k == 0
              ? Expression.or(any, Expression.constant(true))
              : Expression.and(any, Expression.constant(false)),
          nested);
    } else if (k == 1 || k == n) {
      print(k == 1 ? Expression.or(operands) : Expression.and(operands), nested);
    } else if (n > MOST_OPERANDS_SPELLED_OUT
        && operands.stream().allMatch(LogicNgPrinter::isLiteral)) {
      infix(operands, " + ", " >= " + k, nested);
    } else {
      print(split(k, operands.subList(0, n / 2), operands.subList(n / 2, n)), nested);
    }
  }

  private static Expression split(int k, List<Expression> left, List<Expression> right) {
    List<Expression> first = ImmutableList.copyOf(left);
    List<Expression> second = ImmutableList.copyOf(right);
    List<Expression> ways = new ArrayList<>();
    for (int i = Math.max(0, k - second.size()); i <= Math.min(k, first.size()); i++) {
      Expression fromFirst = Expression.atLeast(i, first);
      Expression fromSecond = Expression.atLeast(k - i, second);
      ways.add(i == 0 ? fromSecond : i == k ? fromFirst : Expression.and(fromFirst, fromSecond));
    }
    return Expression.or(ways);
  }

  private static boolean isLiteral(Expression expression) {
    Expression inner =
        expression.operator() == Expression.Operator.NOT
            ? expression.operands().get(0)
            : expression;
    return inner.operator() == Expression.Operator.VARIABLE;
  }
}
