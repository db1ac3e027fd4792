package org.culprit.encoding.constraint;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.Deque;
import org.culprit.internal.circuit.IntList;

/** Restates a cardinality constraint for a solver that cannot take it as it is. */
public final class Cardinality {
  // A totalizer propagates better, but above this many clauses a linear adder takes over.
  private static final long LARGEST_TOTALIZER = 300_000;

  private Cardinality() {}

  /** Adds clauses that imply the constraint at an index. */
  public static void addAsClauses(Constraints constraints, int index) {
    int[] literals = constraints.literals(index);
    int bound = constraints.bound(index);
    int tooManyFalse = literals.length - bound + 1;
    int holds;
    if ((long) literals.length * Math.min(bound, tooManyFalse) > LARGEST_TOTALIZER) {
      holds = compare(constraints, sum(constraints, literals), bound);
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

  /** The count of true literals in binary, lowest bit first. */
  private static IntList sum(Constraints constraints, int[] literals) {
    IntList bits = new IntList();
    Deque<Integer> column = new ArrayDeque<>(Ints.asList(literals));
    while (!column.isEmpty()) {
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
      bits.add(column.remove());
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
