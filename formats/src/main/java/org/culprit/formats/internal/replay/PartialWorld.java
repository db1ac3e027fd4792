package org.culprit.formats.internal.replay;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.ObjIntConsumer;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.Literals;
import org.culprit.internal.circuit.Operation;
import org.culprit.internal.circuit.ValueSet;
import org.jspecify.annotations.Nullable;

/**
 * A circuit whose inputs change, and may be unknown. Each node has a set that contains its value
 * whatever the unknowns are: Kleene's three-valued logic for truths, and intervals for numbers. A
 * node that the inputs leave open takes the value that was reported for it, if there is one.
 *
 * <p>This is event-driven simulation. A change is passed on, in topological order, only to the
 * nodes that read a changed one, and a gate keeps the count of its operands that are true and of
 * those that are open. So a change costs time for the edges that it crosses, not for the circuit.
 */
final class PartialWorld {
  private static final byte OPEN = 2;
  // By the code of a truth.
  private static final ValueSet[] TRUTHS = {ValueSet.of(0), ValueSet.of(1), ValueSet.TRUTH};

  private final Circuit circuit;
  private final byte[] truths;
  private final @Nullable ValueSet[] numbers;
  private final int[] trueOperands;
  private final int[] openOperands;
  private final BitSet stale;
  // What was reported for gates and other computed nodes.
  private final Map<Integer, ValueSet> reports;

  /** A world in which every input is unknown. */
  PartialWorld(Circuit circuit) {
    this.circuit = circuit;
    truths = new byte[circuit.size()];
    numbers = new ValueSet[circuit.isBoolean() ? 0 : circuit.size()];
    trueOperands = new int[circuit.size()];
    openOperands = new int[circuit.size()];
    stale = new BitSet();
    reports = new HashMap<>();
    Arrays.fill(truths, OPEN);
    Arrays.setAll(numbers, circuit::range);
    Arrays.setAll(openOperands, node -> circuit.operandEnd(node) - circuit.operandStart(node));
    stale.set(circuit.inputCount(), circuit.size());
    settle();
  }

  PartialWorld(PartialWorld original) {
    circuit = original.circuit;
    truths = original.truths.clone();
    numbers = original.numbers.clone();
    trueOperands = original.trueOperands.clone();
    openOperands = original.openOperands.clone();
    stale = new BitSet();
    reports = new HashMap<>(original.reports);
  }

  /** The values that a node can have, once the world is {@linkplain #settle settled}. */
  ValueSet get(int node) {
    return circuit.isNumber(node) ? requireNonNull(numbers[node]) : TRUTHS[truths[node]];
  }

  /** What an input was given or a computed node reported to be. Its whole range is no knowledge. */
  ValueSet stated(int node) {
    return node < circuit.inputCount()
        ? get(node)
        : reports.getOrDefault(node, circuit.range(node));
  }

  /** Gives an input its values, or reports a computed node's, and returns whether that is news. */
  boolean state(int node, ValueSet values) {
    if (node < circuit.inputCount()) {
      return store(node, values);
    }
    boolean news = !same(stated(node), values);
    reports.put(node, values);
    stale.set(node);
    return news;
  }

  boolean isTruth(int node) {
    return !circuit.isNumber(node);
  }

  /** Asks something of the world with other statements in it, and leaves it as it was. */
  boolean supposing(Map<Integer, ValueSet> statements, BooleanSupplier question) {
    Map<Integer, ValueSet> before = new HashMap<>(4);
    statements.forEach(
        (node, values) -> {
          before.put(node, stated(node));
          state(node, values);
        });
    settle();
    boolean answer = question.getAsBoolean();
    before.forEach(this::state);
    settle();
    return answer;
  }

  /** The computed nodes that have a reported value, ascending. */
  int[] reported() {
    return reports.keySet().stream().mapToInt(n -> n).filter(this::isReported).sorted().toArray();
  }

  boolean isReported(int node) {
    return node >= circuit.inputCount() && !reports.isEmpty() && stated(node).isSingle();
  }

  void settle() {
    settle((before, node) -> {});
  }

  /** Works out what follows from the statements so far, and tells what each changed node was. */
  void settle(ObjIntConsumer<ValueSet> changed) {
    for (int node = stale.nextSetBit(0); node >= 0; node = stale.nextSetBit(node + 1)) {
      ValueSet before = get(node);
      ValueSet values = computed(node);
      if (store(node, !values.isSingle() && isReported(node) ? stated(node) : values)) {
        changed.accept(before, node);
      }
    }
    stale.clear();
  }

  /** What a node's operands give, whatever was reported for the node itself. */
  ValueSet computed(int node) {
    return circuit.isGate(node) ? gate(node) : operation(node);
  }

  private ValueSet gate(int node) {
    int threshold = circuit.threshold(node);
    boolean fires = Circuit.fires(threshold, trueOperands[node]);
    boolean open =
        threshold == Circuit.PARITY
            ? openOperands[node] > 0
            : fires != Circuit.fires(threshold, trueOperands[node] + openOperands[node]);
    return TRUTHS[open ? OPEN : fires ? 1 : 0];
  }

  private ValueSet operation(int node) {
    int first = circuit.operandStart(node);
    int last = circuit.operandEnd(node) - 1;
    boolean known = true;
    for (int i = first; i <= last; i++) {
      known &= get(circuit.operandNode(i)).isSingle();
    }
    if (known || circuit.operation(node) == Operation.CONSTANT) {
      return ValueSet.of(circuit.compute(node, operand -> get(operand).low()));
    }
    return circuit.bound(node, operand(first), operand(Math.min(first + 1, last)), operand(last));
  }

  private ValueSet operand(int index) {
    ValueSet values = get(circuit.operandNode(index));
    return Literals.isNegated(circuit.operand(index)) && values.isSingle()
        ? TRUTHS[1 - (int) values.low()]
        : values;
  }

  private boolean store(int node, ValueSet values) {
    if (same(get(node), values)) {
      return false;
    }
    byte before = truths[node];
    if (circuit.isNumber(node)) {
      numbers[node] = values;
    } else {
      truths[node] = values.isSingle() ? (byte) values.low() : OPEN;
    }
    for (int i = circuit.userStart(node); i < circuit.userEnd(node); i++) {
      int user = circuit.userNode(i);
      int satisfying = 1 - Literals.sign(circuit.user(i));
      trueOperands[user] += moved(satisfying, before, truths[node]);
      openOperands[user] += moved(OPEN, before, truths[node]);
      stale.set(user);
    }
    return true;
  }

  /** By how much a count of the operands in some state moves when one of them changes. */
  private static int moved(int state, byte before, byte after) {
    return (after == state ? 1 : 0) - (before == state ? 1 : 0);
  }

  private static boolean same(ValueSet a, ValueSet b) {
    return a == b
        || (a.low() == b.low() && a.high() == b.high() && a.containsAll(b) && b.containsAll(a));
  }

  /** An unknown input on which an open node depends through open nodes alone. */
  int unknownBehind(int open) {
    int node = open;
    while (node >= circuit.inputCount()) {
      int index = circuit.operandStart(node);
      while (get(circuit.operandNode(index)).isSingle()) {
        index++;
      }
      node = circuit.operandNode(index);
    }
    return node;
  }
}
