package org.culprit.encoding.lowering;

import static org.culprit.encoding.constraint.Constraints.FALSE;
import static org.culprit.encoding.constraint.Constraints.TRUE;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.culprit.encoding.constraint.Constraints;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.IntList;

/**
 * Makes gates over literals, which are signed as in {@link Constraints}. Constants are folded away,
 * and a gate of two operands is made only once, so arithmetic on mostly fixed values stays small.
 */
public final class Logic {
  /** Where the gates go: into a slice, or straight into constraints. */
  public interface Sink {
    /** A literal for a gate with a threshold, or parity, over operands that are not constant. */
    int gate(int threshold, int[] operands);

    /** A literal that a solver may set as it likes. */
    int free();

    /** Rules out every assignment in which none of the literals is true. */
    void require(int... literals);
  }

  private final Sink sink;
  // An open-addressed table from a pair of operands to their gate.
  private long[] keys = new long[64];
  private int[] gates = new int[64];
  private int size;

  /** Gates for a sink. */
  public Logic(Sink sink) {
    this.sink = sink;
  }

  /** Gates that are defined by constraints. */
  public static Logic over(Constraints constraints) {
    return new Logic(
        new Sink() {
          // Copies of a model have much in common, which a solver could only find out the hard way.
          private final Map<ImmutableIntArray, Integer> wide = new HashMap<>();

          @Override
          public int gate(int threshold, int[] operands) {
            return operands.length == 2
                ? constraints.gate(threshold, operands)
                : wide.computeIfAbsent(
                    ImmutableIntArray.of(threshold, operands),
                    key -> constraints.gate(threshold, operands));
          }

          @Override
          public int free() {
            return constraints.newVariable();
          }

          @Override
          public void require(int... literals) {
            constraints.clause(literals);
          }
        });
  }

  /** The literal that is always {@code value}. */
  public static int constant(boolean value) {
    return value ? TRUE : FALSE;
  }

  /** As {@link Sink#free}. */
  public int free() {
    return sink.free();
  }

  /** As {@link Sink#require}. */
  public void require(int... literals) {
    sink.require(literals);
  }

  /** True when both are. */
  public int and(int a, int b) {
    if (a == FALSE || b == FALSE || a == -b) {
      return FALSE;
    }
    if (a == TRUE || a == b) {
      return b;
    }
    return b == TRUE ? a : shared(2, Math.min(a, b), Math.max(a, b));
  }

  /** True when either is. */
  public int or(int a, int b) {
    return -and(-a, -b);
  }

  /** True when exactly one is. */
  public int xor(int a, int b) {
    int low = Math.min(Math.abs(a), Math.abs(b));
    int high = Math.max(Math.abs(a), Math.abs(b));
    int unsigned = low == high ? FALSE : high == TRUE ? -low : shared(Circuit.PARITY, low, high);
    return (a < 0) == (b < 0) ? unsigned : -unsigned;
  }

  /** {@code then} if the condition is true, and else {@code otherwise}. */
  public int choose(int condition, int then, int otherwise) {
    if (then == otherwise) {
      return then;
    }
    if (then == TRUE || otherwise == FALSE) {
      return or(and(condition, then), and(then, otherwise));
    }
    if (then == FALSE || otherwise == TRUE) {
      return or(and(-condition, otherwise), and(then, otherwise));
    }
    return or(and(condition, then), and(-condition, otherwise));
  }

  /** True when some literal is. */
  public int any(IntList literals) {
    return gate(1, literals.toArray());
  }

  /** True when every literal is. */
  public int all(IntList literals) {
    return gate(literals.size(), literals.toArray());
  }

  /** A gate with a threshold, or {@link Circuit#PARITY}. It may change the array. */
  public int gate(int threshold, int[] operands) {
    if (threshold == Circuit.PARITY) {
      return Arrays.stream(operands).reduce(FALSE, this::xor);
    }
    int needed = threshold;
    int open = 0;
    for (int operand : operands) {
      if (operand == TRUE) {
        needed--;
      } else if (operand != FALSE) {
        operands[open++] = operand;
      }
    }
    if (needed <= 0 || needed > open) {
      return constant(needed <= 0);
    }
    if (open <= 2) {
      return needed == 2 ? and(operands[0], operands[1]) : or(operands[0], operands[open - 1]);
    }
    return sink.gate(needed, Arrays.copyOf(operands, open));
  }

  private int shared(int threshold, int a, int b) {
    // An xor's operands are stored in the order that an and's never have.
    long key = threshold == 2 ? pair(a, b) : pair(b, a);
    int place = probe(key);
    if (keys[place] == 0) {
      keys[place] = key;
      gates[place] = sink.gate(threshold, new int[] {a, b});
      size++;
    }
    int gate = gates[place];
    if (2 * size > keys.length) {
      grow();
    }
    return gate;
  }

  private static long pair(int first, int second) {
    return (long) first << 32 | Integer.toUnsignedLong(second);
  }

  private int probe(long key) {
    int place = (int) ((key * 0x9E3779B97F4A7C15L) >>> 33) & (keys.length - 1);
    while (keys[place] != 0 && keys[place] != key) {
      place = (place + 1) & (keys.length - 1);
    }
    return place;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldGates = gates;
    keys = new long[oldKeys.length * 4];
    gates = new int[keys.length];
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldKeys[i] != 0) {
        int place = probe(oldKeys[i]);
        keys[place] = oldKeys[i];
        gates[place] = oldGates[i];
      }
    }
  }
}
