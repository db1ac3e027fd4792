package org.culprit.formats.internal.time;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.culprit.InvalidInputException;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * Reads the time in one cell, by the user's pattern or else in any of the usual spellings. The time
 * of day is found by its colon, and what stands before it is the date. Neighbouring rows mostly
 * share their date, so the last one is remembered.
 */
public final class StampReader {
  private static final int LONGEST = 80;
  private static final Set<String> UNIVERSAL = Set.of("Z", "UTC", "GMT");
  private static final CharMatcher BETWEEN =
      CharMatcher.whitespace().or(CharMatcher.anyOf("T,_:@-"));
  private static final Pattern CLOCK =
      Pattern.compile(
          "(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,:](\\d{1,9})\\d*)?)?"
              + "(?:\\h*([AaPp])\\.?\\h?[Mm]\\.?)?"
              + "(?:\\h*(Z|UTC|GMT|[A-Z]{2,3}[TZ])?\\h?([-+]\\d\\d?(?::?\\d\\d)?)?(?:\\[[\\w/+-]+]|\\h?UTC)?)"
              + "(?:\\h(\\d{4}))?");
  private static final Pattern WITHOUT_COLONS =
      Pattern.compile(
          "(\\d{8}[T_ -]|.{6,}[T_ ](?=\\d\\d?[.h-]\\d\\d))(\\d\\d?)[.h-]?(\\d\\d)(?:[.-]?(\\d\\d))?(?!\\d)(.*)");
  // A comma before three digits may as well mark thousands.
  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+]?\\d{1,19}(?:\\.\\d{1,20}|,(?!\\d{3}$)\\d{1,20}|(?<=\\d{4}|^0),\\d{3})?");

  private final @Nullable DateTimeFormatter format;
  private final boolean shortYears;
  private final Matcher clock = CLOCK.matcher("");
  private String lastDateText = "";
  private @Nullable Stamp lastDate;

  /**
   * Reads by a pattern, or with null by the usual spellings. A pattern may cover the date alone.
   *
   * @throws InvalidInputException if the pattern is none
   */
  public StampReader(@Nullable String pattern) {
    format = pattern == null ? null : compile(pattern);
    shortYears = pattern != null && pattern.matches("[^yu]*(yy|uu)[^yu]*");
  }

  /** Whether a time lacks its year or has a zone's abbreviation. Release 0.3.0 read neither. */
  public static boolean isLoose(String text) {
    Stamp stamp = new StampReader(null).read(text);
    return stamp != null && (stamp.kind() == Stamp.Kind.YEARLESS || Zones.in(text) != null);
  }

  private static DateTimeFormatter compile(String pattern) {
    String remedy =
        "Write a DateTimeFormatter pattern, such as 'dd.MM.yyyy HH:mm:ss', in which M is the month,"
            + " m the minute and H the hour from 0 to 23.";
    if (pattern.contains("%")) {
      throw new InvalidInputException(
          "ContextTable.Builder.timeFormat(" + Names.quote(pattern) + ") is not a pattern.",
          remedy);
    }
    try {
      return new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .appendPattern(pattern)
          // The strict style refuses 30 February, and wants an era beside yyyy.
          .parseDefaulting(ChronoField.ERA, 1)
          .toFormatter(Locale.ENGLISH)
          .withResolverStyle(ResolverStyle.STRICT);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          "ContextTable.Builder.timeFormat("
              + Names.quote(pattern)
              + ") is not a pattern: "
              + e.getMessage()
              + ".",
          remedy);
    }
  }

  /** The time in a cell, or null if it has none. */
  public @Nullable Stamp read(String text) {
    if (text.isEmpty() || text.length() > LONGEST) {
      return null;
    }
    try {
      return format == null ? usual(text) : byPattern(text, format);
    } catch (DateTimeException e) {
      return null;
    }
  }

  private @Nullable Stamp usual(String text) {
    Stamp stamp = withColons(text);
    if (stamp != null) {
      return stamp;
    }
    if (NUMBER.matcher(text).matches()) {
      // A spreadsheet's serial dates have more places than any clock.
      BigDecimal number = new BigDecimal(text.replace(',', '.'));
      return Stamp.of(number.setScale(Math.min(number.scale(), 9), RoundingMode.HALF_UP));
    }
    stamp = date(text);
    Matcher parts = WITHOUT_COLONS.matcher(text);
    if (stamp != null || !parts.matches()) {
      return stamp;
    }
    String seconds = parts.group(4) == null ? "" : ":" + parts.group(4);
    return withColons(
        parts.group(1) + parts.group(2) + ":" + parts.group(3) + seconds + parts.group(5));
  }

  private @Nullable Stamp withColons(String text) {
    int colon = text.indexOf(':');
    int start = colon;
    while (start > 0 && Character.isDigit(text.charAt(start - 1))) {
      start--;
    }
    // In 31/Jan/2025:06:00, the first colon follows the year.
    start = colon - start > 2 ? colon + 1 : start;
    Stamp time = colon < 0 ? null : timeOfDay(text, start);
    if (time == null || start == 0) {
      return time;
    }
    String before = BETWEEN.trimTrailingFrom(text.substring(0, start));
    before = before.endsWith(" at") ? before.substring(0, before.length() - 3) : before;
    Stamp date = date(clock.start(8) < 0 ? before : before + " " + clock.group(8));
    date = date == null ? Dates.withoutYear(before) : date;
    return date == null ? null : date.at(time);
  }

  private @Nullable Stamp date(String text) {
    if (!text.equals(lastDateText)) {
      lastDate = Dates.read(text);
      lastDateText = text;
    }
    return lastDate;
  }

  private @Nullable Stamp timeOfDay(String text, int start) {
    if (!clock.reset(text).region(start, text.length()).matches()) {
      return null;
    }
    int hour = group(text, 1);
    int minute = group(text, 2);
    int second = group(text, 3);
    if (clock.start(5) >= 0) {
      if (hour > 12) {
        return null;
      }
      hour = hour % 12 + (Character.toUpperCase(text.charAt(clock.start(5))) == 'P' ? 12 : 0);
    }
    // A day may end at 24:00, and a minute may have a leap second.
    if (hour > (minute + second == 0 ? 24 : 23) || minute > 59 || second > 60) {
      return null;
    }
    String zone = clock.group(6);
    ZoneOffset named = null;
    if (zone != null && !UNIVERSAL.contains(zone)) {
      named = clock.start(7) < 0 ? Zones.in(zone) : null;
      if (named == null) {
        return null;
      }
    }
    int nanos = clock.start(4) < 0 ? 0 : Integer.parseInt(Strings.padEnd(clock.group(4), 9, '0'));
    return Stamp.of(
        Duration.ofSeconds((hour * 60L + minute) * 60 + second, nanos),
        named == null ? offset() : named);
  }

  private int group(String text, int group) {
    return clock.start(group) < 0
        ? 0
        : Integer.parseInt(text, clock.start(group), clock.end(group), 10);
  }

  private @Nullable ZoneOffset offset() {
    String shift = clock.group(7);
    if (shift == null) {
      return clock.start(6) < 0 ? null : ZoneOffset.UTC;
    }
    return ZoneOffset.of(
        shift.indexOf(':') == 2 ? shift.charAt(0) + "0" + shift.substring(1) : shift);
  }

  private @Nullable Stamp byPattern(String text, DateTimeFormatter pattern) {
    ParsePosition position = new ParsePosition(0);
    TemporalAccessor fields = pattern.parse(text, position);
    LocalDate date = fields.query(TemporalQueries.localDate());
    if (date != null && shortYears) {
      date = date.withYear(Dates.fullYear(date.getYear()));
    }
    LocalTime time = fields.query(TemporalQueries.localTime());
    // Fields that make no date or no time, as with hh and no AM or PM, must not just be dropped.
    if ((date == null
            && has(fields, ChronoField.DAY_OF_MONTH, ChronoField.MONTH_OF_YEAR, ChronoField.YEAR))
        || (time == null && has(fields, ChronoField.HOUR_OF_AMPM, ChronoField.MINUTE_OF_HOUR))) {
      return null;
    }
    String rest = BETWEEN.trimLeadingFrom(text.substring(position.getIndex()));
    if (time == null) {
      Stamp day = date == null ? null : Stamp.of(date, date);
      Stamp later =
          rest.length() == text.length() - position.getIndex() ? null : timeOfDay(rest, 0);
      return rest.isEmpty() ? day : day == null || later == null ? null : day.at(later);
    }
    if (!rest.isEmpty()) {
      return null;
    }
    ZoneOffset offset = fields.query(TemporalQueries.offset());
    ZoneId zone = fields.query(TemporalQueries.zoneId());
    if (offset == null && zone != null && date != null) {
      if (Zones.isAmbiguous(text)) {
        return null;
      }
      offset = Zones.in(text);
      offset = offset == null ? zone.getRules().getOffset(date.atTime(time)) : offset;
    }
    Stamp ofDay = Stamp.of(Duration.ofNanos(time.toNanoOfDay()), offset);
    return date == null ? ofDay : Stamp.of(date, date).at(ofDay);
  }

  private static boolean has(TemporalAccessor parsed, ChronoField... fields) {
    return Stream.of(fields).anyMatch(parsed::isSupported);
  }
}
