package org.culprit.bench.processes;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.InvalidInputException;
import org.culprit.bench.results.Table;
import org.culprit.formats.ModelWriter;

/**
 * Runs each workload on every launcher and keeps the figures in one table. The launchers take
 * turns, so that a drift in the machine's speed falls on all alike.
 */
public final class Rig {
  private static final int FIRST_ROWS = 200;
  private static final int MOST_GROWTH = 30;

  // A batch's answer starts with its query's id, and has the query's own time in its statistics.
  private static final Pattern ID = Pattern.compile("^\\{\"id\":\"?([^\",]*)");
  private static final Pattern MILLIS = Pattern.compile("\"millis\":([\\d.eE+-]+)");

  /** Writes a file of so many rows. A longer file starts with the rows of a shorter one. */
  interface Rows {
    void write(Writer out, int rows) throws IOException;
  }

  /** One run on one launcher, which gives a figure for each row of the table that it fills. */
  private interface Measure {
    List<Measurement> on(Launcher launcher) throws IOException, InterruptedException;
  }

  private final List<Launcher> launchers;
  private final int runs;
  private final Duration limit;
  private final Path folder;
  private final Table table;
  private final StringBuilder others = new StringBuilder();

  /** The first launcher is the one that the others are compared with. */
  public Rig(List<Launcher> launchers, int runs, Duration limit, Path folder)
      throws IOException, InterruptedException {
    this.launchers = launchers;
    this.runs = runs;
    this.limit = limit;
    this.folder = folder;
    table =
        new Table(
            Stream.concat(Stream.of("Work"), launchers.stream().map(Launcher::name)).toList());
    for (Launcher launcher : launchers) {
      // A launcher's first run may build it, which must not be timed.
      new ProcessBuilder(launcher.script().toString(), "--version")
          .redirectOutput(Redirect.DISCARD)
          .redirectError(Redirect.INHERIT)
          .start()
          .waitFor();
    }
  }

