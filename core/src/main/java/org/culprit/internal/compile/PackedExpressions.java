package org.culprit.internal.compile;

import java.util.ArrayList;
import java.util.List;
import org.culprit.Expression;
import org.culprit.Expression.Operator;
import org.culprit.Value;
import org.culprit.internal.circuit.IntList;

/**
 * Expressions packed into ints, so that a model of a million equations is a few arrays. A name is
 * its number in a {@link NameTable}. Anything else is a header of three words, the first of them a
 * negative operator code, and then the operands. An expression is known by its offset.
 */
final class PackedExpressions {
  private static final Operator[] OPERATORS = Operator.values();
  private static final int HEADER = 3;

  private final int[] words;

  PackedExpressions(int[] words) {
    this.words = words;
  }

  @SuppressWarnings("EnumOrdinal") // The codes never leave the process.
  static void pack(Expression expression, NameTable names, IntList out) {
    Operator operator = expression.operator();
    if (operator == Operator.VARIABLE) {
      out.add(names.intern(expression.name()));
      return;
    }
    out.add(~operator.ordinal());
    if (operator == Operator.NUMBER) {
      out.add((int) (expression.value().number() >> 32));
      out.add((int) expression.value().number());
    } else if (operator == Operator.SYMBOL) {
      out.add(0);
      out.add(1);
      out.add(names.intern(expression.value().symbol()));
    } else {
      List<Expression> operands = expression.operands();
      out.add(operator == Operator.AT_LEAST ? expression.threshold() : 0);
      out.add(operands.size());
      for (int i = 0; i < operands.size(); i++) {
        pack(operands.get(i), names, out);
      }
    }
  }

  /** A bare name counts as a variable, even if it turns out to be a symbol. */
  Operator operator(int at) {
    return words[at] >= 0 ? Operator.VARIABLE : OPERATORS[~words[at]];
  }

  int name(int at) {
    return words[at];
  }

  int threshold(int at) {
    return words[at + 1];
  }

  long number(int at) {
    return (long) words[at + 1] << 32 | Integer.toUnsignedLong(words[at + 2]);
  }

  int operandCount(int at) {
    return operator(at) == Operator.NUMBER ? 0 : words[at + 2];
  }

  /** The offset of the first operand, or of the next expression if there is none. */
  int inside(int at) {
    return at + (words[at] >= 0 ? 1 : HEADER);
  }

  /** Whether an expression compares a name with 0 or 1, as {@code x=1} does. */
  boolean isEvent(int at) {
    int second = at + HEADER + 1;
    return operator(at) == Operator.EQUAL
        && words[at + HEADER] >= 0
        && operator(second) == Operator.NUMBER
        && (number(second) == 0 || number(second) == 1);
  }

  /** Appends the names in an expression. */
  void namesAt(int offset, IntList out) {
    for (int at = offset, pending = 1; pending > 0; pending--, at = inside(at)) {
      if (words[at] >= 0) {
        out.add(words[at]);
      } else {
        pending += operandCount(at);
      }
    }
  }

  /** The expression, with its symbols marked as such and {@code x=1} as {@code x} for a Boolean. */
  Expression unpack(int offset, Scope scope) {
    return unpack(new int[] {offset}, scope);
  }

  private Expression unpack(int[] cursor, Scope scope) {
    int at = cursor[0];
    cursor[0] = inside(at);
    Operator operator = operator(at);
    if (operator == Operator.VARIABLE) {
      String name = scope.name(words[at]);
      return scope.isSymbol(words[at])
          ? Expression.of(Value.symbol(name))
          : Expression.variable(name);
    }
    List<Expression> operands = new ArrayList<>();
    for (int i = operandCount(at); i > 0; i--) {
      operands.add(unpack(cursor, scope));
    }
    if (isEvent(at) && scope.isBoolean(words[at + HEADER])) {
      return number(at + HEADER + 1) == 1 ? operands.get(0) : Expression.not(operands.get(0));
    }
    return switch (operator) {
      case NUMBER -> Expression.number(number(at));
      case SYMBOL -> operands.get(0);
      case AT_LEAST -> Expression.atLeast(threshold(at), operands);
      default -> Expression.of(operator, operands);
    };
  }
}
