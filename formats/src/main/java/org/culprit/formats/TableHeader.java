package org.culprit.formats;

import com.google.common.collect.Lists;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.InvalidInputException;
import org.culprit.internal.Names;

/** Finds a table's header and delimiter, and what each column stands for. */
final class TableHeader {
  private static final int LINES_SEARCHED = 100;
  private static final String DELIMITERS = ",;\t";

  final char delimiter;
  final List<String> titles;

  /** The column of each exogenous variable that has one. */
  final Map<String, Integer> columns = new LinkedHashMap<>();

  int id = -1;
  int weight = -1;

  private TableHeader(char delimiter, List<String> titles) {
    this.delimiter = delimiter;
    int width = titles.size();
    while (width > 0 && titles.get(width - 1).isEmpty()) {
      width--;
    }
    this.titles = titles.subList(0, width);
  }

  /** The header is the line near the top that names the most variables. Reads up to it. */
  static TableHeader find(
      CsvRecords records,
      String file,
      CausalModel model,
      boolean complete,
      Consumer<String> warnings) {
    List<CsvRecords.Line> lines = new ArrayList<>();
    long required = model.exogenous().stream().filter(name -> model.preset(name).isEmpty()).count();
    int best = -1;
    char delimiter = ',';
    long most = 0;
    for (CsvRecords.Line line;
        most < Math.max(1, required)
            && lines.size() < LINES_SEARCHED
            && (line = records.nextLine()) != null; ) {
      for (int i = 0; i < DELIMITERS.length(); i++) {
        long named =
            CsvRecords.split(line.text(), DELIMITERS.charAt(i)).stream()
                .flatMap(title -> variable(title, model).stream())
                .distinct()
                .count();
        if (named > most) {
          most = named;
          best = lines.size();
          delimiter = DELIMITERS.charAt(i);
        }
      }
      lines.add(line);
    }
    records.putBack(lines.subList(Math.max(0, best), lines.size()));
    CsvRecords.Row row = best < 0 ? null : records.next(delimiter);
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
    TableHeader header = new TableHeader(delimiter, row.cells());
    header.assign(file + ":" + row.line() + ": ", model, complete, warnings);
    return header;
  }

  private static Optional<String> variable(String title, CausalModel model) {
    // Some systems store an accent as a character of its own.
    return Stream.of(
            title,
            Normalizer.normalize(title, Normalizer.Form.NFC),
            Normalizer.normalize(title, Normalizer.Form.NFD))
        .flatMap(name -> Stream.of(name, name + Names.EXOGENOUS_SUFFIX))
        .filter(model::isExogenous)
        .findFirst();
  }

  private static List<String> shortNames(List<String> exogenous) {
    return Lists.transform(exogenous, name -> name.replaceFirst(Names.EXOGENOUS_SUFFIX + "$", ""));
  }

  private void assign(
      String place, CausalModel model, boolean complete, Consumer<String> warnings) {
    List<String> extra = new ArrayList<>();
    for (int column = 0; column < titles.size(); column++) {
      String title = titles.get(column);
      Optional<String> variable = variable(title, model);
      int earlier = -1;
      if (variable.isPresent()) {
        earlier = Objects.requireNonNullElse(columns.put(variable.get(), column), -1);
      } else if (title.equalsIgnoreCase("id")) {
        earlier = id;
        id = column;
      } else if (title.equalsIgnoreCase("weight")) {
        earlier = weight;
        weight = column;
      } else {
        extra.add(title.isEmpty() ? "column " + (column + 1) : title);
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
    List<String> missing =
        shortNames(
            model.exogenous().stream()
                .filter(name -> !columns.containsKey(name) && model.preset(name).isEmpty())
                .toList());
    if (complete && !missing.isEmpty()) {
      String hint = Names.didYouMean(missing.get(0), extra);
      throw new InvalidInputException(
          place
              + "there is no column for "
              + Names.list(missing)
              + "."
              + (hint.isEmpty() ? "" : hint.replace("Did you mean", "Is it misspelt as"))
              + " Add a column for each, or give them a value with --missing 0 or --missing 1.");
    }
    if (!extra.isEmpty()) {
      warnings.accept(
          place
              + "ignoring columns that are not inputs of the model: "
              + extra.stream().map(Names::quote).collect(Collectors.joining(", ")));
    }
  }
}
