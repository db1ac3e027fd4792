package org.culprit.encoding.lowering;

import static org.culprit.encoding.constraint.Constraints.FALSE;
import static org.culprit.encoding.constraint.Constraints.TRUE;

import com.google.common.math.LongMath;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.culprit.encoding.constraint.Constraints;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.Operation;
import org.culprit.internal.circuit.ValueSet;

/**
 * The schoolbook circuits on binary words. Each works modulo a power of two that holds the whole
 * range of its result, so the result is exact although steps on the way may wrap.
 */
final class BinaryArithmetic {
  private final Logic logic;

  BinaryArithmetic(Logic logic) {
    this.logic = logic;
  }

  /** For the operations that are no mere choice between their operands. */
  BinaryWord apply(Operation operation, BinaryWord a, BinaryWord b, ValueSet range) {
    int width = BinaryWord.width(range);
    int[] bits =
        switch (operation) {
          case ADD -> add(width, a::bit, b::bit, FALSE);
          case SUBTRACT -> add(width, a::bit, i -> -b.bit(i), TRUE);
          case ABS -> add(width, i -> logic.xor(a.bit(i), a.sign()), i -> FALSE, a.sign());
          case MULTIPLY ->
              ones(a, width) < ones(b, width) ? multiply(width, b, a) : multiply(width, a, b);
          case DIVIDE, REMAINDER -> divide(width, a, b, operation == Operation.DIVIDE);
          default -> throw new IllegalArgumentException(operation + " needs no arithmetic");
        };
    return new BinaryWord(range, i -> bits[i]);
  }

  int atMost(BinaryWord a, BinaryWord b) {
    int sign = Math.max(a.width(), b.width()) - 1;
    int result = TRUE;
    for (int i = 0; i <= sign; i++) {
      int low = i < sign ? -a.bit(i) : a.bit(i);
      int high = i < sign ? b.bit(i) : -b.bit(i);
      result = majority(low, high, result);
    }
    return result;
  }

  int equal(BinaryWord a, BinaryWord b) {
    IntList same = new IntList();
    for (int i = Math.max(a.width(), b.width()) - 1; i >= 0; i--) {
      same.add(-logic.xor(a.bit(i), b.bit(i)));
    }
    return logic.all(same);
  }

  private int majority(int a, int b, int c) {
    return Constraints.isConstant(a) || Constraints.isConstant(b)
        ? (a == TRUE || b == TRUE ? logic.or(logic.and(a, b), c) : logic.and(logic.or(a, b), c))
        : logic.or(logic.and(a, b), logic.and(logic.or(a, b), c));
  }

  /** The sum's bits, and after them the carry. */
  private int[] add(int width, IntUnaryOperator a, IntUnaryOperator b, int carryIn) {
    int[] sum = new int[width + 1];
    int carry = carryIn;
    for (int i = 0; i < width; i++) {
      int x = a.applyAsInt(i);
      int y = b.applyAsInt(i);
      sum[i] = logic.xor(logic.xor(x, y), carry);
      carry = Constraints.isConstant(carry) ? majority(carry, x, y) : majority(x, y, carry);
    }
    sum[width] = carry;
    return sum;
  }

  private static long ones(BinaryWord word, int width) {
    return IntStream.range(0, width).filter(i -> word.bit(i) != FALSE).count();
  }

  private int[] multiply(int width, BinaryWord a, BinaryWord multiplier) {
    int[] total = new int[width];
    Arrays.fill(total, FALSE);
    for (int row = 0; row < Math.min(width, multiplier.width()); row++) {
      int shift = row;
      int[] before = total;
      IntUnaryOperator term =
          i -> i < shift ? FALSE : logic.and(a.bit(i - shift), multiplier.bit(shift));
      // The sign bit has a negative weight.
      total =
          row < multiplier.width() - 1
              ? add(width, i -> before[i], term, FALSE)
              : add(width, i -> before[i], i -> -term.applyAsInt(i), TRUE);
    }
    return total;
  }

  /**
   * Long division by a positive divisor. A negative dividend {@code a} is complemented first: with
   * {@code ~a = q * b + r}, rounding down gives the quotient {@code ~q} and the rest {@code b +
   * ~r}.
   */
  private int[] divide(int width, BinaryWord a, BinaryWord b, boolean wantsQuotient) {
    int[] result = new int[width];
    if (b.range().isSingle() && LongMath.isPowerOfTwo(b.range().low())) {
      int shift = Long.numberOfTrailingZeros(b.range().low());
      Arrays.setAll(result, i -> wantsQuotient ? a.bit(i + shift) : i < shift ? a.bit(i) : FALSE);
      return result;
    }
    int span = b.width();
    int[] quotient = new int[Math.max(width, a.width())];
    int[] rest = new int[Math.max(width, span)];
    Arrays.fill(quotient, FALSE);
    Arrays.fill(rest, FALSE);
    for (int place = a.width() - 2; place >= 0; place--) {
      int[] shifted = new int[span];
      shifted[0] = logic.xor(a.bit(place), a.sign());
      System.arraycopy(rest, 0, shifted, 1, span - 1);
      int[] difference = add(span, i -> shifted[i], i -> -b.bit(i), TRUE);
      quotient[place] = difference[span];
      for (int i = 0; i < span - 1; i++) {
        rest[i] = logic.choose(quotient[place], difference[i], shifted[i]);
      }
    }
    if (wantsQuotient) {
      Arrays.setAll(result, i -> logic.xor(quotient[i], a.sign()));
      return result;
    }
    return add(width, i -> logic.xor(rest[i], a.sign()), i -> logic.and(b.bit(i), a.sign()), FALSE);
  }
}
