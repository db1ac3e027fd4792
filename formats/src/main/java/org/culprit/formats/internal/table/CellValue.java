package org.culprit.formats.internal.table;

import com.google.common.base.Ascii;
import org.culprit.Value;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * What a cell says about a variable: a value, that the value is unknown, or else a problem, which
 * is worded to follow "speed is 'fast' in column 2", and its remedy.
 */
public record CellValue(@Nullable Value value, @Nullable String problem, String remedy) {
  static final CellValue UNKNOWN = new CellValue(null, null, "");

  private static final CellValue FALSE = of(Value.of(false));
  private static final CellValue TRUE = of(Value.of(true));

  static CellValue of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  static CellValue of(Value value) {
    return new CellValue(value, null, "");
  }

  static CellValue bad(String problem, String remedy) {
    return new CellValue(null, problem, remedy);
  }

  /** Whether the cell could not be read. */
  public boolean isBad() {
    return problem != null;
  }

  /** The error for a bad cell with this text, whose variable the table calls {@code title}. */
  Fault fault(String title, String text, long line, int column, ReadingNotes notes) {
    return notes.fault(
        line,
        Names.quote(title)
            + (text.isEmpty() ? " is empty" : " is '" + Ascii.truncate(text, 60, "...") + "'")
            + " in column "
            + (column + 1)
            + problem,
        remedy);
  }
}
