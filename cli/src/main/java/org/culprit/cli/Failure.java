package org.culprit.cli;

import org.culprit.InvalidInputException;
import org.culprit.SolverException;

/** What to tell the user about an exception. */
record Failure(ExitStatus status, String message) {
  static Failure of(Throwable cause) {
    if (cause instanceof InvalidInputException invalid) {
      return new Failure(ExitStatus.BAD_INPUT, invalid.getMessage());
    }
    if (cause instanceof SolverException) {
      return new Failure(ExitStatus.DEFECT, String.valueOf(cause.getMessage()));
    }
    if (cause instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return new Failure(
          ExitStatus.DEFECT,
          "out of memory with a heap of "
              + megabytes
              + " MB. Give Java more, as in JAVA_OPTS=-Xmx"
              + (megabytes / 256 + 1)
              + "g.");
    }
    StackTraceElement[] trace = cause.getStackTrace();
    return new Failure(
        ExitStatus.DEFECT,
        "internal error: "
            + cause
            + (trace.length == 0 ? "" : " in " + trace[0])
            + ". Please report it with the command and the model.");
  }

  /** The same failure, said to be at a place unless it already is. */
  Failure at(String place) {
    return message.startsWith(place + ":") ? this : new Failure(status, place + ": " + message);
  }
}
