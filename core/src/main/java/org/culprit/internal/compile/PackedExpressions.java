package org.culprit.internal.compile;

import java.util.Arrays;
import java.util.List;
import org.culprit.Expression;
import org.culprit.Expression.Operator;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.IntList;

/**
 * Expressions packed into ints, so that a model of a million equations is a few arrays. A variable
 * is its symbol; anything else is a negative operator code, a threshold, an operand count and then
 * the operands.
 */
public final class PackedExpressions {
  private static final Operator[] OPERATORS = Operator.values();
  private static final int HEADER = 3;

  private final int[] words;
  private int position;

  /** A cursor on packed words. */
  public PackedExpressions(int[] words) {
    this.words = words;
  }

  @SuppressWarnings("EnumOrdinal") // The codes never leave the process.
  public static void pack(Expression expression, NameTable symbols, IntList out) {
    Operator operator = expression.operator();
    if (operator == Operator.VARIABLE) {
      out.add(symbols.intern(expression.name()));
      return;
    }
    List<Expression> operands = expression.operands();
    out.add(~operator.ordinal());
    out.add(operator == Operator.AT_LEAST ? expression.threshold() : 0);
    out.add(operands.size());
    for (int i = 0; i < operands.size(); i++) {
      pack(operands.get(i), symbols, out);
    }
  }

  /** Appends the symbols that the expression at an offset names. */
  public void symbolsAt(int offset, IntList out) {
    for (int at = offset, pending = 1; pending > 0; pending--) {
      if (words[at] >= 0) {
        out.add(words[at++]);
      } else {
        pending += words[at + 2];
        at += HEADER;
      }
    }
  }

  public Expression unpackAt(int offset, NameTable symbols) {
    position = offset;
    return unpack(symbols);
  }

  private Expression unpack(NameTable symbols) {
    int word = words[position++];
    if (word >= 0) {
      return Expression.variable(symbols.name(word));
    }
    int threshold = words[position++];
    Expression[] operands = new Expression[words[position++]];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = unpack(symbols);
    }
    return Expression.of(OPERATORS[~word], threshold, Arrays.asList(operands));
  }

  /** Adds gates for the expression at an offset, and returns the node that has its value. */
  public int compileAt(int offset, int[] nodeOfSymbol, Circuit.Builder circuit) {
    position = offset;
    int firstNew = circuit.size();
    int literal = compile(false, nodeOfSymbol, circuit);
    if (literal >> 1 >= firstNew) {
      return literal >> 1;
    }
    circuit.push(literal);
    return circuit.gate(1, 1);
  }

  /** Returns a literal for the next expression. A negation is absorbed by the gate under it. */
  private int compile(boolean negated, int[] nodeOfSymbol, Circuit.Builder circuit) {
    int word = words[position++];
    if (word >= 0) {
      return nodeOfSymbol[word] << 1 | (negated ? 1 : 0);
    }
    Operator operator = OPERATORS[~word];
    int written = words[position++];
    int count = words[position++];
    if (operator == Operator.NOT) {
      return compile(!negated, nodeOfSymbol, circuit);
    }
    if (operator == Operator.XOR || operator == Operator.IFF) {
      boolean inverted = negated != (operator == Operator.IFF);
      for (int i = 0; i < count; i++) {
        circuit.push(compile(inverted && i == 0, nodeOfSymbol, circuit));
      }
      return circuit.gate(Circuit.PARITY, count) << 1;
    }
    for (int i = 0; i < count; i++) {
      boolean premise = operator == Operator.IMPLIES && i == 0;
      circuit.push(compile(negated != premise, nodeOfSymbol, circuit));
    }
    int threshold =
        switch (operator) {
          case AND, TRUE -> count;
          case AT_LEAST -> Math.min(written, count + 1);
          default -> 1;
        };
    return circuit.gate(negated ? count - threshold + 1 : threshold, count) << 1;
  }
}
