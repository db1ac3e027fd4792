package org.culprit.formats.internal.journal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import org.culprit.CausalModel;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.InvalidInputException;
import org.culprit.Moment;
import org.culprit.WhatIf;
import org.culprit.formats.internal.replay.Entry;
import org.culprit.formats.internal.replay.JournalIncident;
import org.culprit.formats.internal.replay.JournalReplay;
import org.culprit.formats.internal.replay.Stretches;
import org.culprit.formats.internal.replay.Window;
import org.culprit.formats.internal.table.CsvRecords;
import org.culprit.formats.internal.table.Fault;
import org.culprit.formats.internal.table.ListedEvents.Stated;
import org.culprit.formats.internal.table.Reading;
import org.culprit.formats.internal.table.Reading.Part;
import org.culprit.formats.internal.table.ReadingNotes;
import org.culprit.formats.internal.table.RowReader;
import org.culprit.formats.internal.table.TableHeader;
import org.culprit.formats.internal.table.TableIncident;
import org.culprit.formats.internal.table.TableSettings;
import org.culprit.formats.internal.time.Span;
import org.culprit.formats.internal.time.TimeColumn;
import org.jspecify.annotations.Nullable;

/**
 * Reads a journal's incidents. Rows in order of time go straight to the replay, in constant memory.
 * Any others are first gathered and sorted. A bad row is an error of its own; if only its state is
 * at fault, its event is unknown from then on, so that no blame rests on a stale value.
 */
public final class JournalReader {
  // An entry, its times and their texts take about half of this.
  private static final int HEAP_PER_SORTED_ROW = 256;
  private static final int HEAP_PER_SORTED_END = 128;

  final Signals signals;
  final JournalReview review;
  final JournalSurvey survey;

  private final RowReader rows;
  private final TableSettings settings;
  private final @Nullable SharedTags sharedTags;
  private final ReadingNotes notes;
  private final TimeColumn times;

  private final JournalReplay chronicle;
  private final boolean sorting;
  private final long mostSorted;
  private final List<Entry> gathered = new ArrayList<>();
  private final Map<String, String> unitNames = new HashMap<>();
  private final Queue<TableIncident> errors = new ArrayDeque<>();
  private int replayed;
  private boolean allRead;
  private boolean finished;
  private boolean reviewed;

  JournalReader(RowReader rows, JournalSurvey survey, Watch watch) {
    this.rows = rows;
    this.survey = survey;
    settings = rows.header().settings;
    notes = settings.notes();
    times = survey.times;
    sorting = !times.isAscending();
    boolean hasEnds = !rows.header().roles().until().isEmpty();
    mostSorted =
        Runtime.getRuntime().maxMemory()
            / (HEAP_PER_SORTED_ROW + (hasEnds ? HEAP_PER_SORTED_END : 0));
    rows.readAsJournal();
    if (hasEnds && settings.tags().anyNegated()) {
      throw notes.error(
          "a tag that is on when its event is not cannot be read with ContextTable.Builder.untilColumn().",
          "Export the journal with a row for each change.");
    }
    // Entries with ends already hold until the last of them is over.
    sharedTags = hasEnds ? null : new SharedTags(sorting);
    signals = new Signals(settings.model(), settings.reading().has(Part.SAMPLES));
    review = new JournalReview(rows.header(), signals, watch.awaitLaterChanges());
    review.announce(survey);
    JournalReplay.Rows kind =
        hasEnds
            ? JournalReplay.Rows.WITH_ENDS
            : sorting ? JournalReplay.Rows.SORTED : JournalReplay.Rows.IN_ORDER;
    chronicle =
        new JournalReplay(
            settings.model(),
            watch.effects().isEmpty() ? topEvents(settings) : watch.effects(),
            watch.intervention(),
            review::initial,
            kind,
            watch.awaitLaterChanges(),
            new Window(
                span(Part.DEBOUNCE),
                span(Part.TOLERANCE),
                variable -> settings.model().domain(variable).isBoolean()),
            review);
    survey.reported.forEach(chronicle::expectReports);
  }

