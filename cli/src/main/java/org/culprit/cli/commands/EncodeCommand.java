package org.culprit.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Definition;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.Situation;
import org.culprit.cli.options.Arguments;
import org.culprit.cli.options.GoalOptions;
import org.culprit.cli.options.IncidentOptions;
import org.culprit.cli.options.SolverOptions;
import org.culprit.cli.streams.ExitStatus;
import org.culprit.cli.streams.Terminal;
import org.culprit.export.Condition;
import org.culprit.export.Instance;
import org.culprit.export.InstanceFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Write AC2, AC3 or the search for advice as a problem for any SAT, MaxSAT or integer solver.",
    footer = {
      "%nExample:",
      "  culprit encode examples/rock-throwing.causal --context '*=1' --cause ST=1 --condition ac2 --to wcnf"
    })
final class EncodeCommand extends ModelCommand {
  enum Problem {
    AC2,
    AC3,
    ADVICE
  }

  @Mixin IncidentOptions incidents = new IncidentOptions();

  @Option(names = "--cause", paramLabel = "X", description = CAUSE_HELP)
  List<String> cause = new ArrayList<>();

  @Option(names = "--effect", paramLabel = "E", description = EFFECT_HELP)
  @Nullable String effect;

  @Option(
      names = "--condition",
      required = true,
      paramLabel = "ac2|ac3|advice",
      description = "What to encode. ac2 and ac3 need a --cause.")
  Problem problem = Problem.AC2;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "dimacs|wcnf|wcnf2022|opb|lp",
      description = "The format.")
  InstanceFormat to = InstanceFormat.DIMACS;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = OUTPUT_HELP)
  @Nullable Path output;

  @Mixin GoalOptions goal = new GoalOptions();
  @Mixin SolverOptions solver = new SolverOptions();

  @Override
  boolean usesPriors() {
    return false;
  }

  @Override
  public ExitStatus run(Terminal terminal) throws IOException {
    Culprit culprit = solver.checker(terminal::warn);
    boolean advice = problem == Problem.ADVICE;
    if (advice != cause.isEmpty() || (!advice && goal.areGiven())) {
      throw new InvalidInputException(
          "ac2 and ac3 need a --cause, and only advice takes --goal, --among and --change in its place.",
          "See 'culprit encode --help'.");
    }
    if (!advice && culprit.definition() != Definition.MODIFIED) {
      throw new InvalidInputException(
          "encode writes the conditions of the modified definition only, not of "
              + culprit.definition()
              + ". To decide a cause under that one, use check.");
    }
    CausalModel model = model(terminal);
    checkOutput(output, incidents.table());
    Instance instance =
        advice ? advice(culprit, model, terminal) : condition(culprit, model, terminal);
    write(output, terminal, out -> instance.write(to, out));
    return ExitStatus.ANSWERED;
  }

  private Instance advice(Culprit culprit, CausalModel model, Terminal terminal) {
    GoalOptions.Request request = goal.read(effect, culprit, model, terminal);
    Context context = incidents.one(model, request::effects, reading, terminal).context();
    model.evidence(context).warnings().forEach(terminal::warn);
    return Instance.ofAdvice(request.inquiry(), context, request.options(), culprit.preprocesses());
  }

  private Instance condition(Culprit culprit, CausalModel model, Terminal terminal) {
    Condition condition = problem == Problem.AC2 ? Condition.AC2 : Condition.AC3;
    Expression asked = Arguments.effect(effect, model, terminal);
    Context context = incidents.one(model, () -> List.of(asked), reading, terminal).context();
    model.evidence(context).warnings().forEach(terminal::warn);
    Situation situation = model.in(context);
    Events candidate = situation.resolve(Arguments.events("--cause", cause));
    return culprit.preprocesses()
        ? Instance.sliced(situation, candidate, asked, condition)
        : Instance.whole(situation, candidate, asked, condition);
  }
}
