package org.culprit.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.batch.Questions;
import org.culprit.explain.Explanation;
import org.culprit.formats.ContextRow;
import org.culprit.formats.ContextTable;
import org.culprit.formats.WholeFile;
import org.culprit.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that answers for one incident or for a table of them, and can write a page. */
abstract class IncidentCommand extends ModelCommand {
  @Mixin IncidentOptions incidents = new IncidentOptions();

  @Option(names = "--json", order = -2, description = JSON_HELP)
  boolean json;

  @Option(
      names = "--report",
      order = -2,
      paramLabel = "FILE.html",
      description = "Also write a page that explains the answer in pictures.")
  @Nullable Path report;

  @Option(names = "--threads", paramLabel = "N", description = Pipeline.THREADS_HELP)
  int threads = 1;

  @Mixin SolverOptions solver = new SolverOptions();

  private List<String> amongGiven = List.of();

  /** Reads {@code --among}, and remembers it for the page. */
  final Among scope(List<String> texts, Among usual, CausalModel model, Terminal terminal) {
    amongGiven = texts;
    return among(texts, usual, model, terminal);
  }

  /** Makes sure, before any long work, that the page can and will be written. */
  final void prepareReport(Terminal terminal) throws IOException {
    checkOutput(report, incidents.table);
    if (report != null) {
      terminal.outliveOutput();
    }
  }

  /**
   * Counts the given steps, or with unknowns the possible contexts. No steps means the time alone.
   */
  static void showProgress(Questions incident, String steps, Terminal terminal) {
    terminal.showProgress(
        steps.isEmpty() || incident.situation().isPresent() ? steps : "possible contexts done");
  }

  /** Writes the page, if one is wanted, and gives the status that the answers call for. */
  final ExitStatus finish(List<Explanation> answers, Terminal terminal) throws IOException {
    terminal.out().flush();
    if (report != null) {
      // After Ctrl-C the page still has to be written, which an interrupted thread cannot do.
      Thread.interrupted();
      Report page =
          new Provenance(incidents, reading, amongGiven).addTo(Report.of(answers), terminal);
      WholeFile.write(report, out -> out.write(page.html()));
    }
    return ExitStatus.of(answers.stream().noneMatch(Explanation::wasStopped));
  }

  /** Answers each row of the table. Whatever goes wrong in a row costs that row alone. */
  final ExitStatus eachRow(
      CausalModel model,
      Terminal terminal,
      String heading,
      Function<ContextRow, Pipeline.Result> answer,
      BiFunction<ContextRow, Explanation, Pipeline.Result> error)
      throws IOException {
    try (ContextTable table = incidents.open(model, reading, terminal)) {
      if (!table.hasNext()) {
        terminal.warn(
            ReadOptions.name(requireNonNull(incidents.table)) + " has a header but no rows");
      }
      terminal.out().write(heading);
      terminal.showProgress("rows");
      return Pipeline.run(
          threads,
          terminal,
          table,
          row ->
              Pipeline.attempt(
                  () -> answer.apply(row),
                  failure -> {
                    Failure placed = failure.at(incidents.place(row));
                    return error
                        .apply(row, Explanation.error(placed.message()))
                        .complaining(placed);
                  }));
    }
  }

  /**
   * Some complete context. A question about an effect that is always false solves nothing there,
   * and so reports a wrong name once, not for every row.
   */
  static Context anyContext(CausalModel model) {
    return Context.ofValues(Maps.toMap(model.exogenous(), name -> model.domain(name).get(0)));
  }
}
