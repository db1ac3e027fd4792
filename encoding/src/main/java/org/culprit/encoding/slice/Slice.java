package org.culprit.encoding.slice;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.engine.CircuitQuery;
import org.jspecify.annotations.Nullable;

/**
 * The part of a model between some variables and the effect, as a circuit over deviations: a node
 * is true when its variable differs from the actual world. With no intervention every node is
 * false. The last node is the effect's, and the slice is empty if the effect cannot change.
 */
public final class Slice {
  private final Circuit circuit;
  private final int[] modelNodes;
  private final Role[] roles;

  Slice(Circuit circuit, int[] modelNodes, Role[] roles) {
    this.circuit = circuit;
    this.modelNodes = modelNodes;
    this.roles = roles;
  }

  /** For a setting of {@code cause} that flips some of it and pins the rest. */
  public static Slice ofSetting(CircuitQuery question, int[] cause, int[] flipped, boolean prune) {
    return new Slicer(question, prune).slice(flipped, Role.FLIPPED, cause);
  }

  /** For any cause within {@code among}. */
  public static Slice ofChoice(CircuitQuery question, int[] among, boolean prune) {
    return new Slicer(question, prune).slice(among, Role.FREE, new int[0]);
  }

  /** From a slice {@link #ofChoice}, the slice for flipping these variables, with no new walk. */
  public Slice flipping(int[] variables) {
    Role[] decided = roles.clone();
    IntList flipped = new IntList();
    for (int node = 0; node < roles.length; node++) {
      if (roles[node] == Role.FREE && Arrays.binarySearch(variables, modelNodes[node]) >= 0) {
        decided[node] = Role.FLIPPED;
        flipped.add(node);
      } else if (roles[node] == Role.FREE) {
        decided[node] = Role.HOLDABLE;
      }
    }
    return new Slice(circuit.fixing(flipped.toArray(), node -> true), modelNodes, decided);
  }

  /** Each node's equation. A flipped node's is constant. */
  public Circuit circuit() {
    return circuit;
  }

  /** The number of nodes. */
  public int size() {
    return roles.length;
  }

  /** The node that is true when the effect is prevented. */
  public int output() {
    return roles.length - 1;
  }

  /** What may be done to a node. */
  public Role role(int node) {
    return roles[node];
  }

  /** Whether a node may be in a contingency. */
  public boolean mayHold(int node) {
    return roles[node] == Role.HOLDABLE || roles[node] == Role.FREE;
  }

  /** The variable behind a node that is not a {@link Role#GATE}. The order is preserved. */
  public int modelNode(int node) {
    return modelNodes[node];
  }

  /** The variables behind the nodes that pass a test, ascending. */
  public int[] modelNodes(IntPredicate test) {
    IntList chosen = new IntList();
    for (int node = 0; node < roles.length; node++) {
      if (test.test(node)) {
        chosen.add(modelNodes[node]);
      }
    }
    return chosen.toArray();
  }

  /**
   * Evaluates an intervention. Returns the variables that really had to be held, or null if the
   * effect survives.
   */
  public int @Nullable [] simulate(IntPredicate flip, IntPredicate hold) {
    byte[] deviates = new byte[roles.length];
    IntList held = new IntList();
    for (int node = 0; node < roles.length; node++) {
      int count = 0;
      for (int i = circuit.operandStart(node); i < circuit.operandEnd(node); i++) {
        count += deviates[circuit.operand(i) >> 1] ^ (circuit.operand(i) & 1);
      }
      if (roles[node] == Role.FREE && flip.test(node)) {
        deviates[node] = 1;
      } else if (Circuit.fires(circuit.threshold(node), count)) {
        if (mayHold(node) && hold.test(node)) {
          held.add(modelNodes[node]);
        } else {
          deviates[node] = 1;
        }
      }
    }
    return deviates[output()] == 1 ? held.toArray() : null;
  }
}