  private BigDecimal span(Part part) {
    Span span = Span.parse(settings.reading().get(part));
    if (span.hasUnit() && times.arePlainNumbers()) {
      throw notes.error(
          "the times are plain numbers, so the span "
              + settings.reading().get(part)
              + " has no meaning.",
          "Give it as a number in the journal's own unit.");
    }
    return span.length();
  }

  /**
   * Starts to read a log as a journal, if the options or its rows say that it is one.
   *
   * @throws InvalidInputException if it could be read as a journal only by a guess
   */
  public static Optional<JournalReader> open(RowReader rows, Watch watch) {
    TableHeader header = rows.header();
    Optional<JournalSurvey> found = JournalSurvey.of(rows, header.reading(), watch);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    JournalSurvey survey = found.get();
    Rivals rivals = new Rivals(survey);
    // The column of states and the order of a date may each give way once.
    for (int round = 0; round < 2; round++) {
      Optional<Reading> better = rivals.better();
      if (better.isEmpty()) {
        break;
      }
      String state = better.get().get(Part.STATE);
      if (state != null && !state.equals(survey.reading.get(Part.STATE))) {
        header.assign(header.roles().withState(header.titles.indexOf(state)));
      }
      survey = JournalSurvey.of(rows, better.get(), watch).orElseThrow();
      rivals = new Rivals(survey);
    }
    JournalReader reader = new JournalReader(rows, survey, watch);
    survey.questionTimes();
    rivals.raiseDoubts();
    return Optional.of(reader);
  }

  /**
   * Watches a table that is not read as a journal, and returns what to run after its last row, to
   * raise a doubt if it may be one.
   */
  public static Runnable watchPlain(RowReader rows, Watch watch) {
    TableHeader header = rows.header();
    Reading given = header.settings.reading();
    if (given.has(Part.DEBOUNCE) || given.has(Part.TOLERANCE)) {
      header
          .settings
          .notes()
          .warn(
              header.line,
              "this is not read as a journal, so ContextTable.Builder.debounce() and ContextTable.Builder.tolerance() are ignored");
    }
    if (header.events >= 0
        || header.weight >= 0
        || (header.unused.isEmpty() && !given.has(Part.TIME))) {
      return () -> {};
    }
    Sample sample = new Sample(header, watch);
    rows.watch(
        row -> {
          if (rows.header() == header) {
            sample.add(row);
          }
        });
    return () -> Rivals.ofPlainTable(sample);
  }

  private static List<Expression> topEvents(TableSettings settings) {
    CausalModel model = settings.model();
    List<Expression> tops =
        model.topEvents().stream()
            .filter(top -> model.domain(top).isBoolean())
            .map(Expression::variable)
            .toList();
    if (tops.isEmpty()) {
      throw settings
          .notes()
          .error(
              "a journal's incidents are the moments at which an effect comes on, and the model has no Boolean top event.",
              "Give the effect with ContextTable.Builder.effects().");
    }
    return tops;
  }

  /** What the intervention has changed so far, by effect. */
  public Map<Expression, WhatIf> whatIf() {
    return chronicle.whatIf();
  }

  /** As {@link JournalReplay#watch}. */
  public void watch(Expression effect, Consumer<Stretches.Stretch> listener) {
    chronicle.watch(effect, listener);
  }

  /** The next incident or bad row, or null at the end. */
  public @Nullable TableIncident next() {
    while (true) {
      JournalIncident found = chronicle.poll();
      if (found != null) {
        review.add(found.onset(), found.line());
        return new TableIncident(
            found.line(),
            found.onset().toString(),
            found::context,
            () -> Fraction.ONE,
            found.onset());
      }
      // The review must have seen the incidents of the last moment.
      if (finished && !reviewed) {
        reviewed = true;
        rows.finish();
        review.finish(chronicle.units());
      }
      if (!errors.isEmpty() || finished) {
        return errors.poll();
      }
      step();
    }
  }

