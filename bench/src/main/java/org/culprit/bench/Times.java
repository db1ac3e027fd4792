package org.culprit.bench;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.math.Quantiles;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.culprit.Culprit;
import org.culprit.InvalidInputException;
import org.culprit.Strategy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/**
 * Times hundreds of queries in the time that JMH needs for a few. A group of queries is answered
 * again and again until the JVM is warm, and then in a few timed passes. Each query's figure is its
 * median over those passes, so that one pause of the collector does not become the worst query.
 */
@Command(
    name = "times",
    sortOptions = false,
    description = "Time each query of some files or families, once warm: median, worst and total.")
final class Times implements Runnable {
  private static final int PASSES = 3;

  // Noise no longer matters to a query this slow, so it is run once.
  private static final double SLOW_MICROS = 2e6;

  @ParentCommand @Nullable Harness harness;

  @Parameters(paramLabel = "FILE.jsonl", description = "Batch files.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--scenarios",
      split = ",",
      paramLabel = "NAME",
      description = "Built-in scenarios or families, each of which gets a line.")
  List<String> wanted = new ArrayList<>();

  @Option(names = "--backends", split = ",", paramLabel = "NAME", description = "Default: sat4j.")
  List<String> backends = List.of(Competitor.DEFAULT.backend());

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The limit for one query. Default: ${DEFAULT-VALUE}.")
  double seconds = 20;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "The least time spent on each file or family first. Default: ${DEFAULT-VALUE}.")
  double warmUpSeconds = 3;

  @Mixin OutsideSolver outside = new OutsideSolver();

  /** One query on one backend. */
  private static final class Clock {
    final Scenario scenario;
    final Scenario.Case question;
    final List<Double> samples = new ArrayList<>();
    boolean slow;
    Task.@Nullable Outcome last;

    Clock(Scenario scenario) {
      this.scenario = scenario;
      question = scenario.load();
    }

    void run(Culprit culprit, boolean timed) {
      if (slow) {
        return;
      }
      long start = System.nanoTime();
      Task.Outcome outcome;
      try {
        outcome = question.run(culprit);
      } catch (InvalidInputException e) {
        throw new InvalidInputException(scenario.id() + ": " + e.getMessage(), e);
      }
      double micros = (System.nanoTime() - start) / 1e3;
      slow = micros > SLOW_MICROS || !outcome.finished();
      if (timed || slow) {
        samples.add(micros);
        last = outcome;
      }
    }

    Task.Outcome outcome() {
      return requireNonNull(last);
    }

    double micros() {
      return Quantiles.median().compute(samples);
    }

    String time() {
      return (outcome().finished() ? "" : "stopped at ") + Table.time(micros());
    }
  }

  @Override
  public void run() {
    if (files.isEmpty() && wanted.isEmpty()) {
      throw new InvalidInputException("give a query file, or --scenarios");
    }
    outside.configure();
    List<List<Scenario>> groups = new ArrayList<>();
    files.forEach(file -> groups.add(Scenario.fromFile(file)));
    List<Scenario> builtIn = Scenario.select(Catalogue.all(), wanted);
    groups.addAll(
        builtIn.stream()
            .collect(
                Collectors.groupingBy(Scenario::family, LinkedHashMap::new, Collectors.toList()))
            .values());
    Table csv = new Table("scenario", "family", "backend", "answered", "micros", "solver_calls");
    Table totals =
        new Table("Queries", "Backend", "Answered", "Median", "Worst", "Worst query", "Total");
    Map<String, List<String>> lines = new LinkedHashMap<>();
    for (List<Scenario> group : groups) {
      Map<Scenario, Agreement> agreements = new HashMap<>();
      for (String backend : backends) {
        Competitor competitor = new Competitor(backend, Strategy.AUTO, true);
        List<Clock> clocks = measure(group, competitor);
        totals.add(summary(clocks, backend));
        for (Clock clock : clocks) {
          agreements
              .computeIfAbsent(clock.scenario, Agreement::new)
              .add(competitor, clock.outcome());
          csv.add(detail(clock, backend));
          if (builtIn.contains(clock.scenario)) {
            lines
                .computeIfAbsent(clock.scenario.id(), id -> new ArrayList<>(List.of(id)))
                .add(clock.time());
          }
        }
      }
    }
    Table each = new Table(Lists.asList("Scenario", backends.toArray(String[]::new)));
    lines.values().forEach(each::add);
    Harness output = requireNonNull(harness);
    output.save("times.csv", csv.csv());
    output.publish("times.md", (lines.isEmpty() ? "" : each.markdown() + "\n") + totals.markdown());
  }

  private List<Clock> measure(List<Scenario> group, Competitor competitor) {
    System.err.println("timing " + group.get(0).family() + " on " + competitor.backend());
    Culprit culprit = competitor.checker(Duration.ofNanos((long) (seconds * 1e9)));
    List<Clock> clocks = group.stream().map(Clock::new).toList();
    long warm = System.nanoTime() + (long) (warmUpSeconds * 1e9);
    do {
      clocks.forEach(clock -> clock.run(culprit, false));
    } while (System.nanoTime() - warm < 0 && !clocks.stream().allMatch(clock -> clock.slow));
    for (int pass = 0; pass < PASSES; pass++) {
      clocks.forEach(clock -> clock.run(culprit, true));
    }
    return clocks;
  }

  private static List<String> summary(List<Clock> clocks, String backend) {
    List<Double> times = clocks.stream().map(Clock::micros).toList();
    Clock worst = Collections.max(clocks, Comparator.comparingDouble(Clock::micros));
    return List.of(
        worst.scenario.family(),
        backend,
        clocks.stream().filter(clock -> clock.outcome().finished()).count()
            + " of "
            + clocks.size(),
        Table.time(Quantiles.median().compute(times)),
        worst.time(),
        worst.scenario.id(),
        Table.time(times.stream().mapToDouble(Double::doubleValue).sum()));
  }

  private static List<String> detail(Clock clock, String backend) {
    return List.of(
        clock.scenario.id(),
        clock.scenario.family(),
        backend,
        String.valueOf(clock.outcome().finished()),
        Table.number(clock.micros()),
        String.valueOf(clock.outcome().statistics().solverCalls()));
  }
}
