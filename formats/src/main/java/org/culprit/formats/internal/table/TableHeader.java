package org.culprit.formats.internal.table;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.culprit.InvalidInputException;
import org.culprit.Value;
import org.culprit.formats.internal.replay.Entry;
import org.culprit.formats.internal.table.Reading.Part;
import org.culprit.internal.model.RowValues;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/** What each column of a table stands for. An index of -1 stands for a column that is not there. */
public final class TableHeader {
  /** A column that gives a variable's value. */
  public record Column(int index, String title, ColumnNames.Match match) {}

  /** The titles, as they are written. */
  public final List<String> titles;

  /** The columns of exogenous variables. */
  public final List<Column> inputs = new ArrayList<>();

  /** The columns of gates and other endogenous variables. */
  public final List<Column> observed = new ArrayList<>();

  /** The columns that together name an incident or a unit. */
  public final List<Integer> ids;

  /** The columns that neither their titles nor the options give a meaning. */
  public final List<Integer> unused;

  /** The column that lists events. */
  public final int events;

  /** The column of weights. */
  public final int weight;

  /** The header's line in its file. */
  public final long line;

  /** What stands between the cells. */
  public final char delimiter;

  /** How the table is read. */
  public final TableSettings settings;

  /** The title of the events' column, or of their columns, as an option has it. */
  final @Nullable String eventsTitle;

  final ColumnNames names;
  final EventLists lists;
  final Spelling spelling;

  /** The roles that the options give. */
  final ColumnRoles named;

  /** Some of the rows, which show what a column of no known title holds. */
  final List<List<String>> below;

  private final List<Integer> eventParts;
  private final List<Integer> namedIds;
  private final RowValues.Columns inputNames;
  private final boolean[] takesBits;
  private ColumnRoles roles = ColumnRoles.NONE;

  /** The columns that could each give the state, if the rows alone do not choose between them. */
  List<Integer> tiedStates = List.of();

  /** Whether only {@linkplain StateWords#isTerse terse} words make those columns disagree. */
  boolean tieIsTerse;

  TableHeader(
      CsvRecords.Row row,
      char delimiter,
      @Nullable String eventsTitle,
      List<List<String>> below,
      TableSettings settings,
      ColumnNames names) {
    this.delimiter = delimiter;
    this.settings = settings;
    this.names = names;
    this.below = below;
    lists = new EventLists(names, settings);
    spelling = new Spelling(settings, delimiter);
    line = row.line();
    titles = withoutEmptyEnd(row.cells());
    this.eventsTitle = eventsTitle;
    eventParts =
        eventsTitle == null
            ? List.of()
            : columnsTitled(eventsTitle, titles).stream()
                .map(titled -> only(i -> titles.get(i).equals(titles.get(titled))))
                .toList();
    events = eventParts.isEmpty() ? -1 : eventParts.get(0);
    Reading given = settings.reading();
    named = namedRoles(given);
    namedIds =
        columns(
            "ContextTable.Builder.idColumns()",
            unlessNone(given.get(Part.IDS)),
            given.all(Part.IDS));
    int id = !given.has(Part.IDS) ? only(i -> isId(titles.get(i)) && isFree(i)) : -1;
    ids = id < 0 ? namedIds : List.of(id);
    weight = only(i -> isWeight(titles.get(i)) && isFree(i));
    unused = assignVariables();
    inputNames =
        new RowValues.Columns(
            inputs.stream().map(column -> column.match().variable()).distinct().toList());
    takesBits = new boolean[inputs.size()];
    for (int i = 0; i < takesBits.length; i++) {
      takesBits[i] = inputs.get(i).match().domain().isBoolean() && !settings.words().hasOwn();
    }
    HeaderReview.refuseMissing(this);
  }

  private @Nullable String unlessNone(@Nullable String title) {
    return Reading.NONE.equals(title) && columnTitled(Reading.NONE, titles) < 0 ? null : title;
  }

