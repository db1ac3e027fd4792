package org.culprit.cli.commands;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Definition;
import org.culprit.Diagnosis;
import org.culprit.Events;
import org.culprit.Evidence;
import org.culprit.EvidenceRanking;
import org.culprit.Inquiry;
import org.culprit.InvalidInputException;
import org.culprit.Onset;
import org.culprit.cli.options.Arguments;
import org.culprit.cli.options.DecisionOptions;
import org.culprit.cli.options.IncidentOptions;
import org.culprit.cli.options.Rows;
import org.culprit.cli.options.SamplingOptions;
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
import org.culprit.formats.WholeFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Say why an incident happened, or sum up a log of incidents.",
    footer = {
      "%nExample:",
      "  culprit why examples/cooling.xml --contexts examples/cooling-incidents.csv"
    })
final class WhyCommand extends IncidentCommand {
  private static final String CUT_SHORT =
      "stopped before the end of the table; the answer covers only the rows read so far";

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
      names = "--set",
      order = -2,
      paramLabel = "X=x",
      description =
          "Answer a what-if, with these variables set, as Diesel=0,cutoff=175. A summary counts what that prevents.")
  List<String> settings = new ArrayList<>();

  @Option(names = "--csv", description = "Print a line for each incident and event, for a program.")
  boolean csv;

  @Option(
      names = "--xlsx",
      paramLabel = "FILE.xlsx",
      description = "Also write those lines as a workbook, which Excel and Calc open unaltered.")
  @Nullable Path xlsx;

  @Mixin SamplingOptions weighing = new SamplingOptions();

  @Mixin DecisionOptions decisions = new DecisionOptions();

  @Override
  public ExitStatus run(Terminal terminal) throws IOException {
    if (decisions.applyTo(files)) {
      return new DecisionRun(
              this, decisions.fields(), solver.checker(terminal::warn), json, terminal)
          .ask("why", incidents, threads.count(), report);
    }
    if (csv && json) {
      throw new InvalidInputException("give --csv or --json, not both.");
    }
    if (xlsx != null
        && report != null
        && xlsx.toAbsolutePath().normalize().equals(report.toAbsolutePath().normalize())) {
      throw new InvalidInputException("--xlsx and --report name one file.", "Give each its own.");
    }
    Culprit culprit = solver.checker(terminal::warn);
    CausalModel model = model(terminal);
    prepareFile(report, terminal);
    prepareFile(xlsx, terminal);
    Inquiry inquiry = inquiry(culprit, model, terminal);
    Form form = json ? Form.JSON : csv ? Form.CSV : Form.TEXT;
    if (xlsx == null) {
      return answer(inquiry, culprit, new WhyOutput(terminal.out(), form, null), terminal);
    }
    AtomicReference<ExitStatus> status = new AtomicReference<>(ExitStatus.ANSWERED);
    WholeFile.writeBytes(
        xlsx,
        bytes -> {
          try (Writer sheet = Flags.inAnswers(ExplanationWriter.workbook(bytes))) {
            status.set(
                answer(inquiry, culprit, new WhyOutput(terminal.out(), form, sheet), terminal));
            terminal.startSaving();
          }
        });
    return requireNonNull(status.get());
  }

  private Inquiry inquiry(Culprit culprit, CausalModel model, Terminal terminal) {
    Events set = Arguments.events("--set", settings);
    incidents.under(set);
    Inquiry inquiry =
        culprit.inquiry(model).under(set).among(scope(among, Among.primary(), model, terminal));
    if (effect != null) {
      inquiry = inquiry.about(Arguments.effect(effect, model, terminal));
    }
    // The rows of a log are already spread over the threads.
    return weighing
        .unlessDeclined(incidents.isLog() ? 1 : threads.forSampling(), priors, terminal)
        .map(inquiry::withSampling)
        .orElseGet(inquiry::withoutProbability);
  }

  private ExitStatus answer(Inquiry inquiry, Culprit culprit, WhyOutput output, Terminal terminal)
      throws IOException {
    return incidents.isLog()
        ? sumUp(inquiry, output, terminal)
        : explain(inquiry, culprit.definition(), output, terminal);
  }

  private ExitStatus explain(
      Inquiry inquiry, Definition definition, WhyOutput output, Terminal terminal)
      throws IOException {
    IncidentOptions.ChosenIncident incident =
        incidents.one(inquiry.model(), inquiry::outcomes, reading, terminal);
    incidents.leadWithDoubts(output.form(), terminal);
    showProgress(incident.context().hasUnknowns(), "events ranked", terminal);
    Diagnosis diagnosis;
    Explanation answer;
    if (output.form() == Form.TEXT && incident.onset().isEmpty()) {
      try (Narrator narrator = new Narrator(definition, terminal)) {
        diagnosis = inquiry.why(incident.context(), narrator);
        answer = Explanation.why(diagnosis);
        narrator.conclude(diagnosis, answer);
      }
    } else {
      diagnosis = inquiry.why(incident.context(), terminal.progress());
      answer = WhyOutput.story(diagnosis, incident.onset());
      output.begin();
      output.print(incident, answer);
    }
    output.addToWorkbook(incident, answer);
    terminal.out().flush();
    warnings(diagnosis).forEach(terminal::warn);
    return finish(List.of(answer), terminal);
  }

  /** The library's warnings, those about the options, and what CSV has no place for. */
  private List<String> warnings(Diagnosis diagnosis) {
    List<String> warnings = new ArrayList<>(diagnosis.warnings());
    Evidence evidence = diagnosis.evidence();
    List<EvidenceRanking> rankings = diagnosis.rankings();
    warnings.addAll(
        priors.idle(
            evidence.model(),
            evidence.context(),
            () -> Lists.transform(rankings, ranking -> ranking.possibilities().effect())));
    if (weighing.wanted().orElse(priors.areGiven())
        && rankings.stream().anyMatch(ranking -> !ranking.missingPriors().isEmpty())) {
      warnings.add(
          "there are no probabilities, because some unknowns have no prior. 'culprit info' shows which, and --prior gives them one, as in --prior '*=0.01'.");
    }
    if (csv && evidence.context().hasUnknowns()) {
      warnings.addAll(Explanation.why(diagnosis).caveats());
    }
    return warnings;
  }

  private ExitStatus sumUp(Inquiry inquiry, WhyOutput output, Terminal terminal)
      throws IOException {
    Inquiry.Log log = inquiry.log();
    // An incident that waited for a feed's later changes would come late, or be lost to Ctrl-C.
    boolean withAftermath = !incidents.isFeed();
    ExitStatus status;
    try (ContextTable table =
        incidents.open(inquiry.model(), inquiry.outcomes(), withAftermath, reading, terminal)) {
      output.begin();
      status = addRows(table, log, incidents.observed(inquiry.model(), terminal), output, terminal);
      log.addWhatIf(table.whatIf());
      table.doubts().forEach(doubt -> log.addDoubt(Flags.inPlaceOfCalls(doubt)));
    }
    if (Thread.currentThread().isInterrupted()) {
      log.cutShort();
      terminal.warn(CUT_SHORT);
    }
    List<Explanation> summaries = log.occurred().stream().map(Explanation::of).toList();
    output.end(summaries);
    return status.worse(finish(summaries, terminal));
  }

  private ExitStatus addRows(
      ContextTable table,
      Inquiry.Log log,
      UnaryOperator<Context> observed,
      WhyOutput output,
      Terminal terminal)
      throws IOException {
    boolean journal = table.isJournal();
    try {
      return eachRow(
          table,
          terminal,
          ContextRow::weighted,
          (row, incident) -> {
            Diagnosis diagnosis = log.diagnose(observed.apply(incident.context()), row.line());
            Onset onset = row.onset().orElse(null);
            Pipeline.Result result =
                output
                    .row(row, journal, () -> WhyOutput.story(diagnosis, row.onset()))
                    .with(ExitStatus.of(diagnosis.isComplete()))
                    .then(() -> log.add(diagnosis, incident.weight(), Rows.id(row), onset));
            return warning(result, row, warnings(diagnosis), terminal);
          },
          (row, error) -> output.row(row, journal, () -> error).then(log::addError));
    } catch (InvalidInputException brokeOff) {
      // In a journal, the rows that were not read may belong before those that were.
      if (journal || log.summaries().get(0).incidents() == 0) {
        throw brokeOff;
      }
      terminal.complain(Failure.of(brokeOff));
      log.cutShort();
      terminal.warn(CUT_SHORT);
      return ExitStatus.BAD_INPUT;
    }
  }
}
