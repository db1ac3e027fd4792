package org.culprit.explain.internal.table;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * Rows as lines of CSV in which a spreadsheet finds no formula.
 *
 * <p>Quotes do not protect a cell from a spreadsheet that expects another separator: it takes them
 * for text and splits inside them. So wherever a cell could begin under any usual separator, a
 * character that starts a formula gets an apostrophe in front.
 */
public final class CsvLines {
  private static final String SIGNS = "-=+@\uFF1D\uFF0B\uFF0D\uFF20";
  private static final String SIGN = "[" + SIGNS + "]";
  private static final String PLAIN_NUMBER = "[-+][0-9.]++[,;:)]?+(?:\\h|$)";

  // After a space, a sign alone ("a = b") and a number ("was -5") are harmless, and stay readable.
  private static final Pattern BEFORE_FORMULA =
      Pattern.compile(
          "(?:^|[,;:|\t])[\\h\"]*+(?="
              + SIGN
              + ")"
              + "|\\h\"*+(?!"
              + PLAIN_NUMBER
              + ")(?="
              + SIGN
              + "\\H*?[\\p{L}\\p{N}])");
  private static final CharMatcher IS_SIGN = CharMatcher.anyOf(SIGNS).precomputed();
  private static final CharMatcher NEEDS_QUOTES = CharMatcher.anyOf(",;\"\t");

  private CsvLines() {}

  /** A row of texts and numbers, with its line break. */
  public static String line(List<Object> cells) {
    StringJoiner line = new StringJoiner(",", "", "\n");
    cells.forEach(
        cell ->
            line.add(
                cell instanceof BigDecimal number
                    ? number.toPlainString()
                    : text(cell.toString())));
    return line.toString();
  }

  /** Most signs are inside a word, as in x=1, and need no closer look. */
  private static boolean hasLooseSign(String text) {
    for (int at = IS_SIGN.indexIn(text); at >= 0; at = IS_SIGN.indexIn(text, at + 1)) {
      if (at == 0 || !Character.isLetterOrDigit(text.charAt(at - 1))) {
        return true;
      }
    }
    return false;
  }

  private static String text(String text) {
    String inert = hasLooseSign(text) ? BEFORE_FORMULA.matcher(text).replaceAll("$0'") : text;
    return NEEDS_QUOTES.matchesAnyOf(inert) ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }
}
