package org.culprit.bench.commands;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.Iterables;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.culprit.InvalidInputException;
import org.culprit.bench.processes.Launcher;
import org.culprit.bench.processes.LogWorkloads;
import org.culprit.bench.processes.ModelWorkloads;
import org.culprit.bench.processes.QueryWorkloads;
import org.culprit.bench.processes.Rig;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

@Command(
    name = "processes",
    sortOptions = false,
    description = "Time whole runs of the command, beside other launchers if you name any.")
final class Processes implements Callable<Integer> {
  private static final int SOLVER_BOUND_QUERIES = 400;

  enum Part {
    START,
    SCALE,
    INTEGERS,
    TABLE,
    BATCH,
    LOG,
    POLICY,
    DECIMALS,
    JOURNAL,
    UNKNOWNS,
    VOTE,
    BLANK,
    SPARSE,
    SUITES,
    THREADS;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The options that only some parts use. */
  private static final ImmutableSetMultimap<String, Part> USERS =
      ImmutableSetMultimap.<String, Part>builder()
          .putAll("--trees", Part.LOG, Part.JOURNAL, Part.UNKNOWNS, Part.BLANK, Part.SPARSE)
          .putAll("--suites", Part.SUITES)
          .putAll("--reference", Part.BLANK)
          .putAll("--log-seconds", Part.LOG, Part.POLICY, Part.DECIMALS)
          .putAll("--size", EnumSet.range(Part.SCALE, Part.JOURNAL))
          .putAll("--size", Part.SPARSE, Part.THREADS)
          .putAll("--runs", EnumSet.range(Part.START, Part.TABLE))
          .putAll("--runs", Part.UNKNOWNS, Part.VOTE, Part.BLANK, Part.SUITES, Part.THREADS)
          .build();

  @Spec @Nullable CommandSpec command;

  @ParentCommand @Nullable HarnessCommands parent;

  @Option(
      names = "--parts",
      split = ",",
      paramLabel = "PART",
      description =
          "Any of ${COMPLETION-CANDIDATES}. Default: all, or suites alone if --suites is given.")
  List<Part> parts = new ArrayList<>();

  @Option(
      names = "--beside",
      paramLabel = "NAME:SCRIPT [OPTIONS]",
      description =
          "Another launcher to run in turn with this one, such as '0.2.0:../release/culprit' or 'logicng:./culprit --backend logicng'. Repeat it for each.")
  List<String> beside = new ArrayList<>();

  @Option(
      names = "--trees",
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "The fault trees for log, journal, unknowns, blank and sparse. Default: examples/cooling.xml.")
  List<Path> trees = new ArrayList<>();

  @Option(
      names = "--suites",
      arity = "1..*",
      paramLabel = "FILE.jsonl",
      description = "The batch files for suites.")
  List<Path> suites = new ArrayList<>();

  @Option(
      names = "--reference",
      paramLabel = "COMMAND",
      description = "Another program, which blank times on each tree's file.")
  @Nullable String reference;

  @Option(
      names = "--size",
      description =
          "The variables of the largest models, and the most rows of a table. Other sizes follow from it. Default: ${DEFAULT-VALUE}.")
  int size = 1_000_000;

  @Option(
      names = "--runs",
      description =
          "A time is the median of so many runs. Tables and journals are run once. Default: ${DEFAULT-VALUE}.")
  int runs = 3;

  @Option(
      names = "--log-seconds",
      paramLabel = "SECONDS",
      description = "A log grows until it takes this long. Default: ${DEFAULT-VALUE}.")
  double logSeconds = 10;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "A process is killed after this long. Default: ${DEFAULT-VALUE}.")
  double seconds = 300;

  @Override
  public Integer call() throws IOException, InterruptedException {
    HarnessCommands output = requireNonNull(parent);
    output.file("processes.md");
    check();
    List<Launcher> launchers =
        Stream.concat(Stream.of(Launcher.own()), beside.stream().map(Launcher::parse)).toList();
    if (launchers.stream().map(Launcher::name).distinct().count() < launchers.size()) {
      throw new InvalidInputException("two launchers have one name.", "Rename one.");
    }
    if (trees.isEmpty()) {
      trees = List.of(Launcher.own().example("cooling.xml"));
    }
    Path folder = Files.createTempDirectory("culprit-bench");
    try {
      Rig rig = new Rig(launchers, runs, ContestOptions.positive("--timeout", seconds), folder);
      for (Part part : chosen()) {
        run(part, rig);
      }
      output.publish("processes.md", rig.markdown());
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
    return 0;
  }

  private List<Part> chosen() {
    return !parts.isEmpty()
        ? parts
        : suites.isEmpty() ? List.of(Part.values()) : List.of(Part.SUITES);
  }

  private void check() {
    for (String option : USERS.keySet()) {
      if (requireNonNull(command).commandLine().getParseResult().hasMatchedOption(option)
          && Collections.disjoint(USERS.get(option), chosen())) {
        throw new InvalidInputException(
            option + " has no effect on the parts " + chosen() + ".",
            "Remove it, or add one of " + USERS.get(option) + " to --parts.");
      }
    }
    if (runs < 1 || size < 1 || size > Integer.MAX_VALUE / 10) {
      throw new InvalidInputException(
          "--runs or --size is out of range.", "Give at least 1, and a size of at most 200000000.");
    }
    if (parts.contains(Part.SUITES) && suites.isEmpty()) {
      throw new InvalidInputException("the part suites has no files.", "Give them with --suites.");
    }
    for (Path file : Iterables.concat(trees, suites)) {
      if (!Files.isRegularFile(file)) {
        throw new InvalidInputException("there is no file " + file + ".", "Check the path.");
      }
    }
  }

  private void run(Part part, Rig rig) throws IOException, InterruptedException {
    ModelWorkloads models = new ModelWorkloads(rig);
    LogWorkloads logs = new LogWorkloads(rig, ContestOptions.positive("--log-seconds", logSeconds));
    QueryWorkloads queries = new QueryWorkloads(rig);
    switch (part) {
      case START -> models.startUp();
      case SCALE -> models.booleans(size);
      case INTEGERS -> models.integers(size / 10);
      case TABLE -> models.tariff(Math.max(2, size / 100));
      case BATCH -> logs.checks(size);
      case LOG -> each(trees, tree -> logs.rareFailures(tree, size));
      case POLICY -> logs.applications(Launcher.own().example("loan.causal"), size);
      case DECIMALS -> logs.decimals(size);
      case JOURNAL -> each(trees, tree -> logs.journal(tree, size * 10));
      case UNKNOWNS -> {
        queries.wideUnknown();
        each(trees, queries::someUnknown);
      }
      case VOTE -> queries.wideVote();
      case BLANK -> queries.blank(trees, Optional.ofNullable(reference));
      case SPARSE -> each(trees, tree -> logs.mostlyUnknown(tree, Math.max(1, size / 1000)));
      case SUITES -> each(suites, queries::suite);
      case THREADS -> queries.threads(Math.min(SOLVER_BOUND_QUERIES, Math.max(1, size / 100)));
    }
  }

  private interface Workload {
    void on(Path file) throws IOException, InterruptedException;
  }

  private static void each(List<Path> files, Workload workload)
      throws IOException, InterruptedException {
    for (Path file : files) {
      workload.on(file);
    }
  }
}
