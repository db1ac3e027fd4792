package org.culprit.encoding.setting;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.culprit.internal.circuit.Bounds;
import org.culprit.internal.circuit.Box;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.ValueSet;
import org.culprit.internal.engine.CircuitQuery;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the setting nearest to the actual world that prevents the effect under a fixed
 * contingency, with no solver. It halves each variable's range, nearest part first, and drops a
 * part whose {@link Bounds} show that the effect survives throughout. Where the effect changes at a
 * threshold, as it mostly does, that takes a few evaluations for each bit of the range. Where it is
 * not so simple, the search gives up and a solver has to decide.
 *
 * <p>The first variable is made as near as it can be, then the second, and so on. No single
 * variable could then be nearer with the others unchanged.
 */
public final class IntervalSearch {
  private static final int PROBES = 24;
  private static final int PROBES_PER_BIT = 6;
  private static final int NARROW = 128;
  private static final int CASES_PER_PROBE = 32;

  private final CircuitQuery query;
  private final int[] open;
  private final Bounds bounds;
  private final boolean mayStay;
  private long probes = PROBES;
  // Null until the bounds alone have led into a dead end.
  private @Nullable CaseSplit cases;
  private final @Nullable Intervention found;

  /**
   * Searches the values that a setting leaves {@linkplain Intervention#ANY_OTHER open}.
   *
   * @param mayStay whether a variable may keep its actual value
   */
  public IntervalSearch(
      CircuitQuery query, Intervention setting, Intervention contingency, boolean mayStay) {
    this.query = query;
    this.mayStay = mayStay;
    open = setting.filter(node -> setting.valueOf(node) == Intervention.ANY_OTHER).nodes();
    for (int node : open) {
      probes +=
          PROBES_PER_BIT
              * (long) LongMath.log2(query.circuit().range(node).size(), RoundingMode.CEILING);
    }
    Box all = Box.of(query.circuit(), setting.and(contingency));
    bounds = new Bounds(query.effect(), query.actual(), all.nodes(), query.deadline());
    Box point = search(all, 0);
    found = point == null ? null : Intervention.of(setting.nodes(), node -> point.side(node).low());
  }

  /** The nearest setting, or null if there is none or the search gave up. */
  public @Nullable Intervention found() {
    return found;
  }

  /** Whether it is proved that no setting works. */
  public boolean isRuledOut() {
    return found == null && probes >= 0;
  }

  private @Nullable Box search(Box box, int index) {
    if (index == open.length) {
      return box;
    }
    int node = open[index];
    long actual = query.actual().value(node);
    Queue<ValueSet> parts =
        new PriorityQueue<>(
            Comparator.comparingLong(
                    (ValueSet part) -> Math.max(part.low() - actual, actual - part.high()))
                .thenComparingLong(ValueSet::low));
    ValueSet domain = box.side(node);
    Stream.of(
            domain.within(domain.low(), actual - 1),
            mayStay ? ValueSet.of(actual) : null,
            domain.within(actual + 1, domain.high()))
        .filter(Objects::nonNull)
        .forEach(parts::add);
    while (!parts.isEmpty() && --probes >= 0) {
      ValueSet part = parts.remove();
      ValueSet effect = bounds.in(box.with(node, part));
      if (effect.low() == 1
          || (cases != null && cases.survivor(box.with(node, part).sides(), false) == null)) {
        continue;
      }
      if (part.isSingle() || effect.high() == 0) {
        long nearest = part.low() > actual ? part.low() : part.high();
        Box point = search(box.with(node, ValueSet.of(nearest)), index + 1);
        if (point != null) {
          return point;
        }
        if (cases == null) {
          cases = new CaseSplit(bounds, i -> isNarrow(box.nodes()[i]), CASES_PER_PROBE * probes);
        }
      } else {
        parts.add(part.half(false));
        parts.add(part.half(true));
      }
    }
    return null;
  }

  private boolean isNarrow(int node) {
    return query.circuit().range(node).size() <= NARROW;
  }
}
