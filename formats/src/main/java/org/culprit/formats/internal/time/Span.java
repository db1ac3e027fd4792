package org.culprit.formats.internal.time;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.culprit.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A length of time as an option has it: 90s, 5m, 2h, or a number in the journal's own unit. */
public record Span(BigDecimal length, boolean hasUnit) {
  private static final Pattern SPELLING =
      Pattern.compile("(\\d{1,15}(?:\\.\\d{1,9})?)\\h?(|ms|s|m|min|h|d)");

  /**
   * Reads a span, which with no text is 0.
   *
   * @throws InvalidInputException if the text is none
   */
  public static Span parse(@Nullable String text) {
    Matcher parts = SPELLING.matcher(text == null ? "0" : text.strip());
    if (!parts.matches()) {
      throw new InvalidInputException(
          "'" + text + "' is not a span of time.",
          "Write it as 90s, 5m or 2h, or as a number in the journal's own unit.");
    }
    String seconds =
        switch (parts.group(2)) {
          case "ms" -> "0.001";
          case "m", "min" -> "60";
          case "h" -> "3600";
          case "d" -> "86400";
          default -> "1";
        };
    return new Span(
        new BigDecimal(parts.group(1)).multiply(new BigDecimal(seconds)),
        !parts.group(2).isEmpty());
  }

  /** A length as an option takes it, rounded up to a whole number of a unit that suits it. */
  public static String spell(BigDecimal length, boolean inSeconds) {
    if (!inSeconds) {
      return length.toPlainString();
    }
    long seconds = length.setScale(0, RoundingMode.CEILING).longValue();
    for (ChronoUnit unit : List.of(ChronoUnit.DAYS, ChronoUnit.HOURS, ChronoUnit.MINUTES)) {
      long size = unit.getDuration().toSeconds();
      if (seconds >= 2 * size) {
        return (seconds + size - 1) / size + unit.name().substring(0, 1).toLowerCase(Locale.ROOT);
      }
    }
    return seconds + "s";
  }
}
