package org.culprit.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Events;
import org.culprit.Situation;
import org.culprit.cli.answer.JsonAnswers;
import org.culprit.cli.answer.Wording;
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
  @Option(names = "--context", paramLabel = "C", description = CONTEXT_HELP)
  String context = "";

  @Option(
      names = "--set",
      paramLabel = "X=x",
      description = "Endogenous variables to set, as X=1,Y=0.")
  List<String> settings = new ArrayList<>();

  @Option(names = "--json", description = JSON_HELP)
  boolean json;

  @Mixin SolverOptions unused = new SolverOptions();

  @Override
  public ExitStatus run(Terminal terminal) throws IOException {
    CausalModel model = model(terminal);
    Situation actual = model.in(parse("--context", context, Context::parse));
    Events intervention = parse("--set", String.join(",", settings), Events::parse);
    Situation world = actual.under(intervention);
    if (json) {
      try (JsonAnswers out = new JsonAnswers(terminal.out(), Map.of(), false)) {
        out.world(world);
      }
      return ExitStatus.ANSWERED;
    }
    for (String name : model.endogenous()) {
      StringJoiner notes = new StringJoiner("; ", "  (", ")").setEmptyValue("");
      model.label(name).ifPresent(notes::add);
      if (intervention.variables().contains(name)) {
        notes.add("set");
      } else if (world.isTrue(name) != actual.isTrue(name)) {
        notes.add("changed");
      }
      terminal
          .out()
          .write(Wording.printable(Events.of(name, world.isTrue(name)).toString() + notes + "\n"));
    }
    return ExitStatus.ANSWERED;
  }
}
