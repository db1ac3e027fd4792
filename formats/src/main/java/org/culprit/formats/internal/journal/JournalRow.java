package org.culprit.formats.internal.journal;

import java.util.ArrayList;
import java.util.List;
import org.culprit.formats.internal.table.CsvRecords;
import org.culprit.formats.internal.table.Fault;
import org.culprit.formats.internal.table.ListedEvents;
import org.culprit.formats.internal.table.ListedEvents.Stated;
import org.culprit.formats.internal.table.StateWords;
import org.culprit.formats.internal.table.TableHeader;
import org.jspecify.annotations.Nullable;

/**
 * A row of a journal, whose times are still text.
 *
 * @param values what it says of the model's variables, in its list or in their own columns
 * @param fault the first thing that is wrong with it, apart from its times
 */
record JournalRow(
    long line, String unit, String time, String until, List<Stated> values, @Nullable Fault fault) {

  static JournalRow of(CsvRecords.Row row, TableHeader header) {
    Fault fault = header.faultOf(row);
    if (fault != null) {
      return new JournalRow(row.line(), "", "", "", List.of(), fault);
    }
    List<String> cells = row.cells();
    ListedEvents listed = ListedEvents.in(row, header);
    List<Stated> values = listed.values();
    if (!header.inputs.isEmpty() || !header.observed.isEmpty()) {
      values = new ArrayList<>(values);
      addColumns(header.inputs, row, header, values);
      addColumns(header.observed, row, header, values);
    }
    fault = listed.stranger();
    for (int i = 0; fault == null && i < values.size(); i++) {
      fault = values.get(i).fault();
    }
    return new JournalRow(
        row.line(),
        header.idOf(cells),
        TableHeader.joined(header.roles().time(), cells),
        until(header.roles().until(), cells),
        values,
        fault);
  }

  private static void addColumns(
      List<TableHeader.Column> columns,
      CsvRecords.Row row,
      TableHeader header,
      List<Stated> values) {
    for (TableHeader.Column column : columns) {
      String text = row.cells().get(column.index());
      boolean filled = header.events < 0 && column.match().isInput() && header.fillsBlanks();
      if (text.isEmpty() ? filled : !header.settings.words().isSkipped(text)) {
        values.add(header.read(column.match(), column.title(), text, row.line(), column.index()));
      }
    }
  }

  /** A start and an end may share their date, and then the end is empty if its time of day is. */
  private static String until(List<Integer> columns, List<String> cells) {
    boolean open = columns.isEmpty() || cells.get(columns.get(columns.size() - 1)).isEmpty();
    return open ? "" : TableHeader.joined(columns, cells);
  }

  /** Whether the end is written as something that is not known, where an empty cell would do. */
  boolean hasVagueEnd(StateWords words) {
    return until.equals("-") || words.isUnknown(until);
  }
}
