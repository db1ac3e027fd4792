package org.culprit.formats.internal.time;

import com.google.common.base.Suppliers;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a date with no time of day. */
public final class Dates {
  /** The year of dates that have none. It has a 29 February. */
  static final int ANY_YEAR = 2000;

  private static final String GAP = "(?:\\hdel?\\h|[-./,\\h]{0,3})";
  private static final String NAME = "(\\p{L}{3,12})";
  private static final String DAY = "(\\d{1,2})(?:st|nd|rd|th|er)?";
  private static final String YEAR = "(\\d{4}|\\d{2})";
  private static final Pattern WEEKDAY = Pattern.compile("^\\p{L}{2,12}\\.?,?\\h+");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-./年]\\h?(\\d{1,2}|\\p{L}{3,12})[-./月]\\h?(\\d{1,2})[.日]?");
  private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
  // With hyphens, two digits at the end may as well be the day.
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-./])\\h?(\\d{1,2})\\2\\h?(\\d{4}|(?<!-)\\d{2})");
  private static final Pattern DAY_AND_NAME = Pattern.compile(DAY + GAP + NAME + GAP + YEAR);
  private static final Pattern NAME_AND_DAY =
      Pattern.compile(NAME + GAP + DAY + "[-./,\\h]{1,3}" + YEAR);

  private static final int FIRST_SHORT_YEAR = 1970;
  private static final int SHORTEST_NAME = 3;
  private static final List<String> LANGUAGES = List.of("de", "fr", "es", "it", "nl", "pt");
  private static final Supplier<Map<String, Integer>> ENGLISH =
      Suppliers.memoize(() -> monthNames(List.of("en")));
  private static final Supplier<Map<String, Integer>> OTHERS =
      Suppliers.memoize(() -> monthNames(LANGUAGES));

  private Dates() {}

  static @Nullable Stamp read(String text) {
    Stamp date = withoutWeekday(text);
    return date != null ? date : withoutWeekday(WEEKDAY.matcher(text).replaceFirst(""));
  }

  /** A date as syslog has it, such as Jun 14. */
  static @Nullable Stamp withoutYear(String text) {
    Stamp date = text.matches("\\p{L}+\\h+\\d\\d?") ? read(text + " " + ANY_YEAR) : null;
    return date == null ? null : date.withoutYear();
  }

  static int fullYear(int twoDigits) {
    return FIRST_SHORT_YEAR + Math.floorMod(twoDigits - FIRST_SHORT_YEAR, 100);
  }

  /** The pattern with the year first, for a text whose date is three pairs of digits. */
  public static Optional<String> yearFirst(String text) {
    Matcher parts = Pattern.compile("\\d\\d([./])\\d\\d?\\1\\d\\d(?!\\d)").matcher(text);
    return parts.lookingAt()
        ? Optional.of(String.join(parts.group(1), "yy", "M", "d"))
        : Optional.empty();
  }

  private static @Nullable Stamp withoutWeekday(String text) {
    Matcher parts = YEAR_FIRST.matcher(text);
    if (parts.matches() || parts.usePattern(COMPACT).matches()) {
      return certain(date(parts.group(1), parts.group(2), parts.group(3)));
    }
    if (parts.usePattern(YEAR_LAST).matches()) {
      LocalDate dayFirst = date(parts.group(4), parts.group(3), parts.group(1));
      LocalDate monthFirst = date(parts.group(4), parts.group(1), parts.group(3));
      return dayFirst == null && monthFirst == null ? null : Stamp.of(dayFirst, monthFirst);
    }
    if (parts.usePattern(DAY_AND_NAME).matches()) {
      return certain(date(parts.group(3), parts.group(2), parts.group(1)));
    }
    return parts.usePattern(NAME_AND_DAY).matches()
        ? certain(date(parts.group(3), parts.group(1), parts.group(2)))
        : null;
  }

  /** The pattern for a text that starts with a date of two readings, under one of them. */
  public static String pattern(String text, boolean dayFirst) {
    Matcher parts = YEAR_LAST.matcher(text);
    if (!parts.find()) {
      return dayFirst ? "d/M/yyyy" : "M/d/yyyy";
    }
    String mark = text.substring(parts.end(1), parts.start(3));
    return String.join(
        mark, dayFirst ? "d" : "M", dayFirst ? "M" : "d", "y".repeat(parts.group(4).length()));
  }

  private static @Nullable Stamp certain(@Nullable LocalDate date) {
    return date == null ? null : Stamp.of(date, date);
  }

  private static @Nullable LocalDate date(String yearText, String monthText, String dayText) {
    int year = Integer.parseInt(yearText);
    if (yearText.length() == 2) {
      year = fullYear(year);
    }
    int month =
        Character.isDigit(monthText.charAt(0)) ? Integer.parseInt(monthText) : month(monthText);
    int day = Integer.parseInt(dayText);
    return month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day)
        ? LocalDate.of(year, month, day)
        : null;
  }

  /** The month of a name or its first letters, or 0. */
  private static int month(String name) {
    String key = name.toLowerCase(Locale.ROOT);
    int english = ENGLISH.get().getOrDefault(key, 0);
    return english > 0
        ? english
        : key.equals("mrz") || key.equals("mrt") ? 3 : OTHERS.get().getOrDefault(key, 0);
  }

  private static Map<String, Integer> monthNames(List<String> languages) {
    Map<String, Integer> months = new HashMap<>();
    for (String language : languages) {
      for (Month month : Month.values()) {
        String name =
            month
                .getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language))
                .toLowerCase(Locale.ROOT);
        for (int length = SHORTEST_NAME; length <= name.length(); length++) {
          months.merge(name.substring(0, length), month.getValue(), (a, b) -> a.equals(b) ? a : 0);
        }
      }
    }
    return months;
  }
}
