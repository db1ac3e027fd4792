package org.culprit.cli.options;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.culprit.InvalidInputException;
import org.culprit.cli.streams.StoppableInput;
import org.culprit.cli.streams.Terminal;
import org.culprit.formats.ModelFormat;
import org.culprit.formats.ModelReader;
import org.culprit.formats.QueryFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how files are read. */
public final class ReadOptions implements OptionGroup {
  private static final Path STANDARD_INPUT = Path.of("-");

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

  @Override
  public String heading() {
    return "Reading files";
  }

  /** The reader of models. */
  public ModelReader reader(Terminal terminal) {
    ModelReader reader = ModelReader.create(terminal::warn);
    Charset charset = charset();
    if (charset != null) {
      reader = reader.withEncoding(charset);
    }
    return format == null ? reader : reader.withFormat(ModelFormat.named(format));
  }

  /** Opens a file of queries. */
  public QueryFile queries(Path file, Terminal terminal) {
    return file.equals(STANDARD_INPUT)
        ? QueryFile.open(terminal.in(), name(file), charset(), terminal::warn)
        : QueryFile.open(file, charset(), terminal::warn);
  }

  /** Whether an input can keep its reader waiting, as standard input and named pipes can. */
  static boolean isStream(Path file) {
    return file.equals(STANDARD_INPUT)
        || (Files.isReadable(file) && !Files.isRegularFile(file) && !Files.isDirectory(file));
  }

  /** Opens such an input, and gives null for an ordinary file. */
  public static @Nullable InputStream stream(Path file, Terminal terminal) {
    if (file.equals(STANDARD_INPUT)) {
      return terminal.in();
    }
    if (!isStream(file)) {
      return null;
    }
    try {
      return new StoppableInput(new FileInputStream(file.toFile()), file.toString());
    } catch (FileNotFoundException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What messages call a file. */
  public static String name(Path file) {
    return file.equals(STANDARD_INPUT) ? Terminal.INPUT_NAME : file.toString();
  }

  @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          "there is no encoding '" + encoding + "'.",
          "Try a name such as UTF-8, windows-1251 or Shift_JIS.");
    }
  }
}
