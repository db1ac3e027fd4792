package org.culprit.cli;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.formats.Formulas;
import org.culprit.formats.WholeFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command about one model. */
@Command(sortOptions = false, abbreviateSynopsis = true)
abstract class ModelCommand implements Subcommand {
  static final String CAUSE_HELP =
      "The suspected cause, as X=1,Y=0. A name alone means its actual value.";
  static final String EFFECT_HELP =
      "The effect, as a formula. Default: the model's single top event.";
  static final String AMONG_HELP =
      "What a cause may contain: all, inputs, primary, failed, or those words and names separated by commas.";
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
    for (Path file : files.subList(1, files.size())) {
      if (IncidentOptions.looksLikeTable(file.toString())) {
        throw new InvalidInputException(
            file + " looks like a table, not a model. Give it as --contexts " + file + ".");
      }
    }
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

  static Expression effect(@Nullable String text, CausalModel model, Terminal terminal) {
    return text == null
        ? Formulas.topEvent(model)
        : parse("--effect", text, formula -> Formulas.read(formula, model, terminal::warn));
  }

  /** Reads a list of events that may be spread over several uses of an option. */
  static Events events(String option, List<String> texts) {
    Events all = Events.none();
    for (String text : texts) {
      Events earlier = all;
      all = parse(option, text, part -> earlier.and(Events.parse(part)));
    }
    return all;
  }

  static Among among(List<String> texts, Among usual, CausalModel model, Terminal terminal) {
    Among among = texts.isEmpty() ? usual : parse("--among", String.join(",", texts), Among::parse);
    if (among.equals(Among.inputs()) && model.primary().size() > model.inputs().size()) {
      Set<String> left =
          Sets.difference(
              ImmutableSet.copyOf(model.primary()), ImmutableSet.copyOf(model.inputs()));
      terminal.warn(
          "--among inputs leaves out the events that have a preset, such as "
              + left.iterator().next()
              + ". --among primary includes them.");
    }
    if (isFailed(among, model)) {
      model.primary().stream()
          .filter(name -> !model.domain(name).isBoolean())
          .findFirst()
          .ifPresent(
              name ->
                  terminal.warn(
                      "--among failed leaves out numbers and states, such as "
                          + name
                          + ". --among primary includes them."));
    }
    return among;
  }

  /** Whether the choice is the word {@code failed} alone, and not a variable of that name. */
  static boolean isFailed(Among among, CausalModel model) {
    return among.equals(Among.of(List.of("failed"))) && !model.endogenous().contains("failed");
  }

  static void write(@Nullable Path file, Terminal terminal, WholeFile.Content content)
      throws IOException {
    if (file == null) {
      content.writeTo(terminal.out());
    } else {
      WholeFile.write(file, content);
    }
  }

  /** Refuses, before any long work, an output that has no folder or would replace an input. */
  final void checkOutput(@Nullable Path output, @Nullable Path table) throws IOException {
    if (output == null) {
      return;
    }
    if (!Files.isDirectory(output.toAbsolutePath().resolveSibling("."))) {
      throw new InvalidInputException(
          "cannot write " + output + ": no such folder. Check the path.");
    }
    for (Path file : files) {
      refuseIfSame(output, file, "model");
    }
    if (table != null) {
      refuseIfSame(output, table, "table");
    }
  }

  private static void refuseIfSame(Path output, Path input, String kind) throws IOException {
    if (Files.exists(output) && Files.exists(input) && Files.isSameFile(input, output)) {
      throw new InvalidInputException(
          output + " is the " + kind + " itself. Choose another name for the output.");
    }
  }
}
