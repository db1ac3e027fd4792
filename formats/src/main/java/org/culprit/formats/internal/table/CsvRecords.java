package org.culprit.formats.internal.table;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.culprit.InvalidInputException;
import org.culprit.formats.internal.Lines;
import org.jspecify.annotations.Nullable;

/**
 * Splits lines into cells as RFC 4180 does. The CSV libraries stop at a stray quote or let it
 * swallow the rows after it; here it costs one row.
 */
public final class CsvRecords {
  private static final int MOST_LINES_IN_A_ROW = 1000;
  private static final int LINE_OVERHEAD = 80;
  private static final int MOST_MARKED = 1 << 24;

  // Most cells of a wide table are one character, and these are made only once.
  private static final String[] CHARACTERS =
      IntStream.range(0, 128).mapToObj(Character::toString).toArray(String[]::new);

  // Files joined end to end have a byte-order mark at each seam.
  private static final CharMatcher PADDING = CharMatcher.whitespace().or(CharMatcher.is('\uFEFF'));

  /** A line and its number. One that could not be read is empty, and has a fault. */
  record Line(long number, String text, @Nullable Fault fault) {}

  /** A row and its first line. A row with a fault has only the cells that came before it. */
  public record Row(long line, List<String> cells, @Nullable Fault fault) {
    boolean isEmpty() {
      return fault == null && isEmptyFrom(0);
    }

    boolean isEmptyFrom(int column) {
      for (int i = column; i < cells.size(); i++) {
        if (!cells.get(i).isEmpty()) {
          return false;
        }
      }
      return true;
    }
  }

  private final Lines lines;
  private final Deque<Line> unread = new ArrayDeque<>();
  // The lines that were taken since the mark, if there is one.
  private @Nullable List<Line> marked;
  private long markedCharacters;
  // What ended the text early. It is thrown each time that its place is reached.
  private @Nullable InvalidInputException broken;
  private boolean ended;
  private int lastWidth;

  CsvRecords(Lines lines) {
    this.lines = lines;
  }

  @Nullable Line nextLine() {
    Line line = unread.isEmpty() ? read() : unread.pop();
    if (marked != null && line != null) {
      marked.add(line);
      markedCharacters += line.text().length() + LINE_OVERHEAD;
    }
    return line;
  }

  private @Nullable Line read() {
    if (broken != null) {
      throw broken;
    }
    try {
      String text = ended ? null : lines.next();
      ended = text == null;
      return text == null ? null : new Line(lines.number(), text, null);
    } catch (InvalidInputException e) {
      if (lines.isBroken()) {
        broken = e;
        throw e;
      }
      return new Line(lines.number(), "", Fault.of(e));
    }
  }

  /** Passes over the lines before one. */
  void skipTo(long line) {
    while (!ended && lines.number() < line - 1) {
      read();
    }
  }

  /** Whether a line, or the end, can be had without waiting. */
  boolean isReady() {
    return ended || !unread.isEmpty() || lines.isReady();
  }

  /** Keeps the lines from here on, so that they can be read again. */
  void mark() {
    marked = new ArrayList<>();
    markedCharacters = 0;
  }

  /** Whether as much has been kept since the mark as memory should hold. */
  boolean isMarkFull() {
    return marked != null && markedCharacters > MOST_MARKED;
  }

  /** Goes back to the mark. */
  void reset() {
    List<Line> taken = requireNonNull(marked);
    marked = null;
    putBack(taken);
  }

  /** The cells of the next line that has any, which is left unread. */
  List<String> peek(char delimiter) {
    List<Line> taken = new ArrayList<>();
    List<String> cells = List.of();
    for (Line line;
        cells.stream().allMatch(String::isEmpty)
            && taken.size() < MOST_LINES_IN_A_ROW
            && (line = nextLine()) != null; ) {
      taken.add(line);
      cells = split(line.text(), delimiter);
    }
    putBack(taken);
    return cells;
  }

  void putBack(List<Line> taken) {
    Lists.reverse(taken).forEach(unread::push);
    if (marked != null) {
      marked.subList(marked.size() - taken.size(), marked.size()).clear();
    }
  }

