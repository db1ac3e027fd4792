package org.culprit;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.culprit.internal.bruteforce.BruteForce;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Configuration;
import org.culprit.internal.engine.Engine;
import org.culprit.internal.engine.Meter;
import org.culprit.internal.engine.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Answers "what caused this?" under the modified Halpern-Pearl definition, or another {@link
 * Definition}. A checker is immutable, holds no resources and may be shared by any number of
 * threads.
 *
 * <p>A query that reaches its time limit, or whose thread is interrupted, returns what it has
 * proved and marks the rest as unknown; the interrupt status stays set. Bad input throws {@link
 * InvalidInputException}, and a failing backend {@link SolverException}. With the same
 * configuration, a query that completes gives the same witness on every run.
 */
public final class Culprit {
  private final Settings settings;
  private final String backend;
  private final Engine.Strategies strategies;

  private Culprit(Settings settings, String backend, Engine.Strategies strategies) {
    this.settings = settings;
    this.backend = backend;
    this.strategies = strategies;
    Strategy strategy = settings.strategy();
    if (strategy != inferenceStrategy() && settings.definition() != Definition.MODIFIED) {
      throw new InvalidInputException(
          "the strategy "
              + strategy
              + " is for the modified definition only. For "
              + settings.definition()
              + ", use auto or brute-force.");
    }
  }

  private static Culprit of(Settings settings) {
    Engines engines = new Engines();
    if (settings.strategy() != Strategy.BRUTE_FORCE) {
      String backend = engines.choose(settings.backend());
      return new Culprit(settings, backend, engines.configure(backend, settings));
    }
    // A mistyped backend is reported even though none is used.
    if (settings.backend().isPresent()) {
      engines.choose(settings.backend());
    }
    BruteForce all = new BruteForce();
    return new Culprit(settings, Engines.NO_BACKEND, new Engine.Strategies(all, all, all));
  }

  /** A checker configured by system properties, the environment and the class path. */
  public static Culprit create() {
    return builder().build();
  }

  /** Starts a configuration whose settings take precedence over all others. */
  public static Builder builder() {
    return new Builder();
  }

  /** The backends present. The first is the one used when none is named. */
  public static List<BackendDescription> backends() {
    return new Engines().backends();
  }

  /** The name of the backend in use, or {@code none} for brute force. */
  public String backend() {
    return backend;
  }

  /** The strategy in use. */
  public Strategy strategy() {
    return settings.strategy();
  }

  /** Whether slicing and the shortcuts are on. */
  public boolean preprocesses() {
    return settings.preprocess();
  }

  /** The definition in use. */
  public Definition definition() {
    return settings.definition();
  }

  /** This checker under another definition. It costs next to nothing to make. */
  public Culprit withDefinition(Definition definition) {
    return new Culprit(
        settings.with(requireNonNull(definition), settings.timeoutNanos()), backend, strategies);
  }

