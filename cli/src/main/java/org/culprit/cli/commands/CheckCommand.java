package org.culprit.cli.commands;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.CheckResult;
import org.culprit.Culprit;
import org.culprit.Definition;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Progress;
import org.culprit.Sampling;
import org.culprit.Situation;
import org.culprit.Verdict;
import org.culprit.batch.Questions;
import org.culprit.cli.options.Arguments;
import org.culprit.cli.options.SamplingOptions;
import org.culprit.cli.streams.Terminal;
import org.culprit.explain.Explanation;
import org.culprit.explain.ExplanationWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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
  List<String> cause = new ArrayList<>();

  @Mixin SamplingOptions weighing = new SamplingOptions();

  @Override
  Culprit checker(Terminal terminal) {
    return solver.checkerForAnyDefinition(terminal::warn);
  }

  @Override
  PreparedQuestion prepare(
      Culprit culprit, CausalModel model, Expression effect, Terminal terminal) {
    Events candidate = Arguments.events("--cause", cause);
    if (incidents.isLog()) {
      culprit.inquiry(model).validate(candidate);
    }
    Optional<Sampling> sampling =
        weighing.ifAsked(incidents.isLog() ? 1 : threads.forSampling(), priors, terminal);
    Progress progress = incidents.isLog() ? Progress.NONE : terminal.progress();
    // A program that reads JSON has asked one question, and would not wait for a second.
    boolean inFull = !json || report != null;
    return new PreparedQuestion() {
      @Override
      public Explanation answer(Questions incident) {
        Questions asked =
            sampling.map(how -> incident.withProbability(how, progress)).orElse(incident);
        return solver.wantsEveryDefinition()
            ? Explanation.comparing(
                Stream.of(Definition.values())
                    .map(definition -> check(asked.with(culprit.withDefinition(definition))))
                    .toList())
            : check(asked);
      }

      private Explanation check(Questions incident) {
        return inFull ? incident.checkInFull(candidate, effect) : incident.check(candidate, effect);
      }

      @Override
      public String steps() {
        return "";
      }

      /** In a known world, a single answer in words ends with advice. */
      @Override
      public Explanation tell(Questions incident, ExplanationWriter out) throws IOException {
        Situation actual = incident.situation().orElse(null);
        if (actual == null || json || solver.wantsEveryDefinition()) {
          return PreparedQuestion.super.tell(incident, out);
        }
        CheckResult result = culprit.check(actual, candidate, effect);
        Explanation answer = Explanation.of(result, culprit);
        out.write(answer);
        advise(advice(result), terminal);
        return answer;
      }
    };
  }

  private static String advice(CheckResult result) {
    if (result.verdict() == Verdict.CAUSE) {
      return "";
    }
    if (result.verdict() == Verdict.UNKNOWN) {
      return Thread.currentThread().isInterrupted()
          ? "Try next: let it run longer, or another --backend."
          : "Try next: a longer --timeout, or another --backend.";
    }
    if (!result.effectHappened()) {
      return "Try next: compare the context with what happened; 'culprit eval' shows every value.";
    }
    if (!result.ac1()) {
      Events actual =
          Events.ofValues(Maps.toMap(result.candidate().variables(), result.situation()::value));
      return "Try next: check what did happen, with --cause " + forShell(actual) + ".";
    }
    return result
        .smallerCause()
        .map(
            smaller ->
                "Try next: check the smaller cause, with --cause "
                    + forShell(smaller.events())
                    + ".")
        .orElse(
            "Try next: with this context and no --cause, 'culprit causes' lists the causes, and 'culprit why' ranks the events.");
  }

  private static String forShell(Events events) {
    return "'" + events.toString().replace("'", "'\\''") + "'";
  }
}
