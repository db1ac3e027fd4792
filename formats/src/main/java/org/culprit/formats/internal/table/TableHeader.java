package org.culprit.formats.internal.table;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.culprit.Domain;
import org.culprit.InvalidInputException;
import org.culprit.internal.syntax.Names;

/** What each column of a table stands for. Making one warns of every guess and every omission. */
final class TableHeader {
  /** A column that gives a variable's value. */
  record Column(int index, String title, ColumnNames.Match match) {}

  private static final Set<String> STATE_TITLES = Set.of("state", "status", "value");
  private static final int MOST_TITLES_COMPARED = 50;

  final char delimiter;
  final List<String> titles;
  final List<Column> inputs = new ArrayList<>();

  /** The columns of gates and other endogenous variables. */
  final List<Column> observed = new ArrayList<>();

  // Each of these is a column's index, or -1.
  final int id;
  final int weight;
  final int events;
  final int state;

  private final long line;
  private final TableSettings settings;
  private final ColumnNames names;
  private final EventLists lists;

  /** {@code below} has some of the rows, which show what a column of no known title holds. */
  TableHeader(
      CsvRecords.Row row,
      char delimiter,
      List<List<String>> below,
      TableSettings settings,
      ColumnNames names) {
    this.delimiter = delimiter;
    this.settings = settings;
    this.names = names;
    lists = new EventLists(names);
    line = row.line();
    titles = withoutEmptyEnd(row.cells());
    String eventsColumn = settings.eventsColumn();
    int titled = eventsColumn == null ? -1 : columnTitled(eventsColumn, titles);
    events = titled < 0 ? -1 : only(i -> titles.get(i).equals(titles.get(titled)));
    id = only(i -> isId(titles.get(i)) && isFree(i));
    weight = only(i -> isWeight(titles.get(i)) && isFree(i));
    List<Integer> unused = assignVariables();
    state = unused.stream().filter(i -> events >= 0 && givesState(i, below)).findFirst().orElse(-1);
    unused.remove(Integer.valueOf(state));
    refuseMissing(unused, below);
    warnOfGuesses();
    warnOfUnused(unused, below);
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
      Map<Integer, ColumnNames.Match> variables, int width, List<String> cells, char delimiter) {
    return cells.size() >= width
        && withoutEmptyEnd(cells).size() <= width
        && variables.entrySet().stream()
            .anyMatch(
                column ->
                    !Cell.read(cells.get(column.getKey()), column.getValue().domain(), delimiter)
                        .isBad());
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

  /** An input of the model may itself be called id or weight, and then needs one column. */
  private boolean isFree(int column) {
    if (column == events) {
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
    return settings.error(
        line,
        "columns "
            + (first + 1)
            + " and "
            + (second + 1)
            + " both give "
            + Names.quote(titles.get(second))
            + "; remove one");
  }

  /** Gives each input the column that fits it best, and returns the columns left over. */
  private List<Integer> assignVariables() {
    List<Column> named = new ArrayList<>();
    List<Integer> unused = new ArrayList<>();
    for (int i = 0; i < titles.size(); i++) {
      if (i != id && i != weight && i != events) {
        ColumnNames.Match match = names.find(titles.get(i));
        if (match == null) {
          unused.add(i);
        } else {
          (match.isInput() ? named : observed).add(new Column(i, titles.get(i), match));
        }
      }
    }
    named.sort(Comparator.comparing(column -> column.match().way()));
    Map<String, Column> best = new HashMap<>();
    for (Column column : named) {
      Column better = best.putIfAbsent(column.match().variable(), column);
      if (better == null) {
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
   * In rows such as {@code INC-1,Grid,0}, taking every event that is named for 1 would be wrong.
   */
  private boolean givesState(int column, List<List<String>> below) {
    return STATE_TITLES.contains(ColumnNames.fold(titles.get(column)))
        && below.stream()
            .filter(cells -> Math.max(column, events) < cells.size())
            .allMatch(
                cells ->
                    cells.get(column).isEmpty()
                        || !Cell.read(cells.get(column), Domain.BOOLEAN, delimiter).isBad()
                        || lists.read(cells.get(events)).entries().stream()
                            .anyMatch(entry -> !entry.match().domain().isBoolean()));
  }

  private List<String> without(List<String> variables) {
    Set<String> given =
        inputs.stream().map(column -> column.match().variable()).collect(Collectors.toSet());
    return variables.stream().filter(name -> !given.contains(name)).toList();
  }

  private void refuseMissing(List<Integer> unused, List<List<String>> below) {
    if (events >= 0 || settings.missing() == Filler.UNKNOWN) {
      return;
    }
    List<String> missing =
        without(
            settings.missing() == Filler.NONE ? names.required() : names.requiredBeyondBoolean());
    if (!missing.isEmpty()) {
      List<String> shown = names.shown(missing);
      throw settings.error(
          line,
          "there is no column for "
              + Names.list(shown)
              + "."
              + Names.didYouMean(shown.get(0), Lists.transform(unused, titles::get))
                  .replace("Did you mean", "Is it misspelt as")
              + listHint(unused, below)
              + " Add a column for each, or use --missing '?' if they were not recorded. "
              + (missing.stream().allMatch(name -> settings.model().domain(name).isBoolean())
                  ? "--missing 0 states that none of them happened."
                  : "--missing 0 and --missing 1 cover only Boolean variables."));
    }
  }

  private String listHint(List<Integer> unused, List<List<String>> below) {
    for (int column : unused) {
      for (List<String> cells : below) {
        if (events < 0 && column < cells.size() && lists.isList(cells.get(column))) {
          return " If a column lists what failed, read it with --events-column "
              + Names.quote(titles.get(column))
              + ".";
        }
      }
    }
    return "";
  }

  private void warnOfGuesses() {
    warnOfMatches(ColumnNames.Way.CASE, "matched to the model's names without regard to case: ");
    warnOfMatches(ColumnNames.Way.WORDS, "matched to the model's names by their words: ");
    warnOfMatches(ColumnNames.Way.LABEL, "matched to the model's labels: ");
    if (state >= 0) {
      settings.warn(
          line,
          "the column "
              + Names.quote(titles.get(state))
              + " is read as the value of the events in its row");
    }
  }

  private void warnOfMatches(ColumnNames.Way way, String how) {
    String matched =
        Stream.concat(inputs.stream(), observed.stream())
            .filter(column -> column.match().way() == way)
            .map(
                column ->
                    Names.quote(column.title())
                        + (way == ColumnNames.Way.CASE
                            ? ""
                            : " is "
                                + Names.quote(
                                    settings.model().contextName(column.match().variable()))))
            .collect(Collectors.joining(", "));
    if (!matched.isEmpty()) {
      settings.warn(line, how + matched);
    }
  }

  private void warnOfUnused(List<Integer> unused, List<List<String>> below) {
    if (unused.isEmpty()) {
      return;
    }
    String warning =
        "ignoring columns that are not inputs of the model: "
            + unused.stream()
                .map(
                    i -> titles.get(i).isEmpty() ? "column " + (i + 1) : Names.quote(titles.get(i)))
                .collect(Collectors.joining(", "));
    List<String> unset = names.shown(without(settings.model().exogenous()));
    if (events >= 0) {
      warning += state < 0 ? ". Every event that is listed counts as 1" : "";
      warning += id < 0 ? ". No column is titled id, so each row is an incident of its own" : "";
    } else if (!unset.isEmpty()) {
      warning +=
          ". These have no column, so no row gives their values: "
              + Names.list(unset)
              + "."
              + unused.stream()
                  .limit(MOST_TITLES_COMPARED)
                  .map(
                      i ->
                          Names.didYouMean(titles.get(i), unset)
                              .replace(
                                  "Did you mean", "Should " + Names.quote(titles.get(i)) + " be"))
                  .filter(hint -> !hint.isEmpty())
                  .findFirst()
                  .orElse("")
              + listHint(unused, below);
    }
    settings.warn(line, warning);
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
          : Cell.read(cell, column.match().domain(), delimiter).isBad()) {
        return false;
      }
    }
    return events < 0
        || (cells.size() > Math.max(1, events) && lists.read(cells.get(events)).stranger() == null);
  }
}
