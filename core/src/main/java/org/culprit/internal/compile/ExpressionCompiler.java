package org.culprit.internal.compile;

import java.util.Arrays;
import org.culprit.Expression.Operator;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.CircuitBuilder;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.Operation;
import org.culprit.internal.circuit.ValueSet;

/**
 * Turns packed expressions into nodes of a circuit. Logic becomes gates, which absorb negations, so
 * that a Boolean equation costs as few nodes as it can. Arithmetic becomes operations, each with
 * the bounds of its result, and is checked by a {@link TypeChecker} on the way.
 */
final class ExpressionCompiler {
  private final PackedExpressions code;
  private final Scope scope;
  private final CircuitBuilder circuit;
  private final TypeChecker types;
  private int position;

  ExpressionCompiler(PackedExpressions code, Scope scope, CircuitBuilder circuit) {
    this.code = code;
    this.scope = scope;
    this.circuit = circuit;
    types = new TypeChecker(code, scope, circuit);
  }

  /** Adds an equation's nodes, and returns the last one, which is the variable's own. */
  int equation(int offset, String variable, ValueSet domain) {
    position = offset;
    int firstNew = circuit.size();
    if (domain == ValueSet.TRUTH && isLogic(offset)) {
      return own(truth(false), firstNew);
    }
    Term term = domain.containsAll(ValueSet.TRUTH) ? term() : asNumber(term());
    types.requireWithin(term, variable, domain);
    return domain == ValueSet.TRUTH
        ? own(asTruth(term), firstNew)
        : circuit.operation(Operation.COPY, domain, term.literal());
  }

  /** Adds the nodes of a formula, whose truth is then the last node. */
  void formula(int offset) {
    position = offset;
    int firstNew = circuit.size();
    own(truth(false), firstNew);
  }

  private int own(int literal, int firstNew) {
    int last = circuit.size() - 1;
    if (last >= firstNew && literal == last << 1 && circuit.isGate(last)) {
      return last;
    }
    circuit.push(literal);
    return circuit.gate(1, 1);
  }

  private boolean isLogic(int at) {
    return switch (code.operator(at)) {
      case VARIABLE -> scope.isBoolean(code.name(at));
      case TRUE, FALSE, NOT, AND, OR, XOR, IMPLIES, IFF, AT_LEAST -> true;
      default -> code.isEvent(at) && isLogic(code.inside(at));
    };
  }

  /** Returns a literal for the next expression, which must be 0 or 1. */
  private int truth(boolean negated) {
    int at = position;
    if (!isLogic(at)) {
      Term term = term();
      types.requireTruth(term);
      return asTruth(term) ^ (negated ? 1 : 0);
    }
    position = code.inside(at);
    Operator operator = code.operator(at);
    if (operator == Operator.VARIABLE) {
      return scope.meaning(code.name(at)) << 1 | (negated ? 1 : 0);
    }
    if (operator == Operator.NOT) {
      return truth(!negated);
    }
    if (operator == Operator.EQUAL) {
      int literal = truth(negated != (code.number(position + 1) == 0));
      position = code.inside(position);
      return literal;
    }
    int count = code.operandCount(at);
    if (operator == Operator.XOR || operator == Operator.IFF) {
      boolean inverted = negated != (operator == Operator.IFF);
      for (int i = 0; i < count; i++) {
        circuit.push(truth(inverted && i == 0));
      }
      return circuit.gate(Circuit.PARITY, count) << 1;
    }
    for (int i = 0; i < count; i++) {
      boolean premise = operator == Operator.IMPLIES && i == 0;
      circuit.push(truth(negated != premise));
    }
    int threshold =
        switch (operator) {
          case AND, TRUE -> count;
          case AT_LEAST -> Math.min(code.threshold(at), count + 1);
          default -> 1;
        };
    return circuit.gate(negated ? count - threshold + 1 : threshold, count) << 1;
  }

  /** For a term that is known to be 0 or 1. */
  private int asTruth(Term term) {
    ValueSet range = range(term.literal());
    if (!circuit.isNumber(term.literal() >> 1)) {
      return term.literal();
    }
    return range.isSingle()
        ? gate(range.low() == 1 ? 0 : 1)
        : apply(Operation.AT_MOST, constant(ValueSet.of(1)), term.literal());
  }

  /** A truth has no range of its own, so one that may have to be narrowed is copied to a number. */
  private Term asNumber(Term term) {
    return circuit.isNumber(term.node())
        ? term
        : new Term(apply(Operation.COPY, term.literal()), term.offset(), term.firstNode());
  }

  /** Compiles the next expression, of any type. */
  private Term term() {
    int at = position;
    int firstNew = circuit.size();
    Term term = new Term(isLogic(at) ? truth(false) : value(at), at, firstNew);
    types.requireWithinLimit(term);
    return term;
  }

