package org.culprit.internal.bruteforce;

import java.util.PrimitiveIterator;
import java.util.function.Predicate;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.CircuitQuery;
import org.jspecify.annotations.Nullable;

/** Goes through the values of some variables. */
final class Assignments {
  private Assignments() {}

  /**
   * The first assignment that passes a test, or null. The first variable varies slowest, and each
   * starts at its actual value and moves outward, so the result is as near to those as it can be.
   *
   * @param changeAll whether to leave out the actual values
   */
  static @Nullable Intervention find(
      CircuitQuery query, int[] nodes, boolean changeAll, Predicate<Intervention> test) {
    Intervention assignment = query.holding(nodes);
    return extend(query, assignment, 0, changeAll, test) ? assignment : null;
  }

  private static boolean extend(
      CircuitQuery query,
      Intervention partial,
      int index,
      boolean changeAll,
      Predicate<Intervention> test) {
    if (index == partial.size()) {
      return test.test(partial);
    }
    int node = partial.nodes()[index];
    long actual = query.actual().value(node);
    if (changeAll && !query.circuit().isNumber(node)) {
      partial.values()[index] = 1 - actual;
      return extend(query, partial, index + 1, true, test);
    }
    PrimitiveIterator.OfLong values = query.circuit().range(node).outwardFrom(actual);
    while (values.hasNext()) {
      query.deadline().tick();
      partial.values()[index] = values.nextLong();
      if ((!changeAll || partial.values()[index] != actual)
          && extend(query, partial, index + 1, changeAll, test)) {
        return true;
      }
    }
    return false;
  }
}
