package org.culprit.bench;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;

/** One run of the command. The peak is resident memory, known only where there is a /proc. */
record ProcessRun(double micros, double peakBytes, int status) {
  private static final int POLL_MILLIS = 20;
  private static final int BAD_INPUT = 2;

  static Path launcher() {
    return Path.of(System.getProperty("culprit.launcher", "culprit"));
  }

  /** The time, which must not pass for an answer's if the run hit its time or memory limit. */
  String time() {
    return (status == 0 ? "" : "status " + status + " after ") + Table.time(micros);
  }

  String rate(int rows) {
    return status == 0 ? Table.number(rows * 1e6 / micros) : "";
  }

  String ratio(ProcessRun other, ToDoubleFunction<ProcessRun> figure) {
    return status == 0 && other.status == 0
        ? Table.number(figure.applyAsDouble(this) / figure.applyAsDouble(other))
        : "";
  }

  static ProcessRun median(int runs, String javaOptions, String... arguments)
      throws IOException, InterruptedException {
    System.err.println("timing culprit " + String.join(" ", arguments));
    // This also builds the command, which must not be timed.
    once("", "--version");
    List<ProcessRun> all = new ArrayList<>();
    for (int i = 0; i < runs; i++) {
      ProcessRun run = once(javaOptions, arguments);
      if (run.status != 0) {
        return run;
      }
      all.add(run);
    }
    all.sort(Comparator.comparingDouble(ProcessRun::micros));
    return all.get(runs / 2);
  }

  private static ProcessRun once(String javaOptions, String... arguments)
      throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(Lists.asList(launcher().toString(), arguments))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    command.environment().put("JAVA_OPTS", javaOptions);
    long start = System.nanoTime();
    Process process = command.start();
    double peak = Double.NaN;
    while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      peak = peak(process).orElse(peak);
    }
    double micros = (System.nanoTime() - start) / 1e3;
    if (process.exitValue() == BAD_INPUT) {
      throw new IllegalStateException(
          "culprit " + String.join(" ", arguments) + " exited with " + process.exitValue());
    }
    return new ProcessRun(micros, peak, process.exitValue());
  }

  private static Optional<Double> peak(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .findFirst()
          .map(line -> 1024 * Double.parseDouble(line.replaceAll("\\D", "")));
    } catch (IOException gone) {
      return Optional.empty();
    }
  }
}
