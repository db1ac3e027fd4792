package org.culprit.bench.commands;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.culprit.bench.catalogue.Catalogue;
import org.culprit.bench.contest.Cell;
import org.culprit.bench.contest.Passes;
import org.culprit.bench.contest.Profile;
import org.culprit.bench.contest.Stopwatch;
import org.culprit.bench.questions.Scenario;
import org.culprit.bench.results.CactusPlot;
import org.culprit.bench.results.Csv;
import org.culprit.bench.results.Results;
import org.culprit.bench.results.Setting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "compare",
    sortOptions = false,
    description = {
      "Time competitors with JMH, once they all agree, and rank them.",
      "Unless you name competitors, every backend and strategy competes, with and without preprocessing. The profile sets the default limit and scenarios."
    })
final class Compare implements Callable<Integer> {
  @ParentCommand @Nullable HarnessCommands parent;

  @Option(names = "--profile", description = "quick (default), full or precise.")
  Profile profile = Profile.QUICK;

  @Mixin ContestOptions options = new ContestOptions();

  @Override
  public Integer call() throws InterruptedException {
    HarnessCommands output = requireNonNull(parent);
    Path json = output.file("jmh.json");
    Duration limit = options.limit(profile.limit);
    Setting setting = options.setting(profile.method(), limit);
    List<Scenario> asked = options.scenarios();
    List<Cell> cells =
        options.judge(asked.isEmpty() ? usual() : asked, options.competitors(true), limit);
    if (profile == Profile.QUICK) {
      System.err.println("warming up");
      new Passes(limit, options.warmUp()).warmUp(cells);
    }
    Stopwatch stopwatch = new Stopwatch(profile, limit);
    Results results = new Results(stopwatch.time(cells), setting, options.leftOut());
    stopwatch.writeJson(json);
    output.save("results.csv", Csv.results(results));
    output.save("cactus.svg", CactusPlot.file(results));
    output.publish("results", results);
    return 0;
  }

  /**
   * All that are meant for a comparison. The quick profile takes the paper's and each family's
   * first.
   */
  private List<Scenario> usual() {
    Set<String> seen = new HashSet<>();
    return Catalogue.all().stream()
        .filter(one -> !Catalogue.ONLY_IF_NAMED.contains(one.family()))
        .filter(
            one ->
                profile != Profile.QUICK
                    || one.family().equals(Catalogue.PAPER)
                    || seen.add(one.family()))
        .toList();
  }
}
