package org.culprit.bench.commands;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.culprit.InvalidInputException;
import org.culprit.Strategy;
import org.culprit.bench.results.Results;
import org.culprit.bench.results.ResultsPage;
import org.culprit.formats.WholeFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code culprit-bench} command, and the folder to which its subcommands write. */
@Command(
    name = "culprit-bench",
    description = "Measures Culprit's backends and strategies.",
    subcommands = {Compare.class, Times.class, Targets.class, Processes.class})
public final class HarnessCommands {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Where the results go. Default: ${DEFAULT-VALUE}.")
  Path out = Path.of("target", "bench");

  private HarnessCommands() {}

  /** Its commands exit with 2 on bad input, and with 1 if competitors disagree. */
  public static CommandLine parser() {
    return new CommandLine(new HarnessCommands())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Strategy.class, Strategy::named)
        .setExecutionExceptionHandler(
            (e, command, parsed) -> {
              System.err.println("culprit-bench: " + e.getMessage());
              return e instanceof InvalidInputException ? 2 : 1;
            });
  }

  /** A file in the results folder, which this creates. */
  Path file(String name) {
    try {
      return Files.createDirectories(out).resolve(name);
    } catch (IOException e) {
      throw new InvalidInputException(
          "cannot make the folder " + out + ".", "Check the path and its permissions.");
    }
  }

  void save(String name, String text) {
    WholeFile.write(file(name), writer -> writer.write(text));
  }

  /** Saves a contest's page and its Markdown under one name, and prints the main tables. */
  void publish(String name, Results results) {
    save(name + ".html", ResultsPage.html(results));
    save(name + ".md", results.markdown());
    print(results.brief(), name + ".html");
  }

  /** Saves a Markdown page and prints it. */
  void publish(String name, String markdown) {
    save(name, markdown);
    print(markdown, name);
  }

  private void print(String markdown, String whole) {
    System.out.writeBytes(markdown.getBytes(StandardCharsets.UTF_8));
    System.out.flush();
    System.err.println("The results are in " + out.resolve(whole));
  }
}
