package org.culprit.explain.internal;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import org.culprit.CausalModel;
import org.culprit.Fraction;
import org.culprit.Value;
import org.jspecify.annotations.Nullable;

/**
 * The lines of one incident, safe to open in a spreadsheet. Text that would be taken for a formula
 * gets an apostrophe in front. A degree is a decimal, because 1/2 would be taken for a date; the
 * column {@code one_in} has its exact denominator.
 */
public final class CsvOut {
  /** The titles of the columns. */
  public static final String HEADER =
      "id,line,effect,status,event,label,value,responsibility,one_in,responsibility_at_most,note";

  private static final CharMatcher STARTS_FORMULA =
      CharMatcher.anyOf("=+-@\uFF1D\uFF0B\uFF0D\uFF20");
  private static final CharMatcher NEEDS_QUOTES = CharMatcher.anyOf(",;\"\t");
  private static final MathContext DIGITS = new MathContext(6);

  private final Writer out;
  private final String incident;

  /** For the incident with this id and line, where it has them. */
  public CsvOut(Writer out, @Nullable Object id, @Nullable Object line) {
    this.out = out;
    incident = cell(Objects.toString(id, "")) + "," + Objects.toString(line, "");
  }

  /** A line for an incident that has no event to list, or whose list is not all there is. */
  void note(String effect, String status, String note) {
    write(effect, status, ",,,,,", note);
  }

  /** A line for an event. Its value is null if it is not known. */
  void event(
      String effect,
      String status,
      CausalModel model,
      String variable,
      @Nullable Value value,
      Fraction lowest,
      Fraction highest,
      String note) {
    write(
        effect,
        status,
        String.join(
            ",",
            cell(variable),
            cell(model.label(variable).orElse("")),
            value == null ? "?" : value.isSymbol() ? cell(value.symbol()) : value.toString(),
            decimal(lowest),
            lowest.equals(Fraction.ZERO) ? "" : lowest.denominator().toString(),
            decimal(highest)),
        note);
  }

  private void write(String effect, String status, String event, String note) {
    try {
      out.write(String.join(",", incident, cell(effect), status, event, cell(note)) + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String decimal(Fraction value) {
    return new BigDecimal(value.numerator())
        .divide(new BigDecimal(value.denominator()), DIGITS)
        .toPlainString();
  }

  /** A cell of text. */
  private static String cell(String text) {
    String plain = Phrases.printable(text.replace('\r', ' ')).replace('\n', ' ');
    String start = CharMatcher.whitespace().trimLeadingFrom(plain);
    String inert =
        !start.isEmpty() && STARTS_FORMULA.matches(start.charAt(0)) ? "'" + plain : plain;
    return NEEDS_QUOTES.matchesAnyOf(inert) ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }
}
