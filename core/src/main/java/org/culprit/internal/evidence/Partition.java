package org.culprit.internal.evidence;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.function.IntFunction;
import org.culprit.internal.circuit.Box;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.ValueSet;
import org.culprit.internal.engine.Cone;
import org.culprit.internal.engine.OpenQuery;

/**
 * The {@linkplain ValueClasses classes} of a query's wide unknowns. The least value of a class
 * stands for it, and the values of any other unknown stand for themselves.
 */
public final class Partition {
  /** Every value stands for itself. */
  public static final Partition NONE = new Partition(Map.of());

  private final Map<Integer, NavigableSet<Long>> starts;

  private Partition(Map<Integer, NavigableSet<Long>> starts) {
    this.starts = starts;
  }

  /** The classes that make no difference to a degree, a condition or some other formulas. */
  static Partition of(OpenQuery query, List<Formula> also) {
    return of(query, also, node -> new long[0]);
  }

  /**
   * As {@link #of(OpenQuery, List)}, but finer.
   *
   * @param cuts by unknown, further values that are to start a class
   */
  public static Partition of(OpenQuery query, List<Formula> also, IntFunction<long[]> cuts) {
    int[] wide =
        Arrays.stream(query.unknowns())
            .filter(node -> ValueClasses.isWide(query.all().side(node)))
            .toArray();
    if (wide.length == 0) {
      return NONE;
    }
    List<Formula> formulas = ImmutableList.copyOf(Iterables.concat(query.conditions(), also));
    ValueClasses classes = new ValueClasses(new Cone(query, formulas), true);
    Map<Integer, NavigableSet<Long>> starts = new HashMap<>();
    for (int node : wide) {
      query.base().deadline().check();
      ValueSet domain = query.all().side(node);
      NavigableSet<Long> found = classes.starts(node, domain);
      if (found != null) {
        Arrays.stream(cuts.apply(node)).filter(domain::contains).forEach(found::add);
        starts.put(node, found);
      }
    }
    return new Partition(starts);
  }

  /** These classes and those of one more unknown, given by their least values. */
  Partition with(int node, NavigableSet<Long> own) {
    Map<Integer, NavigableSet<Long>> more = new HashMap<>(starts);
    more.put(node, own);
    return new Partition(more);
  }

  /** A box with just the values that stand for classes. */
  Box representatives(Box box) {
    Box fewer = box;
    for (Map.Entry<Integer, NavigableSet<Long>> entry : starts.entrySet()) {
      fewer = fewer.with(entry.getKey(), ValueSet.of(Longs.toArray(entry.getValue()), false));
    }
    return fewer;
  }

  /** The value that stands for one of an unknown's values. */
  long representative(int node, long value) {
    NavigableSet<Long> own = starts.get(node);
    return own == null ? value : requireNonNull(own.floor(value));
  }

  /** The filling that stands for one. */
  Intervention representative(Intervention filling) {
    return starts.isEmpty()
        ? filling
        : Intervention.of(filling.nodes(), node -> representative(node, filling.valueOf(node)));
  }

  /** The greatest value in the class that starts at a value. */
  public long end(int node, long start, ValueSet domain) {
    NavigableSet<Long> own = starts.get(node);
    Long next = own == null ? Long.valueOf(start + 1) : own.higher(start);
    return next == null ? domain.high() : next - 1;
  }

  /** How many values some representatives stand for. */
  long count(int node, ValueSet representatives, ValueSet domain) {
    return starts.containsKey(node)
        ? Arrays.stream(representatives.toArray())
            .map(start -> end(node, start, domain) - start + 1)
            .sum()
        : representatives.size();
  }
}
