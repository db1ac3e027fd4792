package org.culprit.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.util.concurrent.ExecutionError;
import com.google.common.util.concurrent.UncheckedExecutionException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.culprit.Blame;
import org.culprit.CausalModel;
import org.culprit.Culprit;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.cli.answer.JsonAnswers;
import org.culprit.formats.ContextTable;
import org.culprit.formats.ModelReader;
import org.culprit.formats.internal.Lines;
import org.culprit.formats.internal.Query;
import org.jspecify.annotations.Nullable;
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
  private static final int MODELS_KEPT = 256;

  @Parameters(paramLabel = "QUERIES.jsonl", description = "The queries; - is standard input.")
  Path file = Path.of("-");

  @Option(names = "--threads", paramLabel = "N", description = Pipeline.THREADS_HELP)
  int threads = 1;

  @Option(names = "--json", description = "Changes nothing: the answers are always JSON.")
  boolean json;

  @Mixin ReadOptions reading = new ReadOptions();
  @Mixin SolverOptions solver = new SolverOptions();

  @Override
  public ExitStatus run(Terminal terminal) throws IOException {
    Run run = new Run(solver.checker(), reading.reader(terminal), terminal);
    Path folder = file.resolveSibling("");
    try (Lines lines = reading.lines(file, terminal)) {
      terminal.showProgress("queries");
      return Pipeline.run(
          threads,
          terminal,
          () -> {
            Query query = Query.next(lines, folder);
            return query == null ? null : () -> run.answer(query);
          });
    }
  }

  private final class Run {
    private final Culprit culprit;
    private final ModelReader reader;
    private final Terminal terminal;
    private final Cache<List<Path>, CausalModel> models =
        CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(MODELS_KEPT).softValues().build();

    Run(Culprit culprit, ModelReader reader, Terminal terminal) {
      this.culprit = culprit;
      this.reader = reader;
      this.terminal = terminal;
    }

    Pipeline.Result answer(Query query) {
      return Pipeline.attempt(
          out -> {
            query.parse();
            try (JsonAnswers answers = new JsonAnswers(out, head(query), false)) {
              return answer(query, answers);
            }
          },
          failure ->
              new Pipeline.Result(
                  JsonAnswers.error(head(query), failure.at(query.place()).message()),
                  failure.status(),
                  ""));
    }

    private boolean answer(Query query, JsonAnswers out) throws IOException {
      CausalModel model = model(query.model());
      Expression effect = query.effect(model);
      return switch (query.task()) {
        case "check" ->
            Tasks.check(culprit, model.in(query.context()), query.events("cause"), effect, out);
        case "causes" ->
            Tasks.causes(
                culprit, model.in(query.context()), effect, query.causeOptions(), false, out);
        case "responsibility" ->
            Tasks.responsibility(culprit, model.in(query.context()), effect, query.among(), out);
        case "blame" -> {
          try (ContextTable table =
              reading.table(query.contexts().toAbsolutePath(), model, null, terminal)) {
            Blame blame =
                Tasks.blame(
                    culprit, model, table, query.events("action"), effect, query.among(), terminal);
            out.blame(blame);
            yield blame.value().isPresent();
          }
        }
        default ->
            throw new InvalidInputException(
                "there is no task '"
                    + query.task()
                    + "'. Use check, causes, responsibility or blame.");
      };
    }

    private Map<String, @Nullable Object> head(Query query) {
      return Collections.singletonMap("id", query.id());
    }

    private CausalModel model(List<Path> files) {
      try {
        return models.get(files, () -> reader.read(files));
      } catch (ExecutionException | UncheckedExecutionException | ExecutionError e) {
        Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
        throw new IllegalStateException(e);
      }
    }
  }
}
