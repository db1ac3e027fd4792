package org.culprit.bench.commands;

import static java.util.Objects.requireNonNull;
import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.culprit.BackendDescription;
import org.culprit.Culprit;
import org.culprit.InvalidInputException;
import org.culprit.Strategy;
import org.culprit.bench.catalogue.Catalogue;
import org.culprit.bench.contest.Cell;
import org.culprit.bench.contest.Competitor;
import org.culprit.bench.contest.Referee;
import org.culprit.bench.questions.Scenario;
import org.culprit.bench.results.Setting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What {@code compare} and {@code times} share: who competes, on which queries, for how long. */
final class ContestOptions {
  private static final Duration GRACE = Duration.ofSeconds(20);

  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  @Parameters(
      paramLabel = "FILE.jsonl",
      description = "Batch files, all of whose queries are timed.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--scenarios",
      split = ",",
      paramLabel = "NAME",
      description = "Built-in scenarios or their families.")
  List<String> wanted = new ArrayList<>();

  @Option(
      names = "--queries",
      paramLabel = "FILE.jsonl",
      description = "A batch file, from which --scenarios then chooses by id.")
  @Nullable Path queries;

  @Option(
      names = "--competitor",
      paramLabel = "NAME:KEY=VALUE,...",
      description =
          "A named configuration, such as plain:backend=logicng,preprocess=false. Repeat it for each.")
  List<String> named = new ArrayList<>();

  @Option(
      names = "--backends",
      split = ",",
      paramLabel = "NAME",
      description = "Backends that compete, each with each of the next two options.")
  List<String> backends = new ArrayList<>();

  @Option(
      names = "--strategies",
      split = ",",
      paramLabel = "NAME",
      description = "Strategies that compete.")
  List<Strategy> strategies = new ArrayList<>();

  @Option(
      names = "--preprocess",
      split = ",",
      arity = "1",
      paramLabel = "true|false",
      description = "With preprocessing, without it, or both.")
  List<Boolean> preprocessing = new ArrayList<>();

  @Option(
      names = "--solver-command",
      paramLabel = "COMMAND",
      description = "The program for the backend external.")
  @Nullable String solverCommand;

  @Option(
      names = "--solver-format",
      paramLabel = "FORMAT",
      description = "What it reads: dimacs (default), wcnf, wcnf2022 or opb.")
  @Nullable String solverFormat;

