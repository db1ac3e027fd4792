package org.culprit.formats.internal.table;

import java.util.List;
import java.util.stream.Stream;

/**
 * The columns of a log that were named by an option or recognised by their cells. An index of -1
 * stands for none.
 *
 * @param state the column with the value of a Boolean event
 * @param reading the column with the value of any other variable, which may be the same
 * @param times each time that the rows have: one column, or those of a date and a time of day
 * @param until the time at which a row's event ends, in the same way
 */
public record ColumnRoles(int state, int reading, List<List<Integer>> times, List<Integer> until) {
  static final ColumnRoles NONE = new ColumnRoles(-1, -1, List.of(), List.of());

  /** The columns of the first time, or none. */
  public List<Integer> time() {
    return times.isEmpty() ? List.of() : times.get(0);
  }

  /** The same roles, with the states in another column. */
  public ColumnRoles withState(int column) {
    return new ColumnRoles(column, reading == state ? column : reading, times, until);
  }

  /** The same roles under a later header, where a column that is gone has none. */
  ColumnRoles moved(List<String> from, List<String> to) {
    List<Integer> time = moved(time(), from, to);
    return new ColumnRoles(
        moved(state, from, to),
        moved(reading, from, to),
        time.isEmpty() ? List.of() : List.of(time),
        moved(until, from, to));
  }

  private static List<Integer> moved(List<Integer> columns, List<String> from, List<String> to) {
    return columns.stream().map(column -> moved(column, from, to)).filter(i -> i >= 0).toList();
  }

  private static int moved(int column, List<String> from, List<String> to) {
    return column < 0 ? -1 : TableHeader.columnTitled(from.get(column), to);
  }

  /** The columns that a journal reads by these roles. */
  public List<Integer> columns() {
    return Stream.of(List.of(state, reading), time(), until)
        .flatMap(List::stream)
        .filter(column -> column >= 0)
        .distinct()
        .toList();
  }
}
