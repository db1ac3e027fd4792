package org.culprit.cli;

import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Culprit;
import org.culprit.Expression;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Rank the variables by their degree of responsibility.",
    footer = {
      "%nExample:",
      "  culprit responsibility examples/voting.causal --context '*=1' --among inputs"
    })
final class ResponsibilityCommand extends QuestionCommand {
  @Option(names = "--among", order = -2, paramLabel = "A", description = AMONG_HELP)
  String among = "all";

  @Override
  Asker prepare(Culprit culprit, CausalModel model, Expression effect) {
    Among scope = parse("--among", among, Among::parse);
    return (situation, asked, out) -> Tasks.responsibility(culprit, situation, asked, scope, out);
  }

  @Override
  String counted() {
    return "variables ranked";
  }
}
