package org.culprit;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.culprit.internal.syntax.ExpressionParser;
import org.culprit.internal.syntax.ExpressionPrinter;
import org.culprit.internal.syntax.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * A formula over named variables: the right side of an equation, an effect or an observation. It
 * knows no model, so its names and types are checked when a model uses it.
 */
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
    AT_LEAST,
    /** An integer: it has a {@link Expression#value()} and no operands. */
    NUMBER,
    /** A symbol: it has a {@link Expression#value()} and no operands. */
    SYMBOL,
    /** The operand with its sign changed. A difference is a sum with a negated term. */
    NEGATE,
    /** The sum of two or more operands. */
    SUM,
    MULTIPLY,
    /** Rounds down. The divisor must be positive. */
    DIVIDE,
    /** Never negative. The divisor must be positive. */
    REMAINDER,
    /** The least of two or more operands. */
    MIN,
    /** The greatest of two or more operands. */
    MAX,
    ABS,
    /** The first operand, but at most the third, and then at least the second. */
    CLAMP,
    /** The second operand if the first is true, else the third. */
    IF,
    EQUAL,
    NOT_EQUAL,
    LESS,
    LESS_OR_EQUAL,
    GREATER,
    GREATER_OR_EQUAL,
    /** True when the first operand equals one of the others. */
    IN_SET,
    /** True when the first operand lies between the two numbers after it, both included. */
    IN_RANGE
  }

  private static final Expression TRUE = node(Operator.TRUE, 0, List.of());
  private static final Expression FALSE = node(Operator.FALSE, 0, List.of());

  // The traits: this node was written x=1 or x=0; it has such a node; it is not pure logic.
  private static final int EVENT = 1;
  private static final int HAS_EVENT = 2;
  private static final int HAS_ARITHMETIC = 4;

  private final Operator operator;
  private final String name;
  private final long number;
  private final ImmutableList<Expression> operands;
  private final short depth;
  private final byte traits;

  private Expression(
      Operator operator, String name, long number, ImmutableList<Expression> operands, int own) {
    this.operator = operator;
    this.name = name;
    this.number = number;
    this.operands = operands;
    int deepest = 0;
    int inherited = 0;
    for (int i = 0; i < operands.size(); i++) {
      deepest = Math.max(deepest, operands.get(i).depth + 1);
      inherited |= operands.get(i).traits & ~EVENT;
    }
    depth = (short) deepest;
    traits = (byte) (own | inherited | (isLogical(operator) ? 0 : HAS_ARITHMETIC));
  }

  private static boolean isLogical(Operator operator) {
    return operator.compareTo(Operator.AT_LEAST) <= 0;
  }

  private static Expression node(Operator operator, long number, List<Expression> operands) {
    Expression node = new Expression(operator, "", number, ImmutableList.copyOf(operands), 0);
    if (node.depth > MAX_DEPTH) {
      throw new InvalidInputException(ExpressionParser.TOO_DEEP);
    }
    return node;
  }

  /**
   * An operator applied to its operands, as in {@code of(GREATER, variable("speed"), number(50))}.
   */
  public static Expression of(Operator operator, Expression... operands) {
    return of(operator, Arrays.asList(operands));
  }

  /**
   * An operator applied to its operands.
   *
   * @throws InvalidInputException if it takes another number of operands, or needs more than
   *     operands, as a variable, a value and {@link #atLeast} do
   */
  public static Expression of(Operator operator, List<Expression> operands) {
    int count = operands.size();
    String needs =
        switch (operator) {
          case VARIABLE, NUMBER, SYMBOL, AT_LEAST -> "a factory method of its own";
          case TRUE, FALSE -> count == 0 ? "" : "no operand";
          case NOT, NEGATE, ABS -> count == 1 ? "" : "one operand";
          case AND, OR, XOR, SUM, MIN, MAX, IN_SET -> count >= 2 ? "" : "two or more operands";
          case CLAMP, IF -> count == 3 ? "" : "three operands";
          case IN_RANGE ->
              count == 3 && isRange(operands) ? "" : "an operand and two ascending numbers";
          default -> count == 2 ? "" : "two operands";
        };
    if (!needs.isEmpty()) {
      throw new InvalidInputException(operator.name().toLowerCase(Locale.ROOT) + " takes " + needs);
    }
    return node(
        operator,
        0,
        isLogical(operator) ? operands : Lists.transform(operands, Expression::explicit));
  }

  private static boolean isRange(List<Expression> operands) {
    return operands.get(1).operator == Operator.NUMBER
        && operands.get(2).operator == Operator.NUMBER
        && operands.get(1).number <= operands.get(2).number;
  }

  /** Always this integer or symbol. */
  public static Expression of(Value value) {
    return value.isSymbol()
        ? new Expression(Operator.SYMBOL, value.symbol(), 0, ImmutableList.of(), 0)
        : number(value.number());
  }

  /** Always this integer. */
  public static Expression number(long value) {
    return node(Operator.NUMBER, Numerals.withinLimit(value), List.of());
  }

  /**
   * What the text {@code x=1} or {@code x=0} is read as. It equals, and prints as, the variable or
   * its negation. Unlike those it may name an integer variable, which it compares with 1 or 0.
   */
  public static Expression event(String name, boolean value) {
    int own = EVENT | HAS_EVENT;
    return value
        ? new Expression(Operator.VARIABLE, requireNonNull(name), 0, ImmutableList.of(), own)
        : new Expression(Operator.NOT, "", 0, ImmutableList.of(variable(name)), own);
  }

  /** This expression with each {@link #event} spelt out as a comparison. */
  Expression explicit() {
    if ((traits & HAS_EVENT) == 0) {
      return this;
    }
    if ((traits & EVENT) == 0) {
      ImmutableList<Expression> spelt =
          ImmutableList.copyOf(Lists.transform(operands, Expression::explicit));
      return new Expression(operator, name, number, spelt, 0);
    }
    return operator == Operator.NOT
        ? of(Operator.EQUAL, operands.get(0), number(0))
        : of(Operator.EQUAL, variable(name), number(1));
  }

  /**
   * Reads text in the syntax of {@code .causal} files, such as {@code BT & !SH} or {@code speed >
   * 50}. A symbol is read as a variable until a model {@linkplain CausalModel#resolve resolves} it.
   */
  public static Expression parse(String text) {
    return ExpressionParser.parse(text, false);
  }

  /**
   * A variable's value, which for a Boolean is its truth. The name is taken as it is, with no
   * quoting.
   */
  public static Expression variable(String name) {
    return new Expression(Operator.VARIABLE, requireNonNull(name), 0, ImmutableList.of(), 0);
  }

  /** Always {@code value}. */
  public static Expression constant(boolean value) {
    return value ? TRUE : FALSE;
  }

  /** True when the operand is false. */
  public static Expression not(Expression operand) {
    return node(Operator.NOT, 0, ImmutableList.of(operand));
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
    return node(Operator.IMPLIES, 0, ImmutableList.of(premise, conclusion));
  }

  /** True when both sides agree. */
  public static Expression iff(Expression left, Expression right) {
    return node(Operator.IFF, 0, ImmutableList.of(left, right));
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
    return operands.isEmpty() ? constant(k == 0) : node(Operator.AT_LEAST, k, operands);
  }

  private static Expression chain(Operator operator, List<Expression> operands, Expression empty) {
    return switch (operands.size()) {
      case 0 -> empty;
      case 1 -> requireNonNull(operands.get(0));
      default -> node(operator, 0, operands);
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
    return (int) number;
  }

  /** The value of a {@link Operator#NUMBER} or a {@link Operator#SYMBOL}. */
  public Value value() {
    checkState(operator == Operator.NUMBER || operator == Operator.SYMBOL, "%s is no value", this);
    return operator == Operator.NUMBER ? Value.of(number) : Value.symbol(name);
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
        && number == that.number
        && name.equals(that.name)
        && operands.equals(that.operands);
  }

  @Override
  public int hashCode() {
    return ((operator.name().hashCode() * 31 + Long.hashCode(number)) * 31 + name.hashCode()) * 31
        + operands.hashCode();
  }

  /**
   * Text that {@link #parse} reads back: as an equal expression if this is pure logic, and
   * otherwise as one that means the same in a model. Digits that are the whole text are read back
   * as a name.
   */
  @Override
  public String toString() {
    return ExpressionPrinter.print((traits & HAS_ARITHMETIC) == 0 ? this : explicit(), false);
  }
}
