package org.culprit.formats.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.culprit.InvalidInputException;
import org.culprit.internal.syntax.TextReader;
import org.jspecify.annotations.Nullable;

/** Reads a text line by line, in memory that no input can make grow past a limit. */
public final class Lines implements AutoCloseable {
  /** The most characters in a line of a query file or a table. */
  public static final int LONGEST = 1 << 26;

  private final Reader in;
  private final String name;
  private final char[] buffer = new char[1 << 14];
  private int position;
  private int limit;
  private boolean afterReturn;
  private long number;

  /** Reads a stream, which messages call {@code name}. */
  public Lines(InputStream in, String name, @Nullable Charset charset, Consumer<String> warnings) {
    this.in = new TextReader(in, name, charset, warnings);
    this.name = name;
  }

  /** Reads a file. */
  public static Lines of(Path file, @Nullable Charset charset, Consumer<String> warnings) {
    try {
      return new Lines(Files.newInputStream(file), file.toString(), charset, warnings);
    } catch (IOException e) {
      throw FileErrors.reading(file.toString(), e);
    }
  }

  /** What messages call the input. */
  public String name() {
    return name;
  }

  /** The number of the line last returned, from 1. */
  public long number() {
    return number;
  }

  /** The next line without its end, or null. */
  public @Nullable String next() {
    StringBuilder line = new StringBuilder();
    while (position < limit || fill()) {
      if (afterReturn && buffer[position] == '\n') {
        position++;
      }
      afterReturn = false;
      int start = position;
      while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      line.append(buffer, start, position - start);
      if (position < limit) {
        afterReturn = buffer[position++] == '\r';
        number++;
        return line.toString();
      }
      if (line.length() > LONGEST) {
        throw new InvalidInputException(
            name
                + ":"
                + (number + 1)
                + ": a line is longer than the limit of "
                + LONGEST
                + " characters. Check that this is the right file.");
      }
    }
    number++;
    return line.isEmpty() ? null : line.toString();
  }

  private boolean fill() {
    try {
      position = 0;
      limit = Math.max(0, in.read(buffer));
      return limit > 0;
    } catch (IOException e) {
      throw FileErrors.reading(name, e);
    }
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw FileErrors.reading(name, e);
    }
  }
}
