package org.culprit.bench;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.culprit.BackendDescription;
import org.culprit.Culprit;
import org.culprit.InvalidInputException;
import org.culprit.Strategy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "compare",
    sortOptions = false,
    description =
        "Time every backend and strategy, with and without preprocessing, once they all agree.")
final class Compare implements Callable<Integer> {
  private static final Duration GRACE = Duration.ofSeconds(20);

  @ParentCommand @Nullable Harness harness;

  @Option(names = "--profile", description = "quick (default), full or precise.")
  Profile profile = Profile.QUICK;

  @Option(
      names = "--queries",
      paramLabel = "FILE.jsonl",
      description = "Take the scenarios from a batch file.")
  String queries = "";

  @Option(
      names = "--scenarios",
      split = ",",
      paramLabel = "NAME",
      description =
          "Scenarios or families. Default: all; for quick, the paper's and each family's first.")
  List<String> wanted = new ArrayList<>();

  @Option(
      names = "--backends",
      split = ",",
      paramLabel = "NAME",
      description = "Default: all that are present.")
  List<String> backends = new ArrayList<>();

  @Option(names = "--strategies", split = ",", paramLabel = "NAME", description = "Default: all.")
  List<Strategy> strategies = List.of(Strategy.values());

  @Option(
      names = "--preprocess",
      split = ",",
      arity = "1",
      paramLabel = "true|false",
      description = "Default: both.")
  List<Boolean> preprocessing = List.of(true, false);

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The limit for one query. Default: the profile's.")
  @Nullable Double seconds;

  @Mixin OutsideSolver outside = new OutsideSolver();

  @Override
  public Integer call() throws InterruptedException {
    Harness output = requireNonNull(harness);
    Path json = output.file("jmh.json");
    System.setProperty(QueryBenchmark.QUERY_FILE, queries);
    outside.configure();
    Duration limit = seconds == null ? profile.limit : Duration.ofNanos((long) (seconds * 1e9));
    List<Competitor> competitors =
        Competitor.all(backends.isEmpty() ? usableBackends() : backends, strategies, preprocessing);
    Referee referee = new Referee(limit, GRACE, competitor -> competitor.checker(limit));
    warmUp(competitors);
    List<Cell> cells = new ArrayList<>();
    for (Scenario scenario : scenarios()) {
      System.err.println("checking agreement on " + scenario.id());
      cells.addAll(referee.judge(scenario, competitors));
    }
    Stopwatch stopwatch = new Stopwatch(profile, limit);
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      if (cell.status() == Cell.Status.ANSWERED) {
        System.err.println(
            "timing "
                + (i + 1)
                + " of "
                + cells.size()
                + ": "
                + cell.scenario().id()
                + " on "
                + cell.competitor());
        cells.set(i, cell.timed(stopwatch.time("query", cell.scenario().id(), cell.competitor())));
      }
    }
    Results results = new Results(cells, limit);
    stopwatch.writeJson(json);
    output.save("results.csv", results.csv());
    output.save("cactus.svg", CactusPlot.draw(results));
    output.publish("results.md", results.markdown());
    return 0;
  }

  /** Loading a solver's classes must not count against the first scenario's time limit. */
  private static void warmUp(List<Competitor> competitors) throws InterruptedException {
    Duration ample = Duration.ofSeconds(1);
    List<Competitor> solvers =
        competitors.stream().filter(one -> one.strategy() != Strategy.BRUTE_FORCE).toList();
    new Referee(ample, GRACE, competitor -> competitor.checker(ample))
        .judge(Scenario.find("smk-3-row26", ""), solvers);
  }

  private static List<String> usableBackends() {
    List<String> usable = new ArrayList<>();
    for (BackendDescription backend : Culprit.backends()) {
      try {
        usable.add(
            Culprit.builder().strategy(Strategy.AUTO).backend(backend.name()).build().backend());
      } catch (InvalidInputException e) {
        System.err.println("leaving out " + backend.name() + ": " + e.getMessage());
      }
    }
    return usable;
  }

  private List<Scenario> scenarios() {
    List<Scenario> all = queries.isEmpty() ? Catalogue.all() : Scenario.fromFile(Path.of(queries));
    if (!wanted.isEmpty()) {
      return Scenario.select(all, wanted);
    }
    Set<String> seen = new HashSet<>();
    boolean few = profile == Profile.QUICK && queries.isEmpty();
    return all.stream()
        .filter(one -> !Catalogue.ONLY_IF_NAMED.contains(one.family()))
        .filter(one -> !few || one.family().equals(Catalogue.PAPER) || seen.add(one.family()))
        .toList();
  }
}
