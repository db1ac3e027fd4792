package org.culprit.formats.internal.table;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.culprit.InvalidInputException;
import org.culprit.formats.internal.Lines;
import org.jspecify.annotations.Nullable;

/**
 * Splits lines into cells as RFC 4180 does. The CSV libraries stop at a stray quote or let it
 * swallow the rows after it; here it costs one row.
 */
final class CsvRecords {
  private static final int MOST_LINES_IN_A_ROW = 1000;

  // Files joined end to end have a byte-order mark at each seam.
  private static final CharMatcher PADDING = CharMatcher.whitespace().or(CharMatcher.is('\uFEFF'));

  /** A line and its number. One that could not be read is empty, and has a whole error message. */
  record Line(long number, String text, @Nullable String fault) {}

  /** A row and its first line. A row with a fault has only the cells that came before it. */
  record Row(long line, List<String> cells, @Nullable String fault) {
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

  CsvRecords(Lines lines) {
    this.lines = lines;
  }

  @Nullable Line nextLine() {
    if (!unread.isEmpty()) {
      return unread.pop();
    }
    try {
      String text = lines.next();
      return text == null ? null : new Line(lines.number(), text, null);
    } catch (InvalidInputException e) {
      if (lines.isBroken()) {
        throw e;
      }
      return new Line(lines.number(), "", e.getMessage());
    }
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
          lines.name()
              + ":"
              + first.number()
              + ": a quote is not closed, or text follows it. Write a quote inside a cell as \"\".");
    }
    return new Row(first.number(), cells.done, null);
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
