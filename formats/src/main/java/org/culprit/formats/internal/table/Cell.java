package org.culprit.formats.internal.table;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.stream.LongStream;
import org.culprit.Domain;
import org.culprit.Value;
import org.culprit.internal.syntax.Names;
import org.culprit.internal.syntax.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * What a cell says about a variable: a value, that the value is unknown, or else a problem, which
 * is worded to follow "speed is 'fast'".
 */
record Cell(@Nullable Value value, @Nullable String problem) {
  static final Cell UNKNOWN = new Cell(null, null);

  private static final Cell FALSE = new Cell(Value.of(false), null);
  private static final Cell TRUE = new Cell(Value.of(true), null);
  private static final String OR_UNKNOWN = ", or ? if it is not known.";

  static Cell of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  static Cell bad(String problem) {
    return new Cell(null, problem);
  }

  /** Reads a cell that is not empty. The table's delimiter hints at how its numbers are written. */
  static Cell read(String text, Domain domain, char delimiter) {
    if (domain.isSymbolic()) {
      return symbol(text, domain);
    }
    Boolean truth = domain.isBoolean() ? Numerals.truth(text) : null;
    if (truth != null) {
      return of(truth);
    }
    if (meansUnknown(text)) {
      return UNKNOWN;
    }
    Cell number = Numbers.integer(text, delimiter != ',' && !domain.isBoolean());
    if (number != null && number.value() != null && domain.contains(number.value())) {
      return number;
    }
    if (domain.isBoolean()) {
      return bad(". Write 1 or 0, true or false, yes or no" + OR_UNKNOWN);
    }
    if (number == null) {
      return bad(". Write a whole number in " + domain + ", with no unit" + OR_UNKNOWN);
    }
    return number.isBad()
        ? number
        : bad(", which is not in " + domain + ". Correct the cell, or widen the domain.");
  }

  /** A symbol comes before any other reading, so a domain may have yes, no, 1 or unknown. */
  private static Cell symbol(String text, Domain domain) {
    Value exact = Value.symbol(text);
    if (domain.contains(exact)) {
      return new Cell(exact, null);
    }
    if (text.equals("?")) {
      return UNKNOWN;
    }
    List<String> symbols =
        LongStream.range(0, domain.size()).mapToObj(i -> domain.get(i).symbol()).toList();
    // Spreadsheets capitalise words, and turn true into TRUE.
    String folded = ColumnNames.fold(text);
    List<String> alike = symbols.stream().filter(s -> ColumnNames.fold(s).equals(folded)).toList();
    if (alike.size() == 1) {
      return new Cell(Value.symbol(alike.get(0)), null);
    }
    if (alike.isEmpty() && meansUnknown(text)) {
      return UNKNOWN;
    }
    return bad(
        ", which is not in "
            + domain
            + "."
            + Names.didYouMean(text, symbols)
            + " Write one of those"
            + OR_UNKNOWN);
  }

  static boolean meansUnknown(String text) {
    return text.equals("?") || Ascii.equalsIgnoreCase(text, "unknown");
  }

  boolean isBad() {
    return problem != null;
  }
}
