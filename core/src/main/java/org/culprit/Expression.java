package org.culprit;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.culprit.internal.syntax.ExpressionParser;
import org.culprit.internal.syntax.ExpressionPrinter;
import org.jspecify.annotations.Nullable;

/** A Boolean formula over named variables: the right side of an equation, or an effect. */
public final class Expression {
  /** The deepest nesting of operators. Width, and the depth of a model, have no such limit. */
  public static final int MAX_DEPTH = 500;

  /** What stands at the root of an expression. Later releases may add operators. */
  public enum Operator {
    /** Has a {@link Expression#name()} and no operands. */
    VARIABLE,
    TRUE,
    FALSE,
    NOT,
    AND,
    OR,
    /** True when an odd number of operands is. */
    XOR,
    IMPLIES,
    IFF,
    /** True when at least {@link Expression#threshold()} operands are. */
    AT_LEAST
  }

  private static final Expression TRUE = of(Operator.TRUE, 0, List.of());
  private static final Expression FALSE = of(Operator.FALSE, 0, List.of());

  private final Operator operator;
  private final String name;
  private final int threshold;
  private final ImmutableList<Expression> operands;
  private final int depth;

  private Expression(
      Operator operator, String name, int threshold, ImmutableList<Expression> operands) {
    this.operator = operator;
    this.name = name;
    this.threshold = threshold;
    this.operands = operands;
    int deepest = 0;
    for (int i = 0; i < operands.size(); i++) {
      deepest = Math.max(deepest, operands.get(i).depth + 1);
    }
    if (deepest > MAX_DEPTH) {
      throw new InvalidInputException(ExpressionParser.TOO_DEEP);
    }
    this.depth = deepest;
  }

  public static Expression of(Operator operator, int threshold, List<Expression> operands) {
    return new Expression(operator, "", threshold, ImmutableList.copyOf(operands));
  }

  /**
   * Reads text in the syntax of {@code .causal} files, such as {@code BT & !SH} or {@code BS=1}.
   */
  public static Expression parse(String text) {
    return ExpressionParser.parse(text);
  }

  /** True when the variable is 1. The name is taken as it is, with no quoting. */
  public static Expression variable(String name) {
    return new Expression(Operator.VARIABLE, requireNonNull(name), 0, ImmutableList.of());
  }

  /** Always {@code value}. */
  public static Expression constant(boolean value) {
    return value ? TRUE : FALSE;
  }

  /** True when the operand is false. */
  public static Expression not(Expression operand) {
    return of(Operator.NOT, 0, ImmutableList.of(operand));
  }

  /** True when every operand is. */
  public static Expression and(Expression... operands) {
    return and(Arrays.asList(operands));
  }

  /** True when every operand is. */
  public static Expression and(List<Expression> operands) {
    return chain(Operator.AND, operands, TRUE);
  }

  /** True when some operand is. */
  public static Expression or(Expression... operands) {
    return or(Arrays.asList(operands));
  }

  /** True when some operand is. */
  public static Expression or(List<Expression> operands) {
    return chain(Operator.OR, operands, FALSE);
  }

  /** True when an odd number of operands is. */
  public static Expression xor(Expression... operands) {
    return xor(Arrays.asList(operands));
  }

  /** True when an odd number of operands is. */
  public static Expression xor(List<Expression> operands) {
    return chain(Operator.XOR, operands, FALSE);
  }

  /** False only when the premise is true and the conclusion false. */
  public static Expression implies(Expression premise, Expression conclusion) {
    return of(Operator.IMPLIES, 0, ImmutableList.of(premise, conclusion));
  }

  /** True when both sides agree. */
  public static Expression iff(Expression left, Expression right) {
    return of(Operator.IFF, 0, ImmutableList.of(left, right));
  }

  /** True when at least {@code k} operands are. An operand given twice counts twice. */
  public static Expression atLeast(int k, Expression... operands) {
    return atLeast(k, Arrays.asList(operands));
  }

  /** True when at least {@code k} operands are. An operand given twice counts twice. */
  public static Expression atLeast(int k, List<Expression> operands) {
    if (k < 0) {
      throw new InvalidInputException("atleast needs a threshold of 0 or more, not " + k);
    }
    return operands.isEmpty() ? constant(k == 0) : of(Operator.AT_LEAST, k, operands);
  }

  private static Expression chain(Operator operator, List<Expression> operands, Expression empty) {
    return switch (operands.size()) {
      case 0 -> empty;
      case 1 -> requireNonNull(operands.get(0));
      default -> of(operator, 0, operands);
    };
  }

  /** The operator at the root. */
  public Operator operator() {
    return operator;
  }

  /** The root's operands, in order. */
  public List<Expression> operands() {
    return operands;
  }

  /** The name of a {@link Operator#VARIABLE}. */
  public String name() {
    checkState(operator == Operator.VARIABLE, "%s is not a variable", this);
    return name;
  }

  /** The threshold of an {@link Operator#AT_LEAST}. */
  public int threshold() {
    checkState(operator == Operator.AT_LEAST, "%s has no threshold", this);
    return threshold;
  }

  /** The variables named here, in order of first appearance. */
  public Set<String> variables() {
    ImmutableSet.Builder<String> names = ImmutableSet.builder();
    collect(names);
    return names.build();
  }

  private void collect(ImmutableSet.Builder<String> names) {
    if (operator == Operator.VARIABLE) {
      names.add(name);
    }
    for (int i = 0; i < operands.size(); i++) {
      operands.get(i).collect(names);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Expression that
        && operator == that.operator
        && threshold == that.threshold
        && name.equals(that.name)
        && operands.equals(that.operands);
  }

  @Override
  public int hashCode() {
    return ((operator.name().hashCode() * 31 + threshold) * 31 + name.hashCode()) * 31
        + operands.hashCode();
  }

  /** Text that {@link #parse} reads back as an equal expression. */
  @Override
  public String toString() {
    return ExpressionPrinter.print(this);
  }
}
