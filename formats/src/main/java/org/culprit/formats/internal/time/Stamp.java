package org.culprit.formats.internal.time;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * What one cell says of a time, before its column has been judged. A date such as 03/02/2025 has
 * two readings, one such as 31/01/2025 has only one, and any other has the same date for both.
 */
public record Stamp(
    Kind kind,
    @Nullable LocalDate dayFirst,
    @Nullable LocalDate monthFirst,
    @Nullable Duration clock,
    @Nullable ZoneOffset offset,
    @Nullable BigDecimal number) {

  /** Times can be compared only with others of their kind. */
  public enum Kind {
    LOCAL("a date with no zone"),
    ZONED("a date with a zone"),
    YEARLESS("a date with no year"),
    TIME_OF_DAY("a time of day"),
    NUMBER("a number");

    final String description;

    Kind(String description) {
      this.description = description;
    }
  }

  static Stamp of(BigDecimal number) {
    return new Stamp(Kind.NUMBER, null, null, null, null, number);
  }

  static Stamp of(@Nullable LocalDate dayFirst, @Nullable LocalDate monthFirst) {
    return new Stamp(Kind.LOCAL, dayFirst, monthFirst, null, null, null);
  }

  static Stamp of(Duration clock, @Nullable ZoneOffset offset) {
    return new Stamp(Kind.TIME_OF_DAY, null, null, clock, offset, null);
  }

  Stamp withoutYear() {
    return new Stamp(Kind.YEARLESS, dayFirst, monthFirst, clock, offset, null);
  }

  /** This date at a time of day. */
  Stamp at(Stamp time) {
    Kind joint = time.offset == null || kind == Kind.YEARLESS ? kind : Kind.ZONED;
    return new Stamp(joint, dayFirst, monthFirst, time.clock, time.offset, null);
  }

  /** Whether this is a date with no time of day. */
  public boolean isDateAlone() {
    return kind == Kind.LOCAL && clock == null;
  }

  @Nullable LocalDate date(boolean dayComesFirst) {
    return dayComesFirst ? dayFirst : monthFirst;
  }

  /** The date and time on the clock, under a reading that this stamp has. */
  LocalDateTime dateTime(boolean dayComesFirst) {
    LocalDateTime midnight = requireNonNull(date(dayComesFirst)).atStartOfDay();
    return clock == null ? midnight : midnight.plus(clock);
  }

  /** Orders two stamps of one kind, under a reading that both have. */
  int compareTo(Stamp other, boolean dayComesFirst) {
    if (number != null) {
      return number.compareTo(other.number);
    }
    return elapsed(dayComesFirst).compareTo(other.elapsed(dayComesFirst));
  }

  private Duration elapsed(boolean dayComesFirst) {
    LocalDate date = date(dayComesFirst);
    Duration elapsed = clock == null ? Duration.ZERO : clock;
    return date == null
        ? elapsed
        : elapsed
            .plusDays(date.toEpochDay())
            .minusSeconds(offset == null ? 0 : offset.getTotalSeconds());
  }
}
