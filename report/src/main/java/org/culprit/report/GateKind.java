package org.culprit.report;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.culprit.CausalModel;
import org.culprit.Expression;

/** What kind of gate an equation is, in a few words for its box. */
final class GateKind {
  private static final int WIDEST_FORMULA = 30;
  private static final int WIDEST_NAME = 22;
  private static final String COMPARISONS = "comparisons";

  private GateKind() {}

  /** Empty for a variable that only stands for an exogenous one. */
  static Optional<String> of(String variable, CausalModel model) {
    Expression equation = model.equation(variable);
    if (equation.operator() == Expression.Operator.VARIABLE) {
      return model.isExogenous(equation.name())
          ? Optional.empty()
          : Optional.of(
              equation.name().length() <= WIDEST_NAME
                  ? "same as " + equation.name()
                  : "copies a variable");
    }
    String root = gate(equation);
    // The arrows come from all of the equation, so a gate with others inside must say so.
    Set<String> inner = new LinkedHashSet<>();
    collect(equation, inner);
    String text = root.isEmpty() || inner.contains(COMPARISONS) ? equation.toString() : "";
    if (!text.isEmpty() && text.length() <= WIDEST_FORMULA) {
      return Optional.of(text);
    }
    if (root.isEmpty()) {
      return Optional.of(
          equation.operator() == Expression.Operator.IF
              ? "if-then rule"
              : model.domain(variable).isBoolean() ? "comparison" : "formula");
    }
    inner.remove(root);
    return Optional.of(
        root
            + " gate"
            + (inner.isEmpty()
                ? ""
                : ", with " + (inner.size() > 2 ? "others" : String.join(", ", inner))));
  }

  private static void collect(Expression expression, Set<String> kinds) {
    for (Expression operand : expression.operands()) {
      if (!gate(operand).isEmpty()) {
        kinds.add(gate(operand));
        collect(operand, kinds);
      } else if (!operand.operands().isEmpty()) {
        kinds.add(COMPARISONS);
      }
    }
  }

  private static String gate(Expression expression) {
    return switch (expression.operator()) {
      case AND, OR, XOR, NOT, IMPLIES, IFF -> expression.operator().name();
      case AT_LEAST -> expression.threshold() + "-of-" + expression.operands().size();
      default -> "";
    };
  }
}
