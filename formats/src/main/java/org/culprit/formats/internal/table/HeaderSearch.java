package org.culprit.formats.internal.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.culprit.InvalidInputException;
import org.culprit.internal.syntax.Names;
import org.culprit.internal.syntax.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * Finds a table's header and delimiter. Titles and notes may stand above the header, and they may
 * name variables too, as does every row of a log that lists events. So a line is taken for the
 * header when a later one has a value under one of its variables.
 */
final class HeaderSearch {
  private static final int LINES_SEARCHED = 100;
  private static final int COLUMNS_SEARCHED_FOR_LISTS = 200;
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t');
  private static final Comparator<Candidate> BY_VARIABLES =
      Comparator.comparingInt(Candidate::variables)
          .thenComparingInt(Candidate::exactNames)
          .thenComparing(HeaderSearch::hasId);

  /** A line split at a delimiter, and the variable that each title names, by column. */
  private record Candidate(
      int index,
      char delimiter,
      List<String> titles,
      Map<Integer, ColumnNames.Match> columns,
      int variables,
      int exactNames) {}

  /** A column whose cells are lists of events, with its title if it has one. */
  private record ListColumn(int column, @Nullable String title, long lists) {}

  private final CsvRecords records;
  private final TableSettings settings;
  private final ColumnNames names;
  private final List<CsvRecords.Line> lines = new ArrayList<>();

  HeaderSearch(CsvRecords records, TableSettings settings, ColumnNames names) {
    this.records = records;
    this.settings = settings;
    this.names = names;
  }

  /** Reads up to the header, and leaves the rows unread. */
  TableHeader find() {
    String eventsColumn = settings.eventsColumn();
    return eventsColumn == null ? withVariables() : withTitle(eventsColumn);
  }

  private boolean readLine() {
    CsvRecords.Line line = lines.size() > LINES_SEARCHED ? null : records.nextLine();
    return line != null && lines.add(line);
  }

  private List<String> cells(int index, char delimiter) {
    return CsvRecords.split(lines.get(index).text(), delimiter);
  }

  private TableHeader withVariables() {
    List<Candidate> candidates = new ArrayList<>();
    while (readLine()) {
      int index = lines.size() - 1;
      Optional<Candidate> proved =
          candidates.stream()
              .filter(above -> hasValueUnder(above, index))
              .max(BY_VARIABLES.thenComparingInt(Candidate::index));
      if (proved.isPresent()) {
        return accept(proved.get());
      }
      DELIMITERS.stream()
          .map(delimiter -> candidate(index, delimiter))
          .filter(candidate -> candidate.variables() > 0)
          .forEach(candidates::add);
      // The usual table is settled by its first line, with no wait for a row from a pipe.
      Optional<Candidate> first =
          index > 0 ? Optional.empty() : candidates.stream().max(BY_VARIABLES);
      if (first.isPresent() && isComplete(first.get())) {
        return accept(first.get());
      }
    }
    Optional<Candidate> best = candidates.stream().max(BY_VARIABLES);
    if (best.isEmpty() || !(isComplete(best.get()) || hasId(best.get()))) {
      refuseListsOfEvents(best.isEmpty());
    }
    return accept(
        best.orElseThrow(
            () ->
                noHeader(
                    "name the variables, separated by commas, semicolons or tabs: "
                        + Names.list(names.shown(settings.model().exogenous()))
                        + ". If the log lists what failed, name that column with --events-column.")));
  }

  private Candidate candidate(int index, char delimiter) {
    List<String> titles = TableHeader.withoutEmptyEnd(cells(index, delimiter));
    Map<Integer, ColumnNames.Match> columns = new HashMap<>();
    for (int column = 0; column < titles.size(); column++) {
      ColumnNames.Match match = names.find(titles.get(column));
      // Gates alone make a table only where every input may be unknown.
      if (match != null && (match.isInput() || settings.missing() == Filler.UNKNOWN)) {
        columns.put(column, match);
      }
    }
    return new Candidate(
        index,
        delimiter,
        titles,
        columns,
        (int) columns.values().stream().map(ColumnNames.Match::variable).distinct().count(),
        (int)
            columns.values().stream().filter(match -> match.way() == ColumnNames.Way.NAME).count());
  }

  private boolean isComplete(Candidate candidate) {
    return candidate.columns().values().stream()
        .map(ColumnNames.Match::variable)
        .collect(Collectors.toSet())
        .containsAll(names.required());
  }

  private static boolean hasId(Candidate candidate) {
    return candidate.titles().stream().anyMatch(TableHeader::isId);
  }

  private boolean hasValueUnder(Candidate header, int index) {
    List<String> cells = cells(index, header.delimiter());
    int width = header.titles().size();
    return cells.size() >= width
        && TableHeader.withoutEmptyEnd(cells).size() <= width
        && header.columns().entrySet().stream()
            .anyMatch(
                column ->
                    !Cell.read(
                            cells.get(column.getKey()),
                            column.getValue().domain(),
                            header.delimiter())
                        .isBad());
  }

