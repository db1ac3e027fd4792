package org.culprit.internal.syntax;

import org.culprit.Expression;

/** Writes an expression in the {@code .causal} syntax. */
public final class ExpressionPrinter {
  private ExpressionPrinter() {}

  public static String print(Expression expression) {
    StringBuilder out = new StringBuilder();
    print(expression, false, out);
    return out.toString();
  }

  // Every nested infix operator is bracketed, so a reader need not know the precedences.
  private static void print(Expression expression, boolean nested, StringBuilder out) {
    switch (expression.operator()) {
      case VARIABLE -> out.append(Names.quote(expression.name()));
      case TRUE -> out.append('1');
      case FALSE -> out.append('0');
      case NOT -> print(expression.operands().get(0), true, out.append('!'));
      case AND -> infix(expression, " & ", nested, out);
      case OR -> infix(expression, " | ", nested, out);
      case XOR -> infix(expression, " ^ ", nested, out);
      case IMPLIES -> infix(expression, " -> ", nested, out);
      case IFF -> infix(expression, " <-> ", nested, out);
      case AT_LEAST -> {
        out.append("atleast(").append(expression.threshold());
        for (Expression operand : expression.operands()) {
          print(operand, false, out.append(", "));
        }
        out.append(')');
      }
    }
  }

  private static void infix(Expression expression, String sign, boolean nested, StringBuilder out) {
    String separator = nested ? "(" : "";
    for (Expression operand : expression.operands()) {
      print(operand, true, out.append(separator));
      separator = sign;
    }
    out.append(nested ? ")" : "");
  }
}
