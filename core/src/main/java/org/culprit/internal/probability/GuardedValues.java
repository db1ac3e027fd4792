package org.culprit.internal.probability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.Literals;
import org.culprit.internal.circuit.ValueSet;

/**
 * Arithmetic on diagrams. A number is a list of cases, each a set of values with a <em>guard</em>:
 * the function that says when the number is in that set. The guards exclude each other and cover
 * everything. Where there would be too many cases, neighbours are merged into wider sets, and
 * interval arithmetic carries on with those.
 */
final class GuardedValues {
  private static final int MOST_COMBINATIONS = 1 << 15;

  /** The sets of a number, ascending by their least values, and their guards. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  record Cases(ValueSet[] values, int[] guards) {
    int size() {
      return values.length;
    }
  }

  private final Bdd diagram;

  GuardedValues(Bdd diagram) {
    this.diagram = diagram;
  }

  static Cases constant(long value) {
    return new Cases(new ValueSet[] {ValueSet.of(value)}, new int[] {Bdd.TRUE});
  }

  /** An unknown whose forks have the levels from {@code first} on. */
  Cases of(Cells cells, int first) {
    Cases cases = new Cases(new ValueSet[cells.size()], new int[cells.size()]);
    for (int cell = 0; cell < cells.size(); cell++) {
      int guard = Bdd.TRUE;
      int[] path = cells.path(cells.get(cell).low());
      for (int i = path.length - 1; i >= 0; i--) {
        int fork = diagram.variable(first + Literals.node(path[i]));
        guard = diagram.and(guard, Literals.substitute(path[i], fork));
      }
      cases.values[cell] = cells.get(cell);
      cases.guards[cell] = guard;
    }
    return cases;
  }

  /** A truth, read as 0 or 1. */
  Cases ofTruth(int must, int may) {
    return new Cases(
        new ValueSet[] {ValueSet.of(0), ValueSet.TRUTH, ValueSet.of(1)},
        new int[] {Literals.negate(may), diagram.and(may, Literals.negate(must)), must});
  }

  /** The function that holds when a number is in a set that passes a test. */
  int where(Cases number, Predicate<ValueSet> test) {
    return any(
        IntStream.range(0, number.size())
            .filter(i -> test.test(number.values[i]))
            .map(i -> number.guards[i])
            .toArray());
  }

  /** An operation, given as a bound on its result for a set of each operand. */
  Cases apply(List<Cases> given, Function<ValueSet[], ValueSet> operation) {
    List<Cases> operands = new ArrayList<>(given);
    while (operands.stream().mapToLong(Cases::size).reduce(1, (a, b) -> a * b)
        > MOST_COMBINATIONS) {
      Cases widest = Collections.max(operands, Comparator.comparingInt(Cases::size));
      operands.set(operands.indexOf(widest), halved(widest));
    }
    Map<ValueSet, IntList> results =
        new TreeMap<>(Comparator.comparingLong(ValueSet::low).thenComparingLong(ValueSet::high));
    combine(operands, operation, new ValueSet[operands.size()], 0, Bdd.TRUE, results);
    return new Cases(
        results.keySet().toArray(new ValueSet[0]),
        results.values().stream().mapToInt(guards -> any(guards.toArray())).toArray());
  }

  private void combine(
      List<Cases> operands,
      Function<ValueSet[], ValueSet> operation,
      ValueSet[] chosen,
      int next,
      int guard,
      Map<ValueSet, IntList> results) {
    if (guard == Bdd.FALSE) {
      return;
    }
    if (next == chosen.length) {
      ValueSet result = operation.apply(chosen);
      results
          .computeIfAbsent(ValueSet.range(result.low(), result.high()), unseen -> new IntList())
          .add(guard);
      return;
    }
    Cases operand = operands.get(next);
    for (int i = 0; i < operand.size(); i++) {
      chosen[next] = operand.values[i];
      combine(
          operands, operation, chosen, next + 1, diagram.and(guard, operand.guards[i]), results);
    }
  }

  private Cases halved(Cases number) {
    int size = (number.size() + 1) / 2;
    Cases fewer = new Cases(new ValueSet[size], new int[size]);
    for (int i = 0; i < size; i++) {
      int other = Math.min(2 * i + 1, number.size() - 1);
      ValueSet a = number.values[2 * i];
      ValueSet b = number.values[other];
      fewer.values[i] = ValueSet.range(Math.min(a.low(), b.low()), Math.max(a.high(), b.high()));
      fewer.guards[i] = diagram.or(number.guards[2 * i], number.guards[other]);
    }
    return fewer;
  }

  /** The disjunction, as a balanced tree, so that no large function is rebuilt for each guard. */
  private int any(int[] guards) {
    for (int stride = 1; stride < guards.length; stride *= 2) {
      for (int i = 0; i + stride < guards.length; i += 2 * stride) {
        guards[i] = diagram.or(guards[i], guards[i + stride]);
      }
    }
    return guards.length == 0 ? Bdd.FALSE : guards[0];
  }
}