  private TableHeader accept(Candidate header) {
    for (int index = 0; index < header.index(); index++) {
      if (hasValueUnder(header, index)) {
        warnOfRowAbove(index);
      }
    }
    return accept(header.index(), header.delimiter());
  }

  private void warnOfRowAbove(int index) {
    settings.warn(
        lines.get(index).number(), "this looks like a row, but is above the header and is ignored");
  }

  private TableHeader accept(int index, char delimiter) {
    lines.subList(0, index).stream()
        .flatMap(line -> Stream.ofNullable(line.fault()))
        .forEach(settings.warnings());
    List<List<String>> below =
        IntStream.range(index + 1, lines.size()).mapToObj(i -> cells(i, delimiter)).toList();
    records.putBack(lines.subList(index, lines.size()));
    CsvRecords.Row row = requireNonNull(records.next(delimiter, cells -> false));
    if (row.fault() != null) {
      throw new InvalidInputException(row.fault());
    }
    return new TableHeader(
        row,
        delimiter,
        settings.eventsColumn() == null ? below : List.of(records.peek(delimiter)),
        settings,
        names);
  }

  /** A title may stand alone above the table, so a line with more columns is preferred. */
  private TableHeader withTitle(String title) {
    int alone = -1;
    while (readLine()) {
      int index = lines.size() - 1;
      for (char delimiter : DELIMITERS) {
        List<String> cells = cells(index, delimiter);
        int column = TableHeader.columnTitled(title, cells);
        if (column >= 0 && cells.size() > 1) {
          warnOfListsAbove(index, delimiter, column);
          return accept(index, delimiter);
        }
        alone = column >= 0 && alone < 0 ? index : alone;
      }
    }
    if (alone >= 0) {
      warnOfListsAbove(alone, ',', 0);
      return accept(alone, ',');
    }
    List<String> titles =
        IntStream.range(0, lines.size())
            .boxed()
            .flatMap(index -> DELIMITERS.stream().flatMap(mark -> cells(index, mark).stream()))
            .toList();
    throw noHeader(
        "have the column "
            + Names.quote(title)
            + " that --events-column names."
            + Names.didYouMean(title, titles));
  }

  private void warnOfListsAbove(int header, char delimiter, int column) {
    EventLists lists = new EventLists(names);
    for (int index = 0; index < header; index++) {
      List<String> cells = cells(index, delimiter);
      if (column < cells.size() && lists.read(cells.get(column)).namesEvents()) {
        warnOfRowAbove(index);
      }
    }
  }

  private InvalidInputException noHeader(String need) {
    return new InvalidInputException(
        lines.stream()
            .flatMap(line -> Stream.ofNullable(line.fault()))
            .findFirst()
            .orElse(
                settings.file()
                    + ": found no header. One of the first "
                    + LINES_SEARCHED
                    + " lines must "
                    + need));
  }

  /** One list with no title above it may itself be the header, if there is a candidate. */
  private void refuseListsOfEvents(boolean noCandidate) {
    Optional<ListColumn> found =
        DELIMITERS.stream()
            .flatMap(delimiter -> listColumn(delimiter).stream())
            .filter(column -> noCandidate || column.title() != null || column.lists() > 1)
            .min(Comparator.comparing(column -> column.title() == null));
    if (found.isPresent()) {
      String title = found.get().title();
      throw new InvalidInputException(
          settings.file()
              + ": found no header of variables, but the rows name events. If they list what failed, "
              + (title == null
                  ? "give that column a title and name it with --events-column."
                  : "read them with --events-column " + Names.quote(title) + ".")
              + (found.get().column() == 0
                  ? " If each incident has a column, transpose the table."
                  : ""));
    }
  }

  /** The first column that has a list of events, if most of its cells from there on are lists. */
  private Optional<ListColumn> listColumn(char delimiter) {
    EventLists lists = new EventLists(names);
    List<List<String>> rows =
        IntStream.range(0, lines.size()).mapToObj(index -> cells(index, delimiter)).toList();
    for (int index = 0; index < rows.size(); index++) {
      List<String> first = rows.get(index);
      OptionalInt listing =
          IntStream.range(0, Math.min(first.size(), COLUMNS_SEARCHED_FOR_LISTS))
              .filter(
                  i -> !Numerals.isDigits(first.get(i)) && lists.read(first.get(i)).namesEvents())
              .findFirst();
      if (listing.isPresent()) {
        int column = listing.getAsInt();
        List<EventLists.Listing> cells =
            rows.subList(index, rows.size()).stream()
                .filter(row -> column < row.size())
                .map(row -> lists.read(row.get(column)))
                .toList();
        long good = cells.stream().filter(EventLists.Listing::namesEvents).count();
        long bad = cells.stream().filter(cell -> cell.stranger() != null).count();
        String title =
            rows.subList(0, index).stream()
                .filter(
                    row -> row.size() == first.size() || (column > 0 && row.size() == column + 1))
                .map(row -> row.get(column))
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse(null);
        if (good > bad) {
          return Optional.of(new ListColumn(column, title, good));
        }
      }
    }
    return Optional.empty();
  }
}
