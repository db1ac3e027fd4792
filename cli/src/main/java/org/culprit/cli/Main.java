package org.culprit.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.culprit.InvalidInputException;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code culprit} command. */
@Command(
    name = "culprit",
    description =
        "Answers \"what caused this?\" exactly, under the Halpern-Pearl definitions. Start with info and why.",
    versionProvider = Main.Version.class,
    footer = {
      "%nExit status: 0 answered, 2 bad input, 3 stopped by a time limit, 1 a defect.",
      "%nExample:",
      "  culprit check examples/rock-throwing.causal --context '*=1' --cause ST=1"
    })
public final class Main {
  private static final long STOP_SECONDS = 5;
  private static final int HELP_WIDTH = 120;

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

  private Main() {}

  /** Runs a command and exits. Ctrl-C interrupts it, so that it prints what it has found. */
  public static void main(String[] args) {
    // No option has these types, and picocli would look each of them up at every start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    Thread command = Thread.currentThread();
    CompletableFuture<Integer> status = new CompletableFuture<>();
    Thread stop =
        new Thread(
            () -> {
              if (!status.isDone()) {
                command.interrupt();
                Runtime.getRuntime()
                    .halt(
                        status
                            .completeOnTimeout(
                                ExitStatus.STOPPED.code, STOP_SECONDS, TimeUnit.SECONDS)
                            .join());
              }
            });
    Runtime.getRuntime().addShutdownHook(stop);
    status.complete(run(Terminal.ofProcess(), args));
    System.exit(status.join());
  }

  static int run(Terminal terminal, String... args) {
    try (terminal) {
      return dispatch(terminal, args).code;
    } catch (IOException e) {
      return outputFailed(terminal, e);
    } catch (UncheckedIOException e) {
      return outputFailed(terminal, requireNonNull(e.getCause()));
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      return fail(terminal, e);
    }
  }

  private static int outputFailed(Terminal terminal, IOException e) {
    // A reader such as head that has had enough is no fault.
    if (String.valueOf(e.getMessage()).contains("pipe")) {
      return ExitStatus.ANSWERED.code;
    }
    return fail(
        terminal,
        new InvalidInputException(
            "cannot write the output: " + e.getMessage() + ". Check the path and the disk.", e));
  }

  private static int fail(Terminal terminal, Throwable cause) {
    Failure failure = Failure.of(cause);
    terminal.tell(failure.message());
    return failure.status().code;
  }

  private static ExitStatus dispatch(Terminal terminal, String[] args) throws IOException {
    CommandLine parser = parser(args.length == 0 ? "" : args[0]);
    CommandLine.ParseResult parsed;
    try {
      parsed = parser.parseArgs(args);
    } catch (ParameterException e) {
      throw usage(e);
    }
    CommandLine chosen =
        parsed.hasSubcommand() ? parsed.subcommand().commandSpec().commandLine() : parser;
    if (parser.isVersionHelpRequested()) {
      terminal.out().write(new Version().getVersion()[0] + "\n");
    } else if (parser.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
      terminal.out().write(chosen.getUsageMessage(CommandLine.Help.Ansi.OFF));
    } else if (chosen.getCommand() instanceof Subcommand command) {
      return command.run(terminal);
    } else {
      throw new InvalidInputException(
          "give a command.\n" + parser.getUsageMessage(CommandLine.Help.Ansi.OFF));
    }
    return ExitStatus.ANSWERED;
  }

  /** Reading a command's annotations takes time, so only the one that is asked for is set up. */
  private static CommandLine parser(String wanted) {
    Map<String, Subcommand> commands = new LinkedHashMap<>();
    commands.put("info", new InfoCommand());
    commands.put("why", new WhyCommand());
    commands.put("check", new CheckCommand());
    commands.put("causes", new CausesCommand());
    commands.put("responsibility", new ResponsibilityCommand());
    commands.put("blame", new BlameCommand());
    commands.put("batch", new BatchCommand());
    commands.put("eval", new EvalCommand());
    commands.put("encode", new EncodeCommand());
    commands.put("convert", new ConvertCommand());
    commands.put("backends", new BackendsCommand());
    commands.put("completion", new CompletionCommand());
    if (commands.containsKey(wanted)) {
      commands.keySet().retainAll(Set.of(wanted));
    }
    CommandLine parser = new CommandLine(new Main());
    commands.forEach(parser::addSubcommand);
    return parser
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(HELP_WIDTH);
  }

  private static InvalidInputException usage(ParameterException e) {
    if (e instanceof UnmatchedArgumentException unknown
        && unknown.getUnmatched().toString().startsWith("[--report")) {
      return new InvalidInputException(
          "only why, check, causes and responsibility write a --report", e);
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

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"culprit " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }

  @Command(
      description = "Print a completion script for bash or zsh.",
      footer = {"%nExample:", "  culprit completion > culprit.bash"})
  static final class CompletionCommand implements Subcommand {
    @Override
    public ExitStatus run(Terminal terminal) throws IOException {
      terminal.out().write(AutoComplete.bash("culprit", parser("")));
      return ExitStatus.ANSWERED;
    }
  }
}
