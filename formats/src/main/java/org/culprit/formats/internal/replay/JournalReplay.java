package org.culprit.formats.internal.replay;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.Moment;
import org.culprit.Value;
import org.culprit.WhatIf;
import org.culprit.internal.model.Bridge;
import org.culprit.internal.model.StructuralModel;
import org.jspecify.annotations.Nullable;

/**
 * Replays a journal's entries, which come in order of time, and finds the moments at which an
 * effect comes on. Entries with one time count together, so a moment is replayed only when a later
 * time is seen. Memory grows with the units and with the entries that are waiting for their end,
 * but not with the length of the journal.
 */
public final class JournalReplay {
  /** How a journal's rows are to be understood. */
  public enum Rows {
    /** Each holds until another says otherwise, and they were written in this order. */
    IN_ORDER,
    /** The same, but they were sorted, so that the order within one moment means nothing. */
    SORTED,
    /** Each holds until the time that it gives. */
    WITH_ENDS
  }

  // Rough sizes, which keep the units and the incidents that are held back to a part of the heap.
  private static final int BYTES_PER_NODE = 24;
  private static final int BYTES_PER_UNIT = 2048;
  private static final int BYTES_HELD_BACK = 1 << 23;

  private record End(Moment time, long serial, long line, UnitHistory unit, int node) {}

  private final JournalModel model;
  private final @Nullable WhatIfReplay whatIf;
  private final Rows rows;
  private final boolean awaitLaterChanges;
  private final ReplayDoubts oddities;
  private final Window window;
  private final Set<String> unitNames = new HashSet<>();
  private final boolean[] onAtStart;
  private final long mostUnits;
  private final long mostHeldBack;
  private final Map<String, UnitHistory> units = new HashMap<>();
  private final List<UnitHistory> open = new ArrayList<>();
  private final Queue<End> ends =
      new PriorityQueue<>(Comparator.comparing(End::time).thenComparingLong(End::serial));
  private final Deque<OpenIncident> found = new ArrayDeque<>();
  private @Nullable Stretches stretches;
  private @Nullable Moment clock;
  private long serial;
  private boolean finished;

  /**
   * Starts a replay.
   *
   * @param effects as {@link CausalModel#resolve} gives them
   * @param intervention what is set, if the incidents of a what-if are wanted
   * @param initial each exogenous variable's value before its first entry, if that is known
   */
  public JournalReplay(
      CausalModel causalModel,
      List<Expression> effects,
      Events intervention,
      Function<String, Optional<Value>> initial,
      Rows rows,
      boolean awaitLaterChanges,
      Window window,
      ReplayDoubts oddities) {
    this.window = window;
    StructuralModel inside = Bridge.inside(causalModel);
    model = new JournalModel(causalModel, inside.circuit(), effects, initial);
    StructuralModel changed = inside.under(intervention);
    whatIf =
        intervention.isEmpty()
            ? null
            : new WhatIfReplay(
                new JournalModel(causalModel, changed.circuit(), effects, initial), changed);
    this.rows = rows;
    this.awaitLaterChanges = awaitLaterChanges;
    this.oddities = oddities;
    long bytes =
        (BYTES_PER_UNIT + (long) BYTES_PER_NODE * model.circuit.size()) * (whatIf == null ? 1 : 2);
    mostUnits = Math.max(1, Runtime.getRuntime().maxMemory() / 3 / bytes);
    mostHeldBack = Math.max(16, BYTES_HELD_BACK / bytes);
    onAtStart = new boolean[effects.size()];
    for (int i = 0; i < onAtStart.length; i++) {
      onAtStart[i] = model.effects.get(i).isOn(model.start);
      if (onAtStart[i]) {
        oddities.onFromTheStart(effects.get(i));
      }
    }
  }

  /** Notes that the journal reports a gate at some time, perhaps only after the first incidents. */
  public void expectReports(String gate) {
    model.effects.forEach(effect -> effect.hearOf(model.node(gate)));
  }

  /** Notes that the journal has reached a time, so that every earlier moment is complete. */
  public void advance(Moment time) {
    if (window.isShut()) {
      reach(time);
      return;
    }
    release(time);
    if (clock != null && rows != Rows.WITH_ENDS && window.hasPassed(clock, time)) {
      closeAll();
    }
  }

  /** Replays the entries that nothing can correct any more, or with null all of them. */
  private void release(@Nullable Moment now) {
    for (Window.Held next; (next = window.due(now)) != null; ) {
      reach(next.entry().time());
      if (window.release(next)) {
        replay(next.entry());
      }
    }
  }

  private void reach(Moment time) {
    if (clock == null || time.compareTo(clock) > 0) {
      endBefore(time);
      clock = time;
    }
  }

  /**
   * Takes an entry, or returns false if its unit has been replayed beyond its time.
   *
   * @throws InvalidInputException if there are more units than memory allows
   */
  public boolean add(Entry entry) {
    if (window.isShut() || (clock != null && entry.time().compareTo(clock) <= 0)) {
      return replay(entry);
    }
    window.add(entry);
    advance(entry.time());
    return true;
  }

