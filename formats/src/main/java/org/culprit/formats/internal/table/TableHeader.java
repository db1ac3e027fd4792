package org.culprit.formats.internal.table;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.culprit.CausalModel;
import org.culprit.InvalidInputException;
import org.culprit.internal.syntax.Names;

/** Finds a table's header and delimiter, and what each column stands for. */
public final class TableHeader {
  private static final int LINES_SEARCHED = 100;
  private static final String DELIMITERS = ",;\t";

  public final char delimiter;
  public final List<String> titles;

  /** The column of each exogenous variable that has one. */
  public final Map<String, Integer> columns = new LinkedHashMap<>();

  public int id = -1;
  public int weight = -1;

  private record Setting(
      String file,
      CausalModel model,
      ColumnNames names,
      boolean complete,
      Consumer<String> warnings) {}

  private final Setting setting;

  private TableHeader(char delimiter, List<String> titles, long line, Setting setting) {
    this.setting = setting;
    this.delimiter = delimiter;
    int width = titles.size();
    while (width > 0 && titles.get(width - 1).isEmpty()) {
      width--;
    }
    this.titles = titles.subList(0, width);
    String place = setting.file() + ":" + line + ": ";
    report(place, assign(place));
  }

  /** The header is the line near the top that names the most variables. Reads up to it. */
  public static TableHeader find(
      CsvRecords records,
      String file,
      CausalModel model,
      boolean complete,
      Consumer<String> warnings) {
    List<CsvRecords.Line> lines = new ArrayList<>();
    long required = model.exogenous().stream().filter(name -> model.preset(name).isEmpty()).count();
    ColumnNames names = new ColumnNames(model);
    int best = -1;
    char delimiter = ',';
    long most = 0;
    for (CsvRecords.Line line;
        most < Math.max(1, required)
            && lines.size() < LINES_SEARCHED
            && (line = records.nextLine()) != null; ) {
      lines.add(line);
      if (best >= 0 && hasValueUnder(lines.get(best), line, delimiter, names)) {
        break;
      }
      for (int i = 0; i < DELIMITERS.length(); i++) {
        long named =
            CsvRecords.split(line.text(), DELIMITERS.charAt(i)).stream()
                .flatMap(title -> names.anyCase(title).stream())
                .distinct()
                .count();
        if (named > most) {
          most = named;
          best = lines.size() - 1;
          delimiter = DELIMITERS.charAt(i);
        }
      }
    }
    records.putBack(lines.subList(Math.max(0, best), lines.size()));
    CsvRecords.Row row = best < 0 ? null : records.next(delimiter, cells -> false);
    if (row == null || row.cells() == null) {
      throw new InvalidInputException(
          file
              + ": found no header. One of the first "
              + LINES_SEARCHED
              + " lines must name the variables,"
              + " separated by commas, semicolons or tabs: "
              + Names.list(shortNames(model.exogenous()))
              + ".");
    }
    for (CsvRecords.Line skipped : lines.subList(0, best)) {
      if (hasValueUnder(lines.get(best), skipped, delimiter, names)) {
        warnings.accept(
            file
                + ":"
                + skipped.number()
                + ": this looks like a row, but is above the header and is ignored");
      }
    }
    return new TableHeader(
        delimiter, row.cells(), row.line(), new Setting(file, model, names, complete, warnings));
  }

  private static boolean hasValueUnder(
      CsvRecords.Line header, CsvRecords.Line line, char delimiter, ColumnNames names) {
    List<String> titles = CsvRecords.split(header.text(), delimiter);
    List<String> cells = CsvRecords.split(line.text(), delimiter);
    return cells.size() == titles.size()
        && IntStream.range(0, cells.size())
            .anyMatch(
                i -> names.anyCase(titles.get(i)).isPresent() && Cells.truth(cells.get(i)) != null);
  }

  /** Whether there is a truth value in every variable's column. */
  public boolean fits(List<String> cells) {
    for (int column : columns.values()) {
      if (column >= cells.size() || Cells.truth(cells.get(column)) == null) {
        return false;
      }
    }
    return true;
  }

  /** The header from here on, if this row is one, as where two exports were joined. */
  public Optional<TableHeader> replacedBy(List<String> cells, long line) {
    if (fits(cells)) {
      return Optional.empty();
    }
    long values = cells.stream().filter(cell -> Cells.truth(cell) != null).count();
    long variables =
        cells.stream().filter(cell -> setting.names().anyCase(cell).isPresent()).count();
    if (variables <= values || 2 * variables < columns.size()) {
      return Optional.empty();
    }
    return Optional.of(
        cells.equals(titles) ? this : new TableHeader(delimiter, cells, line, setting));
  }

  private static List<String> shortNames(List<String> exogenous) {
    return Lists.transform(exogenous, name -> name.replaceFirst(Names.EXOGENOUS_SUFFIX + "$", ""));
  }

  /** Gives each column its meaning, and returns the titles that have none. */
  private List<String> assign(String place) {
    ColumnNames names = setting.names();
    Set<String> exact =
        titles.stream()
            .flatMap(title -> names.variable(title).stream())
            .collect(Collectors.toSet());
    List<String> extra = new ArrayList<>();
    List<String> recased = new ArrayList<>();
    for (int column = 0; column < titles.size(); column++) {
      String title = titles.get(column);
      Optional<String> variable = names.variable(title);
      int earlier = -1;
      if (variable.isEmpty() && title.equalsIgnoreCase("id")) {
        earlier = id;
        id = column;
      } else if (variable.isEmpty() && title.equalsIgnoreCase("weight")) {
        earlier = weight;
        weight = column;
      } else if (variable.isEmpty()) {
        variable = names.anyCase(title).filter(name -> !exact.contains(name));
        (variable.isPresent() ? recased : extra)
            .add(title.isEmpty() ? "column " + (column + 1) : title);
      }
      if (variable.isPresent()) {
        earlier = Objects.requireNonNullElse(columns.put(variable.get(), column), -1);
      }
      if (earlier >= 0) {
        throw new InvalidInputException(
            place
                + "columns "
                + (earlier + 1)
                + " and "
                + (column + 1)
                + " both give "
                + Names.quote(title)
                + "; remove one");
      }
    }
    if (!recased.isEmpty()) {
      setting
          .warnings()
          .accept(
              place
                  + "matched to the model's names without regard to case: "
                  + Names.list(recased));
    }
    return extra;
  }

  private void report(String place, List<String> extra) {
    CausalModel model = setting.model();
    List<String> unset =
        model.exogenous().stream().filter(name -> !columns.containsKey(name)).toList();
    List<String> missing =
        shortNames(unset.stream().filter(name -> model.preset(name).isEmpty()).toList());
    if (setting.complete() && !missing.isEmpty()) {
      throw new InvalidInputException(
          place
              + "there is no column for "
              + Names.list(missing)
              + "."
              + Names.didYouMean(missing.get(0), extra).replace("Did you mean", "Is it misspelt as")
              + " Add a column for each, or give them a value with --missing 0 or --missing 1.");
    }
    if (!extra.isEmpty()) {
      setting
          .warnings()
          .accept(
              place
                  + "ignoring columns that are not inputs of the model: "
                  + extra.stream().map(Names::quote).collect(Collectors.joining(", "))
                  + (unset.isEmpty()
                      ? ""
                      : ". These have no column, so they keep one value throughout: "
                          + Names.list(shortNames(unset))));
    }
  }
}
