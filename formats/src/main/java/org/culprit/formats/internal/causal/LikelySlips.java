package org.culprit.formats.internal.causal;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.culprit.CausalModel;
import org.culprit.Domain;
import org.culprit.Expression;
import org.culprit.Expression.Operator;
import org.culprit.internal.syntax.Names;

/** Finds uses of numbers that are valid but probably not what the author meant. */
final class LikelySlips {
  private static final Set<Operator> COMPARISONS =
      EnumSet.range(Operator.EQUAL, Operator.GREATER_OR_EQUAL);

  // Each with the offset of the first statement that has it.
  private final Map<String, Integer> comparedWithNumbers = new LinkedHashMap<>();
  private final Map<Long, Integer> numbers = new LinkedHashMap<>();

  void note(Expression expression, int statement) {
    List<Expression> operands = expression.operands();
    if (isBeyondTruth(expression)) {
      numbers.putIfAbsent(Math.abs(expression.value().number()), statement);
    } else if (COMPARISONS.contains(expression.operator())
        && operands.get(0).operator() == Operator.VARIABLE
        && isBeyondTruth(operands.get(1))) {
      comparedWithNumbers.putIfAbsent(operands.get(0).name(), statement);
    }
    for (int i = 0; i < operands.size(); i++) {
      note(operands.get(i), statement);
    }
  }

  private static boolean isBeyondTruth(Expression expression) {
    return expression.operator() == Operator.NUMBER && !Domain.BOOLEAN.contains(expression.value());
  }

  void report(CausalModel model, BiConsumer<Integer, String> warn) {
    comparedWithNumbers.forEach(
        (name, offset) -> {
          boolean input =
              model.isExogenous(name) || model.isExogenous(name + Names.EXOGENOUS_SUFFIX);
          if (input && model.domain(name).isBoolean()) {
            warn.accept(
                offset,
                "%1$s has no domain, so it is only ever 0 or 1, but it is compared with another number. Give it one, as in %1$s in 0..100."
                    .formatted(Names.quote(name)));
          }
        });
    numbers.forEach(
        (number, offset) -> {
          String name = number.toString();
          if (model.isEndogenous(name) || model.isExogenous(name)) {
            warn.accept(
                offset,
                "%1$s is read as a number here, but the model also has a variable \"%1$s\". Put it in double quotes to mean the variable."
                    .formatted(name));
          }
        });
  }
}
