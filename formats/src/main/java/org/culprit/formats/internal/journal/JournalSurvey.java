package org.culprit.formats.internal.journal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.culprit.InvalidInputException;
import org.culprit.Value;
import org.culprit.formats.internal.table.ColumnRoles;
import org.culprit.formats.internal.table.CsvRecords;
import org.culprit.formats.internal.table.ListedEvents.Stated;
import org.culprit.formats.internal.table.Reading;
import org.culprit.formats.internal.table.Reading.Part;
import org.culprit.formats.internal.table.ReadingNotes;
import org.culprit.formats.internal.table.RowReader;
import org.culprit.formats.internal.table.TableHeader;
import org.culprit.formats.internal.time.StampReader;
import org.culprit.formats.internal.time.TimeColumn;

/**
 * Reads a log in advance, to learn whether it is a journal, how its times are written, and whether
 * it is in order. A file is read to its end. A stream is read as far as its rows are at hand, and
 * beyond that only while one of those questions is open.
 */
final class JournalSurvey {
  final TimeColumn times;

  final Sample sample;

  /** The reading that is surveyed, with all that has been worked out. */
  final Reading reading;

  /** The gates that some row reports. */
  final Set<String> reported = new HashSet<>();

  private final TableHeader header;
  private final ReadingNotes notes;
  private final boolean asked;
  private final boolean isFile;
  private boolean raises;
  private boolean clears;

  private JournalSurvey(RowReader reader, Reading reading, Watch watch) {
    this.reading = reading;
    header = reader.header();
    notes = header.settings.notes();
    asked = Stream.of(Part.TIME, Part.UNTIL, Part.SAMPLES).anyMatch(header.settings.reading()::has);
    isFile = reader.isFile();
    times = new TimeColumn(reading.timeFormat());
    sample = new Sample(header, watch);
  }

  /**
   * The survey of a journal, or nothing if the log is none.
   *
   * @throws InvalidInputException if it could be read as a journal only by a guess
   */
  static Optional<JournalSurvey> of(RowReader reader, Reading reading, Watch watch) {
    JournalSurvey survey = new JournalSurvey(reader, reading, watch);
    if (!survey.mayBeJournal()) {
      return Optional.empty();
    }
    reader.preview(survey::read);
    if (!survey.isJournal()) {
      return Optional.empty();
    }
    try {
      survey.conclude();
    } catch (InvalidInputException e) {
      if (!survey.mayStayAList()) {
        throw e;
      }
      survey.notes.doubt(
          "unsettled",
          "The rows were not replayed as a journal, because its times are in doubt. "
              + e.remedy().orElse(""));
      return Optional.empty();
    }
    return Optional.of(survey);
  }

  private boolean mayStayAList() {
    return !asked
        && header.settings.reading().has(Part.EVENTS)
        && sample.column(header.roles().state()).anyMatch(header.settings.words()::isTerse);
  }

  /** Whether the options made the log a journal, so that it did not have to be recognised. */
  boolean wasAsked() {
    return asked;
  }

  private boolean mayBeJournal() {
    ColumnRoles roles = header.roles();
    Reading given = header.settings.reading();
    if (given.has(Part.SAMPLES) && (header.events >= 0 || roles.times().isEmpty())) {
      throw notes.error(
          header.line,
          "ContextTable.Builder.samples() is about a table with a column of times and one for each variable.",
          header.events >= 0
              ? "Leave it out for a log that names an event in each row."
              : "Name the column of times with ContextTable.Builder.timeColumn().");
    }
    if (header.events < 0) {
      return given.has(Part.SAMPLES);
    }
    if (asked && roles.times().isEmpty()) {
      throw notes.error(
          header.line,
          "ContextTable.Builder.untilColumn() gives each event's end, and no column is known to give its start.",
          "Name that column with ContextTable.Builder.timeColumn().");
    }
    // With an id, a log that is said to list events has its incidents already.
    boolean listed = !header.ids.isEmpty() && (given.has(Part.EVENTS) || given.has(Part.STATE));
    return asked || (!roles.times().isEmpty() && roles.state() >= 0 && !listed);
  }

  private boolean isJournal() {
    return asked || (raises && clears);
  }

  private void read(RowReader ahead) {
    for (CsvRecords.Row row; wantsMore(ahead) && (row = ahead.next()) != null; ) {
      JournalRow parsed = JournalRow.of(row, ahead.header());
      // A stream's other rows count for its order, because they show how far its time has come.
      boolean ordering = !isFile || !parsed.values().isEmpty();
      if (!parsed.time().isEmpty()) {
        times.survey(parsed.time(), row.line(), ordering);
      }
      if (!parsed.until().isEmpty()) {
        times.survey(parsed.until(), row.line(), false);
      }
      if (!parsed.values().isEmpty() && ahead.header() == header) {
        sample.add(row);
      }
      for (Stated stated : parsed.values()) {
        Value value = stated.cell().value();
        if (value != null && stated.match().domain().isBoolean()) {
          raises |= value.number() == 1;
          clears |= value.number() == 0;
          if (!stated.match().isInput() && value.number() == 1) {
            reported.add(stated.match().variable());
          }
        }
      }
    }
  }

  private boolean wantsMore(RowReader ahead) {
    notes.stopIfInterrupted();
    if (ahead.isAtHand() || !times.isAscending()) {
      return true;
    }
    if (!isJournal()) {
      notes.warnAloud(
          "waiting for a clear",
          "waiting for a row that clears an event, to tell whether this is a journal. Add ContextTable.Builder.timeColumn("
              + header.titlesOf(header.roles().time())
              + ") if it is.");
    } else if (times.isAmbiguous()) {
      notes.warnAloud(
          "waiting for a date",
          "waiting for a date that tells the day from the month. ContextTable.Builder.timeFormat() saves the wait.");
    }
    return !isJournal() || !times.isSettled();
  }

  private void conclude() {
    // A loosely spelt second time was once passed over, so it is only a doubt.
    List<List<Integer>> candidates = header.roles().times();
    if (candidates.size() > 1 && candidates.stream().filter(time -> !isLoose(time)).count() > 1) {
      throw notes.error(
          header.line,
          "the rows raise and clear events as a journal's do, but they have more than one time.",
          "Open the table again with " + timeOptions() + ".");
    }
    String time = header.titlesOf(header.roles().time());
    try {
      times.settle(time);
    } catch (InvalidInputException e) {
      throw e.at(notes.file());
    }
  }

  private boolean isLoose(List<Integer> time) {
    return sample.rows.stream().anyMatch(row -> StampReader.isLoose(TableHeader.joined(time, row)));
  }

  private String timeOptions() {
    return header.roles().times().stream()
        .map(time -> "ContextTable.Builder.timeColumn(" + header.titlesOf(time) + ")")
        .collect(Collectors.joining(" or "));
  }

  /** Raises the doubts about the times. */
  void questionTimes() {
    if (header.roles().times().size() > 1) {
      notes.doubt(
          "several times",
          "The rows have more than one time, and the first was taken. Add " + timeOptions() + ".");
    }
    if (times.mayPassMidnight()) {
      notes.doubt(
          "midnight",
          "The times have no dates and are out of order, so they were sorted as those of one day."
              + " If the journal passes midnight, give it dates.");
    }
    if (times.mayPassNewYear()) {
      notes.doubt(
          "new year",
          "The dates have no year, so they were sorted as those of one. If the journal passes New Year, give it years.");
    }
  }
}
