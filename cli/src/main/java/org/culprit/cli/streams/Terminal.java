package org.culprit.cli.streams;

import com.google.common.base.CharMatcher;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The standard streams, in UTF-8 under any locale. */
public final class Terminal implements AutoCloseable {
  /** What messages call standard input. */
  public static final String INPUT_NAME = "standard input";

  private static final int MOST_ROW_WARNINGS = 1000;

  private final Set<String> rowWarnings = new HashSet<>();
  private final Excerpt warnings = new Excerpt("Warning");
  private final Excerpt errors = new Excerpt("Left out for an error");
  private final InputStream in;
  private final Writer out;
  private final ProgressLine progress;
  private String lastWarning = "";
  private boolean outlivesOutput;
  private volatile boolean saving;
  private @Nullable OutputFailure outputFailure;

  /** A terminal on any streams. */
  public Terminal(InputStream in, OutputStream out, OutputStream err, boolean showsProgress) {
    this.in = in;
    this.out =
        Flags.inAnswers(
            new BufferedWriter(new OutputStreamWriter(new Output(out), StandardCharsets.UTF_8)));
    progress = new ProgressLine(new PrintStream(err, true, StandardCharsets.UTF_8), showsProgress);
  }

  /** Java cannot tell if standard error is a terminal, so the launcher says, where it can. */
  @SuppressWarnings(
      "SystemConsoleNull") // JDK 22 to 24 always have a console; progress is then shown.
  public static Terminal ofProcess() {
    String told = System.getProperty("culprit.terminal");
    return new Terminal(
        new StoppableInput(new FileInputStream(FileDescriptor.in), INPUT_NAME),
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        told == null ? System.console() != null : told.equals("true"));
  }

  /** Standard input. */
  public InputStream in() {
    return in;
  }

  /** Standard output, which is for the answer alone. */
  public Writer out() {
    return out;
  }

  /** The line that shows progress. */
  public ProgressLine progress() {
    return progress;
  }

  /** The warnings so far, for a page whose reader will not see standard error. */
  public Excerpt warnings() {
    return warnings;
  }

  /** Likewise the problems of the rows that were left out, without their remedies. */
  public Excerpt errors() {
    return errors;
  }

  /** Prints a message on standard error. */
  public void tell(String message) {
    progress.printAbove("culprit: " + printable(Flags.inPlaceOfCalls(message)).stripTrailing());
  }

  /** Prints a warning, unless it repeats the one before. */
  public synchronized void warn(String message) {
    if (!message.equals(lastWarning)) {
      tell("warning: " + message);
      warnings.add(Flags.inPlaceOfCalls(message));
    }
    lastWarning = message;
  }

  /** Prints a warning about a row, unless an earlier row has had the same one. */
  public synchronized void warnOnce(String place, String message) {
    if (rowWarnings.size() < MOST_ROW_WARNINGS && rowWarnings.add(message)) {
      warn(place + ": " + message + " This is not repeated for later rows.");
    }
  }

  /** Prints why a part of the input has no answer. */
  public void complain(Failure failure) {
    tell(failure.message());
    errors.add(failure.problem());
  }

  /** A message may quote a file, whose control characters must not drive the terminal. */
  public static String printable(String text) {
    return CharMatcher.javaIsoControl().and(CharMatcher.noneOf("\n\t")).replaceFrom(text, '\uFFFD');
  }

  /** Lets a command that also writes a file go on if standard output fails. Closing throws then. */
  public void outliveOutput() {
    outlivesOutput = true;
  }

  /**
   * Says that only the saving of the answer is left, which Ctrl-C waits longer for. It clears the
   * thread's interrupt, since an interrupted thread can neither draw a page nor write a file.
   */
  public void startSaving() {
    saving = true;
    Thread.interrupted();
  }

  boolean isSaving() {
    return saving;
  }

  @Override
  public void close() throws IOException {
    progress.end();
    out.flush();
    if (outputFailure != null) {
      throw outputFailure;
    }
  }

  /** Takes the progress line away before an answer is printed over it. */
  private final class Output extends OutputStream {
    private final OutputStream target;

    Output(OutputStream target) {
      this.target = target;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      progress.erase();
      try {
        if (outputFailure == null) {
          target.write(bytes, offset, length);
        }
      } catch (IOException e) {
        outputFailure = new OutputFailure(e);
        if (!outlivesOutput) {
          throw new OutputFailure(e);
        }
      }
    }
  }
}
