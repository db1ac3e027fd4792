package org.culprit.formats.internal.journal;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.culprit.CausalModel;
import org.culprit.Domain;
import org.culprit.Expression;
import org.culprit.Moment;
import org.culprit.Onset;
import org.culprit.Value;
import org.culprit.formats.internal.replay.Entry;
import org.culprit.formats.internal.replay.ReplayDoubts;
import org.culprit.formats.internal.table.ColumnRoles;
import org.culprit.formats.internal.table.Filler;
import org.culprit.formats.internal.table.HeaderReview;
import org.culprit.formats.internal.table.ReadingNotes;
import org.culprit.formats.internal.table.TableHeader;
import org.culprit.formats.internal.table.TableSettings;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/** Says how a journal was read, what that took for granted, and where it may have gone wrong. */
final class JournalReview implements ReplayDoubts {
  private static final Value ONE = Value.of(true);
  private static final Value ZERO = Value.of(false);

  private final TableHeader header;
  private final TableSettings settings;
  private final CausalModel model;
  private final ReadingNotes notes;
  // By variable: whether its earliest entry, in any unit, gave it 0.
  private final Map<String, Boolean> startsCleared = new HashMap<>();
  // By reported gate that no row has cleared yet: whether that may have hidden a later incident.
  private final Map<String, Boolean> uncleared = new TreeMap<>();
  private final Set<String> everCleared = new HashSet<>();
  // The inputs whose first row clears them, some time after the journal began.
  private final Set<String> clearedLate = new TreeSet<>();
  private @Nullable Moment start;
  private boolean clearedSinceReport;
  private boolean anyIncident;
  private boolean anyContradiction;
  private boolean anyButZero;
  private long entries;
  private long lost;
  private boolean otherEvents;

  JournalReview(TableHeader header, TableSettings settings) {
    this.header = header;
    this.settings = settings;
    model = settings.model();
    notes = settings.notes();
  }

  /** An input's value before its first row, if it has one. */
  Optional<Value> initial(String variable) {
    Domain domain = model.domain(variable);
    Filler missing = settings.missing();
    Value value = domain.isBoolean() && missing == Filler.ONE ? ONE : ZERO;
    return model
        .presetValue(variable)
        .or(() -> Optional.of(value).filter(v -> missing != Filler.UNKNOWN && domain.contains(v)));
  }

  /** Says in one line how the columns are read, unless the options have said it all. */
  void announce(JournalSurvey survey) {
    ColumnRoles roles = header.roles();
    List<String> parts = new ArrayList<>();
    parts.add("times in " + header.titlesOf(roles.time()));
    if (!roles.until().isEmpty()) {
      parts.add("ends in " + header.titlesOf(roles.until()));
    }
    if (!header.ids.isEmpty()) {
      parts.add("units in " + header.titlesOf(header.ids));
    }
    parts.add("events in " + header.titlesOf(List.of(header.events)));
    if (roles.state() >= 0) {
      parts.add("states in " + header.titlesOf(List.of(roles.state())));
    }
    if (roles.reading() != roles.state()) {
      parts.add("readings in " + header.titlesOf(List.of(roles.reading())));
    }
    String how = "read as a journal, with " + String.join(", ", parts);
    List<Integer> ignored = new ArrayList<>(header.unused);
    ignored.removeAll(roles.columns());
    if (header.weight >= 0) {
      ignored.add(header.weight);
    }
    if (!survey.wasAsked() || !header.unused.isEmpty() || !ignored.isEmpty()) {
      notes.warn(
          header.line,
          how + (ignored.isEmpty() ? "" : "; ignoring " + HeaderReview.listed(ignored, header)));
    }
    HeaderReview.warnOfMatches(header);
    notes.assume(
        "An incident is a moment at which the effect came on, explained by the state at that moment.");
    notes.assume(
        "Before its first row, an event with no preset "
            + switch (settings.missing()) {
              case UNKNOWN -> "is unknown.";
              case ONE -> "is taken to be 1.";
              case NONE, ZERO -> "is taken to be 0.";
            });
    survey.times.conclusion().ifPresent(notes::assume);
  }

  /** Sees each entry, in order of time. */
  void add(Entry entry) {
    entries++;
    boolean isZero = ZERO.equals(entry.value());
    anyButZero |= !isZero;
    start = start == null ? entry.time() : start;
    boolean first = startsCleared.putIfAbsent(entry.variable(), isZero) == null;
    if (first && isZero && entry.time().compareTo(start) > 0) {
      clearedLate.add(entry.variable());
    }
    watchReports(entry, isZero || entry.until() != null);
    if (entry.unit().isEmpty() && !header.ids.isEmpty()) {
      notes.warnOnce(
          "empty unit",
          entry.line(),
          "rows that name no unit are replayed as a unit of their own.");
    }
  }

  /** A trip message has no row that clears it, so the effect would seem to stay on for good. */
  private void watchReports(Entry entry, boolean clears) {
    String variable = entry.variable();
    if (!model.isEndogenous(variable)) {
      if (clearedSinceReport && !clears) {
        uncleared.replaceAll((gate, hides) -> true);
      }
      clearedSinceReport |= clears && !uncleared.isEmpty();
    } else if (clears) {
      everCleared.add(variable);
      uncleared.remove(variable);
    } else if (ONE.equals(entry.value())
        && !everCleared.contains(variable)
        && model.domain(variable).isBoolean()) {
      uncleared.merge(variable, false, (before, now) -> true);
    }
  }

