package org.culprit.cli.commands;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.culprit.CausalModel;
import org.culprit.Culprit;
import org.culprit.InvalidInputException;
import org.culprit.cli.options.DecisionOptions;
import org.culprit.cli.options.ReadOptions;
import org.culprit.cli.options.TableOptions;
import org.culprit.cli.streams.ExitStatus;
import org.culprit.cli.streams.Flags;
import org.culprit.cli.streams.Terminal;
import org.culprit.explain.Explanation;
import org.culprit.explain.ExplanationWriter;
import org.culprit.explain.ExplanationWriter.Form;
import org.culprit.formats.ContextTable;
import org.culprit.formats.TableTemplate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Show what a model contains: its top events, and the events that a log can give. With --contexts, show how a log is read.",
    footer = {"%nExample:", "  culprit info examples/cooling.xml"})
final class InfoCommand extends ModelCommand {
  private static final int USUALLY_LISTED = 20;

  @Option(
      names = "--all",
      description = "List every event, not only the first " + USUALLY_LISTED + ".")
  boolean all;

  @Option(
      names = "--template",
      description =
          "Print the header of a CSV log or a DMN request to fill in or, with --contexts, a file for --tags.")
  boolean template;

  @Option(names = "--json", description = "Print JSON, with every event.")
  boolean json;

  @Option(
      names = "--contexts",
      paramLabel = "FILE.csv",
      description = "Show how this log is read, in a form that can be saved and given as @FILE.")
  @Nullable Path log;

  @Mixin TableOptions tables = new TableOptions();

  @Mixin DecisionOptions decisions = new DecisionOptions();

  @Override
  public ExitStatus run(Terminal terminal) throws IOException {
    if (template && json) {
      throw new InvalidInputException("give --template or --json, not both.");
    }
    if (decisions.applyTo(files)) {
      if (log != null) {
        throw new InvalidInputException(
            "info shows how a log is read only for models other than DMN.",
            "Leave out --contexts.");
      }
      return new DecisionRun(this, decisions.fields(), Culprit.create(), json, terminal)
          .describe(template ? "template" : "info");
    }
    CausalModel model = Flags.inPlaceOfCalls(model(terminal));
    if (log != null) {
      return describe(log, model, terminal);
    }
    if (template) {
      terminal.out().write(Terminal.printable(TableTemplate.header(model)) + "\n");
      return ExitStatus.ANSWERED;
    }
    warnOfCaveats(model, terminal);
    String format = reading.reader(terminal).formatOf(files.get(0)).toString();
    ExplanationWriter.to(terminal.out(), json ? Form.JSON : Form.TEXT)
        .write(Explanation.overview(model, format, all ? Integer.MAX_VALUE : USUALLY_LISTED));
    if (!json
        && !all
        && Math.max(
                model.exogenous().size(),
                Math.max(model.primary().size(), model.topEvents().size()))
            > USUALLY_LISTED) {
      terminal.out().write("\nAdd --all to list everything.\n");
    }
    return ExitStatus.ANSWERED;
  }

  /** Everything but the options is a remark, so that the whole can be saved as it is. */
  private ExitStatus describe(Path file, CausalModel model, Terminal terminal) throws IOException {
    if (json) {
      throw new InvalidInputException("give --contexts or --json, not both.");
    }
    // The description says all that the warnings would.
    ContextTable.Builder builder = ContextTable.builder(model, warning -> {}).awaitLaterChanges();
    tables.applyTo(builder.ignoreOtherEvents(), reading);
    InputStream stream = ReadOptions.stream(file, terminal);
    try (ContextTable table =
        stream == null ? builder.open(file) : builder.open(stream, ReadOptions.name(file))) {
      ContextTable.Description description = table.describe();
      if (template) {
        terminal.out().write(Terminal.printable(description.tags()));
        return ExitStatus.ANSWERED;
      }
      List<String> remarks = new ArrayList<>(description.lines());
      table.doubts().forEach(doubt -> remarks.add("Doubt: " + Flags.inPlaceOfCalls(doubt)));
      List<String> options = new ArrayList<>(tables.given());
      options.add(Flags.inPlaceOfCalls(description.calls()));
      if (description.tags().lines().count() > 1) {
        remarks.add(
            "Fill in the event of each tag below, or leave it empty for one that the model does not have, and give the file with --tags. --template prints it alone.");
        description
            .tags()
            .lines()
            .limit(all ? Long.MAX_VALUE : USUALLY_LISTED + 1)
            .forEach(line -> remarks.add("  " + line));
      }
      remarks.add("Save this output, and give it as @FILE to read the log with these options:");
      for (String remark : remarks) {
        terminal.out().write("# " + Terminal.printable(remark.replace('\n', ' ')) + "\n");
      }
      for (String option : options) {
        terminal.out().write(option.isEmpty() ? "" : Terminal.printable(option) + "\n");
      }
    }
    return ExitStatus.ANSWERED;
  }
}
