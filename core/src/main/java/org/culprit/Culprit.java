package org.culprit;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Comparators;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.culprit.internal.bruteforce.BruteForce;
import org.culprit.internal.bruteforce.EveryPlan;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.BlameSum;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Configuration;
import org.culprit.internal.engine.Engine;
import org.culprit.internal.engine.Engines;
import org.culprit.internal.engine.Meter;
import org.culprit.internal.engine.Prover;
import org.culprit.internal.engine.Settings;
import org.culprit.internal.evidence.DegreeBounds;
import org.culprit.internal.evidence.DerivedFormulas;
import org.culprit.internal.evidence.Survey;
import org.culprit.internal.model.CompiledContext;
import org.culprit.internal.model.StructuralModel;
import org.culprit.internal.probability.SamplingPlan;
import org.culprit.internal.query.Action;
import org.culprit.internal.query.Blamed;
import org.culprit.internal.query.EvidenceRun;
import org.culprit.internal.query.QueryRun;
import org.culprit.internal.query.Ranked;
import org.jspecify.annotations.Nullable;

/**
 * A checker, which answers "what caused this?" under the modified Halpern-Pearl definition or
 * another {@link Definition}. It is immutable, holds no resources and may be shared by any number
 * of threads.
 *
 * <p>To explain an incident or a log, start an {@link #inquiry}. To ask whether one suspect is a
 * cause, call {@link #check}. The other methods ask one narrower question each.
 *
 * <p>A query that reaches its time limit, or whose thread is interrupted, returns what it has
 * proved and marks the rest as unknown; the interrupt status stays set. Bad input throws {@link
 * InvalidInputException}, and a failing backend {@link SolverException}. With the same
 * configuration, a query that completes gives the same witness on every run.
 */
public final class Culprit {
  private static final Duration QUICKLY = Duration.ofSeconds(2);

  private final Settings settings;
  private final String backend;
  private final Engine.Strategies strategies;
  private final Prover checking;
  private final Prover inferring;

