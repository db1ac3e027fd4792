package org.culprit.formats.internal.table;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.culprit.InvalidInputException;
import org.culprit.formats.internal.Lines;
import org.jspecify.annotations.Nullable;

/** Reads a table's incidents one at a time, in memory that does not grow with their number. */
public final class IncidentReader {
  private static final int IDS_REMEMBERED = 10_000;

  private final CsvRecords records;
  private final TableSettings settings;
  private final ColumnNames names;
  private final Set<String> topicsWarnedOf = new HashSet<>();
  private final Set<String> recentIds = new LinkedHashSet<>();
  private TableHeader header;
  private CsvRecords.@Nullable Row ahead;

  /** Reads up to the header, or throws {@link InvalidInputException} if there is no usable one. */
  public IncidentReader(Lines lines, TableSettings settings) {
    this.settings = settings;
    records = new CsvRecords(lines);
    names = new ColumnNames(settings.model());
    header = new HeaderSearch(records, settings, names).find();
  }

  /** The next incident, or null at the end. */
  public @Nullable Incident next() {
    CsvRecords.Row row = ahead == null ? nextRow() : ahead;
    ahead = null;
    if (row == null) {
      return null;
    }
    TableHeader own = header;
    IncidentBuilder incident =
        new IncidentBuilder(idOf(row), row.line(), own, settings, names, this::warnOnce);
    incident.add(row);
    if (own.events >= 0 && own.id >= 0) {
      checkId(incident.id, row.line());
      while (!incident.id.isEmpty()
          && (ahead = nextRow()) != null
          && header == own
          && idOf(ahead).equals(incident.id)) {
        incident.add(ahead);
      }
    }
    return incident.build();
  }

  private CsvRecords.@Nullable Row nextRow() {
    for (CsvRecords.Row row; (row = records.next(header.delimiter, header::fits)) != null; ) {
      if (row.fault() != null) {
        return row;
      }
      if (row.isEmpty()) {
        checkEmpty(row);
      } else {
        Supplier<List<String>> following = () -> records.peek(header.delimiter);
        if (!LaterHeader.isOne(row.cells(), header, names, following)) {
          return row;
        }
        if (!TableHeader.withoutEmptyEnd(row.cells()).equals(header.titles)) {
          header =
              new TableHeader(row, header.delimiter, List.of(following.get()), settings, names);
        }
      }
    }
    return null;
  }

  /**
   * Where an empty cell has a meaning, only an id tells an incident from a spreadsheet's padding.
   */
  private void checkEmpty(CsvRecords.Row row) {
    if (header.id < 0
        && (header.events >= 0 || settings.blank() != Filler.NONE)
        && row.cells().size() >= header.titles.size()) {
      warnOnce(
          "empty row",
          settings.about(
              row.line(),
              "rows with only empty cells are passed over. If they are incidents, add a column titled id."));
    }
  }

  /** A broken row's id is in doubt, but in a log of events it must spoil the rows beside it. */
  private String idOf(CsvRecords.Row row) {
    boolean trusted = row.fault() == null || header.events >= 0;
    return trusted && header.id >= 0 && header.id < row.cells().size()
        ? row.cells().get(header.id)
        : "";
  }

  /** An incident whose rows are apart is read as several, each with only some of its events. */
  private void checkId(String id, long line) {
    if (id.isEmpty()) {
      warnOnce(
          "empty id",
          settings.about(
              line,
              "a row with no id is an incident of its own. Repeat the id on each row of an incident."));
    } else if (!recentIds.add(id)) {
      warnOnce(
          "repeated id",
          settings.about(
              line,
              "the id "
                  + id
                  + " was used earlier, but only adjacent rows are one incident. If rows with one id belong together, sort the log by id."));
    } else if (recentIds.size() > IDS_REMEMBERED) {
      recentIds.remove(recentIds.iterator().next());
    }
  }

  private void warnOnce(String topic, String warning) {
    if (topicsWarnedOf.add(topic)) {
      settings.warnings().accept(warning);
    }
  }
}
