package org.culprit.encoding.constraint;

import static java.util.Objects.requireNonNull;

import org.culprit.internal.circuit.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Counts literals in unary on a balanced tree (Bailleux and Boufkhad 2003). Outputs are encoded
 * only as far as they are asked for (Martins et al. 2014).
 */
public final class Totalizer {
  private final Constraints constraints;
  private final boolean upward;
  private final int size;
  private final @Nullable Totalizer left;
  private final @Nullable Totalizer right;
  private final IntList outputs = new IntList();

  private Totalizer(Constraints constraints, boolean upward, int[] inputs, int from, int to) {
    this.constraints = constraints;
    this.upward = upward;
    size = to - from;
    if (size == 1) {
      outputs.add(inputs[from]);
    }
    int middle = from + size / 2;
    left = size > 1 ? new Totalizer(constraints, upward, inputs, from, middle) : null;
    right = size > 1 ? new Totalizer(constraints, upward, inputs, middle, to) : null;
  }

  /** A counter whose outputs the inputs force up: falsify an output to cap the count. */
  public static Totalizer capping(Constraints constraints, int[] inputs) {
    return new Totalizer(constraints, true, inputs, 0, inputs.length);
  }

  /** A counter whose outputs force the inputs: assert an output to demand a count. */
  static Totalizer demanding(Constraints constraints, int[] inputs) {
    return new Totalizer(constraints, false, inputs, 0, inputs.length);
  }

  /** The literal for "at least {@code count} inputs are true". */
  public int atLeast(int count) {
    if (count <= 0 || count > size) {
      return count <= 0 ? Constraints.TRUE : Constraints.FALSE;
    }
    while (outputs.size() < count) {
      addOutput(requireNonNull(left), requireNonNull(right), outputs.size() + 1);
    }
    return outputs.get(count - 1);
  }

  private void addOutput(Totalizer a, Totalizer b, int count) {
    int output = constraints.newVariable();
    outputs.add(output);
    int total = upward ? count : count - 1;
    for (int i = Math.max(0, total - b.size); i <= Math.min(total, a.size); i++) {
      if (upward) {
        constraints.clause(-a.atLeast(i), -b.atLeast(total - i), output);
      } else {
        constraints.clause(a.atLeast(i + 1), b.atLeast(total - i + 1), -output);
      }
    }
  }
}
