package org.culprit.encoding.slice;

import static org.culprit.encoding.constraint.Constraints.FALSE;
import static org.culprit.encoding.constraint.Constraints.TRUE;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.culprit.SolverException;
import org.culprit.encoding.constraint.Assignment;
import org.culprit.encoding.constraint.Constraints;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.NodeWitness;

/**
 * "The effect is prevented", as constraints of linear size.
 *
 * <p>Two implications describe a variable. If it deviates, it is flipped or its equation deviates.
 * If its equation deviates, it does so too or is held. The first stops a solver from claiming a
 * deviation that would help, and the second from denying one that would harm, so each is needed
 * only where the {@link Analysis} has that demand. With one left out, a node's literal may be more
 * pessimistic than the truth but never more hopeful, so every solution is a real witness. Every
 * witness is a solution too, at the same cost, because its true values meet both implications.
 */
public final class SliceEncoding {
  private final Analysis analysis;
  private final Slice slice;
  private final Constraints constraints;
  private final int[] deviates;
  private final int[] flipped;
  private final int[] held;

  /** Adds the constraints. */
  public SliceEncoding(Analysis analysis, Constraints constraints) {
    this.analysis = analysis;
    this.constraints = constraints;
    slice = analysis.slice;
    deviates = falsehoods(slice.size());
    flipped = falsehoods(slice.size());
    held = falsehoods(slice.size());
    if (analysis.isContradictory()) {
      constraints.clause();
      return;
    }
    for (int node = 0; node < slice.size(); node++) {
      if (analysis.demand[node] != 0) {
        encode(node);
      }
    }
    constraints.clause(deviates[slice.output()]);
  }

  private static int[] falsehoods(int count) {
    int[] literals = new int[count];
    Arrays.fill(literals, FALSE);
    return literals;
  }

  private static int constant(byte truth) {
    return truth == Analysis.YES ? TRUE : FALSE;
  }

  private void encode(int node) {
    int wanted = analysis.demandOnEquation(node);
    byte value = analysis.value[node];
    byte equation = analysis.equation[node];
    if (slice.role(node) == Role.CHOICE) {
      deviates[node] = value == Analysis.UNKNOWN ? constraints.newVariable() : constant(value);
      return;
    }
    if (wanted == 0) {
      deviates[node] = slice.role(node) == Role.FLIPPED ? TRUE : FALSE;
      return;
    }
    int threshold = slice.circuit().threshold(node);
    int[] operands = Constraints.operands(slice.circuit(), node, deviates);
    if (equation != Analysis.UNKNOWN || threshold == Circuit.PARITY) {
      operands =
          new int[] {
            equation == Analysis.UNKNOWN
                ? constraints.gate(threshold, operands)
                : constant(equation)
          };
      threshold = 1;
    }
    boolean mayFlip = analysis.mayFlip(node);
    boolean mayHold = slice.mayHold(node) && analysis.mayHarm(node);
    boolean costsToHold = mayHold && analysis.countsHeld && equation != Analysis.NO;
    if (value != Analysis.UNKNOWN) {
      deviates[node] = constant(value);
    } else if (!mayFlip && !mayHold && threshold == 1 && operands.length == 1) {
      deviates[node] = operands[0];
      return;
    } else {
      // Solvers try false first, and that should be the choice that costs nothing.
      deviates[node] =
          equation == Analysis.YES ? -constraints.newVariable() : constraints.newVariable();
    }
    int self = deviates[node];
    if (mayFlip) {
      flipped[node] = equation == Analysis.NO ? self : constraints.newVariable();
      constraints.clause(-flipped[node], self);
    }
    if (costsToHold) {
      held[node] = equation == Analysis.YES ? -self : constraints.newVariable();
    }
    if ((wanted & Analysis.DEVIATE) != 0) {
      constraints.atLeast(self, flipped[node], threshold, operands);
    }
    if ((wanted & Analysis.STAY) != 0) {
      constraints.atLeast(
          -self, held[node], operands.length - threshold + 1, Constraints.negate(operands));
    }
  }

  /** What was encoded. */
  public Slice slice() {
    return slice;
  }

  /** The literal for "this node differs from the actual world". */
  public int deviates(int node) {
    return deviates[node];
  }

  /** The literal for "this node is part of the cause". */
  public int flipped(int node) {
    return flipped[node];
  }

  /** The literal for "this node is in the contingency", if that is counted. */
  public int held(int node) {
    return held[node];
  }

  /** The events of the cause, as a cost. */
  public Cost flips() {
    return Cost.of(flipped);
  }

  /** The variables of the contingency, as a cost. */
  public Cost holds() {
    return Cost.of(held);
  }

  /** Rules out every cause that contains all these variables. */
  public void forbidSupersets(int[] modelNodes) {
    IntList spared = new IntList();
    for (int node = 0; node < flipped.length; node++) {
      if (flipped[node] != FALSE && Arrays.binarySearch(modelNodes, slice.modelNode(node)) >= 0) {
        spared.add(-flipped[node]);
      }
    }
    if (spared.size() == modelNodes.length) {
      constraints.clause(spared.toArray());
    }
  }

  /** The witness in an assignment of a slice {@linkplain Slice#ofChoice for any cause}. */
  public NodeWitness witness(CircuitQuery query, Assignment assignment) {
    int[] cause = slice.modelNodes(node -> assignment.isTrue(flipped[node]));
    return witness(query, query.changing(cause), assignment);
  }

  /** The witness for a setting in an assignment. It holds no more than the assignment pays for. */
  public NodeWitness witness(CircuitQuery query, Intervention setting, Assignment assignment) {
    IntPredicate chosen =
        node -> assignment.isTrue(slice.role(node) == Role.CHOICE ? deviates[node] : flipped[node]);
    int[] contingency =
        slice.simulate(
            chosen,
            node ->
                analysis.mayHarm(node)
                    && !assignment.isTrue(deviates[node])
                    && (!analysis.countsHeld || assignment.isTrue(held[node])));
    if (contingency == null) {
      throw new SolverException(
          "a solution of the constraints does not prevent the effect. Report this defect.");
    }
    return slice.witness(query, setting, chosen, contingency);
  }
}
