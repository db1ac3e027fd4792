package org.culprit.formats.internal.table;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.culprit.Domain;
import org.culprit.Fraction;
import org.culprit.InvalidInputException;
import org.culprit.Value;
import org.culprit.internal.syntax.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * Reads numbers as spreadsheets write them, exactly or not at all. A point or a comma may mark the
 * decimals or the thousands, and where one number could be either it is refused.
 */
final class Numbers {
  private static final Pattern RATIO = Pattern.compile("(\\d{1,30})\\s*/\\s*(\\d{1,30})");
  private static final String PLAIN = "(?:\\d{1,40}[.,]?\\d{0,40}|[.,]\\d{1,40})";
  private static final Pattern WEIGHT =
      Pattern.compile("(\\+?" + PLAIN + "(?:[eE][+-]?\\d{1,3})?)\\h*(%?)");
  private static final Pattern DECIMAL = Pattern.compile(PLAIN + "(?:[eE]([+-]?\\d{1,3}))?");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}([.,])\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile(
          "([1-9]\\d{0,2}([.,'’_\\h])\\d{3}(?:\\2\\d{3}){0,10})(?:(?!\\2)[.,](\\d{1,40}))?");
  private static final String WEIGHTS = "Write a number of 0 or more, such as 2, 0.25, 25% or 1/4.";
  private static final String IN_DOUBT = "may be a decimal or thousands.";
  private static final String SETTLE_IT = "Drop the separator, or give another number of decimals.";

  /** What a number is whose one mark may stand before decimals or before thousands. */
  static final CellValue EITHER = CellValue.bad(", which " + IN_DOUBT, SETTLE_IT);

  private static final BigDecimal LIMIT = BigDecimal.valueOf(Domain.LIMIT);

  // From here on a spreadsheet saves a number as it shows it, rounded to six digits.
  private static final int FIRST_ROUNDED_EXPONENT = 11;

  private Numbers() {}

  /** The number in a cell or what is wrong with it, or null if the cell has no number. */
  static @Nullable CellValue read(String text, boolean pointMayGroup) {
    Long plain = Longs.tryParse(text);
    if (plain != null) {
      return CellValue.of(Value.of(plain));
    }
    boolean negative = text.startsWith("-") || text.startsWith("−");
    String digits = negative || text.startsWith("+") ? text.substring(1) : text;
    if (mayBeEither(digits, pointMayGroup)) {
      return EITHER;
    }
    Matcher decimal = DECIMAL.matcher(digits);
    Matcher grouped = GROUPED.matcher(digits);
    BigDecimal number;
    if (decimal.matches()) {
      if (decimal.group(1) != null
          && Integer.parseInt(decimal.group(1)) >= FIRST_ROUNDED_EXPONENT) {
        return CellValue.bad(", which a spreadsheet may have rounded.", "Write all its digits.");
      }
      number = new BigDecimal(digits.replace(',', '.'));
    } else if (grouped.matches()) {
      number =
          new BigDecimal(
              grouped.group(1).replace(grouped.group(2), "")
                  + "."
                  + Strings.nullToEmpty(grouped.group(3)));
    } else {
      return null;
    }
    return number.compareTo(LIMIT) <= 0
        ? CellValue.of(Value.of(negative ? number.negate() : number))
        : CellValue.bad(", which is beyond " + Numerals.THE_LIMIT + ".", "Use a coarser unit.");
  }

  /** Whether a cell has a number in which this mark can only stand before the decimals. */
  static boolean showsDecimalMark(String text, char mark) {
    int at = text.lastIndexOf(mark);
    if (at < 0 || at != text.indexOf(mark) || !Numerals.isDigits(text.substring(at + 1))) {
      return false;
    }
    CellValue number = read(text, true);
    return number != null && !number.isBad();
  }

  /**
   * Commas between the cells rule out a decimal comma, and semicolons hint at one. With tabs or
   * bars, 2.000 is in doubt for an integer, while three decimals are usual in a weight.
   */
  private static boolean mayBeEither(String digits, boolean pointMayGroup) {
    Matcher thousands = THOUSANDS.matcher(digits);
    return thousands.matches() && (thousands.group(1).equals(",") || pointMayGroup);
  }

  /** The weight in a cell, or else {@link InvalidInputException} with no place. */
  static Fraction weight(String cell, char delimiter) {
    Matcher ratio = RATIO.matcher(cell);
    if (ratio.matches() && new BigInteger(ratio.group(2)).signum() > 0) {
      return Fraction.of(new BigInteger(ratio.group(1)), new BigInteger(ratio.group(2)));
    }
    Matcher decimal = WEIGHT.matcher(cell);
    if (!decimal.matches()) {
      throw new InvalidInputException(
          "the weight is '" + Ascii.truncate(cell, 60, "...") + "'.", WEIGHTS);
    }
    if (mayBeEither(decimal.group(1), delimiter == ';')) {
      throw new InvalidInputException("the weight " + cell + " " + IN_DOUBT, SETTLE_IT);
    }
    BigDecimal value = new BigDecimal(decimal.group(1).replace(',', '.'));
    return Fraction.of(decimal.group(2).isEmpty() ? value : value.movePointLeft(2));
  }
}
