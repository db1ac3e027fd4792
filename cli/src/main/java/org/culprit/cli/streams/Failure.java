package org.culprit.cli.streams;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import org.culprit.InvalidInputException;
import org.culprit.SolverException;

/**
 * What to tell the user about an exception.
 *
 * @param status how the command ends because of it
 * @param problem what is wrong
 * @param remedy what to do about it, or nothing
 */
public record Failure(ExitStatus status, String problem, String remedy) {
  /** Sorts an exception by who can mend it. */
  public static Failure of(Throwable cause) {
    if (cause instanceof InvalidInputException invalid) {
      return new Failure(
          ExitStatus.BAD_INPUT,
          Flags.inPlaceOfCalls(invalid.problem()),
          Flags.inPlaceOfCalls(invalid.remedy().orElse("")));
    }
    if (cause instanceof CancellationException) {
      // Ctrl-C came during a step that has no partial result, such as waiting for input.
      return new Failure(ExitStatus.STOPPED, String.valueOf(cause.getMessage()), "");
    }
    if (cause instanceof SolverException) {
      return new Failure(ExitStatus.DEFECT, String.valueOf(cause.getMessage()), "");
    }
    if (cause instanceof UncheckedIOException) {
      return of(requireNonNull(cause.getCause()));
    }
    if (cause instanceof OutputFailure output) {
      // A reader such as head that has had enough is no fault.
      return new Failure(
          output.isClosedPipe() ? ExitStatus.ANSWERED : ExitStatus.BAD_INPUT,
          "cannot write the output: " + cause.getMessage() + ".",
          "Check the path and the disk.");
    }
    if (cause instanceof IOException) {
      return new Failure(
          ExitStatus.BAD_INPUT,
          "cannot read or write a file: " + cause.getMessage() + ".",
          "Check the path and the disk.");
    }
    if (cause instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return new Failure(
          ExitStatus.DEFECT,
          "out of memory with a heap of " + megabytes + " MB.",
          "Give Java more, as in JAVA_OPTS=-Xmx" + (megabytes / 256 + 1) + "g.");
    }
    StackTraceElement[] trace = cause.getStackTrace();
    return new Failure(
        ExitStatus.DEFECT,
        "internal error: " + cause + (trace.length == 0 ? "" : " in " + trace[0]) + ".",
        "Please report it with the command and the model.");
  }

  /** The problem, followed by the remedy. */
  public String message() {
    return remedy.isEmpty() ? problem : problem + " " + remedy;
  }

  /** The same failure, said to be at a place unless it already is. */
  public Failure at(String place) {
    return new Failure(status, new InvalidInputException(problem).at(place).problem(), remedy);
  }
}
