package org.culprit.internal.circuit;

/**
 * An evaluated circuit. It keeps the counts of wide gates, so a query need not read their operands.
 */
public final class World {
  private final Circuit circuit;
  private final byte[] truths;
  private final long[] numbers;
  private final int[] wideCounts;

  World(Circuit circuit, byte[] truths, long[] numbers, int[] wideCounts) {
    this.circuit = circuit;
    this.truths = truths;
    this.numbers = numbers;
    this.wideCounts = wideCounts;
  }

  /** What was evaluated. */
  public Circuit circuit() {
    return circuit;
  }

  /** The value of a node that is a truth. */
  public boolean isTrue(int node) {
    return truths[node] != 0;
  }

  /** The value of any node, where a truth is 0 or 1. */
  public long value(int node) {
    return circuit.isNumber(node) ? numbers[node] : truths[node];
  }

  /** How many of a gate's operands are true. */
  public int count(int node) {
    int wide = circuit.wideIndex(node);
    return wide < 0 ? circuit.count(truths, node) : wideCounts[wide];
  }
}
