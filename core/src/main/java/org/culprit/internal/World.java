package org.culprit.internal;

/** An evaluated circuit. Keeping each gate's count lets a query skip the operands that stay put. */
public final class World {
  private final Circuit circuit;
  private final byte[] values;
  private final int[] counts;

  World(Circuit circuit, byte[] values, int[] counts) {
    this.circuit = circuit;
    this.values = values;
    this.counts = counts;
  }

  /** What was evaluated. */
  public Circuit circuit() {
    return circuit;
  }

  /** A node's value. */
  public boolean value(int node) {
    return values[node] != 0;
  }

  /** How many of a gate's operands are true. */
  public int count(int node) {
    return counts[node];
  }

  /** Another circuit with the same inputs, evaluated on this world's. */
  public World reevaluate(Circuit other) {
    return other.evaluate(values.clone());
  }
}
