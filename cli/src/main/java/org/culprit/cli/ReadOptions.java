package org.culprit.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.culprit.CausalModel;
import org.culprit.InvalidInputException;
import org.culprit.formats.ContextTable;
import org.culprit.formats.ModelFormat;
import org.culprit.formats.ModelReader;
import org.culprit.formats.internal.Lines;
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

  ModelReader reader(Terminal terminal) {
    ModelReader reader = ModelReader.create(terminal::warn);
    Charset charset = charset();
    if (charset != null) {
      reader = reader.withEncoding(charset);
    }
    return format == null ? reader : reader.withFormat(ModelFormat.named(format));
  }

  Lines lines(Path file, Terminal terminal) {
    return file.equals(STANDARD_INPUT)
        ? new Lines(terminal.in(), STANDARD_INPUT_NAME, charset(), terminal::warn)
        : Lines.of(file, charset(), terminal::warn);
  }

  ContextTable table(Path file, CausalModel model, @Nullable String missing, Terminal terminal) {
    ContextTable.Builder table = ContextTable.builder(model, terminal::warn);
    Charset charset = charset();
    if (charset != null) {
      table.encoding(charset);
    }
    if (missing != null) {
      if (!missing.equals("0") && !missing.equals("1")) {
        throw new InvalidInputException("--missing must be 0 or 1, not '" + missing + "'");
      }
      table.missingColumns(missing.equals("1"));
    }
    return file.equals(STANDARD_INPUT)
        ? table.open(terminal.in(), STANDARD_INPUT_NAME)
        : table.open(file);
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
