package org.culprit.batch;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Iterators;
import com.google.common.util.concurrent.ExecutionError;
import com.google.common.util.concurrent.UncheckedExecutionException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.culprit.Among;
import org.culprit.Blame;
import org.culprit.CausalModel;
import org.culprit.Culprit;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.SolverException;
import org.culprit.explain.Explanation;
import org.culprit.explain.ExplanationWriter;
import org.culprit.formats.ContextRow;
import org.culprit.formats.ContextTable;
import org.culprit.formats.ModelReader;
import org.culprit.formats.Query;

/**
 * Answers {@linkplain Query queries} that name their own models. A batch may be shared by any
 * number of threads. It reads a model once and keeps it while memory allows, so start a new batch
 * to see a file that has changed.
 */
public final class Batch {
  private static final int MODELS_KEPT = 256;

  private final Culprit culprit;
  private final ModelReader reader;
  private final BiFunction<Path, CausalModel, ContextTable> tables;
  private final Cache<List<Path>, CausalModel> models =
      CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(MODELS_KEPT).softValues().build();

  private Batch(
      Culprit culprit, ModelReader reader, BiFunction<Path, CausalModel, ContextTable> tables) {
    this.culprit = culprit;
    this.reader = reader;
    this.tables = tables;
  }

  /**
   * A batch that detects each file's format and encoding.
   *
   * @param warnings hears of what a reader left out or assumed
   */
  public static Batch of(Culprit culprit, Consumer<String> warnings) {
    return of(
        culprit,
        ModelReader.create(warnings),
        (file, model) -> ContextTable.builder(model, warnings).open(file));
  }

  /** A batch with its own ways to read models, and to open the tables that blame needs. */
  public static Batch of(
      Culprit culprit, ModelReader reader, BiFunction<Path, CausalModel, ContextTable> tables) {
    return new Batch(culprit, reader, tables);
  }

  /**
   * Writes one JSON line for each query, with its id. A bad query or a failing solver gives a line
   * with an {@code error}, and the rest are still answered. An interrupt ends the run.
   *
   * @return the number of errors
   */
  public long answerAll(Iterator<Query> queries, Writer out) throws IOException {
    ExplanationWriter lines = ExplanationWriter.to(out, ExplanationWriter.Form.JSON);
    long errors = 0;
    while (!Thread.currentThread().isInterrupted() && queries.hasNext()) {
      Query query = queries.next();
      Explanation answer;
      try {
        answer = answer(query);
      } catch (InvalidInputException | SolverException e) {
        errors++;
        answer = Explanation.error(placed(query, e));
      }
      lines.withId(query.id()).write(answer);
      out.flush();
    }
    return errors;
  }

  /**
   * Answers one query.
   *
   * @throws InvalidInputException naming the query's file and line, if it or its model is wrong
   */
  public Explanation answer(Query query) {
    try {
      return ask(query);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(placed(query, e), e);
    }
  }

  private static String placed(Query query, RuntimeException e) {
    String message = String.valueOf(e.getMessage());
    return message.startsWith(query.place() + ":") ? message : query.place() + ": " + message;
  }

  private Explanation ask(Query query) {
    CausalModel model = model(query.model());
    Expression effect = query.effect(model);
    Culprit checker = query.definition().map(culprit::withDefinition).orElse(culprit);
    Supplier<Questions> questions = () -> Questions.about(model, query.context(model), checker);
    return switch (query.task()) {
      case "check" -> questions.get().check(query.cause(), effect);
      case "causes" -> questions.get().causes(effect, query.causeOptions());
      case "responsibility" ->
          questions.get().responsibility(effect, query.among().orElse(Among.all()));
      case "why" -> questions.get().why(effect, query.among().orElse(Among.primary())).story();
      case "blame" -> blame(checker, query, model, effect);
      default ->
          throw new InvalidInputException(
              "there is no task '"
                  + query.task()
                  + "'. Use check, causes, responsibility, why or blame.");
    };
  }

  private Explanation blame(Culprit checker, Query query, CausalModel model, Expression effect) {
    Events action = query.action();
    try (ContextTable table = tables.apply(query.contexts().toAbsolutePath(), model)) {
      Blame blame =
          checker.blame(
              model,
              () -> Iterators.transform(table, ContextRow::weighted),
              action,
              effect,
              query.among().orElse(Among.all()));
      return Explanation.of(blame, model, action, effect, checker.definition());
    }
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