  /** {@code isRow} tells a row of its own from a line inside a quoted cell. */
  @Nullable Row next(char delimiter, Predicate<List<String>> isRow) {
    Line first = nextLine();
    if (first == null) {
      return null;
    }
    if (first.fault() != null) {
      return new Row(first.number(), List.of(), first.fault());
    }
    if (first.text().indexOf('"') < 0) {
      return new Row(first.number(), splitPlain(first.text(), delimiter), null);
    }
    CellReader cells = new CellReader(delimiter);
    cells.read(first.text());
    int onFirstLine = cells.done.size();
    boolean valuesRead = cells.quoted && isRow.test(cells.done);
    List<Line> further = new ArrayList<>();
    for (Line line;
        cells.quoted
            && !cells.malformed
            && further.size() < MOST_LINES_IN_A_ROW
            && (line = nextLine()) != null; ) {
      further.add(line);
      cells.malformed |= line.fault() != null;
      cells.read(line.text());
      // Only the line that closes the quote can have this row's values, and only if the first has
      // not.
      cells.malformed |= (valuesRead || cells.quoted) && isRow.test(split(line.text(), delimiter));
    }
    if (cells.quoted || cells.malformed) {
      putBack(further);
      return new Row(
          first.number(),
          cells.done.subList(0, onFirstLine),
          new Fault(
              lines.name() + ":" + first.number() + ": a quote is not closed, or text follows it.",
              "Write a quote inside a cell as \"\"."));
    }
    return new Row(first.number(), cells.done, null);
  }

  /** The cells of a line that has no quotes. */
  private List<String> splitPlain(String line, char delimiter) {
    List<String> cells = new ArrayList<>(lastWidth);
    for (int start = 0, end; start <= line.length(); start = end + 1) {
      end = start;
      while (end < line.length() && line.charAt(end) != delimiter) {
        end++;
      }
      boolean bare =
          end > start && isVisible(line.charAt(start)) && isVisible(line.charAt(end - 1));
      if (bare && end == start + 1) {
        cells.add(CHARACTERS[line.charAt(start)]);
      } else {
        String cell = line.substring(start, end);
        cells.add(bare ? cell : PADDING.trimFrom(cell));
      }
    }
    lastWidth = cells.size();
    return cells;
  }

  private static boolean isVisible(char c) {
    return c > ' ' && c < CHARACTERS.length;
  }

  /** A cell as a file has to have it, whatever its delimiter. */
  public static String quoted(String cell) {
    return CharMatcher.anyOf(",;|\t\n\"").matchesAnyOf(cell)
        ? '"' + cell.replace("\"", "\"\"") + '"'
        : cell;
  }

  /** The cells of one line, taken on its own. */
  static List<String> split(String line, char delimiter) {
    CellReader cells = new CellReader(delimiter);
    cells.read(line);
    if (cells.quoted) {
      cells.endCell();
    }
    return cells.done;
  }

  private static final class CellReader {
    final List<String> done = new ArrayList<>();
    final StringBuilder cell = new StringBuilder();
    final char delimiter;
    boolean quoted;
    boolean closed;
    boolean malformed;

    CellReader(char delimiter) {
      this.delimiter = delimiter;
    }

    void read(String line) {
      for (int i = 0; i < line.length(); i++) {
        char c = line.charAt(i);
        if (quoted) {
          if (c != '"') {
            cell.append(c);
          } else if (line.startsWith("\"", i + 1)) {
            cell.append(line.charAt(++i));
          } else {
            quoted = false;
            closed = true;
          }
        } else if (c == delimiter) {
          endCell();
        } else if (c == '"' && !closed && PADDING.matchesAllOf(cell)) {
          quoted = true;
        } else {
          malformed |= closed && !CharMatcher.whitespace().matches(c);
          cell.append(c);
        }
      }
      if (quoted) {
        cell.append('\n');
      } else {
        endCell();
      }
    }

    void endCell() {
      done.add(PADDING.trimFrom(cell));
      cell.setLength(0);
      closed = false;
    }
  }
}
