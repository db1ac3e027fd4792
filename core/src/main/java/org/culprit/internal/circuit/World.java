package org.culprit.internal.circuit;

/**
 * An evaluated circuit. It keeps the counts of wide gates, so a query need not read their operands.
 */
public final class World {
  private final Circuit circuit;
  private final byte[] values;
  private final int[] wideCounts;

  World(Circuit circuit, byte[] values, int[] wideCounts) {
    this.circuit = circuit;
    this.values = values;
    this.wideCounts = wideCounts;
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
    int wide = circuit.wideIndex(node);
    return wide < 0 ? circuit.count(values, node) : wideCounts[wide];
  }

  /** Another circuit with the same inputs, evaluated on this world's. */
  public World reevaluate(Circuit other) {
    return other.evaluate(values.clone());
  }
}
