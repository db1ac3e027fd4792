package org.culprit.formats.internal.table;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.culprit.formats.internal.Lines;
import org.jspecify.annotations.Nullable;

/**
 * Splits lines into cells as RFC 4180 does. The CSV libraries stop at a stray quote or let it
 * swallow the rows after it; here it costs one row.
 */
public final class CsvRecords {
  private static final int MOST_LINES_IN_A_ROW = 1000;

  /** A line and its number. */
  public record Line(long number, String text) {}

  /** A row and its first line. {@code cells} is null if its quotes do not match. */
  public record Row(long line, @Nullable List<String> cells) {}

  private final Lines lines;
  private final Deque<Line> unread = new ArrayDeque<>();

  public CsvRecords(Lines lines) {
    this.lines = lines;
  }

  public @Nullable Line nextLine() {
    if (!unread.isEmpty()) {
      return unread.pop();
    }
    String text = lines.next();
    return text == null ? null : new Line(lines.number(), text);
  }

  public void putBack(List<Line> taken) {
    Lists.reverse(taken).forEach(unread::push);
  }

  /** {@code isRow} tells a row of its own from a line inside a quoted cell. */
  public @Nullable Row next(char delimiter, Predicate<List<String>> isRow) {
    Line first = nextLine();
    if (first == null) {
      return null;
    }
    Cells cells = new Cells(delimiter);
    cells.read(first.text());
    boolean valuesRead = cells.quoted && isRow.test(cells.done);
    List<Line> further = new ArrayList<>();
    for (Line line;
        cells.quoted && further.size() < MOST_LINES_IN_A_ROW && (line = nextLine()) != null; ) {
      further.add(line);
      cells.read(line.text());
      // Only the line that closes the quote can have this row's values, and only if the first has
      // not.
      cells.malformed |= (valuesRead || cells.quoted) && isRow.test(split(line.text(), delimiter));
    }
    if (cells.quoted || cells.malformed) {
      putBack(further);
      return new Row(first.number(), null);
    }
    return new Row(first.number(), cells.done);
  }

  /** The cells of one line, taken on its own. */
  public static List<String> split(String line, char delimiter) {
    Cells cells = new Cells(delimiter);
    cells.read(line);
    if (cells.quoted) {
      cells.endCell();
    }
    return cells.done;
  }

  private static final class Cells {
    final List<String> done = new ArrayList<>();
    final StringBuilder cell = new StringBuilder();
    final char delimiter;
    boolean quoted;
    boolean closed;
    boolean malformed;

    Cells(char delimiter) {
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
        } else if (c == '"' && !closed && CharMatcher.whitespace().matchesAllOf(cell)) {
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
      done.add(CharMatcher.whitespace().trimFrom(cell));
      cell.setLength(0);
      closed = false;
    }
  }
}
