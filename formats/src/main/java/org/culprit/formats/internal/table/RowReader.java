package org.culprit.formats.internal.table;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.culprit.InvalidInputException;
import org.culprit.formats.internal.Lines;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table's rows, and follows its header where a later one takes over. Rows can also be
 * looked at in advance, which uses none of them up and gives no warnings.
 */
public final class RowReader {
  /**
   * Where a table's text comes from.
   *
   * @param lines the text
   * @param again opens the text once more, if it is a file
   * @param mayWait whether reading may have to wait for the text to be written
   */
  public record Source(Lines lines, @Nullable Supplier<Lines> again, boolean mayWait) {}

  // A stream that leaves its reader waiting this often, in all, is a live feed.
  private static final int PAUSES = 100;
  private static final Duration PAUSE = Duration.ofMillis(5);

  private final Source source;
  private final CsvRecords records;
  private final TableSettings settings;
  private final @Nullable RowReader parent;
  private TableHeader header;
  private boolean journal;
  private int pauses;
  private Consumer<CsvRecords.Row> watcher = row -> {};

  /** Reads up to the header, or throws {@link InvalidInputException} if there is no usable one. */
  public RowReader(Source source, TableSettings settings) {
    this.source = source;
    this.settings = settings;
    parent = null;
    records = new CsvRecords(source.lines());
    header =
        new HeaderSearch(
                records,
                settings,
                new ColumnNames(settings.model(), settings.tags(), settings.notes()))
            .find();
    header.assign(ColumnSurvey.roles(this));
  }

  private RowReader(RowReader parent, CsvRecords records) {
    this.parent = parent;
    this.records = records;
    source = parent.source;
    settings = parent.settings;
    header = parent.header;
  }

  /** The header of the row that was read last. */
  public TableHeader header() {
    return header;
  }

  /** Whether the table can be read to its end twice. */
  public boolean isFile() {
    return source.again() != null;
  }

  /** Shows each row from now on to a watcher, as it is read. */
  public void watch(Consumer<CsvRecords.Row> watcher) {
    this.watcher = this.watcher.andThen(watcher);
  }

  /** Makes a later header keep the roles of the first, and refuses one that cannot. */
  public void readAsJournal() {
    journal = true;
  }

  /** The next row that is not empty and no header, or null at the end. */
  public CsvRecords.@Nullable Row next() {
    for (CsvRecords.Row row;
        !records.isMarkFull() && (row = records.next(header.delimiter, header::fits)) != null; ) {
      if (row.isEmpty()) {
        checkEmpty(row);
      } else if (row.fault() != null
          || !LaterHeader.isOne(
              row.cells(), header, header.names, () -> records.peek(header.delimiter))) {
        settings.notes().countRow();
        CsvRecords.Row fitted = header.fitted(row);
        watcher.accept(fitted);
        return fitted;
      } else if (!TableHeader.withoutEmptyEnd(row.cells()).equals(header.titles)) {
        changeHeader(row);
      }
    }
    return null;
  }

  private void changeHeader(CsvRecords.Row row) {
    TableHeader earlier = header;
    String events = earlier.eventsTitle;
    if (events != null && TableHeader.columnsTitled(events, row.cells()).isEmpty()) {
      throw lacksColumn(row);
    }
    List<List<String>> below = List.of(records.peek(earlier.delimiter));
    header = new TableHeader(row, earlier.delimiter, events, below, settings, earlier.names);
    if (parent == null && !journal) {
      header.assign(ColumnSurvey.roles(this));
      StateColumns.refuseTie(header);
      HeaderReview.warn(header);
      return;
    }
    header.assign(earlier.roles().moved(earlier.titles, header.titles));
    if (journal
        && (header.roles().columns().size() < earlier.roles().columns().size()
            || header.ids.size() != earlier.ids.size())) {
      throw lacksColumn(row);
    }
  }

  private InvalidInputException lacksColumn(CsvRecords.Row row) {
    return settings
        .notes()
        .error(
            row.line(),
            "this header lacks a column of the journal above it.",
            "Give the parts of a journal the same titles, or read them one at a time.");
  }

  /**
   * Where an empty cell has a meaning, only an id tells an incident from a spreadsheet's padding.
   */
  private void checkEmpty(CsvRecords.Row row) {
    if (!journal
        && header.ids.isEmpty()
        && (header.events >= 0 || settings.blank() != Filler.NONE)
        && row.cells().size() >= header.titles.size()) {
      settings
          .notes()
          .warnOnce(
              "empty row",
              row.line(),
              "rows with only empty cells are passed over. If they are incidents, add a column titled id.");
    }
  }

  /** Lends a reader of the coming rows, which ends where memory should hold no more of them. */
  void lookAhead(Consumer<RowReader> survey) {
    records.mark();
    try {
      lend(records, survey);
    } finally {
      records.reset();
    }
  }

  /**
   * Lends a reader of all the rows, before the first has been used. Of a stream, it has only those
   * that memory should hold.
   */
  public void preview(Consumer<RowReader> survey) {
    Supplier<Lines> again = source.again();
    if (again == null) {
      lookAhead(survey);
      return;
    }
    try (Lines lines = again.get()) {
      CsvRecords copy = new CsvRecords(lines);
      copy.skipTo(header.line);
      copy.next(header.delimiter, cells -> false);
      lend(copy, survey);
    }
  }

  /** An error is left for the reading itself to meet, after the rows that come before it. */
  private void lend(CsvRecords from, Consumer<RowReader> survey) {
    try {
      settings.notes().quietly(() -> survey.accept(new RowReader(this, from)));
    } catch (InvalidInputException e) {
      // The survey goes by the rows that it has seen.
    }
  }

  /** Whether the next row, or the end, comes without the wait that marks a live feed. */
  public boolean isAtHand() {
    RowReader owner = parent == null ? this : parent;
    while (source.mayWait() && !records.isReady()) {
      if (owner.pauses == PAUSES) {
        return false;
      }
      owner.pauses++;
      LockSupport.parkNanos(PAUSE.toNanos());
    }
    return true;
  }

  /** Gives the warnings that only the whole table can show. */
  public void finish() {
    if (settings.notes().isFirst("the end")) {
      header.names.others().report();
    }
  }
}
