package org.culprit.bench;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.formats.ModelReader;
import org.culprit.formats.ModelWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "processes",
    description = "Time whole runs of the command: start-up, huge models and long batches.")
final class Processes implements Callable<Integer> {
  private static final int RUNS = 3;
  private static final int STARTS = 15;
  private static final int SOLVER_BOUND_QUERIES = 400;

  @ParentCommand @Nullable Harness harness;

  @Option(
      names = "--size",
      description =
          "Rows in the batches, and variables in the largest Boolean models. The integer models have a tenth. Default: ${DEFAULT-VALUE}.")
  int size = 1_000_000;

  @Option(
      names = "--parts",
      split = ",",
      paramLabel = "PART",
      description = "Any of start, scale, integers, batch, log and threads. Default: all.")
  List<Part> parts = List.of(Part.values());

  enum Part {
    START,
    SCALE,
    INTEGERS,
    BATCH,
    LOG,
    THREADS
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Harness output = requireNonNull(harness);
    Path folder = Files.createTempDirectory("culprit-bench");
    try {
      StringJoiner page = new StringJoiner("\n");
      for (Part part : parts) {
        page.add(
            switch (part) {
              case START -> startUp(folder);
              case SCALE -> scale(booleanShapes(), size, folder);
              case INTEGERS -> scale(integerShapes(), size / 10, folder);
              case BATCH -> throughput(folder);
              case LOG -> log(folder);
              case THREADS -> threads(folder);
            });
      }
      output.publish("processes.md", page.toString());
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
    return 0;
  }

  private static String save(CausalModel model, Path folder, String name) {
    Path file = folder.resolve(name + ".causal");
    ModelWriter.CAUSAL.write(model, file);
    return file.toString();
  }

  private static String startUp(Path folder) throws IOException, InterruptedException {
    String model = save(PaperModels.smk(3), folder, "smk-3");
    ProcessRun run =
        ProcessRun.median(
            STARTS, "", "check", model, "--context=*=1", "--cause=FS_U1=1,FN_U1=1,A_U1=1");
    return "A small check, as a whole process: " + run.time() + ".\n";
  }

  private static ImmutableMap<String, IntFunction<Scenario.Case>> booleanShapes() {
    return ImmutableMap.of(
        "tree",
        variables -> {
          String leaf = "n_" + ((variables | 1) - 1);
          return asking(PaperModels.tree(variables | 1).build(), "*=0," + leaf + "=1", leaf, "n_0");
        },
        "chain",
        variables -> asking(SyntheticModels.chain(variables), "*=1", "v0", "out"),
        "random DAG",
        variables ->
            asking(SyntheticModels.randomDag(variables, variables, 1), "*=1", "v0", "out"));
  }

  private static ImmutableMap<String, IntFunction<Scenario.Case>> integerShapes() {
    return ImmutableMap.of(
        "integer tree", IntegerModels::tree,
        "integer chain", IntegerModels::chain,
        "integer DAG", variables -> IntegerModels.randomDag(variables, 1));
  }

  private static Scenario.Case asking(CausalModel model, String context, String cause, String top) {
    Context happened = Context.parse(context);
    Expression effect = Expression.parse(top + "=" + model.in(happened).value(top));
    return new Scenario.Case(model, happened, new Task.Check(Events.of(cause, true), effect));
  }

  private static String scale(
      Map<String, IntFunction<Scenario.Case>> shapes, int variables, Path folder)
      throws IOException, InterruptedException {
    Table table =
        new Table(
            "Model",
            "Variables",
            "Read and check",
            "Peak memory",
            "Time / a tenth",
            "Memory / a tenth");
    for (Map.Entry<String, IntFunction<Scenario.Case>> shape : shapes.entrySet()) {
      ProcessRun tenth = readAndCheck(shape.getValue().apply(variables / 10), folder);
      ProcessRun whole = readAndCheck(shape.getValue().apply(variables), folder);
      table.add(
          shape.getKey(),
          String.valueOf(variables),
          whole.time(),
          Table.bytes(whole.peakBytes()),
          whole.ratio(tenth, ProcessRun::micros),
          whole.ratio(tenth, ProcessRun::peakBytes));
    }
    return table.markdown();
  }

  private static ProcessRun readAndCheck(Scenario.Case question, Path folder)
      throws IOException, InterruptedException {
    Task.Check check = (Task.Check) question.task();
    return ProcessRun.median(
        RUNS,
        "-Xmx1g",
        "check",
        save(question.model(), folder, "large"),
        "--context=" + question.context(),
        "--cause=" + check.cause(),
        "--effect=" + check.effect(),
        "--timeout=30");
  }

