package org.culprit.formats.internal.time;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Optional;
import org.culprit.InvalidInputException;
import org.culprit.Moment;
import org.culprit.formats.internal.time.Stamp.Kind;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * The times of a journal, judged together. They are first surveyed, which shows whether the day or
 * the month comes first, what plain numbers count, and in which order the rows are. Only then can a
 * cell be turned into a moment.
 */
public final class TimeColumn {
  // Seconds since 1970, from 1985 to 2100. A counter is seldom in that range.
  private static final BigDecimal FIRST_EPOCH = BigDecimal.valueOf(473_385_600L);
  private static final BigDecimal LAST_EPOCH = BigDecimal.valueOf(4_102_444_800L);
  private static final String[] EPOCH_UNITS = {
    "seconds", "milliseconds", "microseconds", "nanoseconds"
  };
  private static final int COMPACT_DATE = 8;

  private record Example(String text, long line) {
    @Override
    public String toString() {
      return "'" + text + "' on line " + line;
    }
  }

  /** The order of the rows under one reading of their dates. */
  private static final class Order {
    @Nullable Stamp previous;
    long rises;
    long falls;

    void add(Stamp stamp, boolean dayFirst) {
      int step = previous == null ? 0 : stamp.compareTo(previous, dayFirst);
      rises += step > 0 ? 1 : 0;
      falls += step < 0 ? 1 : 0;
      previous = stamp;
    }
  }

  private final @Nullable String pattern;
  private final StampReader reader;
  private final Order byDay = new Order();
  private final Order byMonth = new Order();
  private @Nullable Kind kind;
  private @Nullable Example first;
  private @Nullable Example unreadable;
  private @Nullable Example dayFirst;
  private @Nullable Example monthFirst;
  private @Nullable Example either;
  // For numbers: whether all are dates such as 20250131, or else the unit in which all are epochs.
  private boolean compact = true;
  private int epochUnit = -1;
  private boolean early;
  private boolean late;
  private @Nullable Example ambiguousZone;
  private @Nullable Moment last;

  /** For times in a pattern, or with null in the usual spellings. */
  public TimeColumn(@Nullable String pattern) {
    this.pattern = pattern;
    reader = new StampReader(pattern);
  }

  /** Looks at a cell, which counts for the order of the rows only if {@code ordering}. */
  public void survey(String text, long line, boolean ordering) {
    Stamp stamp = reader.read(text);
    if (stamp == null) {
      if (ambiguousZone == null && Zones.isAmbiguous(text)) {
        ambiguousZone = new Example(text, line);
      }
      unreadable =
          unreadable == null ? new Example(Ascii.truncate(text, 60, "..."), line) : unreadable;
      return;
    }
    BigDecimal number = stamp.number();
    if (kind == null) {
      kind = stamp.kind();
      first = new Example(text, line);
      epochUnit = number == null ? -1 : epochUnit(number);
    }
    if (stamp.kind() != kind) {
      return;
    }
    if (number != null) {
      compact = compact && compactDate(text) != null;
      epochUnit = epochUnit >= 0 && epochUnit(number) == epochUnit ? epochUnit : -1;
    }
    LocalDate asDay = stamp.dayFirst();
    LocalDate asMonth = stamp.monthFirst();
    if (kind == Kind.YEARLESS && asDay != null) {
      early |= asDay.getMonthValue() <= 3;
      late |= asDay.getMonthValue() >= 10;
    }
    if (asDay != null && asMonth == null && dayFirst == null) {
      dayFirst = new Example(text, line);
    } else if (asDay == null && asMonth != null && monthFirst == null) {
      monthFirst = new Example(text, line);
    } else if (either == null && asDay != null && asMonth != null && !asDay.equals(asMonth)) {
      either = new Example(text, line);
    }
    if (ordering && monthFirst == null) {
      byDay.add(stamp, true);
    }
    if (ordering && dayFirst == null) {
      byMonth.add(stamp, false);
    }
  }

  private static int epochUnit(BigDecimal number) {
    for (int unit = 0; unit < EPOCH_UNITS.length; unit++) {
      BigDecimal seconds = number.movePointLeft(3 * unit);
      if (seconds.compareTo(FIRST_EPOCH) >= 0 && seconds.compareTo(LAST_EPOCH) < 0) {
        return unit;
      }
    }
    return -1;
  }

  private @Nullable Stamp compactDate(String digits) {
    return switch (digits.length()) {
      case COMPACT_DATE -> Dates.read(digits);
      case COMPACT_DATE + 4, COMPACT_DATE + 6 ->
          reader.read(digits.substring(0, COMPACT_DATE) + "T" + digits.substring(COMPACT_DATE));
      default -> null;
    };
  }

  /** Whether the cells so far include a time, and leave no doubt how to read it. */
  public boolean isSettled() {
    return kind != null && !isAmbiguous();
  }

  /** Whether some date has two readings, and none so far tells which is meant. */
  public boolean isAmbiguous() {
    return either != null && dayFirst == null && monthFirst == null;
  }

  private Order order() {
    return monthFirst == null ? byDay : byMonth;
  }

  /** Whether no row so far is earlier than the one before it. */
  public boolean isAscending() {
    return order().falls == 0;
  }

  /** How many rows go against the order of the others, be that oldest or newest first. */
  public long disorder() {
    return Math.min(order().rises, order().falls);
  }

  /** Whether the times count something that only the journal's owner knows. */
  public boolean arePlainNumbers() {
    return kind == Kind.NUMBER && !compact && epochUnit < 0;
  }

  /** Whether the dates have no year, and lie in both the first and the last months of one. */
  public boolean mayPassNewYear() {
    return early && late;
  }

