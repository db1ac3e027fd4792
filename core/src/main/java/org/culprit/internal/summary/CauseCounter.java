package org.culprit.internal.summary;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.culprit.Value;
import org.culprit.internal.engine.FractionSum;
import org.culprit.internal.model.StructuralModel;
import org.jspecify.annotations.Nullable;

/**
 * Counts the causes that recur, in bounded memory. When the table is full, its lighter half is
 * dropped. A dropped cause that comes again starts from nothing, so a count is never too high, and
 * a common cause, which is always in the heavier half, loses nothing.
 */
public final class CauseCounter {
  private static final int MOST_CAUSES = 8192;
  private static final int FEWEST_CAUSES = 32;
  // Each cause keeps a world, and may name much of the model.
  private static final int VARIABLES_KEPT = 1 << 22;
  private static final int EVENTS_KEPT = 1 << 16;
  private static final Value ANY_NUMBER = Value.of(0);
  private static final Comparator<Recurrence> HEAVIEST_FIRST =
      Comparator.comparing(Recurrence::weight)
          .thenComparingLong(Recurrence::incidents)
          .thenComparing(cause -> -cause.proof().cost())
          .reversed();
  // Ties go by name, so that the order does not depend on how a log was split.
  private static final Comparator<Recurrence> COMMONEST_FIRST =
      HEAVIEST_FIRST
          .thenComparing(cause -> cause.events().variables(), CauseCounter::compare)
          .thenComparing(cause -> cause.events().toString());

  /** A map's own hash is a plain sum, which is the same for many sets of names such as e12. */
  private record Key(Map<String, Value> events) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that && events.equals(that.events);
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (Map.Entry<String, Value> event : events.entrySet()) {
        int mixed = event.hashCode() * 0x9E3779B9;
        hash += mixed * (mixed >>> 15 | 1);
      }
      return hash;
    }
  }

  /** A cause's totals, with its strongest example. */
  private static final class Entry {
    final FractionSum weight = new FractionSum();
    long incidents;
    Recurrence best;

    Entry(Recurrence first) {
      best = first;
    }

    Recurrence total() {
      return new Recurrence(
          best.events(),
          best.example(),
          best.proof(),
          best.exampleName(),
          incidents,
          weight.value());
    }
  }

  private final StructuralModel model;
  private final int capacity;
  private final Map<Key, Entry> counts = new LinkedHashMap<>();
  private long events;
  private boolean exact = true;

  CauseCounter(StructuralModel model) {
    this.model = model;
    capacity = Math.min(MOST_CAUSES, VARIABLES_KEPT / Math.max(1, model.endogenous().size()));
  }

  private static int compare(Set<String> names, Set<String> others) {
    return Comparators.lexicographical(Comparator.<String>naturalOrder()).compare(names, others);
  }

  void add(CauseCounter other) {
    other.counts.values().forEach(entry -> add(entry.total()));
    exact &= other.exact;
  }

  void markInexact() {
    exact = false;
  }

  /** Of equally strong examples, the one that was added first is kept. */
  void add(Recurrence now) {
    Entry entry =
        counts.computeIfAbsent(
            new Key(key(now)),
            key -> {
              events += key.events.size();
              return new Entry(now);
            });
    entry.best = now.proof().cost() < entry.best.proof().cost() ? now : entry.best;
    entry.incidents += now.incidents();
    entry.weight.add(now.weight());
    if (counts.size() > FEWEST_CAUSES && (counts.size() > capacity || events > EVENTS_KEPT)) {
      List<Map.Entry<Key, Recurrence>> all = new ArrayList<>();
      counts.forEach((key, one) -> all.add(Map.entry(key, one.total())));
      all.sort(Map.Entry.comparingByValue(HEAVIEST_FIRST));
      for (Map.Entry<Key, Recurrence> rare : all.subList(all.size() / 2, all.size())) {
        events -= rare.getKey().events.size();
        counts.remove(rare.getKey());
      }
      exact = false;
    }
  }

  /** Amounts seldom repeat, so causes that differ only in their numbers are one. */
  private Map<String, Value> key(Recurrence cause) {
    if (model.circuit().isBoolean()) {
      return cause.events().asMap();
    }
    ImmutableMap.Builder<String, Value> key = ImmutableMap.builder();
    cause
        .events()
        .asMap()
        .forEach(
            (name, value) ->
                key.put(
                    name, value.isSymbol() || model.domain(name).isBoolean() ? value : ANY_NUMBER));
    return key.buildOrThrow();
  }

  public ImmutableList<Recurrence> commonestFirst() {
    return ImmutableList.sortedCopyOf(
        COMMONEST_FIRST, counts.values().stream().map(Entry::total).toList());
  }

  public boolean isExact() {
    return exact;
  }
}
