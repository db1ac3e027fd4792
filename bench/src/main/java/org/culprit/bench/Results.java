package org.culprit.bench;

import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.culprit.Statistics;

/** A comparison's cells, as CSV and as Markdown. */
record Results(List<Cell> cells, Duration limit) {
  Map<String, List<Cell>> byGroup() {
    return group(cells, cell -> cell.competitor().group());
  }

  static <K> Map<K, List<Cell>> group(List<Cell> cells, Function<Cell, K> key) {
    return cells.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  String csv() {
    Table table =
        new Table(
            "scenario",
            "family",
            "backend",
            "strategy",
            "preprocess",
            "status",
            "micros",
            "error_micros",
            "allocated_bytes",
            "encoding_micros",
            "solving_micros",
            "variables",
            "constraints",
            "solver_calls",
            "note");
    for (Cell cell : cells) {
      Competitor who = cell.competitor();
      List<String> row =
          Lists.newArrayList(
              cell.scenario().id(),
              cell.scenario().family(),
              who.backend(),
              who.strategy().toString(),
              String.valueOf(who.preprocess()),
              cell.status().name().toLowerCase(Locale.ROOT));
      Stopwatch.Timing timing = cell.timing();
      row.addAll(
          timing == null
              ? Collections.nCopies(5, "")
              : Stream.of(
                      timing.micros(),
                      timing.error(),
                      timing.bytes(),
                      timing.encodingMicros(),
                      timing.solvingMicros())
                  .map(Table::number)
                  .toList());
      Statistics size = cell.size();
      row.addAll(
          size == null
              ? Collections.nCopies(3, "")
              : Stream.of(size.variables(), size.constraints(), size.solverCalls())
                  .map(String::valueOf)
                  .toList());
      row.add(cell.note());
      table.add(row);
    }
    return table.csv();
  }

  String markdown() {
    StringBuilder text =
        new StringBuilder(
            "Mean time of a query. The time limit is " + Table.time(limit.toNanos() / 1e3) + ".\n");
    byGroup()
        .forEach(
            (group, members) -> text.append("\n### " + group + "\n\n" + times(members).markdown()));
    return text.append("\n### Totals over each competitor's answered scenarios\n\n")
        .append(totals().markdown())
        .toString();
  }

  private static Table times(List<Cell> members) {
    List<String> header = Lists.newArrayList("Scenario");
    header.addAll(group(members, cell -> cell.competitor().backend()).keySet());
    Table table = new Table(header);
    group(members, cell -> cell.scenario().id())
        .forEach(
            (id, row) ->
                table.add(Stream.concat(Stream.of(id), row.stream().map(Results::time)).toList()));
    return table;
  }

  private static String time(Cell cell) {
    Stopwatch.Timing timing = cell.timing();
    return timing != null
        ? Table.time(timing.micros())
        : cell.status() == Cell.Status.TIMEOUT ? "time-out" : "error";
  }

  private Table totals() {
    Table table =
        new Table(
            "Competitor",
            "Answered",
            "Encoding",
            "Solving",
            "Allocated",
            "Variables",
            "Constraints");
    group(cells, Cell::competitor)
        .forEach(
            (competitor, own) -> {
              List<Stopwatch.Timing> timings =
                  own.stream().map(Cell::timing).filter(Objects::nonNull).toList();
              List<Statistics> sizes =
                  own.stream().filter(cell -> cell.timing() != null).map(Cell::size).toList();
              table.add(
                  competitor.toString(),
                  timings.size() + " of " + own.size(),
                  Table.time(timings.stream().mapToDouble(Stopwatch.Timing::encodingMicros).sum()),
                  Table.time(timings.stream().mapToDouble(Stopwatch.Timing::solvingMicros).sum()),
                  Table.bytes(timings.stream().mapToDouble(Stopwatch.Timing::bytes).sum()),
                  String.valueOf(sizes.stream().mapToLong(Statistics::variables).sum()),
                  String.valueOf(sizes.stream().mapToLong(Statistics::constraints).sum()));
            });
    return table;
  }
}