  @Option(
      names = "--solver-library",
      paramLabel = "FILE",
      description = "The library for the backend ipasir.")
  @Nullable String solverLibrary;

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "The limit for one query.")
  @Nullable Double seconds;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description =
          "How long a competitor runs before a time or a time-out counts. Default: ${DEFAULT-VALUE}.")
  double warmUpSeconds = 3;

  private final List<String> leftOut = new ArrayList<>();

  Duration limit(Duration otherwise) {
    return seconds == null ? otherwise : positive("--timeout", seconds);
  }

  Duration warmUp() {
    return warmUpSeconds == 0 ? Duration.ZERO : positive("--warm-up", warmUpSeconds);
  }

  static Duration positive(String option, double seconds) {
    if (!(seconds > 0 && seconds < 1e8)) {
      throw new InvalidInputException(
          option + " cannot be " + seconds + ".", "Give seconds above 0, such as 2.5.");
    }
    return Duration.ofNanos((long) Math.ceil(seconds * 1e9));
  }

  /** The scenarios that were asked for, which are none if no option names any. */
  List<Scenario> scenarios() {
    List<Scenario> scenarios = new ArrayList<>();
    files.stream().distinct().forEach(file -> scenarios.addAll(Scenario.fromFile(file)));
    List<Scenario> pool = queries == null ? Catalogue.all() : Scenario.fromFile(queries);
    scenarios.addAll(queries != null && wanted.isEmpty() ? pool : Scenario.select(pool, wanted));
    return scenarios;
  }

  /**
   * The combinations that were asked for, and then the named competitors.
   *
   * @param everything whether an option that is left out means all its values, or the default one
   */
  List<Competitor> competitors(boolean everything) {
    Map<String, String> shared = new LinkedHashMap<>();
    Optional.ofNullable(solverCommand).ifPresent(value -> shared.put("solver-command", value));
    Optional.ofNullable(solverFormat).ifPresent(value -> shared.put("solver-format", value));
    Optional.ofNullable(solverLibrary).ifPresent(value -> shared.put("solver-library", value));
    // As system properties they are every competitor's default, in the JVMs that JMH forks too.
    shared.forEach((key, value) -> System.setProperty("culprit." + key, value));
    if (Set.copyOf(strategies).equals(Set.of(Strategy.BRUTE_FORCE))
        && !(backends.isEmpty() && preprocessing.isEmpty())) {
      throw new InvalidInputException(
          "--backends and --preprocess have no effect on brute-force.",
          "Remove them, or add another strategy.");
    }
    List<Competitor> competitors = new ArrayList<>();
    if (named.isEmpty()
        || !backends.isEmpty()
        || !strategies.isEmpty()
        || !preprocessing.isEmpty()) {
      boolean all = everything && named.isEmpty();
      competitors.addAll(
          Competitor.all(
              !backends.isEmpty()
                  ? backends
                  : all ? usableBackends() : List.of(Competitor.DEFAULT.backend()),
              !strategies.isEmpty()
                  ? strategies
                  : all ? List.of(Strategy.values()) : List.of(Strategy.AUTO),
              !preprocessing.isEmpty()
                  ? preprocessing
                  : all ? List.of(true, false) : List.of(true)));
    }
    named.forEach(text -> competitors.add(Competitor.parse(text)));
    Set<String> names = new HashSet<>();
    for (Competitor competitor : competitors) {
      if (!names.add(competitor.name())) {
        throw new InvalidInputException(
            "two competitors are named " + competitor + ".", "Rename one.");
      }
    }
    for (String key : shared.keySet()) {
      if (competitors.stream().noneMatch(competitor -> competitor.takesShared(key))) {
        throw new InvalidInputException(
            "--" + key + " has no effect, because no competitor takes it.",
            "Remove it, or let a backend that reads it compete.");
      }
    }
    return competitors;
  }

  private List<String> usableBackends() {
    List<String> usable = new ArrayList<>();
    for (BackendDescription backend : Culprit.backends()) {
      try {
        usable.add(
            Culprit.builder().strategy(Strategy.AUTO).backend(backend.name()).build().backend());
      } catch (InvalidInputException e) {
        leaveOut(List.of(backend.name()), e.getMessage());
      }
    }
    return usable;
  }

  private void leaveOut(Collection<String> names, String reason) {
    if (!names.isEmpty()) {
      String note = String.join("; ", names) + " did not take part, because " + reason;
      System.err.println(note);
      leftOut.add(note);
    }
  }

  /** A sentence on each competitor and query that has no figures at all. */
  List<String> leftOut() {
    return leftOut;
  }

  /** Has everyone answer everything, which ends the command if two disagree. */
  List<Cell> judge(List<Scenario> scenarios, List<Competitor> competitors, Duration limit)
      throws InterruptedException {
    Referee referee = new Referee(competitors, limit, warmUp(), GRACE);
    List<Cell> cells = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      System.err.println("checking agreement on " + scenario.id());
      cells.addAll(referee.judge(scenario));
    }
    if (cells.isEmpty()) {
      throw new InvalidInputException(
          "the SAT strategies only check one context under the modified definition, and no query does that.",
          "Add the strategy auto.");
    }
    Set<Competitor> entrants = cells.stream().map(Cell::competitor).collect(toSet());
    Set<Scenario> entered = cells.stream().map(Cell::scenario).collect(toSet());
    String reason =
        "the SAT strategies do not rank or list causes, and only check one context under the modified definition.";
    leaveOut(
        competitors.stream().filter(not(entrants::contains)).map(Competitor::name).toList(),
        reason);
    leaveOut(scenarios.stream().filter(not(entered::contains)).map(Scenario::id).toList(), reason);
    return cells;
  }

  /** Notes the machine and this command, before the contest adds to the machine's load. */
  Setting setting(String method, Duration limit) {
    List<String> arguments =
        requireNonNull(command).root().commandLine().getParseResult().originalArgs();
    return Setting.here(arguments, method, limit, warmUp());
  }
}
