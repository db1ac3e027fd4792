package org.culprit.formats.internal.replay;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.culprit.Moment;
import org.jspecify.annotations.Nullable;

/**
 * Holds a journal's entries back for a while, so that later ones can correct them. A clear is
 * dropped if its event comes back within the debounce time, and a change that the journal has a
 * little after a report can be brought forward to it. Memory grows with the entries of that while.
 */
public final class Window {
  private record Key(String unit, String variable) {}

  /** An entry, and its place among those with its time. */
  record Held(Entry entry, long serial) {}

  private final BigDecimal debounce;
  private final BigDecimal tolerance;
  private final Predicate<String> isBoolean;
  private final NavigableSet<Held> held =
      new TreeSet<>(
          Comparator.comparing((Held one) -> one.entry().time()).thenComparingLong(Held::serial));
  // For an event that has been raised: that entry, or the one that ends last.
  private final Map<Key, Entry> raised = new HashMap<>();
  // The entries that have cleared it since, for as long as it may still come back.
  private final Map<Key, List<Held>> clears = new HashMap<>();
  private long serial;

  /** A window for spans in the journal's unit, of which either may be 0. */
  public Window(BigDecimal debounce, BigDecimal tolerance, Predicate<String> isBoolean) {
    this.debounce = debounce;
    this.tolerance = tolerance;
    this.isBoolean = isBoolean;
  }

  /** Whether entries need not be held at all. */
  boolean isShut() {
    return debounce.signum() == 0 && !isTolerant();
  }

  boolean isTolerant() {
    return tolerance.signum() > 0;
  }

  void add(Entry entry) {
    Held added = hold(entry);
    if (debounce.signum() == 0 || !isBoolean.test(entry.variable())) {
      return;
    }
    Key key = new Key(entry.unit(), entry.variable());
    List<Held> since = clears.get(key);
    if (since != null && !isSoonAfter(since.get(0).entry().time(), entry)) {
      clears.remove(key);
      raised.remove(key);
      since = null;
    }
    if (entry.says(true)) {
      if (since != null) {
        since.forEach(held::remove);
        clears.remove(key);
      }
      raised.merge(key, entry, this::bridge);
    } else if (entry.says(false) && raised.containsKey(key)) {
      clears.computeIfAbsent(key, unseen -> new ArrayList<>()).add(added);
    }
  }

  /** Fills a short gap between two entries with ends, and returns the one that ends last. */
  private Entry bridge(Entry earlier, Entry next) {
    Moment end = earlier.until();
    if (end != null && end.compareTo(next.time()) < 0 && isSoonAfter(end, next)) {
      hold(
          new Entry(next.line(), next.unit(), end, next.variable(), "", next.value(), next.time()));
    }
    return end == null || (next.until() != null && next.until().compareTo(end) < 0)
        ? earlier
        : next;
  }

  private boolean isSoonAfter(Moment clear, Entry entry) {
    return entry.time().since(clear).compareTo(debounce) <= 0;
  }

  private Held hold(Entry entry) {
    Held added = new Held(entry, serial++);
    held.add(added);
    return added;
  }

  /** Whether no entry from now on can correct those of a time. With null there are no more. */
  boolean hasPassed(Moment time, @Nullable Moment now) {
    return now == null || now.since(time).compareTo(debounce.add(tolerance)) > 0;
  }

  /** The oldest entry, if it can no longer be corrected. */
  @Nullable Held due(@Nullable Moment now) {
    return held.isEmpty() || !hasPassed(held.first().entry().time(), now) ? null : held.first();
  }

  /** Lets an entry go, unless it has been brought forward. */
  boolean release(Held entry) {
    return held.remove(entry);
  }

  /**
   * Takes out the changes of a unit's inputs within the tolerance after a report. They end where
   * the report is withdrawn, and an input's second change keeps its time, or it would undo the
   * first.
   */
  List<Entry> bringForward(
      String unit, Moment report, Predicate<String> isInput, Predicate<String> changedWithIt) {
    Map<String, Entry> taken = new LinkedHashMap<>();
    for (Iterator<Held> all = held.iterator(); all.hasNext(); ) {
      Entry entry = all.next().entry();
      boolean own = entry.unit().equals(unit);
      if (entry.time().since(report).compareTo(tolerance) > 0
          || (own && !isInput.test(entry.variable()) && entry.says(false))) {
        break;
      }
      if (own
          && isInput.test(entry.variable())
          && !changedWithIt.test(entry.variable())
          && taken.putIfAbsent(entry.variable(), entry) == null) {
        all.remove();
      }
    }
    return List.copyOf(taken.values());
  }
}
