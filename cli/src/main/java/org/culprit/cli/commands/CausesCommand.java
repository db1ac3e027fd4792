package org.culprit.cli.commands;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.CauseOptions;
import org.culprit.CauseSearch;
import org.culprit.Culprit;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.batch.Questions;
import org.culprit.cli.streams.Terminal;
import org.culprit.explain.Explanation;
import org.culprit.explain.ExplanationWriter;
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

  @Option(
      names = "--among",
      order = -2,
      paramLabel = "A",
      description = AMONG_HELP + " Default: all.")
  List<String> among = new ArrayList<>();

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
  boolean usesPriors() {
    return false;
  }

  @Override
  PreparedQuestion prepare(
      Culprit culprit, CausalModel model, Expression effect, Terminal terminal) {
    Among scope = scope(among, Among.all(), model, terminal);
    CauseOptions asked = options(scope);
    Optional<Events> gate =
        json || !scope.equals(Among.all()) ? Optional.empty() : gate(effect, model);
    // No other cause contains the effect's own variable, so nothing else is lost.
    CauseOptions withoutGate =
        gate.map(
                own ->
                    options(
                        Among.of(
                            Sets.difference(
                                ImmutableSet.copyOf(model.endogenous()), own.variables()))))
            .orElse(asked);
    return new PreparedQuestion() {
      private boolean leavesGateOut(Questions incident) {
        return gate.isPresent()
            && incident.situation().filter(actual -> actual.holds(effect)).isPresent();
      }

      @Override
      public Explanation answer(Questions incident) {
        return incident.causes(effect, leavesGateOut(incident) ? withoutGate : asked);
      }

      @Override
      public String steps() {
        return "causes found";
      }

      @Override
      public Explanation tell(Questions incident, ExplanationWriter out) throws IOException {
        boolean leftOut = leavesGateOut(incident);
        Explanation answer;
        if (incident.situation().isPresent()) {
          CauseSearch search =
              culprit.causes(incident.situation().get(), effect, leftOut ? withoutGate : asked);
          boolean mentionsGate = leftOut && search.hasNext();
          answer = out.write(search, cause -> terminal.progress().step());
          // An empty list says this itself.
          if (mentionsGate) {
            advise(
                "Not listed: " + gate.orElseThrow() + " is trivially a cause of itself.", terminal);
          }
        } else {
          answer = PreparedQuestion.super.tell(incident, out);
        }
        if (!answer.isComplete() && !answer.wasStopped()) {
          advise(
              "Try next: raise --limit"
                  + (maxSize == Integer.MAX_VALUE ? "" : " or --max-size")
                  + " for more causes, or rank the events with 'culprit why'.",
              terminal);
        }
        return answer;
      }
    };
  }

  private CauseOptions options(Among scope) {
    return CauseOptions.among(scope)
        .maxSize(maxSize)
        .limit(limit != null ? limit : json ? Long.MAX_VALUE : TEXT_LIMIT);
  }

  /** The event that the effect is, if it only says that one gate is true, or that it is false. */
  private static Optional<Events> gate(Expression effect, CausalModel model) {
    Expression resolved = model.resolve(effect);
    boolean negated = resolved.operator() == Expression.Operator.NOT;
    Expression atom = negated ? resolved.operands().get(0) : resolved;
    return atom.operator() == Expression.Operator.VARIABLE && model.isGate(atom.name())
        ? Optional.of(Events.of(atom.name(), !negated))
        : Optional.empty();
  }
}
