package org.culprit.encoding.lowering;

import static org.culprit.encoding.constraint.Constraints.FALSE;
import static org.culprit.encoding.constraint.Constraints.TRUE;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.Objects;
import org.culprit.encoding.constraint.Constraints;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.Operation;
import org.culprit.internal.circuit.ValueSet;

/**
 * The operations of a model on {@link Word}s. Words with few values stay in the order encoding, and
 * the rest are binary. Every result is first bounded by its operands' ranges, which keeps it as
 * narrow as it can be and often shows that it is a constant.
 */
public final class Arithmetic {
  /** A free word with up to this many values is unary. A variable with more is <em>wide</em>. */
  public static final int MOST_UNARY = 32;

  // Two unary words are combined as such if they have up to this many pairs of values.
  private static final int MOST_PAIRS = 300;

  private final Logic logic;
  private final BinaryArithmetic binary;

  /** Arithmetic out of these gates. */
  public Arithmetic(Logic logic) {
    this.logic = logic;
    binary = new BinaryArithmetic(logic);
  }

  /** The gates. */
  public Logic logic() {
    return logic;
  }

  /** A word that a solver may set to any of the values, and to no other. */
  public Word free(ValueSet values) {
    if (values.isRange() && values.size() > MOST_UNARY) {
      BinaryWord word = new BinaryWord(values, i -> logic.free());
      logic.require(binary.atMost(asBinary(Word.constant(values.low())), word));
      logic.require(binary.atMost(word, asBinary(Word.constant(values.high()))));
      return word;
    }
    UnaryWord word = UnaryWord.of(values, value -> logic.free());
    for (int rank = 2; rank < word.size(); rank++) {
      logic.require(-word.step(rank), word.step(rank - 1));
    }
    return word;
  }

  /** As {@link #free}, but never one value. There must be another. */
  public Word freeExcept(ValueSet values, long excluded) {
    if (!values.isRange() || values.size() <= MOST_UNARY) {
      return free(
          ValueSet.of(Arrays.stream(values.toArray()).filter(v -> v != excluded).toArray(), false));
    }
    Word word = free(values);
    logic.require(-equal(word, Word.constant(excluded)));
    return word;
  }

  /** The result of a circuit's operation, other than a constant, given its operands in order. */
  public Word apply(Circuit circuit, int node, Word[] operands) {
    Word a = operands[0];
    Word b = operands[Math.min(1, operands.length - 1)];
    Word c = operands[operands.length - 1];
    ValueSet range = circuit.bound(node, a.range(), b.range(), c.range());
    if (range.isSingle()) {
      return Word.constant(range.low());
    }
    Operation operation = circuit.operation(node);
    return switch (operation) {
      case CONSTANT -> throw new IllegalArgumentException("a constant has no operands to apply");
      case COPY -> narrow(a, range, range.size() <= MOST_UNARY);
      case AT_MOST -> Word.truth(atMost(a, b));
      case EQUAL -> Word.truth(equal(a, b));
      case IF -> narrow(choose(a.literal(), b, c), range, false);
      case MIN, MAX -> narrow(extreme(operation == Operation.MAX, a, b), range, false);
      default -> compute(operation, a, operation == Operation.ABS ? Word.constant(0) : b, range);
    };
  }

  /** A word times a factor, plus an offset. The result must stay within the limit of a domain. */
  public Word scaled(Word word, long factor, long offset) {
    return withConstant(Operation.ADD, withConstant(Operation.MULTIPLY, word, factor), offset);
  }

  private Word withConstant(Operation operation, Word word, long constant) {
    Word other = Word.constant(constant);
    return compute(
        operation, word, other, operation.bound(word.range(), other.range(), other.range()));
  }

  /** A word plus an offset where that lies in a range, and elsewhere another word. */
  public Word shiftedWithin(Word word, long offset, ValueSet range, Word otherwise) {
    Word sum = withConstant(Operation.ADD, word, offset);
    return narrow(choose(between(sum, range.low(), range.high()), sum, otherwise), range, false);
  }

  private Word narrow(Word word, ValueSet range, boolean unary) {
    if (word instanceof BinaryWord bits && !unary) {
      return new BinaryWord(range, bits::bit);
    }
    ValueSet both = Objects.requireNonNullElse(word.range().intersect(range), word.range());
    return UnaryWord.of(both, value -> atLeast(word, value));
  }

  /** The literal for "at least this". */
  public int atLeast(Word word, long bound) {
    return word instanceof UnaryWord unary
        ? unary.atLeast(bound)
        : atMost(Word.constant(bound), word);
  }

