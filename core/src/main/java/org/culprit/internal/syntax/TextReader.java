package org.culprit.internal.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.culprit.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Decodes every text input: by its byte-order mark, else as UTF-16 if it looks like that, else in
 * the encoding given, else as UTF-8 or Windows-1252. What cannot be decoded is an error.
 */
public final class TextReader extends Reader {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final int CHUNK = 1 << 16;
  private static final int MARK_LENGTH = 4;

  // Western text has accents here and there; a run of them is some other script's code page.
  private static final int LONGEST_WESTERN_RUN = 3;

  private final InputStream in;
  private final String name;
  private final @Nullable Charset given;
  private final Consumer<String> warnings;
  private final ByteBuffer bytes = ByteBuffer.allocate(CHUNK).flip();
  private final CharBuffer chars = CharBuffer.allocate(CHUNK).flip();
  private CharsetDecoder decoder = StandardCharsets.US_ASCII.newDecoder();
  private boolean started;
  private boolean decided;
  private boolean ended;
  private boolean afterReturn;
  private long line = 1;

  /** {@code name} is what messages call the input. */
  public TextReader(
      InputStream in, String name, @Nullable Charset given, Consumer<String> warnings) {
    this.in = in;
    this.name = name;
    this.given = given;
    this.warnings = warnings;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (!started) {
      started = true;
      readMark();
    }
    while (!chars.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      decode();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(buffer, offset, count);
    for (int i = offset; i < offset + count; i++) {
      line += buffer[i] == '\r' || (buffer[i] == '\n' && !afterReturn) ? 1 : 0;
      afterReturn = buffer[i] == '\r';
    }
    return count;
  }

  /** Decodes what is at hand. A fault is raised only after the text before it has been read. */
  private void decode() throws IOException {
    CoderResult result = decoder.decode(bytes, chars.clear(), ended);
    if (chars.flip().hasRemaining()) {
      return;
    }
    if (!result.isError()) {
      fill();
    } else if (decided) {
      throw error("this is not valid " + decoder.charset().name() + " like the text before it");
    } else {
      use(guess());
    }
  }

  private void fill() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(0, count)).flip();
  }

  private void readMark() throws IOException {
    while (!ended && bytes.remaining() < MARK_LENGTH) {
      fill();
    }
    if (startsWith('P', 'K', 3, 4)
        || startsWith(0xD0, 0xCF, 0x11, 0xE0)
        || startsWith(0x1F, 0x8B)) {
      throw new InvalidInputException(
          name + ": this is a workbook or an archive, not text.", "Save it as CSV, or unpack it.");
    }
    boolean marked =
        useIfMarked("UTF-8", 0xEF, 0xBB, 0xBF)
            || useIfMarked("UTF-32LE", 0xFF, 0xFE, 0, 0)
            || useIfMarked("UTF-32BE", 0, 0, 0xFE, 0xFF)
            || useIfMarked("UTF-16LE", 0xFF, 0xFE)
            || useIfMarked("UTF-16BE", 0xFE, 0xFF);
    if (marked) {
      return;
    }
    // Unmarked UTF-16 has a zero byte beside each ASCII character.
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.limit(); i++) {
      zeros[i & 1] += bytes.get(i) == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > bytes.limit() / 16 + 1) {
      use(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    } else if (given != null) {
      use(given);
    }
  }

  private boolean useIfMarked(String charset, int... mark) {
    if (startsWith(mark)) {
      bytes.position(mark.length);
      use(Charset.forName(charset));
    }
    return decided;
  }

  private boolean startsWith(int... mark) {
    return bytes.limit() >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> bytes.get(i) == (byte) mark[i]);
  }

  private void use(Charset charset) {
    decoder = charset.newDecoder();
    decided = true;
  }

  /** Chooses at the first byte that is not ASCII, from the bytes that follow it. */
  private Charset guess() throws IOException {
    // Three more bytes tell UTF-8 from a lone accent; a line end says that as well.
    while (!ended && bytes.remaining() < MARK_LENGTH && !endsLine(bytes.get(bytes.limit() - 1))) {
      fill();
    }
    if (!StandardCharsets.UTF_8
        .newDecoder()
        .decode(bytes.duplicate(), CharBuffer.allocate(CHUNK), ended)
        .isError()) {
      return StandardCharsets.UTF_8;
    }
    String asUtf8 = StandardCharsets.UTF_8.decode(bytes.duplicate()).toString();
    if (asUtf8.chars().anyMatch(c -> c >= 0x80 && c != 0xFFFD)) {
      if (asUtf8.charAt(0) != 0xFFFD) {
        return StandardCharsets.UTF_8;
      }
      throw error("this is not UTF-8, and does not look like Windows-1252");
    }
    for (int i = bytes.position(), run = 0; i < bytes.limit(); i++) {
      run = bytes.get(i) < 0 ? run + 1 : 0;
      if (run > LONGEST_WESTERN_RUN) {
        throw error("this is not UTF-8, and does not look like Windows-1252");
      }
    }
    warnings.accept(
        name
            + ":"
            + line
            + ": not UTF-8, so read as Windows-1252; ModelReader.withEncoding() names another");
    return WINDOWS_1252;
  }

  private static boolean endsLine(byte last) {
    return last == '\n' || last == '\r';
  }

  private InvalidInputException error(String problem) {
    return new InvalidInputException(
        name + ":" + line + ": " + problem + ".",
        "Save the file as UTF-8, or name its encoding with ModelReader.withEncoding().");
  }

  @Override
  public boolean ready() throws IOException {
    return ended || chars.hasRemaining() || bytes.remaining() >= MARK_LENGTH || in.available() > 0;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