  /** Each basic event of the example fault tree fails in three rows of ten. */
  private String log(Path folder) throws IOException, InterruptedException {
    Path model = ProcessRun.launcher().resolveSibling("examples/cooling.xml");
    List<String> events = ModelReader.create(warning -> {}).read(model).primary();
    Path table = folder.resolve("log.csv");
    Random random = new Random(1);
    try (Writer csv = Files.newBufferedWriter(table)) {
      csv.write("id," + String.join(",", events) + "\n");
      for (int row = 0; row < size; row++) {
        csv.write("incident " + row);
        for (int event = 0; event < events.size(); event++) {
          csv.write(random.nextInt(10) < 3 ? ",1" : ",0");
        }
        csv.write('\n');
      }
    }
    ProcessRun run =
        ProcessRun.median(1, "-Xmx128m", "why", model.toString(), "--contexts=" + table);
    return "`why` on "
        + size
        + " rows of cooling.xml: "
        + run.time()
        + ", or "
        + run.rate(size)
        + " rows a second.\n";
  }

  private String throughput(Path folder) throws IOException, InterruptedException {
    CausalModel smk = PaperModels.smk(8);
    String model = save(smk, folder, "smk-8");
    List<String> inputs = smk.inputs();
    List<String> suspects = List.of("FS_U1", "FN_U1", "A_U1");
    Path table = folder.resolve("contexts.csv");
    Path queries = folder.resolve("queries.jsonl");
    Random random = new Random(1);
    try (Writer csv = Files.newBufferedWriter(table);
        Writer jsonl = Files.newBufferedWriter(queries)) {
      csv.write(String.join(",", inputs) + "\n");
      for (int row = 0; row < size; row++) {
        StringJoiner cells = new StringJoiner(",", "", "\n");
        StringJoiner context = new StringJoiner(",");
        for (String input : inputs) {
          // The suspect's steps and so the effect always happen, or AC1 would settle the row.
          int value =
              suspects.contains(input) || input.equals("AD_U1") || random.nextBoolean() ? 1 : 0;
          cells.add(String.valueOf(value));
          context.add("\"" + input + "\":" + value);
        }
        csv.write(cells.toString());
        jsonl.write(
            "{\"id\":"
                + row
                + ",\"model\":\"smk-8.causal\",\"context\":{"
                + context
                + "},\"cause\":{\"FS_U1\":1,\"FN_U1\":1,\"A_U1\":1},\"effect\":\"SMK=1\"}\n");
      }
    }
    Table result = new Table("Random contexts of smk-8", "Rows", "Time", "Checks a second");
    Map<String, ProcessRun> runs = new LinkedHashMap<>();
    runs.put("batch", ProcessRun.median(1, "-Xmx128m", "batch", queries.toString()));
    runs.put(
        "--contexts",
        ProcessRun.median(
            1,
            "-Xmx128m",
            "check",
            model,
            "--contexts=" + table,
            "--cause=FS_U1=1,FN_U1=1,A_U1=1",
            "--json"));
    runs.forEach((name, run) -> result.add(name, String.valueOf(size), run.time(), run.rate(size)));
    return result.markdown();
  }

  private String threads(Path folder) throws IOException, InterruptedException {
    StringBuilder lines = new StringBuilder();
    int count = Math.min(SOLVER_BOUND_QUERIES, size / 100);
    for (int seed = 0; seed < count; seed++) {
      save(SyntheticModels.threeSat(180, 4.6, seed), folder, "3sat-" + seed);
      lines.append(
          "{\"model\":\"3sat-"
              + seed
              + ".causal\",\"context\":{\"*\":1},\"cause\":{\"X\":1},\"effect\":\"out=0\"}\n");
    }
    String queries = Files.writeString(folder.resolve("hard.jsonl"), lines).toString();
    ProcessRun one = ProcessRun.median(RUNS, "", "batch", queries);
    ProcessRun two = ProcessRun.median(RUNS, "", "batch", queries, "--threads=2");
    return "A batch of "
        + count
        + " 3-SAT reductions: "
        + one.time()
        + " on one thread, "
        + two.time()
        + " on two, a ratio of "
        + one.ratio(two, ProcessRun::micros)
        + ".\n";
  }
}
