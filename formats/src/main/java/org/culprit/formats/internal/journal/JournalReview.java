package org.culprit.formats.internal.journal;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
import org.culprit.formats.internal.table.Reading;
import org.culprit.formats.internal.table.Reading.Part;
import org.culprit.formats.internal.table.ReadingNotes;
import org.culprit.formats.internal.table.TableHeader;
import org.culprit.formats.internal.table.TableSettings;
import org.culprit.formats.internal.time.Span;
import org.culprit.internal.syntax.Names;

/** Says how a journal was read, what that took for granted, and where it may have gone wrong. */
final class JournalReview implements ReplayDoubts {
  private static final Value ONE = Value.of(true);
  private static final Value ZERO = Value.of(false);
  // A cause that is logged later than this, in seconds or a journal's own unit, is no scan delay.
  private static final int LONGEST_DELAY = 300;
  private static final int LONGEST_PLAIN_DELAY = 2;
  // How many times longer than usual an event must have stood for its clear to seem lost.
  private static final int IMPLAUSIBLE = 10;

  private record Suspect(Moment since, BigDecimal stood, long incidents) {}

  /** The reading, with the spans that the journal has shown to be needed. */
  Reading advised = Reading.OPEN;

  private final TableHeader header;
  private final TableSettings settings;
  private final CausalModel model;
  private final ReadingNotes notes;
  private final Signals signals;
  private final boolean followsIncidents;
  // By reported gate that no row has cleared yet: whether that may have hidden a later incident.
  private final Map<String, Boolean> uncleared = new TreeMap<>();
  private final Set<String> everCleared = new HashSet<>();
  // By unit and event: the raise that has explained only unconfirmed incidents of late.
  private final Map<List<String>, Suspect> suspects = new LinkedHashMap<>();

  private final Set<String> chattering = new TreeSet<>();
  private BigDecimal shortestBounce = Signals.BRIEF;
  private BigDecimal longestDelay = BigDecimal.ZERO;
  private String firstDelay = "";
  private long delays;
  private long unconfirmed;
  private boolean clearedSinceReport;
  private boolean anyIncident;
  private boolean anyContradiction;

  private long lost;
  private boolean otherEvents;

  JournalReview(TableHeader header, Signals signals, boolean followsIncidents) {
    this.header = header;
    this.signals = signals;
    this.followsIncidents = followsIncidents;
    settings = header.settings;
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
    parts.add(
        header.events < 0
            ? "a sample in each row"
            : "events in " + header.titlesOf(header.eventColumns()));
    if (roles.state() >= 0) {
      parts.add("states in " + header.titlesOf(List.of(roles.state())));
    }
    if (roles.reading() != roles.state()) {
      parts.add("readings in " + header.titlesOf(List.of(roles.reading())));
    }
    String how = "read as a journal, with " + String.join(", ", parts);
    List<Integer> ignored = new ArrayList<>(header.ignored());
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
    Reading given = settings.reading();
    if (!given.has(Part.TIME_FORMAT) && survey.reading.has(Part.TIME_FORMAT)) {
      notes.warn(header.line, "dates are read with the year first, which fits the rows best");
      notes.assume("Dates have the year first, which fits the rows best.");
    }
    if (given.has(Part.DEBOUNCE)) {
      notes.assume(
          "An event that came back within " + given.get(Part.DEBOUNCE) + " never cleared.");
    }
    if (given.has(Part.TOLERANCE)) {
      notes.assume(
          "A change up to %s after a report that is otherwise unexplained came with it."
              .formatted(given.get(Part.TOLERANCE)));
    }
  }

