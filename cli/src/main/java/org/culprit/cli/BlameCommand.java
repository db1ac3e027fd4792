package org.culprit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.culprit.Among;
import org.culprit.Blame;
import org.culprit.CausalModel;
import org.culprit.Culprit;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.cli.answer.JsonAnswers;
import org.culprit.cli.answer.Wording;
import org.culprit.formats.ContextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Average an action's responsibility over a weighted table of contexts.",
    footer = {
      "%nExample:",
      "  culprit blame examples/firing-squad.causal --contexts examples/firing-squad.csv --action shoots1=1"
    })
final class BlameCommand extends ModelCommand {
  @Option(
      names = "--contexts",
      required = true,
      paramLabel = "FILE.csv",
      description = "The contexts, with an optional weight column.")
  Path contexts = Path.of("-");

  @Option(names = "--action", required = true, paramLabel = "A=a", description = "The action.")
  String action = "";

  @Option(names = "--effect", paramLabel = "E", description = EFFECT_HELP)
  @Nullable String effect;

  @Option(names = "--among", paramLabel = "A", description = AMONG_HELP)
  String among = "all";

  @Option(names = "--missing", paramLabel = "0|1", description = MISSING_HELP)
  @Nullable String missing;

  @Option(names = "--json", description = JSON_HELP)
  boolean json;

  @Mixin SolverOptions solver = new SolverOptions();

  @Override
  public ExitStatus run(Terminal terminal) throws IOException {
    Culprit culprit = solver.checker();
    CausalModel model = model(terminal);
    Expression asked = effect(effect, model);
    Events taken = parse("--action", action, Events::parse);
    Among scope = parse("--among", among, Among::parse);
    Blame blame;
    try (ContextTable table = reading.table(contexts, model, missing, terminal)) {
      terminal.showProgress("rows");
      blame = Tasks.blame(culprit, model, table, taken, asked, scope, terminal);
    }
    if (json) {
      try (JsonAnswers out = new JsonAnswers(terminal.out(), Map.of(), false)) {
        out.blame(blame);
      }
    } else {
      Wording words = Wording.withLabels(model);
      String value =
          blame
              .value()
              .map(Wording::fraction)
              .orElse(blame + "; the rest was not answered in time");
      terminal
          .out()
          .write(
              Wording.printable(
                  "The blame of "
                      + words.events(taken)
                      + " for "
                      + words.effect(asked)
                      + " is "
                      + value
                      + ".\n"));
    }
    return ExitStatus.of(blame.value().isPresent());
  }
}
