package org.culprit;

import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A time in a journal, with the text that the journal has for it. It is a date and time, a time of
 * day alone, or a plain number in a unit that only the journal's owner knows.
 *
 * <p>Moments are ordered by when they were. Two spellings of one time compare as the same, but are
 * not equal.
 *
 * @since 0.3.0
 */
public final class Moment implements Comparable<Moment> {
  /** What a moment's position counts. */
  private enum Scale {
    CALENDAR,
    TIME_OF_DAY,
    NUMBER
  }

  private static final int PLACES = 9;

  private final String text;
  private final Scale scale;
  private final long whole;
  private final int billionths;
  private final int offset;

  private Moment(String text, Scale scale, long whole, int billionths, int offset) {
    this.text = requireNonNull(text);
    this.scale = scale;
    this.whole = whole;
    this.billionths = billionths;
    this.offset = offset;
  }

  /** A date and time with no zone, on a clock that is taken never to have been reset. */
  public static Moment of(String text, LocalDateTime time) {
    return of(text, time.atOffset(ZoneOffset.UTC));
  }

  /** A date and time in a zone. */
  public static Moment of(String text, OffsetDateTime time) {
    int offset = time.getOffset().getTotalSeconds();
    return new Moment(text, Scale.CALENDAR, time.toEpochSecond(), time.getNano(), offset);
  }

  /** A time of day, in a journal of one day. */
  public static Moment of(String text, LocalTime time) {
    return new Moment(text, Scale.TIME_OF_DAY, time.toSecondOfDay(), time.get(NANO_OF_SECOND), 0);
  }

  /**
   * A plain number, such as a count of cycles.
   *
   * @throws InvalidInputException if it has more than 18 digits before its point or 9 after it
   */
  public static Moment of(String text, BigDecimal number) {
    if (number.precision() - number.scale() > 2 * PLACES
        || (number.scale() > PLACES && number.stripTrailingZeros().scale() > PLACES)) {
      throw new InvalidInputException(
          "the time " + text + " has too many digits.",
          "Write at most 18 before the point and 9 after it.");
    }
    BigDecimal whole = number.setScale(0, RoundingMode.FLOOR);
    int billionths = number.subtract(whole).movePointRight(PLACES).intValue();
    return new Moment(text, Scale.NUMBER, whole.longValue(), billionths, 0);
  }

  /** The time as the journal writes it. */
  public String text() {
    return text;
  }

  /** Whether spans of time are in seconds, and not in the unit of a journal's plain numbers. */
  public boolean isInSeconds() {
    return scale != Scale.NUMBER;
  }

  /** The date and time on the journal's own clock, if the journal has dates. */
  public Optional<LocalDateTime> dateTime() {
    return scale == Scale.CALENDAR
        ? Optional.of(LocalDateTime.ofEpochSecond(whole + offset, billionths, ZoneOffset.UTC))
        : Optional.empty();
  }

  /**
   * How long after another moment this one is, which is negative if it is before it.
   *
   * @see #isInSeconds
   */
  public BigDecimal since(Moment earlier) {
    return plain(position().subtract(earlier.position()));
  }

  private BigDecimal position() {
    BigDecimal position = BigDecimal.valueOf(whole);
    return billionths == 0 ? position : position.add(BigDecimal.valueOf(billionths, PLACES));
  }

  /** A number with no trailing zeros after its point and no exponent. */
  private static BigDecimal plain(BigDecimal number) {
    BigDecimal stripped = number.scale() > 0 ? number.stripTrailingZeros() : number;
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  @Override
  public int compareTo(Moment other) {
    return whole == other.whole
        ? Integer.compare(billionths, other.billionths)
        : Long.compare(whole, other.whole);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Moment that
        && compareTo(that) == 0
        && scale == that.scale
        && offset == that.offset
        && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return Objects.hash(text, whole, billionths);
  }

  @Override
  public String toString() {
    return text;
  }
}