  /** Sees each entry, in order of time. */
  void add(Entry entry) {
    watchReports(entry, entry.says(false) || entry.until() != null);
    if (!header.ids.isEmpty()
        && CharMatcher.anyOf(Entry.BETWEEN_CELLS).matchesAllOf(entry.unit())) {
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

  @Override
  public void cameBack(String variable, BigDecimal after) {
    if (signals.isBrief(after)) {
      chattering.add(variable);
      shortestBounce = shortestBounce.min(after);
    }
  }

  @Override
  public void explainedLater(long line, List<String> changed, BigDecimal after) {
    if (after.doubleValue() <= (signals.isInSeconds() ? LONGEST_DELAY : LONGEST_PLAIN_DELAY)) {
      longestDelay = longestDelay.max(after);
      if (delays++ == 0) {
        firstDelay =
            "%s would explain it, %s later, on line %s"
                .formatted(Names.list(changed), spell(after), line);
      }
    }
  }

  @Override
  public void concluded(String unit, Moment start, boolean reported, List<Onset.Change> supports) {
    unconfirmed += reported ? 0 : 1;
    for (Onset.Change change : supports) {
      List<String> key = List.of(unit, change.variable());
      Suspect before = suspects.get(key);
      boolean same = before != null && before.since().equals(change.time());
      BigDecimal stood = start.since(change.time());
      // A confirmed incident does not acquit the raise if a second one may have brought it.
      if (reported && same && !signals.raisedTwice.contains(key)) {
        suspects.remove(key);
      } else if (!reported
          && change.isRaise()
          && (before == null || same || stood.compareTo(before.stood()) > 0)) {
        suspects.put(
            key,
            new Suspect(change.time(), stood, before != null && same ? before.incidents() + 1 : 1));
      }
    }
  }

  private String spell(BigDecimal span) {
    return Span.spell(span, signals.isInSeconds());
  }

  /** Names the options that real signals need, each with a value that would do. */
  private void adviseOnSignals(int units) {
    // Where changes follow each other closely anyway, a short gap is nothing special.
    double usualStep = signals.length() * units / Math.max(1, signals.entries);
    if (!chattering.isEmpty()
        && !settings.reading().has(Part.DEBOUNCE)
        && 20 * shortestBounce.doubleValue() < usualStep) {
      String span = spell(signals.longestBounce.max(shortestBounce));
      advised = advised.with(Part.DEBOUNCE, span);
      notes.doubt(
          "chatter",
          "Chatter may have split an incident, or hidden how long a cause had stood: %s came back %s after being cleared. To take such an event as never cleared, add ContextTable.Builder.debounce(%s), and otherwise ContextTable.Builder.debounce(0)."
              .formatted(Names.list(List.copyOf(chattering)), spell(shortestBounce), span));
    }
    if (delays > 0 && !settings.reading().has(Part.TOLERANCE)) {
      advised = advised.with(Part.TOLERANCE, spell(longestDelay));
      notes.doubt(
          "delay",
          "A report is unexplained, but %s%s. If the journal logs causes that late, add ContextTable.Builder.tolerance(%s), and otherwise ContextTable.Builder.tolerance(0)."
              .formatted(
                  firstDelay,
                  delays == 1 ? "" : ", and likewise for " + (delays - 1) + " more",
                  spell(longestDelay)));
    }
  }

  private void questionUnconfirmed() {
    Map<String, Double> usual = new HashMap<>();
    suspects.forEach(
        (key, suspect) -> {
          String event = key.get(1);
          double spell =
              usual.computeIfAbsent(
                  event,
                  name -> signals.usualSpell(variable -> model.contextName(variable).equals(name)));
          if (spell > 0 && suspect.stood().doubleValue() > IMPLAUSIBLE * spell) {
            notes.doubt(
                "lost clear: " + event,
                "A row that clears %s is probably missing. It was raised at %s, had stood for %s, which is far longer than is usual, and %s that the journal does not report %s on it."
                    .formatted(
                        Names.quote(event) + (key.get(0).isEmpty() ? "" : " of " + key.get(0)),
                        suspect.since(),
                        spell(suspect.stood()),
                        suspect.incidents() == 1
                            ? "an incident"
                            : suspect.incidents() + " incidents",
                        suspect.incidents() == 1 ? "rests" : "rest"));
          }
        });
    if (unconfirmed > 0 && !followsIncidents) {
      notes.doubt(
          "unconfirmed",
          "The journal reports the effect, but not in %s of the incidents. They were given before that was known, so they are not marked or counted as unconfirmed."
              .formatted(unconfirmed));
    }
  }

  /** Says what only the whole journal shows. */
  void finish(int units) {
    adviseOnSignals(units);
    questionUnconfirmed();
    if (lost > 0) {
      notes.doubt(
          "lost rows",
          "Of the journal's %s rows, %s could not be read, so an incident may be missing or have the wrong causes."
                  .formatted(notes.rows(), lost)
              + (otherEvents
                  ? " Rows about events that the model does not have need ContextTable.Builder.ignoreOtherEvents()."
                  : ""));
    }
    long entries = signals.entries;
    if (entries > 0
        && !signals.anyRaise
        && header.events >= 0
        && settings.missing() != Filler.ONE) {
      notes.doubt(
          "nothing raised",
          "No row raises an event. Check which column has the state, and which words mean 1: see ContextTable.Builder.stateColumn() and ContextTable.Builder.trueWords().");
    } else if (units > 2 && units == entries) {
      notes.doubt(
          "units",
          "Each row has a unit of its own in the column %s, so no two failures ever met. Name the column of machines with ContextTable.Builder.idColumns(), or add ContextTable.Builder.idColumns(none)."
              .formatted(header.titlesOf(header.ids)));
    } else if (!signals.anyClear && signals.repeats > 0 && model.isBoolean()) {
      notes.doubt(
          "never cleared",
          "Events come up again although nothing ever clears them, so each holds from its first row on. Name the column that ends them with ContextTable.Builder.stateColumn() or ContextTable.Builder.untilColumn().");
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
    boolean clearedLate = false;
    for (String variable : model.exogenous()) {
      Signals.Signal signal = signals.byVariable.get(variable);
      if (signal == null) {
        silent.add(model.contextName(variable));
      } else if (signal.startsCleared
          && header.events >= 0
          && model.domain(variable).isBoolean()
          && initial(variable).equals(Optional.of(ZERO))) {
        cleared.add(model.contextName(variable));
        clearedLate |= signal.startsLate;
      }
    }
    if (!silent.isEmpty()) {
      notes.assume("No row mentions " + Names.list(silent) + ".");
    }
    String sentence =
        "These are cleared before they are first raised, so they may have been 1 when the journal began: "
            + Names.list(cleared)
            + ".";
    if (!anyIncident && clearedLate) {
      notes.doubt(
          "cleared first",
          sentence
              + " Add rows for their state at the start, or ContextTable.Builder.missingColumnsUnknown().");
    } else if (!cleared.isEmpty()) {
      notes.assume(sentence);
    }
  }
}
