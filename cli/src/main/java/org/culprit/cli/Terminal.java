package org.culprit.cli;

import com.google.common.base.CharMatcher;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The standard streams, in UTF-8 under any locale, and a line that shows progress. */
final class Terminal implements AutoCloseable {
  private static final long TICK_MILLIS = 500;

  /** What was said on standard error, for a page whose reader will not see that. */
  final Excerpt warnings = new Excerpt("Warning");

  final Excerpt errors = new Excerpt("Left out for an error");

  private final InputStream in;
  private final Writer out;
  private final PrintStream err;
  private final boolean showsProgress;
  private final AtomicLong count = new AtomicLong();
  private @Nullable Thread ticker;
  private int shown;
  private String lastWarning = "";
  private boolean outlivesOutput;
  private @Nullable IOException outputFailure;

  Terminal(InputStream in, OutputStream out, OutputStream err, boolean showsProgress) {
    this.in = in;
    this.out = new BufferedWriter(new OutputStreamWriter(new Erasing(out), StandardCharsets.UTF_8));
    this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    this.showsProgress = showsProgress;
  }

  /** Java cannot tell if standard error is a terminal, so the launcher says, where it can. */
  @SuppressWarnings(
      "SystemConsoleNull") // JDK 22 to 24 always have a console; progress is then shown.
  static Terminal ofProcess() {
    String told = System.getProperty("culprit.terminal");
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        told == null ? System.console() != null : told.equals("true"));
  }

  InputStream in() {
    return in;
  }

  /** For the answer alone. */
  Writer out() {
    return out;
  }

  synchronized void tell(String message) {
    erase();
    err.println("culprit: " + printable(message).stripTrailing());
  }

  /** A message may quote a file, whose control characters must not drive the terminal. */
  static String printable(String text) {
    return CharMatcher.javaIsoControl().and(CharMatcher.noneOf("\n\t")).replaceFrom(text, '\uFFFD');
  }

  /** Lets a command that also writes a file go on if standard output fails. Closing throws then. */
  void outliveOutput() {
    outlivesOutput = true;
  }

  synchronized void warn(String message) {
    // A question is read twice when it is tried out before a table.
    if (!message.equals(lastWarning)) {
      tell("warning: " + message);
      warnings.add(message);
    }
    lastWarning = message;
  }

  /** From now on, shows the time and how many {@code things} were {@link #progress counted}. */
  void showProgress(String things) {
    if (showsProgress && ticker == null) {
      ticker = new Thread(() -> tick(things), "culprit-progress");
      ticker.setDaemon(true);
      ticker.start();
    }
  }

  void progress() {
    count.incrementAndGet();
  }

  long progressCount() {
    return count.get();
  }

  private void tick(String things) {
    long start = System.nanoTime();
    try {
      while (true) {
        Thread.sleep(TICK_MILLIS);
        long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
        String counted = things.isEmpty() ? "" : ", " + things + ": " + count.get();
        if (seconds > 0) {
          show("working for " + seconds + " s" + counted + " (Ctrl-C keeps what is found)");
        }
      }
    } catch (InterruptedException done) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void show(String line) {
    if (!Thread.currentThread().isInterrupted()) {
      erase();
      err.print(line);
      shown = line.length();
    }
  }

  private synchronized void erase() {
    if (shown > 0) {
      err.print("\r" + " ".repeat(shown) + "\r");
      shown = 0;
    }
  }

  @Override
  public void close() throws IOException {
    if (ticker != null) {
      ticker.interrupt();
    }
    erase();
    out.flush();
    if (outputFailure != null) {
      throw outputFailure;
    }
  }

  /** Takes the progress line away before an answer is printed over it. */
  private final class Erasing extends OutputStream {
    private final OutputStream target;

    Erasing(OutputStream target) {
      this.target = target;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      erase();
      try {
        if (outputFailure == null) {
          target.write(bytes, offset, length);
        }
      } catch (IOException e) {
        if (!outlivesOutput) {
          throw e;
        }
        outputFailure = e;
      }
    }
  }
}
