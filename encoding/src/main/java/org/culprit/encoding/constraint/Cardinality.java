package org.culprit.encoding.constraint;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntUnaryOperator;
import org.culprit.internal.circuit.IntList;

/** Restates a cardinality constraint for a solver that cannot take it as it is. */
public final class Cardinality {
  // A totalizer propagates better, but above this many clauses a linear adder takes over.
  private static final long LARGEST_TOTALIZER = 300_000;

  private static final int HEAVIEST_COUNTED = 2048;

  private Cardinality() {}

  /** Adds clauses that imply the constraint at an index. */
  public static void addAsClauses(Constraints constraints, int index) {
    int[] literals = constraints.literals(index);
    int bound = constraints.bound(index);
    int tooManyFalse = literals.length - bound + 1;
    int holds;
    if ((long) literals.length * Math.min(bound, tooManyFalse) > LARGEST_TOTALIZER) {
      holds = compare(constraints, sum(constraints, Objective.counting(literals)), bound);
    } else if (bound <= tooManyFalse) {
      holds = Totalizer.demanding(constraints, literals).atLeast(bound);
    } else {
      holds = -Totalizer.capping(constraints, Constraints.negate(literals)).atLeast(tooManyFalse);
    }
    constraints.clause(-constraints.guard(index), holds);
  }

  /** Adds the constraint at an index without its guard, padded with literals the guard forbids. */
  public static void addUnguarded(Constraints constraints, int index) {
    int[] padding = new int[constraints.bound(index)];
    for (int i = 0; i < padding.length; i++) {
      padding[i] = constraints.newVariable();
      constraints.clause(-constraints.guard(index), -padding[i]);
      constraints.clause(constraints.guard(index), padding[i]);
    }
    constraints.atLeast(
        Constraints.TRUE, padding.length, Ints.concat(constraints.literals(index), padding));
  }

  /** For each cost, a literal that is true at least whenever an objective reaches it. */
  public static IntUnaryOperator reaching(Constraints constraints, Objective objective) {
    if (!objective.isWeighted() || objective.total() <= HEAVIEST_COUNTED) {
      return Totalizer.capping(constraints, objective.repeated())::atLeast;
    }
    IntList bits = sum(constraints, objective);
    return cost -> cost > objective.total() ? Constraints.FALSE : compare(constraints, bits, cost);
  }

  /** The weight of the true literals in binary, lowest bit first. */
  private static IntList sum(Constraints constraints, Objective terms) {
    IntList bits = new IntList();
    Deque<Integer> column = new ArrayDeque<>();
    for (int rest = terms.total(); rest > 0; rest /= 2) {
      for (int i = 0; i < terms.size(); i++) {
        if ((terms.weights()[i] >> bits.size() & 1) == 1) {
          column.add(terms.literals()[i]);
        }
      }
      Deque<Integer> carries = new ArrayDeque<>();
      while (column.size() > 1) {
        int a = column.remove();
        int b = column.remove();
        int c = column.isEmpty() ? Constraints.FALSE : column.remove();
        column.add(constraints.xor(constraints.xor(a, b), c));
        int carry = constraints.newVariable();
        for (int[] pair : new int[][] {{a, b}, {a, c}, {b, c}}) {
          constraints.clause(-pair[0], -pair[1], carry);
          constraints.clause(pair[0], pair[1], -carry);
        }
        carries.add(carry);
      }
      bits.add(column.isEmpty() ? Constraints.FALSE : column.remove());
      column = carries;
    }
    return bits;
  }

  private static int compare(Constraints constraints, IntList bits, int bound) {
    int reached = Constraints.TRUE;
    for (int i = 0; i < bits.size(); i++) {
      reached = constraints.gate(1 + ((bound >> i) & 1), new int[] {bits.get(i), reached});
    }
    return reached;
  }
}
