package org.culprit.internal.evidence;

import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.OpenQuery;

/**
 * Makes an example as plain as it can be. A <em>failure</em> is a Boolean unknown that a filling
 * sets to 1, and a filling is plain when no single failure can be dropped without spoiling it.
 *
 * <p>This is delta debugging (Zeller and Hildebrandt, 2002): it tries to drop all failures, then
 * halves, and so on, so it needs few tries where few failures are needed.
 */
public final class FewestFailures {
  private FewestFailures() {}

  /** The number of failures in a filling. */
  public static int failures(Circuit circuit, Intervention filling) {
    int count = 0;
    for (int i = 0; i < filling.size(); i++) {
      count += filling.values()[i] == 1 && !circuit.isNumber(filling.nodes()[i]) ? 1 : 0;
    }
    return count;
  }

  /**
   * Drops what it can of the failures that {@code droppable} names, so that the filling stays
   * possible and {@code serves}. Each filling that passes that test is plainer than the last.
   */
  public static Intervention of(
      OpenQuery query, Intervention start, IntPredicate droppable, Predicate<Intervention> serves) {
    Intervention filling = start;
    int[] failures = failures(query, filling, droppable);
    for (int chunk = failures.length; chunk > 0; ) {
      boolean dropped = false;
      for (int from = 0; from < failures.length; from += chunk) {
        long[] values = filling.values().clone();
        for (int i = from; i < Math.min(failures.length, from + chunk); i++) {
          values[failures[i]] = 0;
        }
        Intervention plainer = new Intervention(filling.nodes(), values);
        if (query.allows(plainer) && serves.test(plainer)) {
          filling = plainer;
          dropped = true;
        }
      }
      failures = failures(query, filling, droppable);
      // Without monotony, dropping one failure can free another that was tried before.
      chunk = Math.min(failures.length, chunk == 1 && dropped ? 1 : chunk / 2);
    }
    return filling;
  }

  /** The failures' indices in the filling. */
  private static int[] failures(OpenQuery query, Intervention filling, IntPredicate droppable) {
    return IntStream.range(0, filling.size())
        .filter(i -> filling.values()[i] == 1 && query.all().sides()[i].contains(0))
        .filter(i -> !query.circuit().isNumber(filling.nodes()[i]))
        .filter(i -> droppable.test(filling.nodes()[i]))
        .toArray();
  }
}
