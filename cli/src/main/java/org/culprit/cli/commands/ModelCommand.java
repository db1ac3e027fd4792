package org.culprit.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.batch.DecisionEngine;
import org.culprit.batch.Questions;
import org.culprit.cli.options.IncidentOptions;
import org.culprit.cli.options.PriorOptions;
import org.culprit.cli.options.ReadOptions;
import org.culprit.cli.streams.OutputFile;
import org.culprit.cli.streams.Terminal;
import org.culprit.formats.WholeFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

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
  @Mixin PriorOptions priors = new PriorOptions();

  @Spec @Nullable CommandSpec spec;

  /** Whether the model's priors can show in what the command prints. */
  boolean usesPriors() {
    return true;
  }

  final CausalModel model(Terminal terminal) {
    if (DecisionEngine.reads(files)) {
      throw new InvalidInputException(
          "this command does not take a DMN file.", "Use why, advise, eval or info.");
    }
    for (Path file : files.subList(1, files.size())) {
      if (IncidentOptions.looksLikeTable(file.toString())) {
        throw new InvalidInputException(
            file + " looks like a table, not a model.", "Give it as --contexts " + file + ".");
      }
    }
    if (priors.areGiven() && !usesPriors()) {
      terminal.warn(
          "priors change nothing in this command's answer. 'culprit why' weighs by them.");
    }
    return priors.applyTo(priors.applyTo(reading.reader(terminal)).read(files));
  }

  /** For a command that prints the priors themselves, in a form with no place for their caveats. */
  static void warnOfCaveats(CausalModel model, Terminal terminal) {
    model.exogenous().stream()
        .filter(name -> model.prior(name).isPresent())
        .flatMap(name -> model.priorCaveat(name).stream())
        .distinct()
        .forEach(terminal::warn);
  }

  /** What is doubtful about an incident, or about the priors that were given for it. */
  final List<String> warnings(
      Questions questions, CausalModel model, Context context, Expression effect) {
    List<String> warnings = new ArrayList<>(questions.warnings());
    if (usesPriors()) {
      warnings.addAll(priors.idle(model, context, () -> List.of(effect)));
    }
    return warnings;
  }

  /** Refuses, before any long work, an output that cannot be written or would replace an input. */
  final void checkOutput(@Nullable Path output, @Nullable Path table) throws IOException {
    if (output != null) {
      OutputFile.check(output, files, table);
    }
  }

  /** Writes to a file, or else to standard output. */
  static void write(@Nullable Path file, Terminal terminal, WholeFile.Content content)
      throws IOException {
    if (file == null) {
      content.writeTo(terminal.out());
    } else {
      OutputFile.write(file, content);
    }
  }
}
