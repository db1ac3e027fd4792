package org.culprit.cli;

import java.util.Optional;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.CauseOptions;
import org.culprit.Culprit;
import org.culprit.Expression;
import org.culprit.cli.answer.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "List every actual cause, smallest first.",
    footer = {
      "%nExample:",
      "  culprit causes examples/key-theft.causal --context '*=1' --among inputs"
    })
final class CausesCommand extends QuestionCommand {
  private static final int TEXT_LIMIT = 20;

  @Option(names = "--among", order = -2, paramLabel = "A", description = AMONG_HELP)
  String among = "all";

  @Option(
      names = "--max-size",
      order = -2,
      paramLabel = "K",
      description = "Leave out causes of more than K events.")
  int maxSize = Integer.MAX_VALUE;

  @Option(
      names = "--limit",
      order = -2,
      paramLabel = "N",
      description = "Stop after N causes. Default: " + TEXT_LIMIT + " for text, none for JSON.")
  @Nullable Long limit;

  @Override
  Asker prepare(Culprit culprit, CausalModel model, Expression effect) {
    Among scope = parse("--among", among, Among::parse);
    Optional<String> trivial = Wording.trivialCause(effect);
    boolean withoutTrivial =
        !json && scope.equals(Among.all()) && trivial.isPresent() && model.endogenous().size() > 1;
    if (withoutTrivial) {
      // No other cause contains the effect's own variable, so nothing else is lost.
      scope =
          Among.of(
              model.endogenous().stream().filter(name -> !name.equals(trivial.get())).toList());
    }
    CauseOptions options =
        CauseOptions.among(scope)
            .maxSize(maxSize)
            .limit(limit != null ? limit : json ? Long.MAX_VALUE : TEXT_LIMIT);
    return (situation, asked, out) ->
        Tasks.causes(culprit, situation, asked, options, withoutTrivial, out);
  }

  @Override
  String counted() {
    return "causes found";
  }
}