  private boolean replay(Entry entry) {
    reach(entry.time());
    UnitHistory unit = unit(entry.unit());
    if ((unit.closed != null && entry.time().compareTo(unit.closed) <= 0)
        || (unit.open != null && entry.time().compareTo(unit.open) < 0)) {
      return false;
    }
    // A unit that lags behind the others may have ends that are already due.
    while (!ends.isEmpty() && ends.element().time().compareTo(entry.time()) < 0) {
      end(ends.remove());
    }
    openAt(unit, entry.time(), entry.line());
    state(unit, entry);
    return true;
  }

  private void state(UnitHistory unit, Entry entry) {
    int node = model.node(entry.variable());
    Moment until = entry.until();
    if (rows == Rows.WITH_ENDS) {
      unit.statements.begin(node, model.encode(node, entry.value()), ++serial, until != null);
    } else {
      unit.statements.set(node, model.encode(node, entry.value()));
    }
    if (until != null) {
      ends.add(new End(until, serial, entry.line(), unit, node));
    }
  }

  private UnitHistory unit(String name) {
    UnitHistory unit = units.get(name);
    if (unit == null) {
      if (units.size() >= mostUnits) {
        throw new InvalidInputException(
            "the journal has more than "
                + mostUnits
                + " units, the most that Java's memory allows.",
            "Check that ContextTable.Builder.idColumns() names a machine and not a row, or raise -Xmx.");
      }
      String shown = Entry.shown(name);
      // Different tuples may have the same words.
      boolean taken = name.contains(Entry.BETWEEN_CELLS) && !unitNames.add(shown);
      unit =
          new UnitHistory(
              name,
              taken ? name.replace(Entry.BETWEEN_CELLS, " / ") : shown,
              model,
              onAtStart,
              whatIf);
      units.put(name, unit);
    }
    return unit;
  }

  private void openAt(UnitHistory unit, Moment time, long line) {
    if (unit.open == null) {
      open.add(unit);
    } else if (unit.open.compareTo(time) == 0) {
      unit.line = Math.min(unit.line, line);
      return;
    } else {
      close(unit);
    }
    unit.open = time;
    unit.line = line;
  }

  /** Replays every moment before a time, or with null every moment. */
  private void endBefore(@Nullable Moment time) {
    Moment reached = clock;
    while (!ends.isEmpty() && (time == null || ends.element().time().compareTo(time) < 0)) {
      End end = ends.remove();
      if (reached != null && end.time().compareTo(reached) > 0) {
        closeAll();
        reached = end.time();
      }
      end(end);
    }
    closeAll();
  }

  private void end(End end) {
    openAt(end.unit(), end.time(), end.line());
    end.unit().statements.end(end.node(), end.serial());
  }

  private void closeAll() {
    if (open.size() > 1) {
      open.sort(Comparator.comparing(unit -> unit.name));
    }
    open.forEach(this::close);
    open.clear();
  }

  private void close(UnitHistory unit) {
    if (window.isTolerant() && unit.open != null && unit.awaitsExplanation()) {
      Set<Integer> said = Set.copyOf(unit.statements.latest().keySet());
      window
          .bringForward(
              unit.key,
              unit.open,
              variable -> model.node(variable) < model.circuit.inputCount(),
              variable -> said.contains(model.node(variable)))
          .forEach(entry -> state(unit, entry));
    }
    OpenIncident incident = unit.close(rows != Rows.SORTED, oddities);
    if (stretches != null) {
      stretches.add(unit);
    }
    if (incident != null) {
      found.add(incident);
      if (awaitLaterChanges) {
        unit.await(incident);
      } else {
        incident.markProvisional();
      }
    }
  }

  /** What the intervention has changed so far, by effect; nothing if there is none. */
  public Map<Expression, WhatIf> whatIf() {
    return whatIf == null ? Map.of() : whatIf.totals();
  }

  /** Tells of each stretch of an effect when it has ended. */
  public void watch(Expression effect, Consumer<Stretches.Stretch> listener) {
    int index = Lists.transform(model.effects, WatchedEffect::expression).indexOf(effect);
    if (index < 0 || whatIf != null || !units.isEmpty()) {
      throw new InvalidInputException(
          "fixes need the whole journal as it happened, with " + effect + " as its effect.",
          "Open it anew, and give the log's effect to ContextTable.Builder.effects().");
    }
    stretches = new Stretches(index, listener);
  }

  /** The number of units so far. */
  public int units() {
    return units.size();
  }

  /** Notes that there are no more entries. */
  public void finish() {
    release(null);
    endBefore(null);
    for (UnitHistory unit : units.values()) {
      IntStream.range(0, onAtStart.length).forEach(effect -> unit.conclude(effect, oddities));
    }
    finished = true;
    if (stretches != null) {
      stretches.finish();
    }
    Stream.concat(
            model.effects.stream(), whatIf == null ? Stream.empty() : whatIf.model.effects.stream())
        .filter(WatchedEffect::gaveUp)
        .map(WatchedEffect::expression)
        .distinct()
        .forEach(oddities::undecided);
  }

  /** The next incident that is ready, or null. They come in order of time. */
  public @Nullable JournalIncident poll() {
    OpenIncident first = found.peek();
    boolean ready =
        first != null
            && (finished
                || !awaitLaterChanges
                || first.isComplete()
                || found.size() > mostHeldBack);
    return ready
        ? found
            .remove()
            .release(awaitLaterChanges && (finished || requireNonNull(first).isComplete()))
        : null;
  }
}