  private void step() {
    notes.stopIfInterrupted();
    if (!allRead) {
      CsvRecords.Row row = rows.next();
      allRead = row == null;
      if (row == null) {
        gathered.sort(Comparator.comparing(Entry::time));
      } else {
        read(JournalRow.of(row, rows.header()));
      }
    } else if (replayed < gathered.size()) {
      replay(gathered.get(replayed++));
    } else {
      gathered.clear();
      chronicle.finish();
      finished = true;
    }
  }

  private void read(JournalRow row) {
    Fault fault = row.values().isEmpty() ? null : enter(row);
    if (row.values().isEmpty() && !sorting && !rows.isFile()) {
      advanceTo(row.time());
    }
    fault = fault == null ? row.fault() : fault;
    if (fault != null) {
      review.addLoss(row.values().isEmpty() && !row.time().isEmpty());
      errors.add(TableIncident.bad(row.line(), "", fault));
    }
  }

  /**
   * On a live feed, even a row about something else shows that the earlier moments are complete.
   */
  private void advanceTo(String time) {
    try {
      chronicle.advance(times.read(time));
    } catch (InvalidInputException e) {
      // The row changes nothing, so its time is not needed.
    }
  }

  /** Passes a row's values on, and returns what is wrong with its times, if anything is. */
  private @Nullable Fault enter(JournalRow row) {
    Moment time;
    Moment until;
    try {
      time = times.read(row.time());
      until = end(row);
    } catch (InvalidInputException e) {
      return notes.fault(row.line(), e.problem(), e.remedy().orElse(""));
    }
    if (until != null && until.compareTo(time) < 0) {
      return notes.fault(
          row.line(),
          "the event ends at " + until + ", before it starts at " + time + ".",
          "Correct one of the two.");
    }
    if (until != null && until.compareTo(time) == 0) {
      notes.doubt(
          "no time",
          "An event that ends when it starts never holds, and is passed over, as on line %s. Give such rows times of day."
              .formatted(row.line()));
      return null;
    }
    // The gathered rows of one unit share its name.
    String unit = sorting ? unitNames.computeIfAbsent(row.unit(), name -> name) : row.unit();
    for (Stated stated : row.values()) {
      Entry entry =
          new Entry(
              row.line(),
              unit,
              time,
              stated.match().variable(),
              stated.match().tag(),
              stated.cell().value(),
              until);
      if (sorting) {
        gather(entry);
      } else if (!replay(entry)) {
        return notes.fault(
            row.line(),
            "the row at " + time + " comes after a later time, which has already been replayed.",
            "Sort the rows by time, or give the journal as a file, which may be in any order.");
      }
    }
    return null;
  }

  private @Nullable Moment end(JournalRow row) {
    if (row.until().isEmpty()) {
      return null;
    }
    if (!row.hasVagueEnd(settings.words())) {
      return times.read(row.until());
    }
    notes.warnOnce(
        "vague end",
        row.line(),
        "an event whose end is '" + row.until() + "' is taken to hold to the end of the journal.");
    notes.assume("An event whose end is not given holds to the end of the journal.");
    return null;
  }

  private void gather(Entry entry) {
    if (gathered.size() >= mostSorted) {
      throw notes.error(
          "the journal is not in order of time, and has more than the "
              + mostSorted
              + " changes that Java's memory lets Culprit sort.",
          "Sort it with the oldest row first, which has no limit, or raise -Xmx.");
    }
    gathered.add(entry);
  }

  private boolean replay(Entry row) {
    boolean shared = sharedTags != null && settings.tags().isShared(row.variable());
    Entry entry = shared ? requireNonNull(sharedTags).combine(row) : row;
    if (entry == null) {
      return true;
    }
    signals.add(entry);
    review.add(entry);
    try {
      return chronicle.add(entry);
    } catch (InvalidInputException e) {
      throw e.at(notes.file());
    }
  }
}
