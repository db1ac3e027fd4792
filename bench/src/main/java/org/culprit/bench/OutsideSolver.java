package org.culprit.bench;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for the backend {@code external}. */
final class OutsideSolver {
  @Option(
      names = "--solver-command",
      paramLabel = "COMMAND",
      description = "The program for the backend external.")
  @Nullable String command;

  @Option(
      names = "--solver-format",
      paramLabel = "FORMAT",
      description = "What it reads: dimacs (default), wcnf, wcnf2022 or opb.")
  @Nullable String format;

  /** Sets them as system properties, which reach the processes that JMH forks too. */
  void configure() {
    if (command != null) {
      System.setProperty("culprit.solver-command", command);
    }
    if (format != null) {
      System.setProperty("culprit.solver-format", format);
    }
  }
}
