package org.culprit.formats.internal.table;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.culprit.InvalidInputException;
import org.culprit.formats.internal.table.Reading.Part;
import org.culprit.formats.internal.time.Stamp;
import org.culprit.formats.internal.time.StampReader;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * Finds a table's header and delimiter. Titles and notes may stand above the header, and they may
 * name variables too, as does every row of a log that lists events. So a line is taken for the
 * header when a later one has a value under one of its variables.
 */
final class HeaderSearch {
  private static final int LINES_SEARCHED = 100;
  private static final int WIDEST_JOURNAL = 100;
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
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

  private final CsvRecords records;
  private final TableSettings settings;
  private final ColumnNames names;
  private final EventLists lists;
  private final StampReader times;
  private final List<CsvRecords.Line> lines = new ArrayList<>();

  HeaderSearch(CsvRecords records, TableSettings settings, ColumnNames names) {
    this.records = records;
    this.settings = settings;
    this.names = names;
    lists = new EventLists(names, settings);
    times = new StampReader(settings.reading().timeFormat());
  }

  /** Reads up to the header, and leaves the rows unread. */
  TableHeader find() {
    String eventsColumn = settings.reading().get(Part.EVENTS);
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
        // Under a row "INC-1,Grid", the row "INC-2,unknown" also has a value.
        if (proved.get().index() > 0 && isDoubtful(proved.get())) {
          refuseLists(list -> list.isUnderId() || list.lists() > list.others() + 1);
        }
        return accept(proved.get());
      }
      TableHeader ofJournal = journalAbove(index);
      if (ofJournal != null) {
        return ofJournal;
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
    if (best.isEmpty() || isDoubtful(best.get())) {
      // One list with no title above it may itself be the header.
      refuseLists(
          list ->
              list.isUnderId()
                  || (list.lists() > list.others()
                      && (best.isEmpty() || list.hasTitle() || list.lists() > 1)));
    }
    // A line with a time in it is a row, although it names a variable.
    return accept(
        best.filter(
                line ->
                    !isDoubtful(line)
                        || line.index() == 0
                        || line.titles().stream().noneMatch(this::isDated))
            .orElseThrow(
                () ->
                    noHeader(
                        "name the variables, separated by commas, semicolons, tabs or bars: "
                            + Names.list(names.shown(settings.model().exogenous()))
                            + ".",
                        "If the log lists what failed, name that column with ContextTable.Builder.eventsColumn(). If it has names of its own, give them with ContextTable.Builder.tags().")));
  }

  /**
   * The header of a log with no column of events given, if this line shows one: it names an event,
   * and has a time and a state or else options that say where they are.
   */
  private @Nullable TableHeader journalAbove(int index) {
    Reading named = settings.reading();
    String time = named.get(Part.TIME);
    boolean meant = Stream.of(Part.STATE, Part.UNTIL, Part.TIME).anyMatch(named::has);
    if (named.has(Part.SAMPLES)) {
      return null;
    }
    for (char delimiter : DELIMITERS) {
      List<String> cells = cells(index, delimiter);
      if (cells.size() < 2 || cells.size() > WIDEST_JOURNAL || !(meant || looksLikeChange(cells))) {
        continue;
      }
      if (time != null && TableHeader.columnTitled(time, cells) >= 0) {
        // This is itself a header, under a line that groups its columns.
        continue;
      }
      // Of a tag and a description that both name the event, the exact name is the safer.
      int events =
          Iterables.indexOf(cells, cell -> lists.isList(cell) && names.exact(cell) != null);
      events = events < 0 ? Iterables.indexOf(cells, lists::isList) : events;
      int header = -1;
      for (int above = 0; events >= 0 && above < index; above++) {
        List<String> titles = cells(above, delimiter);
        // A line that starts with # is a remark, unless it is the last that could be the header.
        if ((header < 0 || lines.get(header).text().startsWith("#"))
            && titles.size() == cells.size()
            && !titles.get(events).isEmpty()
            && titles.stream().filter(title -> !title.isEmpty()).count() > 1
            && titles.stream().noneMatch(title -> isTime(title) || lists.isList(title))
            && (meant || named.has(Part.IDS) || titles.stream().noneMatch(TableHeader::isId))) {
          header = above;
        }
      }
      if (header >= 0) {
        return accept(header, delimiter, cells(header, delimiter).get(events));
      }
    }
    return null;
  }

