package org.culprit.cli.options;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.culprit.InvalidInputException;
import org.culprit.formats.ContextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The options that say how a table of incidents, or a journal of changes, is read. */
public final class TableOptions implements OptionGroup {
  private static final Pattern ITEM =
      Pattern.compile("(?<=^|,)(?:\\h*\"((?:[^\"]|\"\")+)\"\\h*|([^,]*))(?=,|$)");

  @Option(
      names = "--missing",
      paramLabel = "0|1|?",
      description = "What to assume of variables that the table leaves out; '?' is unknown.")
  @Nullable String missing;

  @Option(
      names = "--blank",
      paramLabel = "0|1|?",
      description = "What an empty cell means; '?' is unknown. Default: an error for its row.")
  @Nullable String blank;

  @Option(
      names = "--events-column",
      paramLabel = "NAME",
      description =
          "The column that names each row's events, or A,B for two that are joined by a dot.")
  @Nullable String eventsColumn;

  @Option(
      names = "--id-column",
      paramLabel = "A,B",
      description =
          "The columns that together name an incident or, in a journal, a unit such as one machine. Default: id.")
  List<String> idColumns = new ArrayList<>();

  @Option(
      names = "--state-column",
      paramLabel = "NAME",
      description = "The column with the value of the row's event, such as ALARM or a reading.")
  @Nullable String stateColumn;

  @Option(
      names = "--time-column",
      paramLabel = "NAME",
      description =
          "The column of times, or DATE,TIME for two. With --events-column, it makes the log a journal.")
  @Nullable String timeColumn;

  @Option(
      names = "--until-column",
      paramLabel = "NAME",
      description = "The column with the time at which the row's event ended.")
  @Nullable String untilColumn;

  @Option(
      names = "--time-format",
      paramLabel = "PATTERN",
      description = "How times are written, as in 'dd/MM/yyyy HH:mm'. Default: detected.")
  @Nullable String timeFormat;

  @Option(
      names = "--true",
      paramLabel = "WORDS",
      description = "More spellings of 1, as in open,high.")
  List<String> trueWords = new ArrayList<>();

  @Option(names = "--false", paramLabel = "WORDS", description = "More spellings of 0.")
  List<String> falseWords = new ArrayList<>();

  @Option(names = "--unknown", paramLabel = "WORDS", description = "More words for not known.")
  List<String> unknownWords = new ArrayList<>();

  @Option(
      names = "--skip",
      paramLabel = "WORDS",
      description = "More states of rows that change nothing, as ACK does.")
  List<String> skipWords = new ArrayList<>();

  @Option(
      names = "--tags",
      paramLabel = "FILE.csv",
      description = "A file with a tag of the log and its event, or !Event, on each line.")
  @Nullable Path tags;

  @Option(
      names = "--debounce",
      paramLabel = "SPAN",
      description = "An event that comes back within this time, such as 90s, never cleared.")
  @Nullable String debounce;

  @Option(
      names = "--tolerance",
      paramLabel = "SPAN",
      description = "A change this soon after a report that is otherwise unexplained came with it.")
  @Nullable String tolerance;

  @Option(names = "--samples", description = "Each row of a table is the state from its time on.")
  boolean samples;

  @Option(names = "--round", description = "Round each reading to its variable's step.")
  boolean round;

  @Option(
      names = "--other-events",
      paramLabel = "ignore|error",
      description = "What to do with events that the model does not have. Default: error.")
  @Nullable String otherEvents;

  @Override
  public String heading() {
    return "Reading a table or a journal";
  }

  /** Passes the options on to a table that is about to be opened. */
  public void applyTo(ContextTable.Builder table, ReadOptions reading) {
    Charset charset = reading.charset();
    if (charset != null) {
      table.encoding(charset);
    }
    fill("--missing", missing, table::missingColumns, table::missingColumnsUnknown);
    fill("--blank", blank, table::blankCells, table::blankCellsUnknown);
    ifGiven(eventsColumn, table::eventsColumn);
    ifGiven(stateColumn, table::stateColumn);
    ifGiven(timeColumn, table::timeColumn);
    ifGiven(untilColumn, table::untilColumn);
    ifGiven(timeFormat, table::timeFormat);
    ifGiven(debounce, table::debounce);
    ifGiven(tolerance, table::tolerance);
    if (tags != null) {
      table.tags(tags);
    }
    if (samples) {
      table.samples();
    }
    if (round) {
      table.round();
    }
    table.unknownWords(items("--unknown", unknownWords)).skipWords(items("--skip", skipWords));
    table.idColumns(items("--id-column", idColumns));
    table.trueWords(items("--true", trueWords)).falseWords(items("--false", falseWords));
    if ("ignore".equalsIgnoreCase(otherEvents)) {
      table.ignoreOtherEvents();
    } else if (otherEvents != null && !otherEvents.equalsIgnoreCase("error")) {
      throw new InvalidInputException(
          "--other-events must be ignore or error, not '" + otherEvents + "'.");
    }
  }

  /** Whether any of these options was given. */
  boolean areGiven() {
    return !given().isEmpty();
  }

  /** The options that were given, each as a line of an {@link OptionFile}. */
  public List<String> given() {
    List<String> lines = new ArrayList<>();
    for (OptionSpec option : CommandSpec.forAnnotatedObject(this).options()) {
      Object value = option.getValue();
      for (Object item :
          value instanceof List<?> items ? items : Stream.ofNullable(value).toList()) {
        if (!item.equals(false)) {
          lines.add(
              option.longestName()
                  + (item.equals(true) ? "" : " " + OptionFile.quoted(item.toString())));
        }
      }
    }
    return lines;
  }

  private static void ifGiven(@Nullable String text, Consumer<String> setting) {
    if (text != null) {
      setting.accept(text);
    }
  }

  /** The items of an option that may be repeated. Commas are between them, or inside quotes. */
  private static List<String> items(String flag, List<String> texts) {
    if (texts.isEmpty()) {
      return List.of();
    }
    List<String> items =
        ITEM.matcher(String.join(",", texts))
            .results()
            .map(
                item ->
                    item.group(1) == null
                        ? item.group(2).strip()
                        : item.group(1).replace("\"\"", "\""))
            .toList();
    if (items.contains("")) {
      throw new InvalidInputException(
          flag + " has an empty item.", "Put one comma between two items.");
    }
    return items;
  }

  private static void fill(
      String flag, @Nullable String choice, Consumer<Boolean> withValue, Runnable withUnknown) {
    if (choice == null) {
      return;
    }
    switch (choice) {
      case "0", "1" -> withValue.accept(choice.equals("1"));
      case "?", "unknown" -> withUnknown.run();
      default ->
          throw new InvalidInputException(
              flag + " must be 0, 1 or ?, not '" + choice + "'.", "A shell needs the ? in quotes.");
    }
  }
}