  /** The pattern of the dates as they are read, given one of them. */
  public String patternOf(String date) {
    return Dates.pattern(date, monthFirst == null);
  }

  /** Whether the times have no dates and go both ways, as they do when midnight passes. */
  public boolean mayPassMidnight() {
    return kind == Kind.TIME_OF_DAY && disorder() > 0;
  }

  /**
   * Ends the survey of a column with this title.
   *
   * @throws InvalidInputException with no place, if the times cannot be read without a guess
   */
  public void settle(String title) {
    if (ambiguousZone != null && pattern != null) {
      throw new InvalidInputException(
          "the abbreviation in " + ambiguousZone + " stands for several time zones.",
          "Replace it by its offset, such as +01:00, or export the times in UTC.");
    }
    if (kind == null && unreadable != null) {
      throw new InvalidInputException(
          "the column " + title + " has no time that can be read, such as " + unreadable + ".",
          remedy());
    }
    if (dayFirst != null && monthFirst != null) {
      throw new InvalidInputException(
          "the column %s has the day first in %s, and the month first in %s."
              .formatted(title, dayFirst, monthFirst),
          "Export it again with dates such as 2025-01-31, or say which is right: "
              + choice(dayFirst));
    }
    if (either != null && !isSettled()) {
      throw new InvalidInputException(
          "no date in the column %s tells the day from the month, as in %s."
              .formatted(title, either),
          "Say which comes first: " + choice(either));
    }
  }

  private static String choice(Example date) {
    return "ContextTable.Builder.timeFormat(%s) for the day, or ContextTable.Builder.timeFormat(%s) for the month."
        .formatted(
            Names.quote(Dates.pattern(date.text(), true)),
            Names.quote(Dates.pattern(date.text(), false)));
  }

  private String remedy() {
    return pattern == null
        ? "Write it as 2025-01-31 06:00:00, or give its pattern with ContextTable.Builder.timeFormat()."
        : "Correct it, or ContextTable.Builder.timeFormat("
            + Names.quote(pattern)
            + "). There yyyy is the year, which a date needs, M the month, m the minute and H the"
            + " hour from 0 to 23.";
  }

  /** What was concluded from the column, if its reader could not take that for granted. */
  public Optional<String> conclusion() {
    if (kind == Kind.NUMBER && !compact && epochUnit >= 0) {
      return Optional.of("Times are " + EPOCH_UNITS[epochUnit] + " since 1970, in UTC.");
    }
    if (kind == Kind.YEARLESS) {
      return Optional.of("The dates have no year, and are taken to be in " + Dates.ANY_YEAR + ".");
    }
    Example proof = dayFirst == null ? monthFirst : dayFirst;
    return either == null || proof == null
        ? Optional.empty()
        : Optional.of(
            "Dates have the %s first, as %s shows."
                .formatted(dayFirst == null ? "month" : "day", proof));
  }

  /**
   * The moment in a cell.
   *
   * @throws InvalidInputException with no place, if it has none that fits the column
   */
  public Moment read(String text) {
    if (last == null || !last.text().equals(text)) {
      last = convert(text);
    }
    return last;
  }

  private Moment convert(String text) {
    Stamp stamp = reader.read(text);
    if (stamp == null) {
      throw bad(text, text.isEmpty() ? "is empty." : "cannot be read.", remedy());
    }
    if (kind == null) {
      survey(text, 0, false);
    } else if (stamp.kind() != kind) {
      throw bad(
          text,
          "is %s, but %s is %s.".formatted(stamp.kind().description, first, kind.description),
          "Write all the times in one way.");
    }
    BigDecimal number = stamp.number();
    if (number != null && !compact) {
      return epochUnit < 0 ? Moment.of(text, number) : epoch(text, number);
    }
    if (stamp.kind() == Kind.TIME_OF_DAY) {
      long nanos = requireNonNull(stamp.clock()).toNanos();
      return Moment.of(text, LocalTime.ofNanoOfDay(Math.min(nanos, LocalTime.MAX.toNanoOfDay())));
    }
    return dated(text, number == null ? stamp : compactDate(text));
  }

  private Moment dated(String text, @Nullable Stamp stamp) {
    // A live feed may have shown only dates such as 1/1/2025, which fit either order.
    if (stamp != null && dayFirst == null && monthFirst == null && !isCertain(stamp)) {
      throw bad(
          text,
          "leaves the order of day and month in doubt.",
          "Say which comes first: " + choice(new Example(text, 0)));
    }
    if (stamp == null || stamp.date(monthFirst == null) == null) {
      throw bad(text, "is no date if it is read as the times before it.", remedy());
    }
    LocalDateTime time = stamp.dateTime(monthFirst == null);
    ZoneOffset offset = stamp.offset();
    return offset == null ? Moment.of(text, time) : Moment.of(text, time.atOffset(offset));
  }

  private static boolean isCertain(Stamp stamp) {
    return stamp.dayFirst() != null && stamp.dayFirst().equals(stamp.monthFirst());
  }

  private Moment epoch(String text, BigDecimal number) {
    if (epochUnit(number) != epochUnit) {
      throw bad(
          text,
          "is not in " + EPOCH_UNITS[epochUnit] + " since 1970, as the times before it are.",
          remedy());
    }
    long nanos = number.movePointRight(9 - 3 * epochUnit).longValue();
    return Moment.of(text, Instant.EPOCH.plusNanos(nanos).atOffset(ZoneOffset.UTC));
  }

  private static InvalidInputException bad(String text, String problem, String remedy) {
    String shown = text.isEmpty() ? "" : "'" + Ascii.truncate(text, 60, "...") + "' ";
    return new InvalidInputException("the time " + shown + problem, remedy);
  }
}
