package org.culprit.cli;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.CheckResult;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Definition;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Verdict;
import org.culprit.batch.Questions;
import org.culprit.explain.Explanation;
import org.culprit.explain.ExplanationWriter;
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
  List<String> cause = new ArrayList<>();

  @Override
  Culprit checker() {
    return solver.checkerForAnyDefinition();
  }

  @Override
  Question prepare(Culprit culprit, CausalModel model, Expression effect, Terminal terminal) {
    Events candidate = events("--cause", cause);
    if (!solver.wantsEveryDefinition()) {
      return new Check(culprit, model, candidate, effect);
    }
    List<Check> checks =
        Stream.of(Definition.values())
            .map(
                definition ->
                    new Check(culprit.withDefinition(definition), model, candidate, effect))
            .toList();
    return context ->
        Explanation.comparing(
            checks.stream()
                .map(
                    check ->
                        incidents.isLog() || context.hasUnknowns()
                            ? check.answer(context)
                            : check.explain(check.decide(context)))
                .toList());
  }

  private final class Check implements Question {
    private final Culprit culprit;
    private final CausalModel model;
    private final Events candidate;
    private final Expression effect;

    Check(Culprit culprit, CausalModel model, Events candidate, Expression effect) {
      this.culprit = culprit;
      this.model = model;
      this.candidate = candidate;
      this.effect = effect;
    }

    @Override
    public Explanation answer(Context context) {
      return Questions.about(model, culprit).check(context, candidate, effect);
    }

    @Override
    public Explanation tell(Context context, ExplanationWriter out, Terminal terminal)
        throws IOException {
      if (context.hasUnknowns()) {
        return Question.super.tell(context, out, terminal);
      }
      terminal.showProgress("");
      CheckResult result = decide(context);
      Explanation answer = explain(result);
      out.write(answer);
      advise(advice(result), terminal);
      return answer;
    }

    CheckResult decide(Context context) {
      return culprit.check(model.in(context), candidate, effect);
    }

    Explanation explain(CheckResult result) {
      // A program that reads JSON has asked one question, and would not wait for a second.
      return json && report == null ? Explanation.of(result) : Explanation.of(result, culprit);
    }
  }

  private static String advice(CheckResult result) {
    if (result.verdict() == Verdict.CAUSE) {
      return "";
    }
    if (result.verdict() == Verdict.UNKNOWN) {
      return "Try next: a longer --timeout, or another --backend.";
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
            "Try next: with the same options, 'culprit causes' lists the causes, and 'culprit why' ranks the events.");
  }

  private static String forShell(Events events) {
    return "'" + events.toString().replace("'", "'\\''") + "'";
  }
}
