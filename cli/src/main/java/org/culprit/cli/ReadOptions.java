package org.culprit.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.culprit.CausalModel;
import org.culprit.InvalidInputException;
import org.culprit.formats.ContextTable;
import org.culprit.formats.ModelFormat;
import org.culprit.formats.ModelReader;
import org.culprit.formats.QueryFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how files are read. */
final class ReadOptions {
  private static final Path STANDARD_INPUT = Path.of("-");
  private static final String STANDARD_INPUT_NAME = "standard input";

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "The model's format: causal, causalmodel, open-psa, galileo, adtool, bench or emfta. Default: detected.")
  @Nullable String format;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of files without a byte-order mark. Default: detected.")
  @Nullable String encoding;

  @Option(
      names = "--blank",
      paramLabel = "0|1|?",
      description =
          "What an empty cell of a table means; '?' is unknown. Default: an error for its row.")
  @Nullable String blank;

  @Option(
      names = "--events-column",
      paramLabel = "NAME",
      description = "The column of a table that lists the events that are 1.")
  @Nullable String eventsColumn;

  ModelReader reader(Terminal terminal) {
    ModelReader reader = ModelReader.create(terminal::warn);
    Charset charset = charset();
    if (charset != null) {
      reader = reader.withEncoding(charset);
    }
    return format == null ? reader : reader.withFormat(ModelFormat.named(format));
  }

  QueryFile queries(Path file, Terminal terminal) {
    return file.equals(STANDARD_INPUT)
        ? QueryFile.open(terminal.in(), STANDARD_INPUT_NAME, charset(), terminal::warn)
        : QueryFile.open(file, charset(), terminal::warn);
  }

  ContextTable table(Path file, CausalModel model, @Nullable String missing, Terminal terminal) {
    ContextTable.Builder table = ContextTable.builder(model, terminal::warn);
    Charset charset = charset();
    if (charset != null) {
      table.encoding(charset);
    }
    fill("--missing", missing, table::missingColumns, table::missingColumnsUnknown);
    fill("--blank", blank, table::blankCells, table::blankCellsUnknown);
    if (eventsColumn != null) {
      table.eventsColumn(eventsColumn);
    }
    return file.equals(STANDARD_INPUT)
        ? table.open(terminal.in(), STANDARD_INPUT_NAME)
        : table.open(file);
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
              flag + " must be 0, 1 or ?, not '" + choice + "'. A shell needs the ? in quotes.");
    }
  }

  static String name(Path file) {
    return file.equals(STANDARD_INPUT) ? STANDARD_INPUT_NAME : file.toString();
  }

  private @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          "there is no encoding '"
              + encoding
              + "'. Try a name such as UTF-8, windows-1251 or Shift_JIS.",
          e);
    }
  }
}
