package org.culprit.bench;

import static java.util.Objects.requireNonNull;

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
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Events;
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
          "Variables in the largest models, and rows in the batches. Default: ${DEFAULT-VALUE}.")
  int size = 1_000_000;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Harness output = requireNonNull(harness);
    Path folder = Files.createTempDirectory("culprit-bench");
    try {
      output.publish(
          "processes.md",
          startUp(folder)
              + "\n"
              + scale(folder)
              + "\n"
              + throughput(folder)
              + "\n"
              + threads(folder));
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
    return "A small check, as a whole process: " + Table.time(run.micros()) + ".\n";
  }

  private String scale(Path folder) throws IOException, InterruptedException {
    Table table =
        new Table(
            "Model",
            "Variables",
            "Read and check",
            "Peak memory",
            "Time / a tenth",
            "Memory / a tenth");
    for (String shape : List.of("tree", "chain", "random DAG")) {
      ProcessRun tenth = readAndCheck(shape, size / 10, folder);
      ProcessRun whole = readAndCheck(shape, size, folder);
      table.add(
          shape,
          String.valueOf(size),
          Table.time(whole.micros()),
          Table.bytes(whole.peakBytes()),
          Table.number(whole.micros() / tenth.micros()),
          Table.number(whole.peakBytes() / tenth.peakBytes()));
    }
    return table.markdown();
  }

  private static ProcessRun readAndCheck(String shape, int variables, Path folder)
      throws IOException, InterruptedException {
    boolean tree = shape.equals("tree");
    CausalModel model =
        tree
            ? PaperModels.tree(variables | 1).build()
            : shape.equals("chain")
                ? SyntheticModels.chain(variables)
                : SyntheticModels.randomDag(variables, variables, 1);
    String cause = (tree ? "n_" + ((variables | 1) - 1) : "v0") + "=1";
    String context = tree ? "*=0," + cause : "*=1";
    String top = tree ? "n_0" : "out";
    Events effect = Events.of(top, model.in(Context.parse(context)).isTrue(top));
    return ProcessRun.median(
        RUNS,
        "-Xmx1g",
        "check",
        save(model, folder, "large"),
        "--context=" + context,
        "--cause=" + cause,
        "--effect=" + effect,
        "--timeout=60");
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
    runs.forEach(
        (name, run) ->
            result.add(
                name,
                String.valueOf(size),
                Table.time(run.micros()),
                Table.number(size * 1e6 / run.micros())));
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
    double one = ProcessRun.median(RUNS, "", "batch", queries).micros();
    double two = ProcessRun.median(RUNS, "", "batch", queries, "--threads=2").micros();
    return "A batch of "
        + count
        + " 3-SAT reductions: "
        + Table.time(one)
        + " on one thread, "
        + Table.time(two)
        + " on two, a ratio of "
        + Table.number(one / two)
        + ".\n";
  }
}
