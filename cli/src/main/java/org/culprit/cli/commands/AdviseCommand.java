package org.culprit.cli.commands;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.culprit.Advice;
import org.culprit.AdviceOptions;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Definition;
import org.culprit.Fixes;
import org.culprit.Inquiry;
import org.culprit.InvalidInputException;
import org.culprit.Onset;
import org.culprit.cli.options.DecisionOptions;
import org.culprit.cli.options.GoalOptions;
import org.culprit.cli.options.IncidentOptions;
import org.culprit.cli.options.Rows;
import org.culprit.cli.streams.ExitStatus;
import org.culprit.cli.streams.Failure;
import org.culprit.cli.streams.Flags;
import org.culprit.cli.streams.Pipeline;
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
        "Say what to change: the cheapest advice for a case, or the best fixes for a log.",
    footer = {
      "%nExample:",
      "  culprit advise examples/loan.causal --contexts examples/loan-decisions.csv --row A-103"
    })
final class AdviseCommand extends IncidentCommand {
  @Option(
      names = "--effect",
      order = -2,
      paramLabel = "E",
      description = "What is to be avoided, in place of --goal. Default: the model's top events.")
  @Nullable String effect;

  @Option(
      names = "--limit",
      order = -2,
      paramLabel = "N",
      description = "Give up to N plans: the cheapest, and alternatives. Default: 3.")
  @Nullable Integer limit;

  @Option(
      names = "--fixes",
      order = -2,
      paramLabel = "K",
      description = "Find the 1 to K fixes that leave the fewest incidents in --contexts.")
  @Nullable Integer fixes;

  @Option(names = "--csv", description = "Print a line for each change, for a program.")
  boolean csv;

  @Mixin GoalOptions goal = new GoalOptions();

  @Override
  boolean usesPriors() {
    return false;
  }

  @Mixin DecisionOptions decisions = new DecisionOptions();

  @Override
  public ExitStatus run(Terminal terminal) throws IOException {
    if (decisions.applyTo(files)) {
      Map<String, @Nullable Object> fields = decisions.fields();
      goal.addTo(fields);
      fields.put("limit", limit);
      return new DecisionRun(this, fields, solver.checker(terminal::warn), json, terminal)
          .ask("advise", incidents, threads.count(), report);
    }
    review();
    Culprit culprit = solver.checker(terminal::warn);
    if (culprit.definition() != Definition.MODIFIED) {
      terminal.warn("the definition of a cause changes nothing in advice.");
    }
    CausalModel model = model(terminal);
    prepareFile(report, terminal);
    GoalOptions.Request request = goal.read(effect, culprit, model, terminal);
    if (fixes != null) {
      return fix(request.inquiry().fixes(request.options()), fixes, model, terminal);
    }
    AdviceOptions options = limit == null ? request.options() : request.options().withLimit(limit);
    return incidents.isLog()
        ? adviseEachRow(request, options, terminal)
        : adviseOnce(request, options, terminal);
  }

  private void review() {
    if (csv && json) {
      throw new InvalidInputException("give --csv or --json, not both.");
    }
    if (fixes == null) {
      if (incidents.isLog() && report != null) {
        throw new InvalidInputException(
            "this page gives advice for one case.",
            "Choose it with --row ID, or add --fixes K for a page about the whole table.");
      }
    } else if (!incidents.isLog()) {
      throw new InvalidInputException(
          "--fixes is about a whole log.", "Give one with --contexts, and no --row.");
    } else if (limit != null || incidents.hasObservations()) {
      throw new InvalidInputException(
          "--limit and --given are about advice for a case.", "Leave them out with --fixes.");
    } else if (fixes < 1) {
      throw new InvalidInputException("--fixes must be 1 or more, not " + fixes + ".");
    }
  }

  private ExitStatus adviseOnce(
      GoalOptions.Request request, AdviceOptions options, Terminal terminal) throws IOException {
    Inquiry inquiry = request.inquiry();
    IncidentOptions.ChosenIncident incident =
        incidents.one(inquiry.model(), request::effects, reading, terminal);
    incidents.leadWithDoubts(form(Form.TEXT), terminal);
    terminal.progress().start("");
    Advice advice = inquiry.advise(incident.context(), options);
    advice.evidence().warnings().forEach(terminal::warn);
    return print(
        told(advice, incident.onset()), incident.writer(terminal.out(), form(Form.TEXT)), terminal);
  }

  private ExitStatus adviseEachRow(
      GoalOptions.Request request, AdviceOptions options, Terminal terminal) throws IOException {
    Inquiry inquiry = request.inquiry();
    UnaryOperator<Context> observed = incidents.observed(inquiry.model(), terminal);
    try (ContextTable table =
        incidents.open(inquiry.model(), request.effects(), false, reading, terminal)) {
      incidents.leadWithDoubts(form(Form.LINE), terminal);
      List<String> doubts = incidents.doubts();
      begin(terminal);
      return eachRow(
          table,
          terminal,
          ContextRow::context,
          (row, context) -> {
            Advice advice = inquiry.advise(observed.apply(context), options);
            return warning(
                line(row, told(advice, row.onset()), doubts),
                row,
                advice.evidence().warnings(),
                terminal);
          },
          (row, error) -> line(row, error, doubts));
    }
  }

  private ExitStatus fix(Fixes.Log log, int most, CausalModel model, Terminal terminal)
      throws IOException {
    terminal.progress().start("");
    AtomicReference<ExitStatus> status = new AtomicReference<>(ExitStatus.ANSWERED);
    try (ContextTable table =
        incidents.open(model, List.of(log.effect()), false, reading, terminal)) {
      table.addTo(
          log,
          error -> {
            terminal.complain(Failure.of(error));
            status.set(ExitStatus.BAD_INPUT);
          });
      table.doubts().forEach(doubt -> log.addDoubt(Flags.inPlaceOfCalls(doubt)));
    }
    ExplanationWriter out = ExplanationWriter.to(terminal.out(), form(Form.TEXT));
    return print(Explanation.of(log.best(most)), out, terminal).worse(requireNonNull(status.get()));
  }

  private static Explanation told(Advice advice, Optional<Onset> onset) {
    Explanation answer = Explanation.of(advice);
    return onset.map(answer::at).orElse(answer);
  }

  private Form form(Form ofText) {
    return json ? Form.JSON : csv ? Form.CSV : ofText;
  }

  private void begin(Terminal terminal) throws IOException {
    if (csv) {
      terminal.out().write(ExplanationWriter.Table.CHANGES.csvHeader() + "\n");
    }
  }

  private ExitStatus print(Explanation answer, ExplanationWriter out, Terminal terminal)
      throws IOException {
    begin(terminal);
    out.withTable(ExplanationWriter.Table.CHANGES).write(answer);
    return finish(List.of(answer), terminal);
  }

  private Pipeline.Result line(ContextRow row, Explanation answer, List<String> doubts) {
    return Pipeline.Result.of(
        List.of(answer),
        out ->
            Rows.writer(row, out, form(Form.LINE))
                .withDoubts(doubts)
                .withTable(ExplanationWriter.Table.CHANGES));
  }
}