  private int value(int at) {
    position = code.inside(at);
    Operator operator = code.operator(at);
    return switch (operator) {
      case VARIABLE -> {
        int meaning = scope.meaning(code.name(at));
        yield scope.isSymbol(code.name(at))
            ? constant(ValueSet.of(new long[] {meaning}, true))
            : meaning << 1;
      }
      case SYMBOL -> {
        types.requireSymbol(position);
        yield value(position);
      }
      case NUMBER -> constant(ValueSet.of(code.number(at)));
      case SUM -> sum(at);
      case IF -> conditional(at);
      case EQUAL, NOT_EQUAL, IN_SET -> equality(at) ^ (operator == Operator.NOT_EQUAL ? 1 : 0);
      case DIVIDE, REMAINDER -> {
        int dividend = number().literal();
        Term divisor = asNumber(number());
        types.requirePositive(divisor);
        Operation operation = operator == Operator.DIVIDE ? Operation.DIVIDE : Operation.REMAINDER;
        yield apply(operation, dividend, divisor.literal());
      }
      default -> {
        int[] operands = new int[code.operandCount(at)];
        Arrays.setAll(operands, i -> number().literal());
        yield arithmetic(operator, operands, at);
      }
    };
  }

  private int arithmetic(Operator operator, int[] of, int at) {
    return switch (operator) {
      case NEGATE -> apply(Operation.SUBTRACT, constant(ValueSet.of(0)), of[0]);
      case MULTIPLY -> apply(Operation.MULTIPLY, of);
      case ABS -> apply(Operation.ABS, of);
      case MIN -> fold(Operation.MIN, of, at);
      case MAX -> fold(Operation.MAX, of, at);
      case CLAMP -> apply(Operation.MAX, of[1], apply(Operation.MIN, of[0], of[2]));
      case LESS_OR_EQUAL -> apply(Operation.AT_MOST, of[0], of[1]);
      case GREATER_OR_EQUAL -> apply(Operation.AT_MOST, of[1], of[0]);
      case GREATER -> apply(Operation.AT_MOST, of[0], of[1]) ^ 1;
      case LESS -> apply(Operation.AT_MOST, of[1], of[0]) ^ 1;
      case IN_RANGE ->
          gate(2, apply(Operation.AT_MOST, of[1], of[0]), apply(Operation.AT_MOST, of[0], of[2]));
      default -> throw new IllegalArgumentException(operator + " is not arithmetic");
    };
  }

  private Term number() {
    Term term = term();
    types.requireNumber(term);
    return term;
  }

  /** The added terms less the subtracted ones, so that no term is negated on its own. */
  private int sum(int at) {
    IntList added = new IntList();
    IntList subtracted = new IntList();
    for (int i = code.operandCount(at); i > 0; i--) {
      boolean minus = code.operator(position) == Operator.NEGATE;
      position = minus ? code.inside(position) : position;
      (minus ? subtracted : added).add(number().literal());
    }
    int total =
        added.isEmpty() ? constant(ValueSet.of(0)) : fold(Operation.ADD, added.toArray(), at);
    return subtracted.isEmpty()
        ? total
        : apply(Operation.SUBTRACT, total, fold(Operation.ADD, subtracted.toArray(), at));
  }

  /** A balanced tree, which keeps the steps of a long sum narrow. */
  private int fold(Operation operation, int[] literals, int at) {
    if (literals.length == 1) {
      return literals[0];
    }
    int half = literals.length / 2;
    int left = fold(operation, Arrays.copyOf(literals, half), at);
    int right = fold(operation, Arrays.copyOfRange(literals, half, literals.length), at);
    int result = apply(operation, left, right);
    types.requireWithinLimit(new Term(result, at, result >> 1));
    return result;
  }

  private int conditional(int at) {
    int condition = truth(false);
    Term then = term();
    Term otherwise = term();
    types.requireSameKind(then, otherwise, at);
    ValueSet values = range(then.literal()).union(range(otherwise.literal()));
    if (values.isSymbolic() || values.low() != 0 || values.high() != 1) {
      return apply(Operation.IF, condition, then.literal(), otherwise.literal());
    }
    return gate(1, gate(2, condition, asTruth(then)), gate(2, condition ^ 1, asTruth(otherwise)));
  }

  private int equality(int at) {
    Term left = term();
    int[] matches = new int[code.operandCount(at) - 1];
    for (int i = 0; i < matches.length; i++) {
      Term right = term();
      types.requireComparable(left, right, at);
      matches[i] = apply(Operation.EQUAL, left.literal(), right.literal());
    }
    return matches.length == 1 ? matches[0] : gate(1, matches);
  }

  private int gate(int threshold, int... literals) {
    for (int literal : literals) {
      circuit.push(literal);
    }
    return circuit.gate(threshold, literals.length) << 1;
  }

  private int constant(ValueSet value) {
    return circuit.operation(Operation.CONSTANT, value) << 1;
  }

  private int apply(Operation operation, int... literals) {
    int last = literals.length - 1;
    ValueSet bound =
        operation.bound(
            range(literals[0]), range(literals[Math.min(1, last)]), range(literals[last]));
    return circuit.operation(operation, bound, literals) << 1;
  }

  private ValueSet range(int literal) {
    return circuit.range(literal >> 1);
  }
}