  private Culprit(Settings settings, String backend, Engine.Strategies strategies) {
    this.settings = settings;
    this.backend = backend;
    this.strategies = strategies;
    Strategy strategy = settings.strategy();
    checking = new Prover(strategies, strategy, backend);
    // The paper's strategies only check.
    inferring =
        strategy == Strategy.BRUTE_FORCE
            ? checking
            : new Prover(strategies, Strategy.AUTO, backend);
    if (strategy != inferring.strategy() && settings.definition() != Definition.MODIFIED) {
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
    return new Culprit(
        settings, Engines.NO_BACKEND, new Engine.Strategies(all, all, all, new EveryPlan()));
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
    return new Engines()
        .backends().stream().map(info -> new BackendDescription(info, Optional.empty())).toList();
  }

  /**
   * As {@link #backends()}, with the signature of each solver that this checker's settings name.
   *
   * @throws InvalidInputException if one of those cannot be loaded
   * @since 0.3.0
   */
  public List<BackendDescription> configuredBackends() {
    Engines engines = new Engines();
    return engines.backends().stream()
        .map(info -> new BackendDescription(info, engines.signature(info.name(), settings)))
        .toList();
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

  /**
   * Prepares the question "why did it happen?" for the incidents of a model.
   *
   * @since 0.3.0
   */
  public Inquiry inquiry(CausalModel model) {
    return new Inquiry(this, model, model, null, Among.primary(), Sampling.standard());
  }

  /** Decides whether {@code cause} is an actual cause of {@code effect}. */
  public CheckResult check(Situation situation, Events cause, Expression effect) {
    QueryRun run = start(checking, situation.inside(), effect);
    return new CheckResult(situation, run.check(cause), new Statistics(run));
  }

  /** Lists every actual cause of {@code effect}; there is none if the effect did not happen. */
  public CauseSearch causes(Situation situation, Expression effect) {
    return causes(situation, effect, CauseOptions.among(Among.all()));
  }

  /** Lists the actual causes of {@code effect} that the options allow. */
  public CauseSearch causes(Situation situation, Expression effect, CauseOptions options) {
    return new CauseSearch(situation, start(inferring, situation.inside(), effect), options);
  }

  /**
   * Finds each variable's degree of responsibility in one known world, over the causes within
   * {@code among}. An {@link #inquiry} does the same for any incident, and shares its work between
   * them.
   */
  public Ranking responsibility(Situation situation, Expression effect, Among among) {
    return rank(situation, effect, among, null, range -> {});
  }

  /**
   * As {@link #responsibility(Situation, Expression, Among)}, reporting each degree once proved.
   *
   * @deprecated Use {@link Inquiry#why(Context, Progress)} with {@link Progress#proved}.
   */
  @Deprecated(since = "0.4.0")
  public Ranking responsibility(
      Situation situation, Expression effect, Among among, Consumer<? super Degree> progress) {
    Function<DegreeBounds.Range, Degree> naming = Degree.naming(situation.inside());
    return rank(situation, effect, among, null, range -> progress.accept(naming.apply(range)));
  }

  /** Finds the degree of one variable alone, which can be far quicker than ranking them all. */
  public Ranking responsibilityOf(
      String variable, Situation situation, Expression effect, Among among) {
    return rank(situation, effect, among, variable, range -> {});
  }

  private Ranking rank(
      Situation situation,
      Expression effect,
      Among among,
      @Nullable String only,
      Consumer<DegreeBounds.Range> proved) {
    QueryRun run = start(inferring, situation.inside(), effect);
    Ranked ranked =
        run.rank(strategies.inference(), among.in(situation.model().inside()), only, proved);
    return new Ranking(situation, ranked, new Statistics(run));
  }

  /**
   * Decides whether {@code cause} is an actual cause in every possible context, in none or in some.
   *
   * @throws InvalidInputException if the observations cannot all hold
   */
  public EvidenceCheck checkAcross(Evidence evidence, Events cause, Expression effect) {
    return checkAcross(evidence, cause, effect, (SamplingPlan) null, Progress.NONE);
  }

  /**
   * As {@link #checkAcross(Evidence, Events, Expression)}, and with the probability under the
   * model's priors that it is a cause.
   *
   * @throws InvalidInputException also if an unknown that matters has no prior
   * @since 0.3.0
   */
  public EvidenceCheck checkAcross(
      Evidence evidence, Events cause, Expression effect, Sampling sampling) {
    return checkAcross(evidence, cause, effect, sampling, Progress.NONE);
  }

  /**
   * As {@link #checkAcross(Evidence, Events, Expression, Sampling)}, with reports on the way.
   *
   * @since 0.3.0
   */
  public EvidenceCheck checkAcross(
      Evidence evidence, Events cause, Expression effect, Sampling sampling, Progress progress) {
    return checkAcross(evidence, cause, effect, SamplingPlan.of(sampling), progress);
  }

  private EvidenceCheck checkAcross(
      Evidence evidence,
      Events cause,
      Expression effect,
      @Nullable SamplingPlan plan,
      Progress progress) {
    QueryRun run = start(checking, evidence.inside(), effect);
    EvidenceRun.Checked found = new EvidenceRun(run).check(cause, plan, progress::contexts);
    return new EvidenceCheck(evidence, run.question(), found, new Statistics(run));
  }

  /**
   * The degrees of a checked suspect's own events. A suspect that is not a cause may still bear
   * responsibility, as part of a larger cause or through one of its events. It is cleared only if
   * this ranking is complete and empty. The search takes at most two seconds.
   *
   * @since 0.3.0
   */
  public EvidenceRanking involvement(CheckResult check) {
    Survey.Facts facts = Survey.Facts.ofKnown(check.effectHappened());
    return quickly(check.definition())
        .involvement(
            new Evidence(check.situation()), check.effect(), check.candidate(), facts, List.of());
  }

  /**
   * As {@link #involvement(CheckResult)}, over the possible contexts. If there are more than 4,096,
   * only some are tried, and the ranking is not complete.
   *
   * @since 0.3.0
   */
  public EvidenceRanking involvement(EvidenceCheck check) {
    Possibilities facts = check.possibilities();
    EvidenceRun.Example example = check.inside().notACause();
    return quickly(facts.definition())
        .involvement(
            facts.evidence(),
            facts.effect(),
            check.candidate(),
            check.inside().facts(),
            example == null ? List.of() : List.of(example.filling()));
  }

  private EvidenceRanking involvement(
      Evidence evidence,
      Expression effect,
      Events suspect,
      Survey.Facts surveyed,
      List<Intervention> examples) {
    QueryRun run = start(inferring, evidence.inside(), effect);
    Ranked ranked = new EvidenceRun(run).involvement(suspect, surveyed, examples);
    return new EvidenceRanking(evidence, ranked, new Statistics(run));
  }

  private Culprit quickly(Definition definition) {
    return withDefinition(definition)
        .withTimeout(Comparators.min(timeout().orElse(QUICKLY), QUICKLY));
  }

  /**
   * Lists the causes of any possible context, by going through the contexts.
   *
   * @throws InvalidInputException if the observations cannot all hold, or there are more than
   *     {@link Evidence#MAX_CONTEXTS} contexts
   * @since 0.3.0
   */
  public EvidenceCauses causesAcross(Evidence evidence, Expression effect, CauseOptions options) {
    return causesAcross(evidence, effect, options, Progress.NONE);
  }

  /**
   * As {@link #causesAcross(Evidence, Expression, CauseOptions)}, with reports on the way.
   *
   * @since 0.4.0
   */
  public EvidenceCauses causesAcross(
      Evidence evidence, Expression effect, CauseOptions options, Progress progress) {
    QueryRun run = start(inferring, evidence.inside(), effect);
    EvidenceRun.Listed listed =
        new EvidenceRun(run)
            .causes(
                options.among.in(evidence.model().inside()), options.limits(), progress::contexts);
    return new EvidenceCauses(evidence, run.question(), listed, new Statistics(run));
  }

  /**
   * As {@link #causesAcross(Evidence, Expression, CauseOptions)}, telling {@code progress} how many
   * contexts are done.
   *
   * @deprecated Use {@link #causesAcross(Evidence, Expression, CauseOptions, Progress)}.
   */
  @Deprecated(since = "0.4.0")
  public EvidenceCauses causesAcross(
      Evidence evidence, Expression effect, CauseOptions options, LongConsumer progress) {
    return causesAcross(evidence, effect, options, counting(progress));
  }

  /**
   * Finds each variable's lowest and highest degree, by going through the possible contexts.
   *
   * @throws InvalidInputException if the observations cannot all hold, or there are more than
   *     {@link Evidence#MAX_CONTEXTS} contexts
   * @since 0.3.0
   * @deprecated Use {@link Inquiry#why(Context)}, {@linkplain Inquiry#withoutProbability without
   *     probability} if ranges are all that is wanted.
   */
  @Deprecated(since = "0.4.0")
  public EvidenceRanking responsibilityAcross(Evidence evidence, Expression effect, Among among) {
    return responsibilityAcross(evidence, effect, among, done -> {});
  }

  /**
   * As {@link #responsibilityAcross(Evidence, Expression, Among)}, telling {@code progress} how
   * many contexts are done.
   *
   * @deprecated Use {@link Inquiry#why(Context, Progress)}.
   */
  @Deprecated(since = "0.4.0")
  public EvidenceRanking responsibilityAcross(
      Evidence evidence, Expression effect, Among among, LongConsumer progress) {
    EvidenceRanking ranking =
        inquiry(evidence.model()).among(among).rank(evidence, effect, null, counting(progress));
    if (evidence.inside().isKnown()) {
      progress.accept(1);
    }
    return ranking;
  }

  private static Progress counting(LongConsumer progress) {
    return new Progress() {
      @Override
      public void contexts(long done, long expected) {
        progress.accept(done);
      }
    };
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
    StructuralModel inside = model.inside();
    Action taken = Action.of(inside, action, among.in(inside));
    Formula formula = inside.vocabulary().effect(effect);
    Deadline deadline = startClock();
    Meter meter = new Meter();
    BlameSum sum = new BlameSum(inferring, taken.node());
    BitSet presets = new BitSet();
    for (WeightedContext row : contexts) {
      sum.add(
          row.weight(),
          () -> {
            CompiledContext actual = row.context().in(taken.model()).requireKnown();
            presets.or(actual.presets());
            return new CircuitQuery(actual.world(), formula, definition(), deadline, meter);
          },
          taken.among()::in);
    }
    presets.and(formula.cone(inside.circuit()));
    Fraction atLeast = sum.atLeast();
    Fraction atMost = sum.atMost();
    return new Blame(
        new Blamed(atLeast, atMost, null, atLeast.equals(atMost), inside.presetEvents(presets)),
        new Statistics(inferring, meter, deadline));
  }

  /**
   * The mean, under the model's priors, of the action's degree of responsibility in the model where
   * it is taken. The observations are what was known before it was taken, and the mean is not
   * conditional on the effect.
   *
   * @throws InvalidInputException if an unknown that matters has no prior
   * @since 0.3.0
   */
  public Blame blame(
      Evidence evidence, Events action, Expression effect, Among among, Sampling sampling) {
    return blame(evidence, action, effect, among, sampling, Progress.NONE);
  }

  /**
   * As {@link #blame(Evidence, Events, Expression, Among, Sampling)}, with reports on the way.
   *
   * @since 0.3.0
   */
  public Blame blame(
      Evidence evidence,
      Events action,
      Expression effect,
      Among among,
      Sampling sampling,
      Progress progress) {
    StructuralModel model = evidence.model().inside();
    Action taken = Action.of(model, action, among.in(model));
    Formula formula = model.vocabulary().effect(effect);
    QueryRun run =
        start(
            inferring,
            evidence.inside(),
            effect,
            DerivedFormulas.under(taken.model().circuit(), formula));
    Blamed found =
        new EvidenceRun(run).blame(taken, formula, SamplingPlan.of(sampling), progress::contexts);
    return new Blame(found, new Statistics(run));
  }

  Prover inferring() {
    return inferring;
  }

  private QueryRun start(Prover prover, CompiledContext context, Expression effect) {
    return start(prover, context, effect, context.model().vocabulary().effect(effect));
  }

  /** Starts a query's clock. {@code formula} is the effect, compiled. */
  QueryRun start(Prover prover, CompiledContext context, Expression effect, Formula formula) {
    return new QueryRun(
        prover,
        context,
        effect,
        new CircuitQuery(context.world(), formula, definition(), startClock(), new Meter()));
  }

  Deadline startClock() {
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
    private @Nullable Consumer<String> warnings;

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
     * Hears from {@link #build} of each setting that has no effect, such as a misspelt key or one
     * for another backend.
     *
     * @since 0.4.0
     */
    public Builder warnings(Consumer<String> warnings) {
      this.warnings = requireNonNull(warnings);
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
      Configuration configuration =
          new Configuration(explicit, System.getProperties(), System.getenv(), file, loader);
      Culprit culprit = of(configuration.settings());
      if (warnings != null) {
        configuration.review(culprit.backend(), new Engines().backends(), warnings);
      }
      return culprit;
    }
  }
}
