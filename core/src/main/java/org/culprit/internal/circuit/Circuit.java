package org.culprit.internal.circuit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * A model or effect as flat arrays in topological order. The first nodes are inputs. Every other
 * node is a gate that counts its true operands and compares the count with a threshold or takes its
 * parity. A literal is twice a node, plus one if negated.
 */
public final class Circuit {
  /** The threshold of a gate that is true when its count is odd. */
  public static final int PARITY = -1;

  // From this many operands, a world remembers a gate's count and does not work it out again.
  private static final int WIDE = 16;

  private final int inputCount;
  private final int[] thresholds;
  private final int[] wideGates;
  private final int[] operandStart;
  private final int[] operands;
  private final int[] userStart;
  private final int[] users;
  private final BitSet variables;

  private Circuit(Builder builder) {
    inputCount = builder.inputCount;
    thresholds = builder.thresholds.toArray();
    operandStart = builder.operandStart.toArray();
    operands = builder.operands.toArray();
    variables = builder.variables;
    wideGates = builder.wideGates.toArray();
    userStart = new int[thresholds.length + 1];
    users = new int[operands.length];
    for (int literal : operands) {
      userStart[literal >> 1]++;
    }
    for (int node = 1; node < userStart.length; node++) {
      userStart[node] += userStart[node - 1];
    }
    for (int gate = thresholds.length - 1; gate >= inputCount; gate--) {
      for (int i = operandStart[gate]; i < operandStart[gate + 1]; i++) {
        users[--userStart[operands[i] >> 1]] = gate << 1 | (operands[i] & 1);
      }
    }
  }

  private Circuit(Circuit original, int[] thresholds) {
    this.thresholds = thresholds;
    inputCount = original.inputCount;
    operandStart = original.operandStart;
    operands = original.operands;
    userStart = original.userStart;
    users = original.users;
    variables = original.variables;
    wideGates = original.wideGates;
  }

  /** Whether a gate with this threshold is true at this count. */
  public static boolean fires(int threshold, int count) {
    return threshold == PARITY ? (count & 1) == 1 : count >= threshold;
  }

  /** This circuit with some gates made constant. */
  public Circuit fixing(int[] gates, IntPredicate value) {
    int[] changed = thresholds.clone();
    for (int gate : gates) {
      changed[gate] = value.test(gate) ? 0 : operandEnd(gate) - operandStart(gate) + 1;
    }
    return new Circuit(this, changed);
  }

  /** Evaluates every gate. {@code values} has a place for each node, with the inputs filled in. */
  public World evaluate(byte[] values) {
    int[] wideCounts = new int[wideGates.length];
    int wide = 0;
    int first = 0;
    for (int gate = inputCount; gate < thresholds.length; gate++) {
      int end = operandStart[gate + 1];
      int count;
      // Most gates have one or two operands, and a loop that short costs more than its body.
      if (end - first == 1) {
        count = truth(values, first);
      } else if (end - first == 2) {
        count = truth(values, first) + truth(values, first + 1);
      } else {
        count = count(values, gate);
        if (end - first >= WIDE) {
          wideCounts[wide++] = count;
        }
      }
      int threshold = thresholds[gate];
      // The sign bit stands in for a comparison, whose outcome a processor could not predict.
      values[gate] = (byte) (threshold == PARITY ? count & 1 : (threshold - 1 - count) >>> 31);
      first = end;
    }
    return new World(this, values, wideCounts);
  }

  private int truth(byte[] values, int index) {
    return values[operands[index] >> 1] ^ (operands[index] & 1);
  }

  int count(byte[] values, int gate) {
    int count = 0;
    for (int i = operandStart[gate]; i < operandStart[gate + 1]; i++) {
      count += truth(values, i);
    }
    return count;
  }

  /** A gate's place among the wide ones, or -1. */
  int wideIndex(int gate) {
    return operandEnd(gate) - operandStart(gate) < WIDE ? -1 : Arrays.binarySearch(wideGates, gate);
  }

  /** The number of nodes. */
  public int size() {
    return thresholds.length;
  }

  /** The number of inputs: a model's exogenous variables, or the variables an effect names. */
  public int inputCount() {
    return inputCount;
  }

  /** Whether a node is an endogenous variable, not an input or an unnamed part of an equation. */
  public boolean isEndogenous(int node) {
    return variables.get(node);
  }

  /** The endogenous variables' nodes, ascending. */
  public int[] endogenous() {
    return variables.stream().toArray();
  }

  /** A gate's threshold, or {@link #PARITY}. */
  public int threshold(int node) {
    return thresholds[node];
  }

  /** The first of a gate's indices for {@link #operand}. */
  public int operandStart(int node) {
    return operandStart[node];
  }

  /** One past the last of a gate's indices for {@link #operand}. */
  public int operandEnd(int node) {
    return operandStart[node + 1];
  }

  /** An operand literal. */
  public int operand(int index) {
    return operands[index];
  }

  /** The first of a node's indices for {@link #user}. Users come in ascending order. */
  public int userStart(int node) {
    return userStart[node];
  }

  /** One past the last of a node's indices for {@link #user}. */
  public int userEnd(int node) {
    return userStart[node + 1];
  }

  /** Twice a gate that reads the node, plus one if it reads it negated. */
  public int user(int index) {
    return users[index];
  }

  /** Adds gates in topological order. */
  public static final class Builder {
    private final int inputCount;
    private final IntList thresholds = new IntList();
    private final IntList operandStart = new IntList();
    private final IntList operands = new IntList();
    private final IntList stack = new IntList();
    private final IntList wideGates = new IntList();
    private final BitSet variables = new BitSet();

    /** Starts with the inputs. */
    public Builder(int inputCount) {
      this.inputCount = inputCount;
      operandStart.add(0);
      for (int i = 0; i < inputCount; i++) {
        thresholds.add(1);
        operandStart.add(0);
      }
    }

    /** The number of nodes so far. */
    public int size() {
      return thresholds.size();
    }

    /** Offers a literal as an operand of a coming gate. */
    public void push(int literal) {
      stack.add(literal);
    }

    /** Adds a gate over the last {@code count} literals pushed, and returns its node. */
    public int gate(int threshold, int count) {
      for (int i = stack.size() - count; i < stack.size(); i++) {
        operands.add(stack.get(i));
      }
      stack.truncate(stack.size() - count);
      operandStart.add(operands.size());
      if (count >= WIDE) {
        wideGates.add(thresholds.size());
      }
      thresholds.add(threshold);
      return thresholds.size() - 1;
    }

    /** Marks a gate as an endogenous variable. */
    public void markEndogenous(int node) {
      variables.set(node);
    }

    /** The circuit. The builder must not be used again. */
    public Circuit build() {
      return new Circuit(this);
    }
  }
}
