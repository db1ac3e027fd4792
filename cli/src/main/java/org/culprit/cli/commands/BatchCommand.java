package org.culprit.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.culprit.batch.Batch;
import org.culprit.cli.options.PriorOptions;
import org.culprit.cli.options.ReadOptions;
import org.culprit.cli.options.SamplingOptions;
import org.culprit.cli.options.SolverOptions;
import org.culprit.cli.options.TableOptions;
import org.culprit.cli.options.ThreadsOption;
import org.culprit.cli.streams.ExitStatus;
import org.culprit.cli.streams.Pipeline;
import org.culprit.cli.streams.Terminal;
import org.culprit.explain.Explanation;
import org.culprit.explain.ExplanationWriter;
import org.culprit.explain.ExplanationWriter.Form;
import org.culprit.formats.Query;
import org.culprit.formats.QueryFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Answer one JSON query a line, with one JSON answer a line.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {"%nExample:", "  culprit batch examples/queries.jsonl"})
final class BatchCommand implements Subcommand {
  @Parameters(paramLabel = "QUERIES.jsonl", description = "The queries; - is standard input.")
  Path file = Path.of("-");

  @Mixin ThreadsOption threads = new ThreadsOption();

  @Option(names = "--json", description = "Changes nothing: the answers are always JSON.")
  boolean json;

  @Mixin ReadOptions reading = new ReadOptions();
  @Mixin TableOptions tables = new TableOptions();
  @Mixin PriorOptions priors = new PriorOptions();
  @Mixin SamplingOptions weighing = new SamplingOptions();
  @Mixin SolverOptions solver = new SolverOptions();

  @Override
  public ExitStatus run(Terminal terminal) throws IOException {
    Batch usual =
        Batch.of(
                solver.checker(terminal::warn),
                priors.applyTo(reading.reader(terminal)),
                terminal::warn,
                table -> tables.applyTo(table, reading))
            .withPriors(priors.priors())
            .withSampling(weighing.sampling(threads.forSampling()));
    Batch batch = weighing.wanted().map(usual::withProbability).orElse(usual);
    try (QueryFile queries = reading.queries(file, terminal)) {
      if (!queries.hasNext()) {
        terminal.warn(ReadOptions.name(file) + " has no queries");
      }
      terminal.progress().start("queries");
      return new Pipeline(threads.count(), terminal).run(queries, query -> answer(batch, query));
    }
  }

  private static Pipeline.Result answer(Batch batch, Query query) {
    return Pipeline.attempt(
        () -> line(query, batch.answer(query)),
        failure ->
            line(query, Explanation.error(failure.at(query.place()).message()))
                .with(failure.status()));
  }

  private static Pipeline.Result line(Query query, Explanation answer) {
    return Pipeline.Result.of(
        List.of(answer), out -> ExplanationWriter.to(out, Form.JSON).withId(query.id()));
  }
}
