package org.culprit.cli.commands;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.cli.options.Arguments;
import org.culprit.cli.options.IncidentOptions;
import org.culprit.cli.options.Provenance;
import org.culprit.cli.options.ReadOptions;
import org.culprit.cli.options.SolverOptions;
import org.culprit.cli.options.ThreadsOption;
import org.culprit.cli.streams.ExitStatus;
import org.culprit.cli.streams.Failure;
import org.culprit.cli.streams.Flags;
import org.culprit.cli.streams.Pipeline;
import org.culprit.cli.streams.Terminal;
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

  @Option(names = "--json", description = JSON_HELP)
  boolean json;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a page that explains the answer in pictures.")
  @Nullable Path report;

  @Mixin ThreadsOption threads = new ThreadsOption();
  @Mixin SolverOptions solver = new SolverOptions();

  private List<String> amongGiven = List.of();

  /** Reads {@code --among}, and remembers it for the page. */
  final Among scope(List<String> texts, Among usual, CausalModel model, Terminal terminal) {
    amongGiven = texts;
    return Arguments.among(texts, usual, model, terminal);
  }

  /** Makes sure, before any long work, that a file beside the answer can and will be written. */
  final void prepareFile(@Nullable Path file, Terminal terminal) throws IOException {
    checkOutput(file, incidents.table());
    if (file != null) {
      terminal.outliveOutput();
    }
  }

  /** Counts the given steps, or with unknowns the contexts. No steps means the time alone. */
  static void showProgress(boolean hasUnknowns, String steps, Terminal terminal) {
    terminal.progress().start(hasUnknowns && !steps.isEmpty() ? "contexts done" : steps);
  }

  /** Writes the page, if one is wanted, and gives the status that the answers call for. */
  final ExitStatus finish(List<Explanation> answers, Terminal terminal) throws IOException {
    terminal.out().flush();
    if (report != null) {
      terminal.startSaving();
      Report page = new Provenance(incidents, amongGiven).addTo(Report.of(answers), terminal);
      WholeFile.write(report, out -> out.write(Flags.inAnswer(page.html())));
    }
    return ExitStatus.of(answers);
  }

  /**
   * Answers each row of the table. Whatever goes wrong in a row costs that row alone.
   *
   * @param read takes the values from a row. Its errors name their own line.
   */
  final <T> ExitStatus eachRow(
      ContextTable table,
      Terminal terminal,
      Function<ContextRow, T> read,
      BiFunction<ContextRow, T, Pipeline.Result> answer,
      BiFunction<ContextRow, Explanation, Pipeline.Result> error)
      throws IOException {
    terminal.progress().start(table.isJournal() ? "incidents" : "rows");
    BiFunction<ContextRow, Failure, Pipeline.Result> failed =
        (row, failure) ->
            error.apply(row, Explanation.error(failure.message())).complaining(failure);
    Pipeline pipeline = new Pipeline(threads.count(), terminal);
    ExitStatus status =
        pipeline.run(
            table,
            row ->
                Pipeline.attempt(
                    () -> {
                      T values = read.apply(row);
                      return Pipeline.attempt(
                          () -> answer.apply(row, values),
                          failure -> failed.apply(row, failure.at(incidents.place(row))));
                    },
                    failure -> failed.apply(row, failure)));
    // A what-if may well leave a journal with no incident.
    boolean prevented = table.whatIf().values().stream().anyMatch(one -> one.actual() > 0);
    if (pipeline.printed() == 0 && status == ExitStatus.ANSWERED && !prevented) {
      terminal.warn(
          ReadOptions.name(requireNonNull(incidents.table()))
              + (table.isJournal() && table.rowsRead() > 0
                  ? " has no incident: at no time in it does the effect come on"
                  : " has a header but no rows"));
    }
    return status;
  }

  /** A row's result, which also passes on the library's warnings about that row. */
  final Pipeline.Result warning(
      Pipeline.Result result, ContextRow row, List<String> warnings, Terminal terminal) {
    return warnings.isEmpty()
        ? result
        : result.then(
            () -> warnings.forEach(text -> terminal.warnOnce(incidents.place(row), text)));
  }
}