  private ColumnRoles namedRoles(Reading given) {
    String stateTitle = given.get(Part.STATE);
    String untilTitle = unlessNone(given.get(Part.UNTIL));
    if (events < 0 && (stateTitle != null || untilTitle != null)) {
      throw settings
          .notes()
          .error(
              line,
              (stateTitle == null
                      ? "ContextTable.Builder.untilColumn()"
                      : "ContextTable.Builder.stateColumn()")
                  + " is about a log that lists events, and no column is known to list them.",
              "Name that column with ContextTable.Builder.eventsColumn().");
    }
    int state = stateTitle == null ? -1 : column("ContextTable.Builder.stateColumn()", stateTitle);
    List<Integer> time = columns("ContextTable.Builder.timeColumn()", given.get(Part.TIME));
    List<Integer> until = columns("ContextTable.Builder.untilColumn()", untilTitle);
    if (!time.isEmpty() && time.equals(until)) {
      throw settings
          .notes()
          .error(
              line,
              "ContextTable.Builder.timeColumn() and ContextTable.Builder.untilColumn() name one column.",
              "Name the start with the one and the end with the other.");
    }
    return new ColumnRoles(state, state, time.isEmpty() ? List.of() : List.of(time), until);
  }

  private List<Integer> columns(String option, @Nullable String text) {
    return text == null
        ? List.of()
        : columns(option, text, Splitter.on(',').trimResults().splitToList(text));
  }

  /** The column that has a whole text as its title, commas and all, or else one for each part. */
  private List<Integer> columns(String option, @Nullable String text, List<String> parts) {
    if (text == null) {
      return List.of();
    }
    return (columnTitled(text, titles) >= 0 ? List.of(text) : parts)
        .stream().map(title -> column(option, title)).toList();
  }

  private int column(String option, String title) {
    int column = columnTitled(title, titles);
    if (column < 0 || column == events) {
      throw settings
          .notes()
          .error(
              line,
              option
                  + " names "
                  + Names.quote(title)
                  + (column < 0 ? ", and there is no such column." : ", which lists the events."),
              ((column < 0 ? Names.didYouMean(title, titles) : "")
                      + " The columns are "
                      + Names.list(titles)
                      + ".")
                  .strip());
    }
    return only(i -> titles.get(i).equals(titles.get(column)));
  }

  /** Whether an option gives a column its meaning. */
  private boolean isNamed(int column) {
    return eventParts.contains(column)
        || namedIds.contains(column)
        || named.columns().contains(column);
  }

  /** The columns that the options name and those that the rows showed to have a role. */
  public ColumnRoles roles() {
    return roles;
  }

  /** Gives the columns their roles. */
  public void assign(ColumnRoles found) {
    roles = found;
  }

  /** The given reading, with the roles that were worked out. */
  public Reading reading() {
    Reading all = settings.reading();
    Map<Part, List<Integer>> found =
        Map.of(
            Part.EVENTS,
            eventParts,
            Part.TIME,
            roles.time(),
            Part.IDS,
            ids,
            Part.STATE,
            roles.state() < 0 ? List.of() : List.of(roles.state()));
    for (Map.Entry<Part, List<Integer>> role : found.entrySet()) {
      if (!all.has(role.getKey())) {
        all = all.with(role.getKey(), Lists.transform(role.getValue(), titles::get));
      }
    }
    return all;
  }

  /** The columns that nothing is read from. */
  public List<Integer> ignored() {
    List<Integer> read = roles.columns();
    return unused.stream().filter(column -> !read.contains(column)).toList();
  }

  /** The columns that name the events. */
  public List<Integer> eventColumns() {
    return eventParts;
  }

  /** Whether an empty cell has a meaning. */
  public boolean fillsBlanks() {
    return settings.blank() != Filler.NONE;
  }

  /**
   * A row with one cell for each title. A row that is too short or too long stays so, and is then
   * an error, if a cell may as well have been lost or split in its middle.
   */
  CsvRecords.Row fitted(CsvRecords.Row row) {
    if (row.fault() != null || faultOf(row) == null) {
      return row;
    }
    List<String> cells = new ArrayList<>(row.cells());
    List<Integer> ignored = ignored();
    int width = titles.size();
    if (cells.size() < width) {
      for (int column = cells.size(); column < width; column++) {
        if (!ignored.contains(column) && !roles.until().contains(column)) {
          return row;
        }
        cells.add("");
      }
    } else if (mayBeShifted(cells, ignored)) {
      return row;
    }
    // A row about one of the model's events must not pass for one about something else.
    if (events >= 0 && !lists.isList(eventsCell(cells)) && cells.stream().anyMatch(lists::isList)) {
      return row;
    }
    if (cells.size() > width) {
      settings.notes().warnOnce("long row", row.line(), "cells after the last title are ignored.");
    }
    return new CsvRecords.Row(row.line(), cells.subList(0, width), null);
  }