  public String markdown() {
    return table.markdown()
        + others
        + (launchers.size() > 1
            ? "\nIn brackets is a launcher's time or memory as a multiple of the first one's, where both finished the same work.\n"
            : "");
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  String save(CausalModel model, String name) {
    ModelWriter.CAUSAL.write(model, file(name + ".causal"));
    return file(name + ".causal").toString();
  }

  Path save(String name, Rows content, int rows) throws IOException {
    try (Writer out = Files.newBufferedWriter(file(name))) {
      content.write(out, rows);
    }
    return file(name);
  }

  /** The time and peak memory of a command, with {@code repeats} times the usual number of runs. */
  void time(String work, int repeats, String javaOptions, String... arguments)
      throws IOException, InterruptedException {
    add(
        List.of(work, work + ": peak memory"),
        runs * repeats,
        launcher -> {
          ProcessRun run = run(launcher, javaOptions, Redirect.DISCARD, List.of(arguments));
          return List.of(run.time(), run.memory());
        });
  }

  /** The time of one run of a command that goes through so many rows, and its rows a second. */
  void rate(String work, int rows, String javaOptions, String... arguments)
      throws IOException, InterruptedException {
    add(
        List.of(work, work + ": rows"),
        1,
        launcher -> {
          ProcessRun run = run(launcher, javaOptions, Redirect.DISCARD, List.of(arguments));
          return List.of(run.time(), run.status() == 0 ? run.rate(rows) : Measurement.none(""));
        });
  }

  /**
   * The rows a second of {@code why} over a log, start-up included. Launchers can be a hundred
   * times apart, so no one length suits all: each gets longer and longer logs, up to {@code most}
   * rows, until one keeps it busy for {@code enough}.
   */
  void log(String work, String model, Rows log, int most, Duration enough)
      throws IOException, InterruptedException {
    double wanted = enough.toNanos() / 1e3;
    add(
        List.of(work + ": rows"),
        1,
        launcher -> {
          int rows = Math.min(FIRST_ROWS, most);
          double startUp = Double.NaN;
          while (true) {
            List<String> why = List.of("why", model, "--contexts=" + save("log.csv", log, rows));
            ProcessRun run = run(launcher, "-Xmx128m", Redirect.DISCARD, why);
            if (run.status() != 0 || rows == most || run.micros() >= wanted) {
              return List.of(run.rate(rows));
            }
            startUp = Double.isNaN(startUp) ? run.micros() / 2 : startUp;
            // Later rows are faster than the first, so this aims well beyond what is wanted.
            double growth = 1.6 * wanted / Math.max(1, run.micros() - startUp);
            rows = (int) Math.min(most, rows * Math.min(MOST_GROWTH, growth));
          }
        });
  }

  /**
   * The time of a batch as a whole, and its queries' own times, which leave out start-up and
   * reading.
   */
  void batch(String work, Path queries, String... options)
      throws IOException, InterruptedException {
    Path answers = file("answers.jsonl");
    add(
        List.of(work, work + ": the queries alone", work + ": the slowest query"),
        runs,
        launcher -> {
          ProcessRun run =
              run(
                  launcher,
                  "-Xmx2g",
                  Redirect.to(answers.toFile()),
                  Lists.asList("batch", queries.toString(), options));
          List<String> lines = run.status() == 0 ? Files.readAllLines(answers) : List.of();
          List<Measurement> each = queryTimes(lines);
          if (each.isEmpty()) {
            return List.of(run.time(), Measurement.none(""), Measurement.none(""));
          }
          double total = each.stream().mapToDouble(Measurement::cost).sum();
          return List.of(
              run.time(),
              each.size() == lines.size()
                  ? new Measurement(Table.time(total), total)
                  : Measurement.none(
                      "%s for the %d of %d that give a time"
                          .formatted(Table.time(total), each.size(), lines.size())),
              Collections.max(each, Comparator.comparingDouble(Measurement::cost)));
        });
  }

  private static List<Measurement> queryTimes(List<String> answers) {
    List<Measurement> times = new ArrayList<>();
    for (String line : answers) {
      Matcher id = ID.matcher(line);
      Matcher millis = MILLIS.matcher(line);
      if (millis.find()) {
        double micros = 1e3 * Double.parseDouble(millis.group(1));
        times.add(
            new Measurement(Table.time(micros) + (id.find() ? " for " + id.group(1) : ""), micros));
      }
    }
    return times;
  }

  /** The total time of another program, run once on each file. It stands below the table. */
  void other(String command, List<Path> files) throws IOException, InterruptedException {
    double total = 0;
    String failure = "";
    for (Path file : files) {
      List<String> words = new ArrayList<>(ProcessRun.words(command));
      words.add(file.toString());
      Measurement time =
          ProcessRun.of(
                  new ProcessBuilder(words)
                      .redirectOutput(Redirect.DISCARD)
                      .redirectError(Redirect.DISCARD),
                  limit)
              .time();
      if (!time.isAnswer()) {
        failure = time.text() + " on " + file.getFileName();
        break;
      }
      total += time.cost();
    }
    others.append(
        "\nThe same files, each in one run of `%s`: %s.\n"
            .formatted(command, failure.isEmpty() ? Table.time(total) : failure));
  }

  /**
   * Adds each launcher's median run. A launcher that fails is not run again, and shows its failure.
   */
  private void add(List<String> titles, int times, Measure measure)
      throws IOException, InterruptedException {
    System.err.println("timing " + titles.get(0));
    ListMultimap<Launcher, List<Measurement>> samples = ArrayListMultimap.create();
    for (int i = 0; i < times; i++) {
      for (Launcher launcher : launchers) {
        if (samples.get(launcher).stream().allMatch(sample -> sample.get(0).isAnswer())) {
          samples.put(launcher, measure.on(launcher));
        }
      }
    }
    List<List<Measurement>> medians =
        launchers.stream().map(launcher -> median(samples.get(launcher))).toList();
    for (int line = 0; line < titles.size(); line++) {
      Measurement first = medians.get(0).get(line);
      List<String> row = Lists.newArrayList(titles.get(line), first.text());
      for (List<Measurement> other : Iterables.skip(medians, 1)) {
        row.add(other.get(line).beside(first));
      }
      table.add(row);
      System.err.println("  " + String.join(" | ", row));
    }
  }

  private static List<Measurement> median(List<List<Measurement>> samples) {
    List<Measurement> last = samples.get(samples.size() - 1);
    return !last.get(0).isAnswer()
        ? last
        : samples.stream()
            .sorted(Comparator.comparingDouble(sample -> sample.get(0).cost()))
            .toList()
            .get(samples.size() / 2);
  }

  private ProcessRun run(
      Launcher launcher, String javaOptions, Redirect output, List<String> arguments)
      throws IOException, InterruptedException {
    Path errors = file("errors.txt");
    ProcessBuilder command =
        new ProcessBuilder(launcher.command(arguments))
            .redirectOutput(output)
            .redirectError(errors.toFile());
    command.environment().put("JAVA_OPTS", javaOptions);
    ProcessRun run = ProcessRun.of(command, limit);
    List<String> said;
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(errors), StandardCharsets.UTF_8))) {
      said = lines.lines().limit(3).toList();
    }
    for (String line : said) {
      // Such a launcher would be compared under a name for what it is not.
      if (line.contains(" has no effect, because ")) {
        throw new InvalidInputException(launcher.name() + " said: " + line);
      } else if (run.status() > 0) {
        System.err.println("  " + launcher.name() + " said: " + line);
      }
    }
    return run;
  }
}
