package org.culprit.formats.internal.journal;

import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.culprit.CausalModel;
import org.culprit.Moment;
import org.culprit.formats.internal.replay.Entry;
import org.jspecify.annotations.Nullable;

/**
 * How a journal's events behave as signals, whatever the model makes of them. In a journal that is
 * read rightly each is raised and cleared in turn, so this also measures how well a reading fits.
 */
final class Signals {
  /** An event that comes back in less than this many seconds may be chattering. */
  static final BigDecimal BRIEF = BigDecimal.valueOf(60);

  /** One variable, over all units. */
  static final class Signal {
    /** Whether its earliest entry gave it 0, and whether that came after the journal began. */
    boolean startsCleared;

    boolean startsLate;

    /** How often it came back soon after it was cleared. */
    long bounces;

    private boolean isBoolean;
    private long spells;
    private double logOfSpells;
    private final Map<String, Entry> lastChanges = new HashMap<>();
  }

  final Map<String, Signal> byVariable = new HashMap<>();
  long entries;
  boolean anyRaise;
  boolean anyClear;

  /** The entries that give an event the value that it has, which a log of changes does not. */
  long repeats;

  /** The longest time after which an event bounced back. */
  BigDecimal longestBounce = BigDecimal.ZERO;

  /** The units and events, as an answer names them, that were raised with no clear between. */
  final Set<List<String>> raisedTwice = new HashSet<>();

  private final CausalModel model;
  private final boolean ofSamples;
  private @Nullable Moment first;
  private @Nullable Moment last;

  Signals(CausalModel model, boolean ofSamples) {
    this.model = model;
    this.ofSamples = ofSamples;
  }

  /** Sees each entry, in order of time. */
  void add(Entry entry) {
    entries++;
    first = first == null ? entry.time() : first;
    last = entry.time();
    boolean clears = entry.says(false);
    anyRaise |= !clears;
    anyClear |= clears || entry.until() != null;
    Signal signal = byVariable.get(entry.variable());
    if (signal == null) {
      signal = new Signal();
      signal.isBoolean = model.domain(entry.variable()).isBoolean();
      signal.startsCleared = clears;
      signal.startsLate = last.compareTo(first) > 0;
      byVariable.put(entry.variable(), signal);
    }
    if (entry.value() == null || !signal.isBoolean) {
      return;
    }
    Entry before = signal.lastChanges.put(entry.unit(), entry);
    if (before == null) {
      // A journal may open with the state of everything.
      repeats += clears && !ofSamples && last.compareTo(first) > 0 ? 1 : 0;
    } else if (before.until() != null) {
      lasted(signal, before.until().since(before.time()));
      cameBack(signal, entry.time().since(before.until()));
    } else if (ofSamples && before.time().compareTo(last) == 0) {
      repeats++;
    } else if (before.says(false) == clears) {
      repeats += ofSamples ? 0 : 1;
      if (!ofSamples && !clears) {
        raisedTwice.add(List.of(Entry.shown(entry.unit()), model.contextName(entry.variable())));
      }
      signal.lastChanges.put(entry.unit(), before);
    } else if (clears) {
      lasted(signal, last.since(before.time()));
    } else {
      cameBack(signal, last.since(before.time()));
    }
  }

  private static void lasted(Signal signal, BigDecimal span) {
    if (span.signum() > 0) {
      signal.spells++;
      signal.logOfSpells += Math.log(span.doubleValue());
    }
  }

  private void cameBack(Signal signal, BigDecimal after) {
    if (isBrief(after)) {
      signal.bounces++;
      longestBounce = longestBounce.max(after);
    }
  }

  boolean isBrief(BigDecimal span) {
    return span.signum() > 0 && span.compareTo(BRIEF) < 0 && isInSeconds();
  }

  boolean isInSeconds() {
    return first == null || first.isInSeconds();
  }

  /** The time from the first entry to the last. */
  double length() {
    return first == null || last == null ? 0 : last.since(first).doubleValue();
  }

  /** How many events, of all units, were left raised. */
  long leftRaised() {
    return byVariable.values().stream()
        .flatMap(signal -> signal.lastChanges.values().stream())
        .filter(entry -> entry.says(true) && entry.until() == null)
        .count();
  }

  /**
   * How long an event usually stays raised, or else events at large, or 0 if none was ever cleared.
   * It is the geometric mean, which one lost clear does not spoil.
   */
  double usualSpell(Predicate<String> isTheEvent) {
    Collection<Signal> own = Maps.filterKeys(byVariable, isTheEvent::test).values();
    Collection<Signal> known =
        own.stream().anyMatch(signal -> signal.spells > 2) ? own : byVariable.values();
    long spells = known.stream().mapToLong(signal -> signal.spells).sum();
    return spells == 0
        ? 0
        : Math.exp(known.stream().mapToDouble(signal -> signal.logOfSpells).sum() / spells);
  }
}
