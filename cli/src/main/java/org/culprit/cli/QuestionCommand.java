package org.culprit.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.Situation;
import org.culprit.cli.answer.Answers;
import org.culprit.cli.answer.JsonAnswers;
import org.culprit.cli.answer.RowAnswers;
import org.culprit.cli.answer.TextAnswers;
import org.culprit.cli.answer.Wording;
import org.culprit.cli.report.Report;
import org.culprit.formats.ContextRow;
import org.culprit.formats.ContextTable;
import org.culprit.formats.internal.WholeFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that asks a question of one context, or of each row of a table. */
abstract class QuestionCommand extends ModelCommand {
  /** Answers the command's question. */
  interface Asker {
    /** Gives the answer, and returns false if it was cut short. */
    boolean answer(Situation situation, Expression effect, Answers out) throws IOException;
  }

  @Option(names = "--context", paramLabel = "C", description = CONTEXT_HELP)
  @Nullable String context;

  @Option(
      names = "--contexts",
      paramLabel = "FILE.csv",
      description = "A table of contexts, in place of --context; - is standard input.")
  @Nullable Path contexts;

  @Option(names = "--missing", paramLabel = "0|1", description = MISSING_HELP)
  @Nullable String missing;

  @Option(names = "--effect", paramLabel = "E", description = EFFECT_HELP)
  @Nullable String effect;

  @Option(names = "--json", description = JSON_HELP)
  boolean json;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a page that explains the answer in pictures.")
  @Nullable Path report;

  @Option(names = "--threads", paramLabel = "N", description = Pipeline.THREADS_HELP)
  int threads = 1;

  @Mixin SolverOptions solver = new SolverOptions();

  /** Reads the command's own options. */
  abstract Asker prepare(Culprit culprit, CausalModel model, Expression effect);

  /** What the progress line counts. */
  abstract String counted();

  @Override
  public final ExitStatus run(Terminal terminal) throws IOException {
    if (context != null && contexts != null) {
      throw new InvalidInputException(
          "give --context or --contexts, not both. For variables with no column, use --missing.");
    }
    if (contexts != null && report != null) {
      throw new InvalidInputException("a report explains one context. Give that row as --context.");
    }
    Culprit culprit = solver.checker();
    CausalModel model = model(terminal);
    checkOutput(report);
    Expression asked = effect(effect, model);
    Asker asker = prepare(culprit, model, asked);
    if (contexts != null) {
      return answerRows(contexts, model, asked, asker, terminal);
    }
    if (context == null
        && model.exogenous().stream().anyMatch(name -> model.preset(name).isEmpty())) {
      throw new InvalidInputException(
          "say what happened with --context, as in --context '*=0,a=1', or with --contexts.");
    }
    Situation situation =
        model.in(parse("--context", Strings.nullToEmpty(context), Context::parse));
    terminal.showProgress(counted());
    Writer out = terminal.out();
    Report page = report == null ? null : new Report(situation, asked);
    boolean finished;
    try (Answers printed =
        json ? new JsonAnswers(out, Map.of(), true) : new TextAnswers(situation, asked, out)) {
      finished = asker.answer(situation, asked, new Watched(printed, page, terminal::progress));
    }
    out.flush();
    if (report != null) {
      // After Ctrl-C the page still has to be written, which an interrupted thread cannot do.
      Thread.interrupted();
      WholeFile.write(report, requireNonNull(page)::write);
    }
    return ExitStatus.of(finished);
  }

  private ExitStatus answerRows(
      Path file, CausalModel model, Expression effect, Asker asker, Terminal terminal)
      throws IOException {
    checkNames(model, effect, asker);
    try (ContextTable table = reading.table(file, model, missing, terminal)) {
      if (!table.hasNext()) {
        terminal.warn(ReadOptions.name(file) + " has a header but no rows");
      }
      terminal.showProgress("rows");
      return Pipeline.run(
          threads,
          terminal,
          () -> {
            if (!table.hasNext()) {
              return null;
            }
            ContextRow row = table.next();
            return () -> answerRow(ReadOptions.name(file), row, model, effect, asker);
          });
    }
  }

  /** Reports a wrong name once, not for every row. With a false effect, nothing gets solved. */
  private static void checkNames(CausalModel model, Expression effect, Asker asker)
      throws IOException {
    Situation any = model.in(Context.allFalse());
    any.holds(effect);
    asker.answer(
        any, Expression.constant(false), new JsonAnswers(Writer.nullWriter(), Map.of(), false));
  }

  private Pipeline.Result answerRow(
      String file, ContextRow row, CausalModel model, Expression effect, Asker asker) {
    Map<String, @Nullable Object> head = new LinkedHashMap<>();
    head.put("id", row.id().orElseGet(() -> "line " + row.line()));
    head.put("line", row.line());
    String prefix = Wording.printable(head.get("id") + ": ").replace('\n', ' ');
    return Pipeline.attempt(
        out -> {
          Situation situation = model.in(row.context());
          try (Answers printed =
              json
                  ? new JsonAnswers(out, head, false)
                  : new RowAnswers(prefix, situation, effect, out)) {
            return asker.answer(situation, effect, printed);
          }
        },
        failure -> {
          Failure placed = failure.at(file + ":" + row.line());
          String line =
              json
                  ? JsonAnswers.error(head, placed.message())
                  : prefix + "error: " + Wording.printable(placed.message()) + "\n";
          return new Pipeline.Result(line, placed.status(), placed.message());
        });
  }
}
