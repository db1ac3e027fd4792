package org.culprit.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.culprit.CausalModel;
import org.culprit.Expression;
import org.culprit.cli.options.Arguments;
import org.culprit.cli.options.DecisionOptions;
import org.culprit.cli.options.IncidentOptions;
import org.culprit.cli.options.SolverOptions;
import org.culprit.cli.streams.ExitStatus;
import org.culprit.cli.streams.Terminal;
import org.culprit.explain.Explanation;
import org.culprit.explain.ExplanationWriter.Form;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Show every variable's value, with or without an intervention.",
    footer = {
      "%nExample:",
      "  culprit eval examples/rock-throwing.causal --context '*=1' --set ST=0"
    })
final class EvalCommand extends ModelCommand {
  @Mixin IncidentOptions incidents = new IncidentOptions();

  @Option(
      names = "--set",
      paramLabel = "X=x",
      description = "Endogenous variables to set, as X=1,Y=0.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--effect",
      paramLabel = "E",
      description = "For --row in a journal: the effect whose onsets are its incidents.")
  @Nullable String effect;

  @Option(names = "--json", description = JSON_HELP)
  boolean json;

  @Mixin SolverOptions solver = new SolverOptions();

  @Override
  boolean usesPriors() {
    return false;
  }

  @Mixin DecisionOptions decisions = new DecisionOptions();

  @Override
  public ExitStatus run(Terminal terminal) throws IOException {
    if (decisions.applyTo(files)) {
      return new DecisionRun(
              this, decisions.fields(), solver.checker(terminal::warn), json, terminal)
          .ask("eval", incidents, 1, null);
    }
    CausalModel model = model(terminal);
    if (solver.areGiven()) {
      terminal.warn(
          "options for solving change nothing, because eval only works out the equations");
    }
    List<Expression> effects =
        effect == null ? List.of() : List.of(Arguments.effect(effect, model, terminal));
    IncidentOptions.ChosenIncident incident =
        incidents.one(model, () -> effects, reading, terminal);
    model.evidence(incident.context()).warnings().forEach(terminal::warn);
    Form form = json ? Form.JSON : Form.TEXT;
    incidents.leadWithDoubts(form, terminal);
    incident
        .writer(terminal.out(), form)
        .write(
            Explanation.values(model.in(incident.context()), Arguments.events("--set", settings)));
    return ExitStatus.ANSWERED;
  }
}
