package org.culprit.batch;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterators;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.culprit.Advice;
import org.culprit.AdviceOptions;
import org.culprit.Among;
import org.culprit.Blame;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Diagnosis;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Fixes;
import org.culprit.Inquiry;
import org.culprit.InvalidInputException;
import org.culprit.Prior;
import org.culprit.Progress;
import org.culprit.Sampling;
import org.culprit.SolverException;
import org.culprit.batch.ProbabilityDefaults.Weights;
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
  /** Opens the table of a blame or of fixes. The effect says what an incident of a journal is. */
  private interface Tables {
    ContextTable open(Path file, CausalModel model, Expression effect);
  }

  private final Culprit culprit;
  private final Models models;
  private final Tables tables;
  private final ProbabilityDefaults defaults;

  private Batch(Culprit culprit, Models models, Tables tables, ProbabilityDefaults defaults) {
    this.culprit = culprit;
    this.models = models;
    this.tables = tables;
    this.defaults = defaults;
  }

  /**
   * A batch that detects each file's format and encoding.
   *
   * @param warnings hears of what a reader left out or assumed
   */
  public static Batch of(Culprit culprit, Consumer<String> warnings) {
    return of(culprit, ModelReader.create(warnings), warnings, table -> {});
  }

  /**
   * A batch with its own ways to read models, and to open the tables that blame needs.
   *
   * @deprecated A table opened in this way does not know the query's effect. Use {@link
   *     #of(Culprit, ModelReader, Consumer, Consumer)}.
   */
  @Deprecated(since = "0.4.0")
  public static Batch of(
      Culprit culprit, ModelReader reader, BiFunction<Path, CausalModel, ContextTable> tables) {
    return new Batch(
        culprit,
        new Models(reader),
        (file, model, effect) -> tables.apply(file, model),
        ProbabilityDefaults.USUAL);
  }

  /**
   * A batch with its own way to read models, and with options for the tables that blame needs. The
   * incidents of a journal are then those of each query's own effect.
   *
   * @param warnings hears of what the reading of a table left out or assumed
   * @since 0.3.0
   */
  public static Batch of(
      Culprit culprit,
      ModelReader reader,
      Consumer<String> warnings,
      Consumer<ContextTable.Builder> tableOptions) {
    Tables tables =
        (file, model, effect) -> {
          ContextTable.Builder table =
              ContextTable.builder(model, warnings).effects(List.of(effect));
          tableOptions.accept(table);
          return table.open(file);
        };
    return new Batch(culprit, new Models(reader), tables, ProbabilityDefaults.USUAL);
  }

  /**
   * This batch with priors for every query that weighs its contexts. A query's own come first.
   *
   * @param priors as {@link CausalModel#withPriors} takes them
   * @since 0.3.0
   */
  public Batch withPriors(Map<String, Prior> priors) {
    return with(
        new ProbabilityDefaults(
            defaults.wanted(), ImmutableMap.copyOf(priors), defaults.sampling()));
  }

  /**
   * This batch with another margin, seed and number of threads. A query's own come first.
   *
   * @since 0.3.0
   */
  public Batch withSampling(Sampling sampling) {
    return with(new ProbabilityDefaults(defaults.wanted(), defaults.priors(), sampling));
  }

  /**
   * This batch with a value for {@code probability} in each query that has none.
   *
   * @since 0.3.0
   */
  public Batch withProbability(boolean wanted) {
    return with(
        new ProbabilityDefaults(Optional.of(wanted), defaults.priors(), defaults.sampling()));
  }

  private Batch with(ProbabilityDefaults other) {
    return new Batch(culprit, models, tables, other);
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
      } catch (InvalidInputException e) {
        errors++;
        answer = Explanation.error(e.getMessage());
      } catch (SolverException e) {
        errors++;
        answer = Explanation.error(query.place() + ": " + e.getMessage());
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
      throw e.at(query.place());
    }
  }

  private Explanation ask(Query query) {
    Culprit timed = query.timeout().map(culprit::withTimeout).orElse(culprit);
    if (DecisionEngine.reads(query.model())) {
      Culprit checker = query.definition().map(timed::withDefinition).orElse(timed);
      return models
          .decisions()
          .answer(query.task(), query.model().get(0), query.fields(), checker, query::warn);
    }
    CausalModel model = models.get(query.model(), defaults.missionTime(query));
    Culprit checker = query.definition().map(timed::withDefinition).orElse(timed);
    return switch (query.task()) {
      case "check" -> questions(checker, query, model).check(query.cause(), query.effect(model));
      case "causes" ->
          questions(checker, query, model).causes(query.effect(model), query.causeOptions());
      case "responsibility" ->
          questions(checker, query, model)
              .responsibility(query.effect(model), query.among().orElse(Among.all()));
      case "why" -> why(checker, query, model);
      case "blame" -> blame(checker, query, model);
      case "advise" -> advise(timed, query, model);
      case "eval" -> eval(query, model);
      default ->
          throw new InvalidInputException(
              "there is no task '" + query.task() + "'.",
              "Use check, causes, responsibility, why, advise, blame or eval.");
    };
  }

  private Questions questions(Culprit checker, Query query, CausalModel model) {
    Context context = query.context(model);
    Optional<Weights> weights = defaults.weights(query, model, context);
    Questions questions =
        Questions.about(weights.map(Weights::model).orElse(model), context, checker);
    questions.warnings().forEach(query::warn);
    return weights
        .map(by -> questions.withProbability(by.sampling(), Progress.NONE))
        .orElse(questions);
  }

  private Explanation why(Culprit checker, Query query, CausalModel model) {
    Context context = query.context(model);
    Inquiry inquiry =
        defaults
            .weights(query, model, context)
            .map(by -> checker.inquiry(by.model()).withSampling(by.sampling()))
            .orElseGet(() -> checker.inquiry(model).withoutProbability())
            .among(query.among().orElse(Among.primary()))
            .under(query.intervention(model));
    Diagnosis diagnosis =
        (query.has("effect") ? inquiry.about(query.effect(model)) : inquiry).why(context);
    diagnosis.warnings().forEach(query::warn);
    return Explanation.why(diagnosis);
  }

  private Explanation advise(Culprit checker, Query query, CausalModel model) {
    Inquiry inquiry = checker.inquiry(model).among(query.among().orElse(Among.primary()));
    if (query.has("effect") && !query.has("goal")) {
      inquiry = inquiry.about(query.effect(model));
    }
    AdviceOptions options = query.adviceOptions(model);
    if (!query.has("fixes") && !query.has("contexts")) {
      Advice advice = inquiry.advise(query.context(model), options);
      advice.evidence().warnings().forEach(query::warn);
      return Explanation.of(advice);
    }
    if (!query.has("fixes")) {
      throw new InvalidInputException(
          "a query has one answer, so \"contexts\" needs \"fixes\".",
          "Give their number, or ask about one \"context\".");
    }
    int most = query.fixes();
    Fixes.Log log = inquiry.fixes(options);
    try (ContextTable table = tables.open(query.contexts().toAbsolutePath(), model, log.effect())) {
      table.addTo(log, error -> query.warn(error.getMessage() + " The fixes leave this out."));
      table.doubts().forEach(log::addDoubt);
    }
    return Explanation.of(log.best(most));
  }

  private static Explanation eval(Query query, CausalModel model) {
    Context context = query.context(model);
    model.evidence(context).warnings().forEach(query::warn);
    return Explanation.values(model.in(context), query.intervention(model));
  }

  private Explanation blame(Culprit checker, Query query, CausalModel model) {
    Expression effect = query.effect(model);
    Events action = query.action();
    Among among = query.among().orElse(Among.all());
    if (query.has("context") && !query.has("contexts")) {
      return questions(checker, query, model).blame(action, effect, among);
    }
    try (ContextTable table = tables.open(query.contexts().toAbsolutePath(), model, effect)) {
      Blame blame =
          checker.blame(
              model, () -> Iterators.transform(table, ContextRow::weighted), action, effect, among);
      return Explanation.of(blame, model, action, effect, checker.definition());
    }
  }
}