  /** The literal for "from {@code low} to {@code high}". */
  public int between(Word word, long low, long high) {
    return logic.and(
        atLeast(word, Math.max(low, word.range().low())),
        -atLeast(word, Math.min(high, word.range().high()) + 1));
  }

  /** The literal for {@code a <= b}. */
  public int atMost(Word a, Word b) {
    if (a.range().high() <= b.range().low() || a.range().low() > b.range().high()) {
      return Logic.constant(a.range().high() <= b.range().low());
    }
    if (!(a instanceof UnaryWord left && b instanceof UnaryWord right)) {
      return binary.atMost(asBinary(a), asBinary(b));
    }
    IntList cases = new IntList();
    for (int rank = 0; rank < Math.min(left.size(), right.size()); rank++) {
      cases.add(
          left.size() <= right.size()
              ? logic.and(-left.step(rank + 1), right.atLeast(left.value(rank)))
              : logic.and(-left.atLeast(right.value(rank) + 1), right.step(rank)));
    }
    return logic.any(cases);
  }

  /** The literal for {@code a = b}. */
  public int equal(Word a, Word b) {
    if (!(a instanceof UnaryWord left && b instanceof UnaryWord right)) {
      return a.range().intersect(b.range()) == null
          ? FALSE
          : binary.equal(asBinary(a), asBinary(b));
    }
    return left.range() == ValueSet.TRUTH && right.range() == ValueSet.TRUTH
        ? -logic.xor(a.literal(), b.literal())
        : logic.and(atMost(a, b), atMost(b, a));
  }

  /** {@code then} if the condition is true, and else {@code otherwise}. */
  public Word choose(int condition, Word then, Word otherwise) {
    if (Constraints.isConstant(condition) || then == otherwise) {
      return condition == TRUE ? then : otherwise;
    }
    if (then instanceof UnaryWord a && otherwise instanceof UnaryWord b) {
      return UnaryWord.of(
          valuesOf(a, b), value -> logic.choose(condition, a.atLeast(value), b.atLeast(value)));
    }
    BinaryWord a = asBinary(then);
    BinaryWord b = asBinary(otherwise);
    return new BinaryWord(
        a.range().union(b.range()), i -> logic.choose(condition, a.bit(i), b.bit(i)));
  }

  private static ValueSet valuesOf(UnaryWord a, UnaryWord b) {
    if (a.range().containsAll(b.range()) || b.range().containsAll(a.range())) {
      return a.size() >= b.size() ? a.range() : b.range();
    }
    return ValueSet.of(Longs.concat(a.range().toArray(), b.range().toArray()), false);
  }

  private Word extreme(boolean greatest, Word a, Word b) {
    if (a instanceof UnaryWord left && b instanceof UnaryWord right) {
      return UnaryWord.of(
          valuesOf(left, right),
          value ->
              logic.gate(greatest ? 1 : 2, new int[] {left.atLeast(value), right.atLeast(value)}));
    }
    return choose(atMost(a, b), greatest ? b : a, greatest ? a : b);
  }

  private Word compute(Operation operation, Word a, Word b, ValueSet range) {
    if (a instanceof UnaryWord left
        && b instanceof UnaryWord right
        && (left.size() == 1
            || right.size() == 1
            || (long) left.size() * right.size() <= MOST_PAIRS)) {
      return narrow(tabulate(operation, left, right), range, true);
    }
    return binary.apply(operation, asBinary(a), asBinary(b), range);
  }

  /** The result is at least {@code r} if for some value of one operand the other makes it so. */
  private UnaryWord tabulate(Operation operation, UnaryWord a, UnaryWord b) {
    long[] results = new long[a.size() * b.size()];
    Arrays.setAll(results, i -> operation.apply(a.value(i / b.size()), b.value(i % b.size()), 0));
    if (a.size() == 1 || b.size() == 1) {
      return (a.size() == 1 ? b : a).map(results, logic);
    }
    boolean sum = operation == Operation.ADD || operation == Operation.SUBTRACT;
    return UnaryWord.of(
        ValueSet.of(results, false),
        least -> {
          IntList cases = new IntList();
          for (int rank = 0; rank < a.size(); rank++) {
            long first = a.value(rank);
            int second = b.satisfies(value -> operation.apply(first, value, 0) >= least, logic);
            // A sum only grows with its first operand, so "at least" can stand for "exactly".
            cases.add(
                logic.and(sum ? a.step(rank) : logic.and(a.step(rank), -a.step(rank + 1)), second));
            if (sum && second == TRUE) {
              break;
            }
          }
          return logic.any(cases);
        });
  }

  private BinaryWord asBinary(Word word) {
    return BinaryWord.of(word, logic);
  }
}
