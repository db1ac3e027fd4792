package org.culprit.dmn;

import java.util.ArrayList;
import java.util.List;
import org.culprit.Expression;
import org.culprit.Expression.Operator;

/**
 * A condition on the variables of the causal model.
 *
 * @param size the number of nodes in the formula, written out as a tree
 * @param holds whether it is true of the request
 */
record Guard(Expression formula, long size, boolean holds) {
  static final Guard TRUE = new Guard(Expression.constant(true), 1, true);
  static final Guard FALSE = new Guard(Expression.constant(false), 1, false);

  /** Only rules, tables and decisions are variables. All else is inlined, and could explode. */
  private static final long LARGEST = 1_000_000;

  Guard {
    checkSize(size);
  }

  static void checkSize(long size) {
    if (size > LARGEST) {
      throw new Untranslatable("it has too many cases");
    }
  }

  static Guard of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  boolean always() {
    return formula.operator() == Operator.TRUE;
  }

  boolean never() {
    return formula.operator() == Operator.FALSE;
  }

  Guard not() {
    if (always() || never()) {
      return of(!holds);
    }
    return formula.operator() == Operator.NOT
        ? new Guard(formula.operands().get(0), size - 1, !holds)
        : new Guard(Expression.not(formula), size + 1, !holds);
  }

  Guard and(Guard other) {
    return always() ? other : other.always() ? this : all(List.of(this, other));
  }

  Guard or(Guard other) {
    return any(List.of(this, other));
  }

  static Guard all(List<Guard> guards) {
    return atLeast(guards.size(), guards);
  }

  static Guard any(List<Guard> guards) {
    return atLeast(1, guards);
  }

  static Guard atLeast(int count, List<Guard> guards) {
    List<Expression> open = new ArrayList<>();
    int needed = count;
    int holding = 0;
    long size = 1;
    for (Guard guard : guards) {
      if (guard.always()) {
        needed--;
      } else if (!guard.never()) {
        open.add(guard.formula);
        size += guard.size;
        holding += guard.holds ? 1 : 0;
      }
    }
    if (needed <= 0 || needed > open.size()) {
      return of(needed <= 0);
    }
    Expression formula =
        needed == 1
            ? Expression.or(open)
            : needed == open.size() ? Expression.and(open) : Expression.atLeast(needed, open);
    return new Guard(formula, size, holding >= needed);
  }
}
