package org.culprit.bench.commands;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Multimaps;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.culprit.InvalidInputException;
import org.culprit.bench.contest.Cell;
import org.culprit.bench.contest.Passes;
import org.culprit.bench.questions.Scenario;
import org.culprit.bench.results.Csv;
import org.culprit.bench.results.Results;
import org.culprit.bench.results.Setting;
import org.culprit.formats.WholeFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "times",
    sortOptions = false,
    description = {
      "Time many queries in one warm JVM, once the competitors all agree, and rank them.",
      "The default competitor is sat4j, and the default limit is 20 s."
    })
final class Times implements Callable<Integer> {
  private static final Duration LIMIT = Duration.ofSeconds(20);

  @ParentCommand @Nullable HarnessCommands parent;

  @Mixin ContestOptions options = new ContestOptions();

  @Override
  public Integer call() throws InterruptedException {
    HarnessCommands output = requireNonNull(parent);
    List<Scenario> scenarios = options.scenarios();
    if (scenarios.isEmpty()) {
      throw new InvalidInputException(
          "there is nothing to time.", "Give a query file, or --scenarios.");
    }
    Path csv = output.file("times.csv");
    Duration limit = options.limit(LIMIT);
    Setting setting = options.setting(Passes.METHOD, limit);
    List<Cell> judged = options.judge(scenarios, options.competitors(false), limit);
    Passes passes = new Passes(limit, options.warmUp());
    List<Cell> cells = new ArrayList<>();
    Multimaps.asMap(Multimaps.index(judged, cell -> cell.scenario().family()))
        .forEach(
            (family, own) -> {
              System.err.println("timing " + family);
              cells.addAll(passes.time(own));
            });
    Results results = new Results(cells, setting, options.leftOut());
    WholeFile.write(csv, writer -> writer.write(Csv.times(results)));
    output.publish("times", results);
    return 0;
  }
}
