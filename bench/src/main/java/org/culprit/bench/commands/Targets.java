package org.culprit.bench.commands;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import org.culprit.bench.catalogue.Catalogue;
import org.culprit.bench.contest.Competitor;
import org.culprit.bench.contest.Profile;
import org.culprit.bench.contest.Stopwatch;
import org.culprit.bench.contest.Timing;
import org.culprit.bench.questions.Scenario;
import org.culprit.bench.results.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "targets",
    description =
        "Time the default configuration against one evaluation pass and against sat-combined.")
final class Targets implements Runnable {
  @ParentCommand @Nullable HarnessCommands parent;

  @Option(names = "--profile", description = "quick, full or precise (default).")
  Profile profile = Profile.PRECISE;

  @Override
  public void run() {
    HarnessCommands output = requireNonNull(parent);
    Stopwatch stopwatch = new Stopwatch(profile, Profile.PRECISE.limit);
    String text =
        String.join(
            "\n", paper(stopwatch), growth(stopwatch), others(stopwatch), profile.method() + "\n");
    stopwatch.writeJson(output.file("targets.json"));
    output.publish("targets.md", text);
  }

  private static Timing time(Stopwatch stopwatch, String method, String id, Competitor competitor) {
    System.err.println("timing " + method + " of " + id + " on " + competitor);
    return stopwatch
        .time(method, Catalogue.find(id, ""), competitor)
        .orElseThrow(() -> new IllegalStateException(id + " failed or ran out of time"));
  }

  private static List<String> ids(String family) {
    return Catalogue.all().stream()
        .filter(one -> one.family().equals(family))
        .map(Scenario::id)
        .toList();
  }

  private static String paper(Stopwatch stopwatch) {
    Table table =
        new Table(
            "Scenario",
            "Query",
            "Allocated",
            "One pass",
            "Query / pass",
            "sat-combined",
            "sat-combined / query");
    List<Double> small = new ArrayList<>();
    for (String id : ids(Catalogue.PAPER)) {
      Timing query = time(stopwatch, "query", id, Competitor.DEFAULT);
      double pass = time(stopwatch, "pass", id, Competitor.DEFAULT).micros();
      double baseline = time(stopwatch, "query", id, Competitor.BASELINE).micros();
      table.add(
          id,
          Table.time(query.micros()),
          Table.bytes(query.bytes()),
          Table.time(pass),
          Table.number(query.micros() / pass),
          Table.time(baseline),
          Table.number(baseline / query.micros()));
      if (!id.contains("bt-")) {
        small.add(query.micros());
      }
    }
    double mean = Math.exp(small.stream().mapToDouble(Math::log).average().orElseThrow());
    return table.markdown()
        + "\nGeometric mean of the smk-3 and lsp queries: "
        + Table.time(mean)
        + ".\n";
  }

  private static String growth(Stopwatch stopwatch) {
    Table table = new Table("Already evaluated", "Tree of 4,095", "Tree of 1,048,575", "Ratio");
    for (String large : ids(Catalogue.TARGETS)) {
      String small = large.replace("abt-20", "abt").replace("bt-20", "bt-12");
      double before = time(stopwatch, "evaluated", small, Competitor.DEFAULT).micros();
      double after = time(stopwatch, "evaluated", large, Competitor.DEFAULT).micros();
      table.add(small, Table.time(before), Table.time(after), Table.number(after / before));
    }
    return table.markdown();
  }

  private static String others(Stopwatch stopwatch) {
    Table table = new Table("Scenario", "Query", "Allocated");
    for (String id : Iterables.concat(List.of("smk-400"), ids("inference"))) {
      Timing query = time(stopwatch, "query", id, Competitor.DEFAULT);
      table.add(id, Table.time(query.micros()), Table.bytes(query.bytes()));
    }
    return table.markdown();
  }
}
