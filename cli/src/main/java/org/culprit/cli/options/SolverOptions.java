package org.culprit.cli.options;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.culprit.Culprit;
import org.culprit.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that configure the checker. Those left out fall to the lower precedences. */
public final class SolverOptions implements OptionGroup {
  @Option(
      names = "--definition",
      paramLabel = "NAME",
      description =
          "What counts as a cause: modified (default), but-for, original or updated. check also takes all.")
  @Nullable String definition;

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "The solver; 'culprit backends' lists them. Default: sat4j.")
  @Nullable String backend;

  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      description = "auto (default), brute-force, sat, sat-minimal or sat-combined.")
  @Nullable String strategy;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time limit for each query.")
  @Nullable String timeout;

  @Option(names = "--no-preprocess", description = "Turn off slicing and the shortcuts.")
  boolean noPreprocess;

  @Option(
      names = "--solver-command",
      paramLabel = "COMMAND",
      description = "The program for --backend external.")
  @Nullable String solverCommand;

  @Option(
      names = "--solver-format",
      paramLabel = "FORMAT",
      description = "What that program reads: dimacs (default), wcnf, wcnf2022 or opb.")
  @Nullable String solverFormat;

  @Option(
      names = "--solver-library",
      paramLabel = "PATH",
      description = "The shared library for --backend ipasir.")
  @Nullable String solverLibrary;

  @Option(
      names = "--record",
      paramLabel = "DIR",
      description = "Save each problem that the solver is given, with its result, in this folder.")
  @Nullable String record;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "A file of 'key = value' settings.")
  @Nullable Path config;

  @Override
  public String heading() {
    return "Solving";
  }

  /** Whether any of these options was given. */
  public boolean areGiven() {
    return noPreprocess
        || Stream.of(
                definition,
                backend,
                strategy,
                timeout,
                solverCommand,
                solverFormat,
                solverLibrary,
                record,
                config)
            .anyMatch(Objects::nonNull);
  }

  /** Whether {@code --definition all} was given. */
  public boolean wantsEveryDefinition() {
    return "all".equalsIgnoreCase(definition);
  }

  /** The checker, for a command that takes one definition. */
  public Culprit checker(Consumer<String> warnings) {
    if (wantsEveryDefinition()) {
      throw new InvalidInputException(
          "only check takes --definition all.", "Choose one definition.");
    }
    return checkerForAnyDefinition(warnings);
  }

  /** The checker, which has the default definition if every one is wanted. */
  public Culprit checkerForAnyDefinition(Consumer<String> warnings) {
    Culprit.Builder builder = Culprit.builder().warnings(warnings);
    set(builder, "definition", wantsEveryDefinition() ? null : definition);
    set(builder, "backend", backend);
    set(builder, "strategy", strategy);
    set(builder, "timeout", timeout);
    set(builder, "preprocess", noPreprocess ? "false" : null);
    set(builder, "solver-command", solverCommand);
    set(builder, "solver-format", solverFormat);
    set(builder, "solver-library", solverLibrary);
    set(builder, "record", record);
    if (config != null) {
      builder.configFile(config);
    }
    return builder.build();
  }

  private static void set(Culprit.Builder builder, String key, @Nullable String value) {
    if (value != null && value.isBlank()) {
      throw new InvalidInputException("--" + key + " is empty.", "Give a value, or leave it out.");
    }
    if (value != null) {
      builder.option(key, value);
    }
  }
}
