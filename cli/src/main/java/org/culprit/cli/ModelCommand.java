package org.culprit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.culprit.CausalModel;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.formats.internal.FileErrors;
import org.culprit.formats.internal.Query;
import org.culprit.formats.internal.WholeFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command about one model. */
@Command(sortOptions = false, abbreviateSynopsis = true)
abstract class ModelCommand implements Subcommand {
  static final String CONTEXT_HELP = "What happened, as a=1,b=0. *=0 or *=1 covers the rest.";
  static final String CAUSE_HELP = "The suspected cause, as X=1,Y=0.";
  static final String EFFECT_HELP =
      "The effect, as a formula. Default: the model's single top event.";
  static final String AMONG_HELP =
      "What a cause may contain: all (default), inputs, or names separated by commas.";
  static final String MISSING_HELP = "The value of variables that have no column in --contexts.";
  static final String JSON_HELP = "Print JSON.";
  static final String OUTPUT_HELP =
      "Write to a file, whole or not at all. Default: standard output.";

  @Parameters(
      paramLabel = "MODEL",
      arity = "1..*",
      description = "The model's file; for Open-PSA, any number.")
  List<Path> files = new ArrayList<>();

  @Mixin ReadOptions reading = new ReadOptions();

  final CausalModel model(Terminal terminal) {
    return reading.reader(terminal).read(files);
  }

  /** Reads an option's text, and names the option if it is wrong. */
  static <T> T parse(String option, String text, Function<String, T> parser) {
    try {
      return parser.apply(text);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(option + ": " + e.getMessage(), e);
    }
  }

  static Expression effect(@Nullable String text, CausalModel model) {
    return text == null ? Query.topEvent(model) : parse("--effect", text, Expression::parse);
  }

  static void write(@Nullable Path file, Terminal terminal, WholeFile.Content content)
      throws IOException {
    if (file == null) {
      content.writeTo(terminal.out());
    } else {
      WholeFile.write(file, content);
    }
  }

  /** Refuses, before any long work, an output that has no folder or would replace the model. */
  final void checkOutput(@Nullable Path output) throws IOException {
    if (output != null && !Files.isDirectory(output.toAbsolutePath().resolveSibling("."))) {
      throw FileErrors.writing(output.toString(), new NoSuchFileException(output.toString()));
    }
    for (Path file : files) {
      if (output != null && Files.exists(output) && Files.isSameFile(file, output)) {
        throw new InvalidInputException(
            output + " is the model itself. Choose another name for the output.");
      }
    }
  }
}
