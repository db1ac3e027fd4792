package org.culprit.formats.internal.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.culprit.formats.internal.replay.Entry;
import org.jspecify.annotations.Nullable;

/**
 * Reads the incidents of a table that is not a journal, one at a time, in memory that does not grow
 * with their number.
 */
public final class IncidentReader {
  private static final int IDS_REMEMBERED = 10_000;

  private final RowReader rows;
  private final ReadingNotes notes;
  private final SplitIncidents splits;
  private final Set<String> recentIds = new LinkedHashSet<>();
  private CsvRecords.@Nullable Row ahead;

  /** Starts to read under a header, and warns of it. */
  public IncidentReader(RowReader rows) {
    this.rows = rows;
    TableHeader header = rows.header();
    notes = header.settings.notes();
    splits = new SplitIncidents(notes);
    if (header.events >= 0
        && !header.settings.reading().has(Reading.Part.EVENTS)
        && header.named.state() < 0) {
      throw notes.error(
          ListColumn.NO_HEADER, new ListColumn(header.events, header.titles, 0, 0).advice());
    }
    StateColumns.refuseTie(header);
    HeaderReview.warn(header);
  }

  /** The next incident, or null at the end. */
  public @Nullable TableIncident next() {
    CsvRecords.Row row = ahead == null ? rows.next() : ahead;
    ahead = null;
    if (row == null) {
      rows.finish();
      splits.report();
      return null;
    }
    TableHeader own = rows.header();
    IncidentBuilder incident = new IncidentBuilder(idOf(row), row.line(), own, splits);
    incident.add(row);
    String id = own.idOf(row.cells());
    if (own.events >= 0 && !own.ids.isEmpty()) {
      checkId(id, row.line());
      while (!incident.id.isEmpty()
          && (ahead = rows.next()) != null
          && rows.header() == own
          && own.idOf(ahead.cells()).equals(id)) {
        incident.add(ahead);
      }
    }
    return incident.build();
  }

  /** A broken row's id is in doubt, but in a log of events it must spoil the rows beside it. */
  private String idOf(CsvRecords.Row row) {
    TableHeader header = rows.header();
    if (header.events >= 0) {
      return TableHeader.joined(header.ids, row.cells());
    }
    List<String> cells = row.fault() == null ? row.cells() : List.of();
    String id = TableHeader.joined(header.ids, cells);
    return id.isEmpty() ? TableHeader.joined(header.roles().time(), cells) : id;
  }

  /** An incident whose rows are apart is read as several, each with only some of its events. */
  private void checkId(String id, long line) {
    if (Entry.shown(id).isEmpty()) {
      notes.warnOnce(
          "empty id",
          line,
          "a row with no id is an incident of its own. Repeat the id on each row of an incident.");
    } else if (!recentIds.add(id)) {
      splits.idReturns(Entry.shown(id), line, rows.header());
    } else if (recentIds.size() > IDS_REMEMBERED) {
      recentIds.remove(recentIds.iterator().next());
    }
  }
}