  /** Counts a row that could not be replayed as it was meant. */
  void addLoss(boolean isOtherEvent) {
    lost++;
    otherEvents |= isOtherEvent;
  }

  /** Warns of an incident that the state does not explain. */
  void add(Onset onset, long line) {
    anyIncident = true;
    for (Expression effect : onset.unexplained()) {
      notes.warn(
          line,
          "the journal reports %s at %s, but the state at that moment does not explain it. Check whether the journal or the model lacks a cause."
              .formatted(effect, onset));
    }
  }

  @Override
  public void conflict(long line, String variable) {
    notes.warnOnce(
        "conflict",
        line,
        "rows with one time give "
            + Names.quote(variable)
            + " different values. They count together, so a value that lasted no time is not seen.");
  }

  @Override
  public void contradicted(long line, String variable) {
    anyContradiction = true;
    notes.warnOnce(
        "contradicted: " + variable,
        line,
        "the journal reports "
            + Names.quote(variable)
            + ", but the state at that moment rules it out, so the report is passed over. Check whether the journal or the model lacks a cause.");
  }

  @Override
  public void swallowed(long line, Expression effect) {
    notes.doubt(
        "swallowed: " + effect,
        "On line %s the journal reports %s anew, but by the state it never went off, so that is no incident. Check whether a row that clears one of its causes is missing."
            .formatted(line, effect));
  }

  @Override
  public void onFromTheStart(Expression effect) {
    notes.doubt(
        "on from the start: " + effect,
        "The effect %s holds before the first row, where events have the values that are assumed for them, so that is no incident. If those values are not known, add ContextTable.Builder.missingColumnsUnknown()."
            .formatted(effect));
  }

  @Override
  public void undecided(Expression effect) {
    notes.doubt(
        "undecided: " + effect,
        "At some moments too much was unknown to tell whether %s had to hold, and it was taken to be off. A row that reports it settles that."
            .formatted(effect));
  }

  /** Says what only the whole journal shows. */
  void finish(int units) {
    if (lost > 0) {
      notes.doubt(
          "lost rows",
          "Of the journal's %s rows, %s could not be read, so an incident may be missing or have the wrong causes."
                  .formatted(notes.rows(), lost)
              + (otherEvents
                  ? " Rows about events that the model does not have need ContextTable.Builder.ignoreOtherEvents()."
                  : ""));
    }
    ColumnRoles roles = header.roles();
    if (entries > 0 && !anyButZero && settings.missing() != Filler.ONE) {
      notes.doubt(
          "nothing raised",
          "No row raises an event. Check which column has the state, and which words mean 1: see ContextTable.Builder.stateColumn() and ContextTable.Builder.trueWords().");
    } else if (units > 2 && units == entries) {
      notes.doubt(
          "units",
          "Each row has a unit of its own in the column %s, so no two failures ever met. Name the column of machines with ContextTable.Builder.idColumns(), or add ContextTable.Builder.idColumns(none)."
              .formatted(header.titlesOf(header.ids)));
    } else if (roles.state() < 0
        && roles.until().isEmpty()
        && entries > (long) startsCleared.size() * Math.max(1, units)
        && model.isBoolean()
        && !startsCleared.containsValue(true)) {
      notes.doubt(
          "never cleared",
          "Events come up again although no column says that they had ended, so each holds from its first row on. Name such a column with ContextTable.Builder.stateColumn() or ContextTable.Builder.untilColumn().");
    }
    List<String> stuck = List.copyOf(Maps.filterValues(uncleared, Boolean.TRUE::equals).keySet());
    if (!stuck.isEmpty()) {
      notes.doubt(
          "report never cleared",
          "No row clears %s, so it counts as on from its first report, which may hide later incidents. Add the rows that clear it, or remove those that report it."
              .formatted(Names.list(stuck)));
    }
    if (anyContradiction && !anyIncident) {
      notes.doubt(
          "contradicted",
          "The journal reports gates that its events do not explain. If it does not record every event, add ContextTable.Builder.missingColumnsUnknown().");
    }
    assumeOfStart();
  }

  private void assumeOfStart() {
    List<String> silent = new ArrayList<>();
    List<String> cleared = new ArrayList<>();
    for (String variable : model.exogenous()) {
      Boolean startsAtZero = startsCleared.get(variable);
      if (startsAtZero == null) {
        silent.add(model.contextName(variable));
      } else if (startsAtZero
          && model.domain(variable).isBoolean()
          && initial(variable).equals(Optional.of(ZERO))) {
        cleared.add(model.contextName(variable));
      }
    }
    if (!silent.isEmpty()) {
      notes.assume("No row mentions " + Names.list(silent) + ".");
    }
    String sentence =
        "These are cleared before they are first raised, so they may have been 1 when the journal began: "
            + Names.list(cleared)
            + ".";
    if (!anyIncident && clearedLate.stream().map(model::contextName).anyMatch(cleared::contains)) {
      notes.doubt(
          "cleared first",
          sentence
              + " Add rows for their state at the start, or ContextTable.Builder.missingColumnsUnknown().");
    } else if (!cleared.isEmpty()) {
      notes.assume(sentence);
    }
  }
}