  private boolean mayBeShifted(List<String> cells, List<Integer> ignored) {
    int last = titles.size() - 1;
    while (ignored.contains(last)) {
      last--;
    }
    if (eventParts.contains(last)) {
      return false;
    }
    // Free text may have had a delimiter in it, and a number a decimal comma.
    String next = cells.get(last + 1);
    return (!ignored.isEmpty() && ignored.get(0) < last)
        || ids.contains(last)
        || next.isEmpty()
        || Character.isDigit(next.charAt(0))
        || settings.words().truth(next) != null
        || settings.words().isUnknown(next)
        || inputs.stream().anyMatch(column -> spelling.isValue(next, column.match().domain()));
  }

  /** What keeps a row from being read at all, or null. */
  public @Nullable Fault faultOf(CsvRecords.Row row) {
    int width = titles.size();
    // A list in the last column may have lost its quotes.
    if (row.fault() != null
        || (row.cells().size() >= width && (endsInList() || row.isEmptyFrom(width)))) {
      return row.fault();
    }
    return settings
        .notes()
        .fault(
            row.line(),
            "the row has " + row.cells().size() + " cells and the header " + width + ".",
            "Give one for each column.");
  }

  private boolean endsInList() {
    return events == titles.size() - 1 && eventParts.size() == 1;
  }

  /** What tells a row's incident or unit from the others. {@link Entry#shown} words it. */
  public String idOf(List<String> cells) {
    return ids.size() < 2
        ? joined(ids, cells)
        : ids.stream()
            .map(column -> column < cells.size() ? cells.get(column) : "")
            .collect(Collectors.joining(Entry.BETWEEN_CELLS));
  }

  /** A row's list of events. */
  public String eventsCell(List<String> cells) {
    if (eventParts.size() > 1) {
      return joined(eventParts, cells, ".");
    }
    return endsInList() && cells.size() > titles.size()
        ? String.join(",", withoutEmptyEnd(cells.subList(events, cells.size())))
        : cells.get(events);
  }

  /** The variables that a row's list names. {@code others} hears of its other items. */
  public List<ColumnNames.Match> sift(List<String> cells, Consumer<String> others) {
    EventLists.Listing listing = lists.read(eventsCell(cells));
    listing.others().stream().filter(other -> !settings.tags().lists(other)).forEach(others);
    return Lists.transform(listing.entries(), EventLists.Entry::match);
  }

  /** The cells of some columns that are not empty, joined by a space. */
  public static String joined(List<Integer> columns, List<String> cells) {
    return joined(columns, cells, " ");
  }

  private static String joined(List<Integer> columns, List<String> cells, String between) {
    if (columns.size() == 1) {
      return columns.get(0) < cells.size() ? cells.get(columns.get(0)) : "";
    }
    String joined = "";
    for (int column : columns) {
      String cell = column < cells.size() ? cells.get(column) : "";
      joined = joined.isEmpty() || cell.isEmpty() ? joined + cell : joined + between + cell;
    }
    return joined;
  }

  /** The titles of some columns, as an option takes them. */
  public String titlesOf(List<Integer> columns) {
    String text = columns.stream().map(titles::get).collect(Collectors.joining(","));
    return text.replace(",", "").codePoints().allMatch(Names::isBare) ? text : Names.quote(text);
  }

  /** Reads the text in a column as the value of a variable, which the table calls {@code title}. */
  public ListedEvents.Stated read(
      ColumnNames.Match match, String title, String text, long row, int column) {
    CellValue cell = spelling.read(text, match.domain());
    if (match.negated() && cell.value() != null && !text.isEmpty()) {
      cell = CellValue.of(cell.value().number() == 0);
    }
    return new ListedEvents.Stated(
        match,
        title,
        cell,
        cell.isBad() ? cell.fault(title, text, row, column, settings.notes()) : null);
  }

  static List<String> withoutEmptyEnd(List<String> cells) {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return cells.subList(0, width);
  }

  /** Whether cells are as wide as a would-be header, with a value under one of its variables. */
  static boolean hasValueUnder(
      Map<Integer, ColumnNames.Match> variables, int width, List<String> cells, Spelling spelling) {
    return cells.size() >= width
        && withoutEmptyEnd(cells).size() <= width
        && variables.entrySet().stream()
            .anyMatch(
                column -> spelling.isValue(cells.get(column.getKey()), column.getValue().domain()));
  }

  static boolean isId(String title) {
    return title.equalsIgnoreCase("id");
  }

  static boolean isWeight(String title) {
    return title.equalsIgnoreCase("weight");
  }

  /** The column with this title, else the first with its words, else -1. */
  static int columnTitled(String title, List<String> cells) {
    String words = ColumnNames.words(title);
    return cells.contains(title)
        ? cells.indexOf(title)
        : Iterables.indexOf(cells, cell -> ColumnNames.words(cell).equals(words));
  }

