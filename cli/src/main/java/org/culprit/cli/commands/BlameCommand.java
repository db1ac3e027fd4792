package org.culprit.cli.commands;

import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.culprit.Among;
import org.culprit.Blame;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.Sampling;
import org.culprit.WeightedContext;
import org.culprit.batch.Questions;
import org.culprit.cli.options.Arguments;
import org.culprit.cli.options.IncidentOptions;
import org.culprit.cli.options.SamplingOptions;
import org.culprit.cli.options.SolverOptions;
import org.culprit.cli.options.ThreadsOption;
import org.culprit.cli.streams.ExitStatus;
import org.culprit.cli.streams.Terminal;
import org.culprit.explain.Explanation;
import org.culprit.explain.ExplanationWriter;
import org.culprit.explain.ExplanationWriter.Form;
import org.culprit.formats.ContextRow;
import org.culprit.formats.ContextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Average an action's responsibility over a weighted table, or over unknowns with priors.",
    footer = {
      "%nExample:",
      "  culprit blame examples/firing-squad.causal --contexts examples/firing-squad.csv --action shoots1=1"
    })
final class BlameCommand extends ModelCommand {
  private static final int NAMES_SHOWN = 8;

  @Option(names = "--action", required = true, paramLabel = "A=a", description = "The action.")
  String action = "";

  @Option(names = "--effect", paramLabel = "E", description = EFFECT_HELP)
  @Nullable String effect;

  @Option(names = "--among", paramLabel = "A", description = AMONG_HELP + " Default: all.")
  List<String> among = new ArrayList<>();

  @Mixin IncidentOptions incidents = new IncidentOptions();

  @Option(names = "--json", description = JSON_HELP)
  boolean json;

  @Mixin SamplingOptions weighing = new SamplingOptions();
  @Mixin ThreadsOption threads = new ThreadsOption();
  @Mixin SolverOptions solver = new SolverOptions();

  @Override
  public ExitStatus run(Terminal terminal) throws IOException {
    Culprit culprit = solver.checker(terminal::warn);
    CausalModel model = model(terminal);
    Expression asked = Arguments.effect(effect, model, terminal);
    Events taken = Arguments.events("--action", List.of(action));
    Among scope = Arguments.among(among, Among.all(), model, terminal);
    Optional<Sampling> sampling = weighing.ifAsked(threads.forSampling(), priors, terminal);
    Explanation answer;
    if (incidents.isLog()) {
      if (sampling.isPresent()) {
        terminal.warn("--probability changes nothing here, because a table has its own weights");
      }
      try (ContextTable table = incidents.open(model, List.of(asked), false, reading, terminal)) {
        terminal.progress().start("rows");
        UnaryOperator<Context> observed = incidents.observed(model, terminal);
        Blame blame =
            culprit.blame(
                model, () -> weighted(table, observed, model, terminal), taken, asked, scope);
        answer = Explanation.of(blame, model, taken, asked, culprit.definition());
      }
    } else {
      Context context = incidents.one(model, () -> List.of(asked), reading, terminal).context();
      Questions questions = Questions.about(model, context, culprit);
      warnings(questions, model, context, asked).forEach(terminal::warn);
      terminal.progress().start("");
      answer =
          sampling
              .map(how -> questions.withProbability(how, terminal.progress()))
              .orElse(questions)
              .blame(taken, asked, scope);
    }
    Form form = json ? Form.JSON : Form.TEXT;
    incidents.leadWithDoubts(form, terminal);
    ExplanationWriter.to(terminal.out(), form).withDoubts(incidents.doubts()).write(answer);
    return ExitStatus.of(!answer.wasStopped());
  }

  /** A mean without some of its rows would be a wrong answer, so a bad row fails it. */
  private Iterator<WeightedContext> weighted(
      Iterator<ContextRow> rows,
      UnaryOperator<Context> observed,
      CausalModel model,
      Terminal terminal) {
    return Iterators.transform(
        rows,
        row -> {
          terminal.progress().step();
          try {
            WeightedContext known = known(row, model);
            return WeightedContext.of(observed.apply(known.context()), known.weight());
          } catch (InvalidInputException first) {
            rows.forEachRemaining(later -> reportIfBad(later, model, terminal));
            throw new InvalidInputException(first.getMessage(), "Blame needs every row.");
          }
        });
  }

  private WeightedContext known(ContextRow row, CausalModel model) {
    WeightedContext weighted = row.weighted();
    if (weighted.context().hasUnknowns()) {
      List<String> unknowns = model.evidence(weighted.context()).unknowns();
      throw new InvalidInputException(
              "the row leaves "
                  + String.join(", ", Iterables.limit(unknowns, NAMES_SHOWN))
                  + " unknown.",
              "Give a weighted row for each case that is thought possible, or take this row alone with --row and --probability.")
          .at(incidents.place(row));
    }
    return weighted;
  }

  private void reportIfBad(ContextRow row, CausalModel model, Terminal terminal) {
    try {
      known(row, model);
    } catch (InvalidInputException e) {
      terminal.tell(e.getMessage());
    }
  }
}
