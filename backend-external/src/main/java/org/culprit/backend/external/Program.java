package org.culprit.backend.external;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.culprit.SolverException;
import org.culprit.encoding.exchange.ProblemWriter;

/**
 * Runs a solver's command on temporary files. MiniSat and its descendants print a bare verdict, and
 * write the assignment only to a file named after the input. A program that answers so is run again
 * with such a file, and gets one from then on.
 */
final class Program {
  private static final long POLL_MILLIS = 10;
  private static final long GRACE_MILLIS = 200;

  private final SolverCommand command;
  private volatile boolean needsResultFile;

  Program(SolverCommand command) {
    this.command = command;
  }

  String name() {
    return command.words().get(0);
  }

  SolverOutput run(ProblemWriter problem, SolverFormat format, Runnable checkDeadline) {
    try (Scratch input = new Scratch(format.suffix)) {
      try (Writer out = watchedWriter(input.path, checkDeadline)) {
        problem.write(format.file, List.of(), out);
      }
      if (!needsResultFile) {
        SolverOutput output = runOn(input.path, false, checkDeadline);
        if (!output.bare()) {
          return output;
        }
        needsResultFile = true;
      }
      return runOn(input.path, true, checkDeadline);
    } catch (IOException e) {
      throw new SolverException("cannot run the solver " + name() + ": " + e.getMessage(), e);
    }
  }

  /** Writing millions of clauses takes seconds, so each full buffer checks the deadline. */
  private static Writer watchedWriter(Path file, Runnable checkDeadline) throws IOException {
    return new BufferedWriter(
        new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.US_ASCII) {
          @Override
          public void write(char[] text, int offset, int length) throws IOException {
            checkDeadline.run();
            super.write(text, offset, length);
          }
        });
  }

  private SolverOutput runOn(Path input, boolean withResultFile, Runnable checkDeadline)
      throws IOException {
    try (Scratch output = new Scratch(".out");
        Scratch errors = new Scratch(".err")) {
      List<String> words = new ArrayList<>(command.on(input));
      ProcessBuilder.Redirect printed = ProcessBuilder.Redirect.to(output.path.toFile());
      if (withResultFile) {
        words.add(output.path.toString());
        printed = ProcessBuilder.Redirect.DISCARD;
      }
      Process process =
          new ProcessBuilder(words)
              .redirectInput(input.toFile())
              .redirectOutput(printed)
              .redirectError(errors.path.toFile())
              .start();
      int status = await(process, checkDeadline);
      // Ctrl-C reaches the solver too, and must not be mistaken for its crash.
      checkDeadline.run();
      return withResultFile
          ? SolverOutput.readResultFile(status, output.path, errors.path)
          : SolverOutput.read(status, output.path, errors.path);
    }
  }

  private static int await(Process process, Runnable checkDeadline) {
    try {
      while (!waitFor(process, POLL_MILLIS)) {
        checkDeadline.run();
      }
      return process.exitValue();
    } finally {
      if (process.isAlive()) {
        // The command may be a wrapper script, whose children do the work.
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        boolean interrupted = Thread.interrupted();
        waitFor(process, GRACE_MILLIS);
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
  }

  private static boolean waitFor(Process process, long millis) {
    try {
      return process.waitFor(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private static final class Scratch implements AutoCloseable {
    final Path path;

    Scratch(String suffix) throws IOException {
      path = Files.createTempFile("culprit-", suffix);
    }

    @Override
    public void close() throws IOException {
      Files.deleteIfExists(path);
    }
  }
}
