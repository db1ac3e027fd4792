package org.culprit.cli;

import org.culprit.CausalModel;
import org.culprit.Culprit;
import org.culprit.Events;
import org.culprit.Expression;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Decide whether a suspect is an actual cause, and show the proof.",
    footer = {
      "%nExample:",
      "  culprit check examples/rock-throwing.causal --context '*=1' --cause ST=1 --effect BS=1"
    })
final class CheckCommand extends QuestionCommand {
  @Option(
      names = "--cause",
      required = true,
      order = -2,
      paramLabel = "X",
      description = CAUSE_HELP)
  String cause = "";

  @Override
  Asker prepare(Culprit culprit, CausalModel model, Expression effect) {
    Events candidate = parse("--cause", cause, Events::parse);
    return (situation, asked, out) -> Tasks.check(culprit, situation, candidate, asked, out);
  }

  @Override
  String counted() {
    return "";
  }
}
