package org.culprit.formats.internal.journal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.culprit.InvalidInputException;
import org.culprit.Value;
import org.culprit.formats.internal.table.ColumnRoles;
import org.culprit.formats.internal.table.CsvRecords;
import org.culprit.formats.internal.table.ListedEvents.Stated;
import org.culprit.formats.internal.table.ReadingNotes;
import org.culprit.formats.internal.table.RowReader;
import org.culprit.formats.internal.table.TableHeader;
import org.culprit.formats.internal.table.TableSettings;
import org.culprit.formats.internal.time.TimeColumn;

/**
 * Reads a log in advance, to learn whether it is a journal, how its times are written, and whether
 * it is in order. A file is read to its end. A stream is read as far as its rows are at hand, and
 * beyond that only while one of those questions is open.
 */
final class JournalSurvey {
  final TimeColumn times;

  private final TableHeader header;
  private final TableSettings settings;
  private final ReadingNotes notes;
  private final boolean asked;
  private final boolean isFile;
  private final UnitColumns units;
  private boolean raises;
  private boolean clears;

  private JournalSurvey(RowReader reader, TableSettings settings) {
    this.settings = settings;
    header = reader.header();
    notes = settings.notes();
    asked = settings.titles().time() != null || settings.titles().until() != null;
    isFile = reader.isFile();
    times = new TimeColumn(settings.timeFormat());
    units = new UnitColumns(header);
  }

  /**
   * The survey of a journal, or nothing if the log is none.
   *
   * @throws InvalidInputException if it could be read as a journal only by a guess
   */
  static Optional<JournalSurvey> of(RowReader reader, TableSettings settings) {
    JournalSurvey survey = new JournalSurvey(reader, settings);
    if (!survey.mayBeJournal()) {
      return Optional.empty();
    }
    reader.preview(survey::read);
    if (!survey.isJournal()) {
      return Optional.empty();
    }
    survey.conclude();
    return Optional.of(survey);
  }

  /** Whether the options made the log a journal, so that it did not have to be recognised. */
  boolean wasAsked() {
    return asked;
  }

  private boolean mayBeJournal() {
    ColumnRoles roles = header.roles();
    if (header.events < 0) {
      return false;
    }
    if (asked && roles.times().isEmpty()) {
      throw notes.error(
          header.line,
          "ContextTable.Builder.untilColumn() gives each event's end, and no column is known to give its start.",
          "Name that column with ContextTable.Builder.timeColumn().");
    }
    return asked || (!roles.times().isEmpty() && roles.state() >= 0 && header.ids.isEmpty());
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
      for (Stated stated : parsed.values()) {
        Value value = stated.cell().value();
        if (value != null && stated.match().domain().isBoolean()) {
          raises |= value.number() == 1;
          clears |= value.number() == 0;
          if (ahead.header() == header) {
            units.add(row.cells(), stated.match().variable(), value.number() == 1);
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
    List<List<Integer>> candidates = header.roles().times();
    if (candidates.size() > 1) {
      throw notes.error(
          header.line,
          "the rows raise and clear events as a journal's do, but they have more than one time.",
          candidates.stream()
              .map(time -> "ContextTable.Builder.timeColumn(" + header.titlesOf(time) + ")")
              .collect(Collectors.joining(" or ", "Open the table again with ", ".")));
    }
    String time = header.titlesOf(header.roles().time());
    try {
      times.settle(time);
    } catch (InvalidInputException e) {
      throw e.at(notes.file());
    }
    if (settings.titles().ids().isEmpty()) {
      units.suspect().ifPresent(unit -> questionUnits(time, unit));
    }
    if (times.mayPassMidnight()) {
      notes.doubt(
          "midnight",
          "The times have no dates and are out of order, so they were sorted as those of one day."
              + " If the journal passes midnight, give it dates.");
    }
  }

  private void questionUnits(String time, String unit) {
    if (!asked) {
      throw notes.error(
          header.line,
          "the rows raise and clear events as a journal's do, and the column "
              + unit
              + " may tell one machine from another.",
          "Open the table again with ContextTable.Builder.timeColumn(%s).idColumns(%s) if it does, or with ContextTable.Builder.idColumns(none) if all rows are about one."
              .formatted(time, unit));
    }
    notes.doubt(
        "units",
        "All rows were replayed as one unit, but the column %s may tell one machine from another. If it does, add ContextTable.Builder.idColumns(%s), and otherwise ContextTable.Builder.idColumns(none)."
            .formatted(unit, unit));
  }
}