  private boolean looksLikeChange(List<String> cells) {
    return cells.stream().anyMatch(cell -> settings.words().truth(cell) != null)
        && cells.stream().anyMatch(cell -> isTime(cell) && settings.words().truth(cell) == null);
  }

  private boolean isDated(String cell) {
    Stamp stamp = times.read(cell);
    return stamp != null && stamp.number() == null;
  }

  private boolean isTime(String cell) {
    return times.read(cell) != null;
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

  private boolean isDoubtful(Candidate candidate) {
    return !hasId(candidate) && !isComplete(candidate);
  }

  private static boolean hasId(Candidate candidate) {
    return candidate.titles().stream().anyMatch(TableHeader::isId);
  }

  private boolean hasValueUnder(Candidate header, int index) {
    return TableHeader.hasValueUnder(
        header.columns(),
        header.titles().size(),
        cells(index, header.delimiter()),
        new Spelling(settings, header.delimiter()));
  }

  private TableHeader accept(Candidate header) {
    for (int index = 0; index < header.index(); index++) {
      if (hasValueUnder(header, index)) {
        warnOfRowAbove(index);
      }
    }
    return accept(header.index(), header.delimiter(), null);
  }

  private void warnOfRowAbove(int index) {
    settings
        .notes()
        .warn(
            lines.get(index).number(),
            "this looks like a row, but is above the header and is ignored");
  }

  private TableHeader accept(int index, char delimiter, @Nullable String eventsTitle) {
    lines.subList(0, index).stream()
        .flatMap(line -> Stream.ofNullable(line.fault()))
        .forEach(fault -> settings.notes().warn(fault.message()));
    List<List<String>> below =
        IntStream.range(index + 1, lines.size()).mapToObj(i -> cells(i, delimiter)).toList();
    records.putBack(lines.subList(index, lines.size()));
    CsvRecords.Row row = requireNonNull(records.next(delimiter, cells -> false));
    if (row.fault() != null) {
      throw row.fault().error();
    }
    return new TableHeader(row, delimiter, eventsTitle, below, settings, names);
  }

  /** A title may stand alone above the table, so a line with more columns is preferred. */
  private TableHeader withTitle(String title) {
    int alone = -1;
    while (readLine()) {
      int index = lines.size() - 1;
      for (char delimiter : DELIMITERS) {
        List<String> cells = cells(index, delimiter);
        int column = TableHeader.columnsTitled(title, cells).stream().findFirst().orElse(-1);
        if (column >= 0 && cells.size() > 1) {
          warnOfListsAbove(index, delimiter, column);
          return accept(index, delimiter, title);
        }
        alone = column >= 0 && alone < 0 ? index : alone;
      }
    }
    if (alone >= 0) {
      warnOfListsAbove(alone, ',', 0);
      return accept(alone, ',', title);
    }
    List<String> titles =
        IntStream.range(0, lines.size())
            .boxed()
            .flatMap(index -> DELIMITERS.stream().flatMap(mark -> cells(index, mark).stream()))
            .toList();
    throw noHeader(
        "have the column "
            + Names.quote(title)
            + " that ContextTable.Builder.eventsColumn() names.",
        Names.didYouMean(title, titles).strip());
  }

  private void warnOfListsAbove(int header, char delimiter, int column) {
    for (int index = 0; index < header; index++) {
      List<String> cells = cells(index, delimiter);
      if (column < cells.size() && lists.isList(cells.get(column))) {
        warnOfRowAbove(index);
      }
    }
  }

  private InvalidInputException noHeader(String need, String remedy) {
    String problem = "found no header. One of the first " + LINES_SEARCHED + " lines must " + need;
    return lines.stream()
        .flatMap(line -> Stream.ofNullable(line.fault()))
        .findFirst()
        .map(Fault::error)
        .orElseGet(() -> settings.notes().error(problem, remedy));
  }

  private void refuseLists(Predicate<ListColumn> convincing) {
    while (readLine()) {
      // The more rows, the surer the counts.
    }
    Optional<ListColumn> found =
        DELIMITERS.stream()
            .map(mark -> IntStream.range(0, lines.size()).mapToObj(i -> cells(i, mark)).toList())
            .flatMap(rows -> ListColumn.in(rows, lists).filter(convincing).limit(1))
            .min(Comparator.comparing(list -> !list.hasTitle()));
    if (found.isPresent()) {
      throw settings.notes().error(ListColumn.NO_HEADER, found.get().advice());
    }
  }
}
