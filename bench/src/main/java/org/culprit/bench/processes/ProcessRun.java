package org.culprit.bench.processes;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.culprit.bench.results.Table;

/**
 * One run of a program.
 *
 * @param peakBytes its highest resident memory, which is NaN where there is no /proc
 * @param status its exit status, or {@link #KILLED}
 */
record ProcessRun(double micros, double peakBytes, int status) {
  static final int KILLED = -1;
  static final int BAD_INPUT = 2;
  private static final int POLL_MILLIS = 20;

  static List<String> words(String command) {
    return Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().splitToList(command);
  }

  /** Runs a program, and kills it and its children at the limit. */
  static ProcessRun of(ProcessBuilder command, Duration limit)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = command.start();
    try {
      double peak = Double.NaN;
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        peak = peak(process).orElse(peak);
        if (System.nanoTime() - start > limit.toNanos()) {
          return new ProcessRun(limit.toNanos() / 1e3, peak, KILLED);
        }
      }
      return new ProcessRun((System.nanoTime() - start) / 1e3, peak, process.exitValue());
    } finally {
      if (process.isAlive()) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().waitFor();
      }
    }
  }

  /** The time, which must not pass for an answer's if the run failed or was stopped. */
  Measurement time() {
    return switch (status) {
      case 0 -> new Measurement(Table.time(micros), micros);
      case KILLED -> Measurement.none("over " + Table.time(micros));
      case BAD_INPUT -> Measurement.none("refused");
      default -> Measurement.none("status " + status + " after " + Table.time(micros));
    };
  }

  Measurement rate(int rows) {
    return status == 0
        ? new Measurement(
            Table.number(rows * 1e6 / micros) + " a second over " + Table.count(rows),
            micros,
            "the time for " + Table.count(rows))
        : time();
  }

  Measurement memory() {
    return status == 0
        ? new Measurement(Table.bytes(peakBytes), peakBytes, "the memory")
        : Measurement.none("");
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
