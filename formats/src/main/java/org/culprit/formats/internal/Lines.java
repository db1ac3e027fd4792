package org.culprit.formats.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.culprit.InvalidInputException;
import org.culprit.internal.syntax.TextReader;
import org.jspecify.annotations.Nullable;

/** Reads a text line by line, in memory that no input can make grow past a limit. */
public final class Lines implements AutoCloseable {
  /** The most characters in a line of a query file or a table. */
  public static final int LONGEST = 1 << 26;

  // A line is held in pieces, whole and parsed, at up to two bytes a character each time.
  private static final int BYTES_PER_CHARACTER = 8;

  private final long longest =
      Math.min(LONGEST, Runtime.getRuntime().maxMemory() / BYTES_PER_CHARACTER);
  private final Reader in;
  private final String name;
  private final char[] buffer = new char[1 << 14];
  private final Queue<String> ahead = new ArrayDeque<>();
  private int position;
  private int limit;
  private boolean afterReturn;
  private boolean broken;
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
    return number - ahead.size();
  }

  /** Looks one line further ahead, and leaves it for {@link #next}. It is null at the end. */
  public @Nullable String peek() {
    String line = read();
    if (line != null) {
      ahead.add(line);
    }
    return line;
  }

  /**
   * The next line without its end, or null. After an error it is safe to ask again: a line that is
   * too long has been passed over, and any other fault has ended the text.
   *
   * @throws InvalidInputException naming the line
   */
  public @Nullable String next() {
    return ahead.isEmpty() ? read() : ahead.remove();
  }

  private @Nullable String read() {
    // Pieces are joined once, since a growing buffer would need up to three times the line's size.
    List<String> pieces = new ArrayList<>(1);
    long length = 0;
    boolean complete = false;
    while (!complete && (position < limit || fill())) {
      if (afterReturn && buffer[position] == '\n') {
        position++;
      }
      int start = position;
      while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      length += position - start;
      if (length <= longest) {
        pieces.add(new String(buffer, start, position - start));
      } else {
        pieces.clear();
      }
      complete = position < limit;
      afterReturn = complete && buffer[position++] == '\r';
    }
    if (!complete && length == 0) {
      return null;
    }
    number++;
    if (length > longest) {
      throw tooLong(length);
    }
    return pieces.size() == 1 ? pieces.get(0) : String.join("", pieces);
  }

  /** Whether more text is at hand, so that {@link #next} is unlikely to wait. */
  public boolean isReady() {
    return !ahead.isEmpty() || canPeek();
  }

  /** The same for {@link #peek}. */
  public boolean canPeek() {
    for (int i = position; i < limit; i++) {
      if (buffer[i] == '\r' || (buffer[i] == '\n' && !(afterReturn && i == position))) {
        return true;
      }
    }
    try {
      return in.ready();
    } catch (IOException reportedByTheNextRead) {
      return false;
    }
  }

  /** Whether a fault has ended the text early, so that the lines after it cannot be read. */
  public boolean isBroken() {
    return broken;
  }

  private InvalidInputException tooLong(long length) {
    String problem = name + ":" + number + ": the line has " + length + " characters, more than ";
    return length > LONGEST
        ? new InvalidInputException(
            problem + "the limit of " + LONGEST + ".", "Check that this is the right file.")
        : new InvalidInputException(
            problem + "the limit of " + longest + " that Java's memory sets.",
            "Check that this is the right file, or raise -Xmx.");
  }

  private boolean fill() {
    position = 0;
    limit = 0;
    if (broken) {
      return false;
    }
    try {
      limit = Math.max(0, in.read(buffer));
      return limit > 0;
    } catch (IOException e) {
      broken = true;
      throw FileErrors.reading(name, e);
    } catch (InvalidInputException e) {
      broken = true;
      throw e;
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