  /** The column with a whole text as its title, else one for each of its parts, else none. */
  static List<Integer> columnsTitled(String text, List<String> cells) {
    int whole = columnTitled(text, cells);
    List<Integer> columns =
        whole >= 0
            ? List.of(whole)
            : Splitter.on(',')
                .trimResults()
                .splitToStream(text)
                .map(part -> columnTitled(part, cells))
                .toList();
    return columns.contains(-1) ? List.of() : columns;
  }

  /** An input of the model may itself be called id or weight, and then needs one column. */
  private boolean isFree(int column) {
    if (isNamed(column)) {
      return false;
    }
    ColumnNames.Match match = names.find(titles.get(column));
    // Weights are numbers, so a Boolean takes the column only by its exact name.
    if (match == null
        || !match.isInput()
        || (match.way() != ColumnNames.Way.NAME
            && (match.way() != ColumnNames.Way.CASE || match.domain().isBoolean()))) {
      return true;
    }
    return IntStream.range(0, titles.size())
        .filter(other -> other != column)
        .mapToObj(other -> names.exact(titles.get(other)))
        .anyMatch(other -> other != null && other.variable().equals(match.variable()));
  }

  private int only(IntPredicate test) {
    int[] columns = IntStream.range(0, titles.size()).filter(test).limit(2).toArray();
    if (columns.length > 1) {
      throw twice(columns[0], columns[1]);
    }
    return columns.length == 0 ? -1 : columns[0];
  }

  private InvalidInputException twice(int first, int second) {
    return settings
        .notes()
        .error(
            line,
            "columns "
                + (first + 1)
                + " and "
                + (second + 1)
                + " both give "
                + Names.quote(titles.get(second))
                + "; remove one",
            "");
  }

  /** Gives each input the column that fits it best, and returns the columns left over. */
  private List<Integer> assignVariables() {
    List<Column> titled = new ArrayList<>();
    List<Integer> unused = new ArrayList<>();
    for (int i = 0; i < titles.size(); i++) {
      if (!ids.contains(i) && i != weight && !isNamed(i)) {
        ColumnNames.Match match = names.find(titles.get(i));
        if (match == null) {
          unused.add(i);
        } else {
          (match.isInput() ? titled : observed).add(new Column(i, titles.get(i), match));
        }
      }
    }
    titled.sort(Comparator.comparing(column -> column.match().way()));
    Map<String, Column> best = new HashMap<>();
    for (Column column : titled) {
      Column better = best.putIfAbsent(column.match().variable(), column);
      if (better == null || settings.tags().isShared(column.match().variable())) {
        inputs.add(column);
      } else if (better.match().way() == column.match().way()) {
        throw twice(better.index(), column.index());
      } else {
        unused.add(column.index());
      }
    }
    inputs.sort(Comparator.comparingInt(Column::index));
    Collections.sort(unused);
    return unused;
  }

  /**
   * The values of a row that has one for each input, or else null. Nearly every row of a wide table
   * is such a row, and nearly every cell a 0 or a 1, so this is the way that has to be fast.
   */
  @Nullable RowValues completeRow(List<String> cells) {
    if (events >= 0
        || inputs.isEmpty()
        || !settings.tags().isEmpty()
        || cells.size() < titles.size()) {
      return null;
    }
    Value[] values = new Value[takesBits.length];
    for (int i = 0; i < values.length; i++) {
      Column column = inputs.get(i);
      String text = cells.get(column.index());
      int bit = takesBits[i] && text.length() == 1 ? text.charAt(0) - '0' : -1;
      Value value =
          bit == 0 || bit == 1
              ? Value.of(bit == 1)
              : spelling.read(text, column.match().domain()).value();
      if (value == null) {
        return null;
      }
      values[i] = value;
    }
    return inputNames.row(values);
  }

  /** Whether cells make a row: each input's column has a value, and a list names only events. */
  boolean fits(List<String> cells) {
    for (Column column : inputs.isEmpty() && events < 0 ? observed : inputs) {
      if (column.index() >= cells.size()) {
        return false;
      }
      String cell = cells.get(column.index());
      if (cell.isEmpty()
          ? settings.blank() == Filler.NONE
          : spelling.read(cell, column.match().domain()).isBad()) {
        return false;
      }
    }
    return events < 0
        || (cells.size() > Math.max(1, events)
            && lists.read(joined(eventParts, cells, ".")).stranger() == null);
  }
}
