package org.culprit;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.culprit.internal.bruteforce.BruteForce;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Configuration;
import org.culprit.internal.engine.Engine;
import org.culprit.internal.engine.Meter;
import org.culprit.internal.engine.NodeWitness;
import org.culprit.internal.engine.Settings;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * Answers "what caused this?" under the modified Halpern-Pearl definition. A checker is immutable,
 * holds no resources and may be shared by any number of threads.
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

  private Culprit(Settings settings) {
    this.settings = settings;
    Engines engines = new Engines();
    if (settings.strategy() == Strategy.BRUTE_FORCE) {
      // A mistyped backend is reported even though none is used.
      if (settings.backend().isPresent()) {
        engines.choose(settings.backend());
      }
      backend = Engines.NO_BACKEND;
      strategies = new Engine.Strategies(new BruteForce(), new BruteForce());
    } else {
      backend = engines.choose(settings.backend());
      strategies = engines.configure(backend, settings);
    }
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

  /** Decides whether {@code cause} is an actual cause of {@code effect}. */
  public CheckResult check(Situation situation, Events cause, Expression effect) {
    CircuitQuery question = situation.question(effect, startClock(), new Meter());
    return new QueryRun(situation, question, strategy(), backend)
        .check(cause, strategies.checker());
  }

  /** Lists every actual cause of {@code effect}; there is none if the effect did not happen. */
  public CauseSearch causes(Situation situation, Expression effect) {
    return causes(situation, effect, CauseOptions.among(Among.all()));
  }

  /** Lists the actual causes of {@code effect} that the options allow. */
  public CauseSearch causes(Situation situation, Expression effect, CauseOptions options) {
    QueryRun inquiry = infer(situation, effect, startClock(), new Meter());
    int[] among = options.among.nodes(situation.model());
    return new CauseSearch(
        inquiry, () -> strategies.inference().causes(inquiry.question(), among), options);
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
    QueryRun inquiry = infer(situation, effect, startClock(), new Meter());
    int[] nodes = among.nodes(situation.model());
    Map<String, Degree> degrees = new LinkedHashMap<>();
    boolean complete =
        rank(
            inquiry,
            nodes,
            nodes,
            cause -> {
              for (String variable : cause.events().variables()) {
                Degree degree = new Degree(variable, cause);
                if (degrees.putIfAbsent(variable, degree) == null) {
                  progress.accept(degree);
                }
              }
            });
    return new Ranking(degrees, complete, inquiry.statistics());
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
    if (action.size() != 1) {
      throw new InvalidInputException(
          "the action must be one event, such as A=1, not '" + action + "'");
    }
    Deadline deadline = startClock();
    Meter meter = new Meter();
    CausalModel acted = model.under(action, "the action");
    String agent = action.variables().iterator().next();
    int[] target = {acted.find(agent)};
    int[] nodes = among.nodes(acted);
    if (Arrays.binarySearch(nodes, target[0]) < 0) {
      throw new InvalidInputException(
          "among leaves out the action's variable " + Names.quote(agent) + ". Add it, or use all.");
    }
    Fraction total = Fraction.ZERO;
    Fraction earned = Fraction.ZERO;
    Fraction unanswered = Fraction.ZERO;
    boolean running = true;
    for (WeightedContext row : contexts) {
      total = total.plus(row.weight());
      List<Cause> causes = new ArrayList<>();
      if (running) {
        QueryRun inquiry = infer(acted.in(row.context()), effect, deadline, meter);
        running = inquiry.run(() -> {}) && rank(inquiry, nodes, target, causes::add);
      }
      Optional<Fraction> degree =
          causes.stream()
              .filter(cause -> cause.events().variables().contains(agent))
              .findFirst()
              .flatMap(Cause::responsibility);
      if (degree.isPresent()) {
        earned = earned.plus(row.weight().times(degree.get()));
      } else if (!running) {
        unanswered = unanswered.plus(row.weight());
      }
    }
    if (total.equals(Fraction.ZERO)) {
      throw new InvalidInputException("blame needs at least one context with a weight above 0");
    }
    return new Blame(
        earned.dividedBy(total),
        earned.plus(unanswered).dividedBy(total),
        new Statistics(inferenceStrategy(), backend, meter, deadline));
  }

  private boolean rank(QueryRun inquiry, int[] among, int[] targets, Consumer<Cause> found) {
    Consumer<NodeWitness> replayed = proof -> found.accept(inquiry.replay(proof, true));
    return !inquiry.effectHolds()
        || inquiry.run(
            () -> strategies.inference().rank(inquiry.question(), among, targets, replayed));
  }

  private QueryRun infer(Situation situation, Expression effect, Deadline deadline, Meter meter) {
    CircuitQuery question = situation.question(effect, deadline, meter);
    return new QueryRun(situation, question, inferenceStrategy(), backend);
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
      return new Culprit(
          new Configuration(explicit, System.getProperties(), System.getenv(), file, loader)
              .settings());
    }
  }
}
