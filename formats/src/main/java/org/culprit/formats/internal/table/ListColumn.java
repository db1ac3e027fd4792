package org.culprit.formats.internal.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.culprit.internal.syntax.Names;

/**
 * A column whose cells list events, in a table that was not said to have one. It counts the cells
 * that are lists and those that are something else, from the first list on.
 */
record ListColumn(int column, List<String> titles, long lists, long others) {
  static final String NO_HEADER = "found no header of variables, but the rows name events.";

  private static final int COLUMNS_SEARCHED = 200;

  /** For each row, the first column in which it has a list. */
  static Stream<ListColumn> in(List<List<String>> rows, EventLists reader) {
    return IntStream.range(0, rows.size())
        .boxed()
        .flatMap(
            row ->
                IntStream.range(0, Math.min(rows.get(row).size(), COLUMNS_SEARCHED))
                    .filter(column -> reader.isList(rows.get(row).get(column)))
                    .limit(1)
                    .mapToObj(column -> startingAt(row, column, rows, reader)));
  }

  private static ListColumn startingAt(
      int first, int column, List<List<String>> rows, EventLists reader) {
    List<EventLists.Listing> cells =
        rows.subList(first, rows.size()).stream()
            .filter(row -> column < row.size())
            .map(row -> reader.read(row.get(column)))
            .toList();
    int width = rows.get(first).size();
    // A list with no quotes makes its row wider than the header.
    List<String> titles =
        rows.subList(0, first).stream()
            .filter(row -> row.size() == width || (column > 0 && row.size() == column + 1))
            .filter(row -> !row.get(column).isEmpty() && !reader.isList(row.get(column)))
            .findFirst()
            .orElse(List.of());
    return new ListColumn(
        column,
        titles,
        cells.stream().filter(EventLists.Listing::namesEvents).count(),
        cells.stream().filter(cell -> cell.stranger() != null).count());
  }

  boolean hasTitle() {
    return !titles.isEmpty();
  }

  /** Whether a line with {@code id} stands above it, which is then surely the header. */
  boolean isUnderId() {
    return titles.stream().anyMatch(TableHeader::isId);
  }

  String advice() {
    return "If they list what failed, "
        + (hasTitle()
            ? "read them with ContextTable.Builder.eventsColumn("
                + Names.quote(titles.get(column))
                + ")."
            : "give that column a title and name it with ContextTable.Builder.eventsColumn().")
        + (column == 0 ? " If each incident has a column, transpose the table." : "");
  }
}
