package org.culprit.explain.internal.words;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.culprit.Definition;
import org.culprit.Fraction;
import org.culprit.Witness;

/** The phrases that the text and the page share, and that need no model. */
public final class Phrases {
  private static final CharMatcher CONTROL =
      CharMatcher.javaIsoControl().and(CharMatcher.noneOf("\n\t"));

  private Phrases() {}

  /** Text with the control characters that could drive a terminal replaced. */
  public static String printable(String text) {
    return CONTROL.replaceFrom(text, '\uFFFD');
  }

  /** A sentence with a capital, unless it starts with a name, whose case matters. */
  public static String opening(String sentence) {
    return sentence.startsWith(Wording.ABSENCE) || sentence.startsWith("not “")
        ? Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1)
        : sentence;
  }

  /** A number with its thousands marked. */
  public static String number(long number) {
    return Math.abs(number) < 1000
        ? Long.toString(number)
        : String.format(Locale.ROOT, "%,d", number);
  }

  /** A number and its noun. */
  public static String count(long number, String noun) {
    return number(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** A fraction with its approximate value. */
  public static String fraction(Fraction value) {
    boolean whole = value.denominator().equals(BigInteger.ONE);
    return value + (whole ? "" : String.format(Locale.ROOT, " (%.3g)", value.doubleValue()));
  }

  /**
   * A cost or a weight, exactly: as a decimal if it is one of few places, or else as a fraction.
   */
  public static String amount(Fraction value) {
    BigDecimal near = decimal(value, MathContext.DECIMAL128).stripTrailingZeros();
    return Fraction.of(near).equals(value)
        ? String.format(Locale.ROOT, "%,." + Math.max(0, near.scale()) + "f", near)
        : value.toString();
  }

  /** The words that name a definition other than the default, with a space in front. */
  public static String under(Definition definition) {
    return definition == Definition.MODIFIED ? "" : " under the " + definition + " definition";
  }

  /** As {@link #under}, in brackets, for the end of a long headline. */
  public static String inBrackets(Definition definition) {
    return definition == Definition.MODIFIED ? "" : " (" + definition + " definition)";
  }

  /** A cause's responsibility and how it comes about. */
  public static String responsibility(
      Witness witness, Optional<Fraction> value, Definition definition) {
    if (value.isEmpty()) {
      int events = witness.setting().size();
      return "between "
          + Fraction.of(1, events + witness.contingency().size())
          + " and "
          + Fraction.of(1, events + witness.contingencyAtLeast())
          + ", since the contingency is not proved to be the smallest";
    }
    return value.get()
        + " ("
        + count(witness.setting().size(), "event")
        + " changed, "
        + count(witness.contingency().size(), "variable")
        + (definition.changesContingency() ? " held or set)" : " held)");
  }

  /** A share, which is 0% or 100% only if it is exactly that. */
  public static String percent(Fraction share) {
    long whole = Math.round(100 * share.doubleValue());
    if (whole == 0 && !share.equals(Fraction.ZERO)) {
      return "<1%";
    }
    return whole == 100 && !share.equals(Fraction.ONE) ? ">99%" : whole + "%";
  }

  /** A mean degree, which is 0 or 1 only if it is exactly that. */
  public static String decimal(Fraction value) {
    double near = value.doubleValue();
    if (near > 0 && near < 0.0005) {
      return "<0.001";
    }
    return near >= 0.995 && !value.equals(Fraction.ONE)
        ? ">0.99"
        : String.format(Locale.ROOT, near > 0 && near < 0.0995 ? "%.3f" : "%.2f", near);
  }

  /**
   * A span of a journal's time, rounded down: in the largest unit that fits twice, or as a number.
   */
  public static String duration(BigDecimal span, boolean inSeconds) {
    if (!inSeconds) {
      return span.toPlainString() + " (in the journal's unit of time)";
    }
    for (ChronoUnit unit : List.of(ChronoUnit.DAYS, ChronoUnit.HOURS, ChronoUnit.MINUTES)) {
      long whole = span.longValue() / unit.getDuration().toSeconds();
      if (whole >= 2) {
        return number(whole) + " " + unit.toString().toLowerCase(Locale.ROOT);
      }
    }
    return span.toPlainString() + (span.compareTo(BigDecimal.ONE) == 0 ? " second" : " seconds");
  }

  /** A range, or one value if its ends are alike. */
  public static String range(Object low, Object high) {
    return low.equals(high) ? low.toString() : low + " to " + high;
  }

  /** What the degrees mean. */
  public static String scale(Definition definition) {
    return "Responsibility 1 means that changing this event alone would have prevented the effect;"
        + " 1/3 means that it would have done so as one of three "
        + switch (definition) {
          case MODIFIED -> "variables changed or held as they were.";
          case BUT_FOR -> "events changed together.";
          case ORIGINAL, UPDATED -> "variables changed, held or set.";
        };
  }

  /** A fraction to so many digits. */
  public static BigDecimal decimal(Fraction value, MathContext digits) {
    return new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), digits);
  }
}
