package org.culprit.internal.circuit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToLongFunction;

/**
 * Works out a {@link World} from a circuit's inputs. That is one pass over the nodes, except in a
 * monotone circuit with few true inputs, where only the gates that read a true node are visited.
 */
final class Evaluation {
  // With at most this share of the inputs true or changed, following them beats a whole pass.
  static final int SPARSE_SHARE = 32;

  private final Circuit circuit;
  private final byte[] truths;
  private final int[] wideCounts;

  /** The array has the inputs that are truths, and is otherwise zero. */
  Evaluation(Circuit circuit, byte[] truths) {
    this(circuit, truths, new int[circuit.wideGates.length]);
  }

  /** From copies of a world's arrays, to {@link #change} it. */
  Evaluation(Circuit circuit, byte[] truths, int[] wideCounts) {
    this.circuit = circuit;
    this.truths = truths;
    this.wideCounts = wideCounts;
  }

  /** Sets a few inputs, and works out again only the nodes with an operand that has changed. */
  World change(Intervention inputs, long[] numbers) {
    World world = new World(circuit, truths, numbers, wideCounts);
    IntToLongFunction value = world::value;
    BitSet stale = new BitSet(circuit.size());
    Arrays.stream(inputs.nodes()).forEach(stale::set);
    for (int node = stale.nextSetBit(0); node >= 0; node = stale.nextSetBit(node + 1)) {
      long before = world.value(node);
      if (node < circuit.inputCount()) {
        circuit.store(node, inputs.valueOf(node), truths, numbers);
      } else if (circuit.isGate(node)) {
        evaluateGate(node);
      } else {
        circuit.store(node, circuit.compute(node, value), truths, numbers);
      }
      if (world.value(node) != before) {
        for (int i = circuit.userStart(node); i < circuit.userEnd(node); i++) {
          stale.set(circuit.userNode(i));
        }
      }
    }
    return world;
  }

  World run(long[] numbers) {
    if (!circuit.isBoolean()) {
      evaluateAll(numbers);
    } else if (circuit.restsAtZero && hasFewTrueInputs()) {
      followTrueInputs();
    } else {
      evaluateGates();
    }
    return new World(circuit, truths, numbers, wideCounts);
  }

  private void evaluateAll(long[] numbers) {
    IntToLongFunction value =
        node -> circuit.isNumber(node) ? numbers[node] : World.truth(truths[node]);
    for (int node = circuit.inputCount(); node < truths.length; node++) {
      if (circuit.isGate(node)) {
        evaluateGate(node);
      } else {
        circuit.store(node, circuit.compute(node, value), truths, numbers);
      }
    }
  }

  private void evaluateGate(int gate) {
    int count = 0;
    for (int i = circuit.operandStart(gate); i < circuit.operandEnd(gate); i++) {
      count += truth(truths, circuit.operand(i));
    }
    truths[gate] = World.pack(Circuit.fires(circuit.threshold(gate), count) ? 1 : 0, count);
    int wide = circuit.wideIndex(gate);
    if (wide >= 0) {
      wideCounts[wide] = count;
    }
  }

  private boolean hasFewTrueInputs() {
    int allowed = circuit.inputCount() / SPARSE_SHARE;
    for (int input = 0; input < circuit.inputCount() && allowed >= 0; input++) {
      allowed -= truths[input];
    }
    return allowed >= 0;
  }

  private void followTrueInputs() {
    IntList risen = new IntList();
    for (int input = 0; input < circuit.inputCount(); input++) {
      if (truths[input] != 0) {
        risen.add(input);
      }
    }
    while (!risen.isEmpty()) {
      int node = risen.pop();
      for (int i = circuit.userStart(node); i < circuit.userEnd(node); i++) {
        int gate = circuit.userNode(i);
        int wide = circuit.wideIndex(gate);
        int count = wide < 0 ? World.count(truths[gate]) + 1 : ++wideCounts[wide];
        truths[gate] = World.pack(count >= circuit.threshold(gate) ? 1 : 0, count);
        if (count == circuit.threshold(gate)) {
          risen.add(gate);
        }
      }
    }
  }

  private void evaluateGates() {
    // A wide gate ends a run, which keeps the inner loop small enough for the processor's
    // registers.
    int from = circuit.inputCount();
    for (int gate : circuit.wideGates) {
      evaluateRun(truths, circuit.thresholds, circuit.operandStart, circuit.operands, from, gate);
      evaluateGate(gate);
      from = gate + 1;
    }
    evaluateRun(
        truths, circuit.thresholds, circuit.operandStart, circuit.operands, from, circuit.size());
  }

  private static void evaluateRun(
      byte[] values, int[] thresholds, int[] operandStart, int[] operands, int from, int to) {
    int first = operandStart[from];
    for (int gate = from; gate < to; gate++) {
      int end = operandStart[gate + 1];
      int count = 0;
      // Most gates have one or two operands, and a loop that short costs more than its body.
      if (end - first == 1) {
        count = truth(values, operands[first]);
      } else if (end - first == 2) {
        count = truth(values, operands[first]) + truth(values, operands[first + 1]);
      } else {
        for (int i = first; i < end; i++) {
          count += truth(values, operands[i]);
        }
      }
      int threshold = thresholds[gate];
      // The sign bit stands in for a comparison, whose outcome a processor could not predict.
      int truth = threshold == Circuit.PARITY ? count & 1 : (threshold - 1 - count) >>> 31;
      values[gate] = World.pack(truth, count);
      first = end;
    }
  }

  private static int truth(byte[] values, int literal) {
    return World.truth(values[Literals.node(literal)]) ^ Literals.sign(literal);
  }
}
