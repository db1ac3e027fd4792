package org.culprit.internal.proof;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.CircuitBuilder;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.Literals;
import org.culprit.internal.circuit.Operation;
import org.culprit.internal.circuit.ValueSet;

/**
 * The nodes of one equation that some literals depend on, as a circuit of their own whose inputs
 * are the variables read.
 *
 * <p>The copy is in a form that is easy to reason about. It has only gates, constants, ADD,
 * SUBTRACT, MULTIPLY, DIVIDE, IF and AT_MOST, and only a gate reads a negated literal. Equal parts
 * are one node, and {@code a <= b} is {@code a - b <= 0}, so what a guard says of {@code a} and
 * {@code b} becomes a bound on the very node that a guarded {@code a - b} reads.
 */
final class EquationCone {
  private final CircuitBuilder original;
  private final CircuitBuilder out;
  // The original nodes, ascending, and the copy of each.
  private final int[] needed;
  private final int[] copies;
  private final Map<ImmutableIntArray, Integer> made = new HashMap<>();
  private final Map<Long, Integer> constants = new HashMap<>();
  private final Map<Integer, Integer> roots = new HashMap<>();
  private final Circuit circuit;

  /** The nodes that some literals depend on: the variables, and the equation's own, ascending. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, compared or hashed.
  record Extent(int[] variables, int[] parts) {
    /** The equation's own nodes are those from {@code firstNode} on. */
    static Extent of(CircuitBuilder original, int firstNode, int[] literals) {
      Set<Integer> variables = new TreeSet<>();
      BitSet seen = new BitSet();
      IntList parts = new IntList();
      IntList work = new IntList();
      for (int literal : literals) {
        work.add(literal);
      }
      while (!work.isEmpty()) {
        int node = Literals.node(work.pop());
        if (node < firstNode) {
          variables.add(node);
        } else if (!seen.get(node - firstNode)) {
          seen.set(node - firstNode);
          parts.add(node);
          for (int operand : original.operands(node)) {
            work.add(operand);
          }
        }
      }
      int[] sorted = parts.toArray();
      Arrays.sort(sorted);
      return new Extent(Ints.toArray(variables), sorted);
    }
  }

  EquationCone(CircuitBuilder original, Extent extent, int[] literals) {
    this.original = original;
    int inputs = extent.variables().length;
    needed = Ints.concat(extent.variables(), extent.parts());
    copies = new int[needed.length];
    out = new CircuitBuilder(inputs);
    for (int i = 0; i < needed.length; i++) {
      if (i < inputs && original.isNumber(needed[i])) {
        out.setRange(i, original.range(needed[i]));
      }
      copies[i] = i < inputs ? i : copy(needed[i]);
    }
    Arrays.stream(literals).forEach(literal -> roots.put(literal, operand(literal)));
    circuit = out.build();
  }

  Circuit circuit() {
    return circuit;
  }

  /** The original node of an input. */
  int variable(int input) {
    return needed[input];
  }

  /** The node with the value of one of the literals that the cone was made for. */
  int node(int literal) {
    return requireNonNull(roots.get(literal));
  }

  private int copyOf(int literal) {
    return copies[Arrays.binarySearch(needed, Literals.node(literal))];
  }

  private int operand(int literal) {
    int node = copyOf(literal);
    return Literals.isNegated(literal) ? gate(1, Literals.of(node, true)) : node;
  }

  private int copy(int node) {
    int[] of = original.operands(node);
    if (original.isGate(node)) {
      Arrays.setAll(of, i -> Literals.withNode(of[i], copyOf(of[i])));
      return gate(original.threshold(node), of);
    }
    Arrays.setAll(of, i -> operand(of[i]));
    ValueSet range = original.range(node);
    Operation operation = original.operationAt(node);
    return switch (operation) {
      case CONSTANT -> constant(range.low());
      case COPY -> of[0];
      case AT_MOST -> atMost(of[0], of[1]);
      case EQUAL ->
          gate(2, Literals.positive(atMost(of[0], of[1])), Literals.positive(atMost(of[1], of[0])));
      case SUBTRACT -> difference(of[0], of[1]);
      case MIN -> make(Operation.IF, range, atMost(of[0], of[1]), of[0], of[1]);
      case MAX -> make(Operation.IF, range, atMost(of[0], of[1]), of[1], of[0]);
      case ABS -> {
        int zero = constant(0);
        yield make(Operation.IF, range, atMost(zero, of[0]), of[0], difference(zero, of[0]));
      }
      case REMAINDER -> {
        int multiple = apply(Operation.MULTIPLY, apply(Operation.DIVIDE, of[0], of[1]), of[1]);
        yield make(Operation.SUBTRACT, range, of[0], multiple);
      }
      case ADD, MULTIPLY -> make(operation, range, Math.min(of[0], of[1]), Math.max(of[0], of[1]));
      case DIVIDE, IF -> make(operation, range, of);
    };
  }

  private boolean isFixed(int node) {
    return out.range(node).isSingle();
  }

  private int atMost(int a, int b) {
    return isFixed(a) || isFixed(b)
        ? apply(Operation.AT_MOST, a, b)
        : apply(Operation.AT_MOST, difference(a, b), constant(0));
  }

  /** Has {@code b - a} read {@code a - b}, so that a bound on one is a bound on the other. */
  private int difference(int a, int b) {
    if (a == b) {
      return constant(0);
    }
    return a < b || isFixed(a) || isFixed(b)
        ? apply(Operation.SUBTRACT, a, b)
        : apply(Operation.SUBTRACT, constant(0), apply(Operation.SUBTRACT, b, a));
  }

  private int constant(long value) {
    return constants.computeIfAbsent(
        value, key -> out.operation(Operation.CONSTANT, ValueSet.of(value)));
  }

  private int apply(Operation operation, int a, int b) {
    return make(operation, operation.bound(hull(a), hull(b), hull(b)), a, b);
  }

  private ValueSet hull(int node) {
    return ValueSet.range(out.range(node).low(), out.range(node).high());
  }

  @SuppressWarnings("EnumOrdinal") // Only to tell operations apart, and from gates.
  private int make(Operation operation, ValueSet range, int... nodes) {
    return made.computeIfAbsent(
        ImmutableIntArray.of(Integer.MIN_VALUE + operation.ordinal(), nodes),
        key -> {
          int[] literals = new int[nodes.length];
          Arrays.setAll(literals, i -> Literals.positive(nodes[i]));
          return out.operation(operation, range, literals);
        });
  }

  private int gate(int threshold, int... literals) {
    return made.computeIfAbsent(
        ImmutableIntArray.of(threshold, literals),
        key -> {
          Arrays.stream(literals).forEach(out::push);
          return out.gate(threshold, literals.length);
        });
  }
}
