package org.culprit.cli.commands;

import java.io.IOException;
import org.culprit.CausalModel;
import org.culprit.Culprit;
import org.culprit.InvalidInputException;
import org.culprit.cli.options.DecisionOptions;
import org.culprit.cli.options.IgnoredTableOptions;
import org.culprit.cli.streams.ExitStatus;
import org.culprit.cli.streams.Flags;
import org.culprit.cli.streams.Terminal;
import org.culprit.explain.Explanation;
import org.culprit.explain.ExplanationWriter;
import org.culprit.explain.ExplanationWriter.Form;
import org.culprit.formats.TableTemplate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Show what a model contains: its top events, and the events that a log can give.",
    footer = {"%nExample:", "  culprit info examples/cooling.xml"})
final class InfoCommand extends ModelCommand {
  private static final int USUALLY_LISTED = 20;

  @Option(
      names = "--all",
      description = "List every event, not only the first " + USUALLY_LISTED + ".")
  boolean all;

  @Option(
      names = "--template",
      description = "Print the header of a CSV log, or a DMN request, to fill in.")
  boolean template;

  @Option(names = "--json", description = "Print JSON, with every event.")
  boolean json;

  @Mixin IgnoredTableOptions ignored = new IgnoredTableOptions();

  @Mixin DecisionOptions decisions = new DecisionOptions();

  @Override
  public ExitStatus run(Terminal terminal) throws IOException {

    if (template && json) {
      throw new InvalidInputException("give --template or --json, not both.");
    }
    if (decisions.applyTo(files)) {
      return new DecisionRun(this, decisions.fields(), Culprit.create(), json, terminal)
          .describe(template ? "template" : "info");
    }
    CausalModel model = Flags.inPlaceOfCalls(model(terminal));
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
}
