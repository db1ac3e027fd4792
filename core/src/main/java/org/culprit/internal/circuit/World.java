package org.culprit.internal.circuit;

/**
 * An evaluated circuit. It keeps each gate's count of true operands, so a query need not read them.
 */
public final class World {
  private final Circuit circuit;
  // By node, its truth in the lowest bit, and above that its count unless it is a wide gate.
  private final byte[] truths;
  private final long[] numbers;
  private final int[] wideCounts;

  World(Circuit circuit, byte[] truths, long[] numbers, int[] wideCounts) {
    this.circuit = circuit;
    this.truths = truths;
    this.numbers = numbers;
    this.wideCounts = wideCounts;
  }

  static byte pack(int truth, int count) {
    return (byte) (2 * count + truth);
  }

  static int truth(byte packed) {
    return packed & 1;
  }

  /** What was evaluated. */
  public Circuit circuit() {
    return circuit;
  }

  /** The value of a node that is a truth. */
  public boolean isTrue(int node) {
    return truth(truths[node]) != 0;
  }

  /** The value of any node, where a truth is 0 or 1. */
  public long value(int node) {
    return circuit.isNumber(node) ? numbers[node] : truth(truths[node]);
  }

  static int count(byte packed) {
    return packed / 2;
  }

  /** How many of a gate's operands are true. */
  public int count(int node) {
    int wide = circuit.wideIndex(node);
    return wide < 0 ? count(truths[node]) : wideCounts[wide];
  }

  /** The world with other values for some of the inputs. */
  public World filled(Intervention filling) {
    if (filling.size() == 0) {
      return this;
    }
    if (filling.size() <= circuit.inputCount() / Evaluation.SPARSE_SHARE) {
      return new Evaluation(circuit, truths.clone(), wideCounts.clone())
          .change(filling, circuit.isBoolean() ? numbers : numbers.clone());
    }
    byte[] newTruths = new byte[circuit.size()];
    long[] newNumbers = circuit.newNumbers();
    int[] nodes = filling.nodes();
    for (int node = 0, next = 0; node < circuit.inputCount(); node++) {
      boolean filled = next < nodes.length && nodes[next] == node;
      circuit.store(node, filled ? filling.values()[next++] : value(node), newTruths, newNumbers);
    }
    return circuit.evaluate(newTruths, newNumbers);
  }
}
