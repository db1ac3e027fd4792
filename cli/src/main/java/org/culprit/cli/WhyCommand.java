package org.culprit.cli;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.Situation;
import org.culprit.Summary;
import org.culprit.WeightedContext;
import org.culprit.explain.Explanation;
import org.culprit.explain.ExplanationWriter;
import org.culprit.explain.ExplanationWriter.Form;
import org.culprit.formats.ContextRow;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Say why an incident happened, or sum up a log of incidents.",
    footer = {
      "%nExample:",
      "  culprit why examples/cooling.xml --contexts examples/cooling-incidents.csv"
    })
final class WhyCommand extends IncidentCommand {
  @Option(
      names = "--effect",
      order = -2,
      paramLabel = "E",
      description = "The effect, as a formula. Default: each top event that occurred.")
  @Nullable String effect;

  @Option(
      names = "--among",
      order = -2,
      paramLabel = "A",
      description = AMONG_HELP + " Default: primary.")
  List<String> among = new ArrayList<>();

  @Option(
      names = "--csv",
      order = -2,
      description = "Print a line for each incident and event, for a spreadsheet.")
  boolean csv;

  @Override
  public ExitStatus run(Terminal terminal) throws IOException {
    if (csv && json) {
      throw new InvalidInputException("give --csv or --json, not both.");
    }
    Culprit culprit = solver.checker();
    CausalModel model = model(terminal);
    prepareReport(terminal);
    Among scope = among(among, Among.primary(), model, terminal);
    Expression asked = effect == null ? null : effect(effect, model, terminal);
    Situation any = model.in(anyContext(model));
    culprit.responsibility(any, Expression.constant(false), scope);
    if (asked != null) {
      any.holds(asked);
    }
    Investigator investigator = new Investigator(culprit, model, scope);
    if (incidents.isLog()) {
      return sumUp(
          investigator, asked == null ? investigator.outcomes(null) : List.of(asked), terminal);
    }
    IncidentOptions.Incident incident = incidents.one(model, reading, terminal);
    Context context = incident.context();
    List<Expression> effects = asked == null ? investigator.outcomes(context) : List.of(asked);
    if (isFailed(scope, model) && !context.hasUnknowns()) {
      Situation actual = model.in(context);
      if (model.primary().stream()
          .noneMatch(name -> model.domain(name).isBoolean() && actual.isTrue(name))) {
        terminal.warn(
            "--among failed selects nothing here, because no yes-or-no primary event happened. Leave it out to rank them all.");
      }
    }
    terminal.showProgress(context.hasUnknowns() ? Question.CONTEXTS_DONE : "events ranked");
    if (csv) {
      terminal.out().write(ExplanationWriter.CSV_HEADER + "\n");
    }
    List<Explanation> answers = new ArrayList<>();
    if (json || csv || context.hasUnknowns()) {
      List<Investigator.Finding> findings = investigator.rank(context, effects, terminal::progress);
      Investigator.occurred(findings, Investigator.Finding::happened)
          .forEach(found -> answers.add(found.explanation()));
      print(answers, incident.writer(terminal.out(), form()), terminal);
    } else {
      Situation situation = model.in(context);
      for (Expression one : Investigator.occurred(effects, situation::holds)) {
        terminal.out().write(answers.isEmpty() ? "" : "\n");
        answers.add(investigator.narrate(situation, one, terminal));
      }
    }
    return finish(answers, terminal);
  }

  private ExitStatus sumUp(Investigator investigator, List<Expression> effects, Terminal terminal)
      throws IOException {
    List<Summary.Builder> sums = effects.stream().map(investigator::summary).toList();
    UnaryOperator<Context> observed = incidents.observed(investigator.model(), terminal);
    ExitStatus status =
        eachRow(
            investigator.model(),
            terminal,
            csv ? ExplanationWriter.CSV_HEADER + "\n" : "",
            row -> {
              WeightedContext incident = row.weighted();
              List<Investigator.Finding> findings =
                  investigator.rank(observed.apply(incident.context()), effects, () -> {});
              List<Explanation> answers =
                  Lists.transform(
                      Investigator.occurred(findings, Investigator.Finding::happened),
                      Investigator.Finding::explanation);
              return lines(row, answers)
                  .with(ExitStatus.of(answers.stream().noneMatch(Explanation::wasStopped)))
                  .then(
                      () -> {
                        for (int i = 0; i < sums.size(); i++) {
                          findings
                              .get(i)
                              .entry()
                              .addTo(sums.get(i), incident.weight(), IncidentOptions.id(row));
                        }
                      });
            },
            (row, error) ->
                lines(row, List.of(error)).then(() -> sums.forEach(Summary.Builder::addError)));
    if (Thread.currentThread().isInterrupted()) {
      sums.forEach(Summary.Builder::cutShort);
      terminal.warn(
          "stopped before the end of the table; the answer covers only the rows read so far");
    }
    List<Explanation> answers =
        Investigator.occurred(
                sums.stream().map(Summary.Builder::build).toList(),
                summary -> summary.happened() > 0)
            .stream()
            .map(Explanation::of)
            .toList();
    if (!csv) {
      print(answers, ExplanationWriter.to(terminal.out(), form()), terminal);
    }
    return status.worse(finish(answers, terminal));
  }

  private Form form() {
    return json ? Form.JSON : csv ? Form.CSV : Form.TEXT;
  }

  private void print(List<Explanation> answers, ExplanationWriter out, Terminal terminal)
      throws IOException {
    for (int i = 0; i < answers.size(); i++) {
      terminal.out().write(i > 0 && form() == Form.TEXT ? "\n" : "");
      out.write(answers.get(i));
    }
  }

  private Pipeline.Result lines(ContextRow row, List<Explanation> answers) {
    return Pipeline.Result.of(
        csv ? answers : List.of(), out -> IncidentOptions.writer(row, out, Form.CSV));
  }
}