  /**
   * This checker with another time limit for each query. It is cheap enough to make for one call.
   */
  public Culprit withTimeout(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new InvalidInputException("a time limit must be above 0, not " + limit);
    }
    return new Culprit(
        settings.with(definition(), TimeUnit.NANOSECONDS.convert(limit)), backend, strategies);
  }

  /** The time limit for each query, if there is one. */
  public Optional<Duration> timeout() {
    long nanos = settings.timeoutNanos();
    return nanos == Deadline.UNLIMITED ? Optional.empty() : Optional.of(Duration.ofNanos(nanos));
  }

  /** Decides whether {@code cause} is an actual cause of {@code effect}. */
  public CheckResult check(Situation situation, Events cause, Expression effect) {
    return start(situation, effect, strategy(), startClock(), new Meter())
        .check(cause, strategies.checker());
  }

  /** Lists every actual cause of {@code effect}; there is none if the effect did not happen. */
  public CauseSearch causes(Situation situation, Expression effect) {
    return causes(situation, effect, CauseOptions.among(Among.all()));
  }

  /** Lists the actual causes of {@code effect} that the options allow. */
  public CauseSearch causes(Situation situation, Expression effect, CauseOptions options) {
    QueryRun run = start(situation, effect, inferenceStrategy(), startClock(), new Meter());
    int[] among = options.among.nodes(situation.model(), situation.world());
    return new CauseSearch(run, () -> strategies.inference().causes(run.query(), among), options);
  }

  /** Finds each variable's degree of responsibility, over the causes within {@code among}. */
  public Ranking responsibility(Situation situation, Expression effect, Among among) {
    return responsibility(situation, effect, among, degree -> {});
  }

  /**
   * As {@link #responsibility(Situation, Expression, Among)}, reporting each degree once proved.
   */
  public Ranking responsibility(
      Situation situation, Expression effect, Among among, Consumer<? super Degree> progress) {
    return rank(situation, effect, among, null, progress);
  }

  /** Finds the degree of one variable alone, which can be far quicker than ranking them all. */
  public Ranking responsibilityOf(
      String variable, Situation situation, Expression effect, Among among) {
    return rank(situation, effect, among, variable, degree -> {});
  }

  private Ranking rank(
      Situation situation,
      Expression effect,
      Among among,
      @Nullable String only,
      Consumer<? super Degree> progress) {
    QueryRun run = start(situation, effect, inferenceStrategy(), startClock(), new Meter());
    int[] nodes = among.nodes(situation.model(), situation.world());
    int[] targets =
        only == null
            ? nodes
            : new int[] {situation.model().vocabulary().endogenousNode(only, "the request")};
    Map<String, Degree> degrees = new LinkedHashMap<>();
    boolean complete =
        run.rank(
            strategies.inference(),
            nodes,
            targets,
            cause -> {
              for (String variable : cause.events().variables()) {
                Degree degree = new Degree(variable, cause);
                if ((only == null || only.equals(variable))
                    && degrees.putIfAbsent(variable, degree) == null) {
                  progress.accept(degree);
                }
              }
            });
    return new Ranking(run.asked(), degrees, complete, only, run.statistics());
  }

  /**
   * Decides whether {@code cause} is an actual cause in every possible context, in none or in some.
   *
   * @throws InvalidInputException if the observations cannot all hold
   */
  public EvidenceCheck checkAcross(Evidence evidence, Events cause, Expression effect) {
    return new CheckAcross(survey(evidence, effect, strategy()), cause).find();
  }

  /**
   * Lists the causes of any possible context. It goes through the contexts, and tells {@code
   * progress} how many it has done.
   *
   * @throws InvalidInputException if the observations cannot all hold, or there are more than
   *     {@link Evidence#MAX_CONTEXTS} contexts
   */
  public EvidenceCauses causesAcross(
      Evidence evidence, Expression effect, CauseOptions options, LongConsumer progress) {
    return new CausesAcross(survey(evidence, effect, inferenceStrategy()), options).find(progress);
  }

  /**
   * Finds each variable's lowest and highest degree over the possible contexts. It goes through the
   * contexts, and tells {@code progress} how many it has done.
   *
   * @throws InvalidInputException as {@link #causesAcross} does
   */
  public EvidenceRanking responsibilityAcross(
      Evidence evidence, Expression effect, Among among, LongConsumer progress) {
    return new RankingAcross(survey(evidence, effect, inferenceStrategy()), among).find(progress);
  }

  private EvidenceRun survey(Evidence evidence, Expression effect, Strategy strategy) {
    return new EvidenceRun(
        evidence, start(evidence.base(), effect, strategy, startClock(), new Meter()), strategies);
  }

  /** The blame of an action, where a cause may contain any endogenous variable. */
  public Blame blame(
      CausalModel model, Iterable<WeightedContext> contexts, Events action, Expression effect) {
    return blame(model, contexts, action, effect, Among.all());
  }

  /**
   * The weighted mean of the action's degree of responsibility in the model where it is taken. The
   * contexts are read once, in constant memory, and the time limit covers them all.
   *
   * @param action one event
   */
  public Blame blame(
      CausalModel model,
      Iterable<WeightedContext> contexts,
      Events action,
      Expression effect,
      Among among) {
    Deadline deadline = startClock();
    Meter meter = new Meter();
    BlameSum sum = new BlameSum(model, action, among);
    for (WeightedContext row : contexts) {
      sum.add(
          row,
          situation -> start(situation, effect, inferenceStrategy(), deadline, meter),
          strategies.inference());
    }
    return sum.result(new Statistics(inferenceStrategy(), backend, meter, deadline));
  }

  private QueryRun start(
      Situation situation, Expression effect, Strategy strategy, Deadline deadline, Meter meter) {
    Formula formula = situation.model().vocabulary().effect(effect);
    CircuitQuery query =
        new CircuitQuery(situation.world(), formula, definition(), deadline, meter);
    return new QueryRun(situation, effect, query, strategy, backend);
  }

  private Strategy inferenceStrategy() {
    return strategy() == Strategy.BRUTE_FORCE ? Strategy.BRUTE_FORCE : Strategy.AUTO;
  }

  private Deadline startClock() {
    return Deadline.after(settings.timeoutNanos());
  }

  /**
   * Configures a checker. A setting not given here comes from the first that has it of: a system
   * property ({@code culprit.backend}), the environment ({@code CULPRIT_BACKEND}), the {@link
   * #configFile}, and {@code culprit.properties} on the class path.
   */
  public static final class Builder {
    private final Map<String, String> explicit = new HashMap<>();
    private @Nullable Path file;

    private Builder() {}

    /** Chooses a backend by name. The default is {@code sat4j}, or the one that is present. */
    public Builder backend(String name) {
      return option("backend", name);
    }

    /** Chooses a strategy. The default is {@link Strategy#AUTO}. */
    public Builder strategy(Strategy strategy) {
      return option("strategy", strategy.toString());
    }

    /** Chooses a definition. The default is {@link Definition#MODIFIED}. */
    public Builder definition(Definition definition) {
      return option("definition", definition.toString());
    }

    /** Limits the time for each query. The default is no limit. */
    public Builder timeout(Duration limit) {
      BigDecimal seconds =
          BigDecimal.valueOf(limit.getSeconds()).add(BigDecimal.valueOf(limit.getNano(), 9));
      return option("timeout", seconds.stripTrailingZeros().toPlainString());
    }

    /** Turns slicing and the shortcuts on or off. Off, every query that passes AC1 is solved. */
    public Builder preprocess(boolean enabled) {
      return option("preprocess", String.valueOf(enabled));
    }

    /** Gives any setting as text, such as {@code solver-command} or a backend's own. */
    public Builder option(String key, String value) {
      explicit.put(requireNonNull(key), requireNonNull(value));
      return this;
    }

    /** Reads settings from a file of {@code key = value} lines. */
    public Builder configFile(Path file) {
      this.file = requireNonNull(file);
      return this;
    }

    /**
     * Resolves the settings and finds the backend.
     *
     * @throws InvalidInputException if a setting is wrong or the backend is not present
     */
    public Culprit build() {
      ClassLoader loader =
          Objects.requireNonNullElse(
              Thread.currentThread().getContextClassLoader(), ClassLoader.getSystemClassLoader());
      return of(
          new Configuration(explicit, System.getProperties(), System.getenv(), file, loader)
              .settings());
    }
  }
}
