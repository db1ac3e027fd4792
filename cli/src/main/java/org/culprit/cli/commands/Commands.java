package org.culprit.cli.commands;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.culprit.InvalidInputException;
import org.culprit.cli.options.OptionFile;
import org.culprit.cli.streams.ExitStatus;
import org.culprit.cli.streams.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The list of commands, and the choice of one from the arguments. */
@Command(
    name = "culprit",
    description =
        "Answers \"what caused this?\" exactly, under the Halpern-Pearl definitions. Start with info and why.",
    footer = {
      "%nExit status: 0 answered, 2 bad input, 3 stopped by a time limit, 1 a defect.",
      "%nExample:",
      "  culprit check examples/rock-throwing.causal --context '*=1' --cause ST=1"
    })
public final class Commands {
  private static final int HELP_WIDTH = 120;
  private static final ImmutableList<String> NAMES =
      ImmutableList.of(
          "info",
          "why",
          "advise",
          "check",
          "causes",
          "responsibility",
          "blame",
          "batch",
          "eval",
          "encode",
          "convert",
          "backends",
          "completion");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Commands() {}

  private static Subcommand named(String name) {
    return switch (name) {
      case "info" -> new InfoCommand();
      case "why" -> new WhyCommand();
      case "advise" -> new AdviseCommand();
      case "check" -> new CheckCommand();
      case "causes" -> new CausesCommand();
      case "responsibility" -> new ResponsibilityCommand();
      case "blame" -> new BlameCommand();
      case "batch" -> new BatchCommand();
      case "eval" -> new EvalCommand();
      case "encode" -> new EncodeCommand();
      case "convert" -> new ConvertCommand();
      case "backends" -> new BackendsCommand();
      case "completion" -> new CompletionCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** Reads the arguments, and runs the command that they name. */
  public static ExitStatus run(Terminal terminal, String... args) throws IOException {
    CommandLine parser = parser(args.length == 0 ? "" : args[0]);
    CommandLine.ParseResult parsed;
    try {
      parsed = parser.parseArgs(OptionFile.expand(args));
    } catch (ParameterException e) {
      throw usage(e);
    }
    CommandLine chosen =
        parsed.hasSubcommand() ? parsed.subcommand().commandSpec().commandLine() : parser;
    if (parser.isVersionHelpRequested()) {
      String version = Commands.class.getPackage().getImplementationVersion();
      terminal
          .out()
          .write("culprit " + Objects.requireNonNullElse(version, "(not packaged)") + "\n");
    } else if (parser.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
      terminal.out().write(HelpText.of(chosen));
    } else if (chosen.getCommand() instanceof Subcommand command) {
      return command.run(terminal);
    } else {
      throw new InvalidInputException("give a command.\n" + HelpText.of(parser));
    }
    return ExitStatus.ANSWERED;
  }

  /** Reading a command's annotations takes time, so only the one that is asked for is set up. */
  static CommandLine parser(String wanted) {
    CommandLine parser = new CommandLine(new Commands());
    for (String name : NAMES.contains(wanted) ? List.of(wanted) : NAMES) {
      parser.addSubcommand(name, named(name));
    }
    return parser
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(HELP_WIDTH);
  }

  private static InvalidInputException usage(ParameterException e) {
    if (e instanceof UnmatchedArgumentException unknown
        && unknown.getUnmatched().toString().startsWith("[--report")) {
      return new InvalidInputException(
          "only why, advise, check, causes and responsibility write a --report", e);
    }
    List<String> similar =
        e instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
    return new InvalidInputException(
        String.valueOf(e.getMessage()).replaceFirst("^Error: ", "")
            + (similar.isEmpty() ? "." : ". Did you mean " + String.join(" or ", similar) + "?")
            + " See '"
            + e.getCommandLine().getCommandSpec().qualifiedName()
            + " --help'.",
        e);
  }
}
