package org.culprit.encoding.slice;

import com.google.common.primitives.Ints;
import org.culprit.encoding.constraint.Assignment;
import org.culprit.encoding.constraint.Constraints;
import org.culprit.internal.circuit.IntList;

/** An objective: a fixed part, plus one for each true literal. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, compared or hashed.
public record Cost(int fixed, int[] literals) {
  static Cost of(int[] literals) {
    IntList open = new IntList();
    int fixed = 0;
    for (int literal : literals) {
      if (literal == Constraints.TRUE) {
        fixed++;
      } else if (literal != Constraints.FALSE) {
        open.add(literal);
      }
    }
    return new Cost(fixed, open.toArray());
  }

  /** The sum of two costs over different variables. */
  public Cost plus(Cost other) {
    return new Cost(fixed + other.fixed, Ints.concat(literals, other.literals));
  }

  /** The cost of an assignment. */
  public int of(Assignment assignment) {
    return fixed + assignment.count(literals);
  }
}
