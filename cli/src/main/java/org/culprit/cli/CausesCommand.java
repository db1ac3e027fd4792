package org.culprit.cli;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.CauseOptions;
import org.culprit.CauseSearch;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Events;
import org.culprit.Evidence;
import org.culprit.EvidenceCauses;
import org.culprit.Expression;
import org.culprit.batch.Questions;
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
  Question prepare(Culprit culprit, CausalModel model, Expression effect, Terminal terminal) {
    Among scope = among(among, Among.all(), model, terminal);
    Set<String> own = effect.variables();
    boolean withoutTrivial =
        !json
            && scope.equals(Among.all())
            && own.size() == 1
            && model.endogenous().size() > 1
            && !model.primary().containsAll(own);
    if (withoutTrivial) {
      // No other cause contains the effect's own variable, so nothing else is lost.
      scope = Among.of(model.endogenous().stream().filter(name -> !own.contains(name)).toList());
    }
    CauseOptions options =
        CauseOptions.among(scope)
            .maxSize(maxSize)
            .limit(limit != null ? limit : json ? Long.MAX_VALUE : TEXT_LIMIT);
    Questions questions = Questions.about(model, culprit);
    return new Question() {
      @Override
      public Explanation answer(Context context) {
        return questions.causes(context, effect, options);
      }

      @Override
      public Explanation tell(Context context, ExplanationWriter out, Terminal terminal)
          throws IOException {
        Optional<Evidence> open = questions.unknownsIn(context);
        if (open.isPresent()) {
          terminal.showProgress(Question.CONTEXTS_DONE);
          EvidenceCauses found =
              culprit.causesAcross(open.get(), effect, options, done -> terminal.progress());
          Explanation answer = Explanation.of(found);
          out.write(answer);
          boolean possible = found.possibilities().effectPossible().orElse(false);
          advise(
              advice(
                  found.status(),
                  withoutTrivial && possible
                      ? Events.actual(own.toArray(String[]::new))
                      : Events.none()),
              terminal);
          return answer;
        }
        terminal.showProgress("causes found");
        CauseSearch search = culprit.causes(model.in(context), effect, options);
        Explanation answer = out.write(search, cause -> terminal.progress());
        Events leftOut =
            withoutTrivial && search.effectHappened()
                ? Events.ofValues(Maps.toMap(own, search.situation()::value))
                : Events.none();
        advise(advice(search.status(), leftOut), terminal);
        return answer;
      }
    };
  }

  private static String advice(CauseSearch.Status status, Events leftOut) {
    StringJoiner advice = new StringJoiner("\n");
    if (!leftOut.isEmpty()) {
      advice.add(
          "Not listed: " + leftOut + " is trivially a cause, being the effect's own variable.");
    }
    if (status == CauseSearch.Status.LIMIT) {
      advice.add("Try next: raise --limit for more causes, or rank the events with 'culprit why'.");
    } else if (status == CauseSearch.Status.MAX_SIZE) {
      advice.add("Try next: raise --max-size for the larger causes.");
    }
    return advice.toString();
  }
}
