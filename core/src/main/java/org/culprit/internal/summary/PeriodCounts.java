package org.culprit.internal.summary;

import com.google.common.collect.Comparators;
import com.google.common.math.LongMath;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.culprit.InvalidInputException;
import org.culprit.Moment;
import org.culprit.OnsetTotals;
import org.jspecify.annotations.Nullable;

/**
 * Counts moments by period, in the shortest periods of which 100 span them all. The lengths form
 * levels: seconds, minutes, hours, days, months, years and tens of years, or powers of ten for
 * plain numbers. Each period lies within one of the next level, so counts can be moved up a level
 * when the span grows, and the result does not depend on the order in which the moments came.
 */
public final class PeriodCounts {
  private static final int MOST_PERIODS = 100;
  private static final List<String> LENGTHS =
      List.of("second", "minute", "hour", "day", "month", "year");
  private static final int DAYS = 3;
  private static final int MONTHS = 4;
  private static final int YEARS = 5;
  // Below months: how many periods of a level make one of the next, and how many seconds each has.
  private static final int[] PER_NEXT = {60, 60, 24};
  private static final int[] SECONDS = {1, 60, 3600, 86_400};

  private static final Comparator<Moment> BY_TIME_AND_TEXT =
      Comparator.<Moment>naturalOrder().thenComparing(Moment::text);

  // By the number of a period at the present level.
  private TreeMap<Long, Long> counts = new TreeMap<>();
  private int level;
  private Scale scale = Scale.CALENDAR;
  private @Nullable Moment first;
  private @Nullable Moment last;

  void add(Moment moment) {
    include(moment);
    add(Scale.onTheClock(moment), 0, 1);
  }

  void add(PeriodCounts other) {
    other.first().ifPresent(this::include);
    other.last().ifPresent(this::include);
    while (level < other.level) {
      coarsen();
    }
    other.counts.forEach((period, count) -> add(period, other.level, count));
  }

  private void include(Moment moment) {
    if (first != null && scale != Scale.of(moment)) {
      throw new InvalidInputException(
          "the times " + first + " and " + moment + " cannot be compared.",
          "Sum up only journals that give their times in the same way.");
    }
    scale = Scale.of(moment);
    first = first == null ? moment : Comparators.min(first, moment, BY_TIME_AND_TEXT);
    last = last == null ? moment : Comparators.max(last, moment, BY_TIME_AND_TEXT);
  }

  private void add(long period, int itsLevel, long count) {
    long lifted = period;
    for (int from = itsLevel; from < level; from++) {
      lifted = enclosing(lifted, from);
    }
    counts.merge(lifted, count, Long::sum);
    while (counts.lastKey() - counts.firstKey() >= MOST_PERIODS) {
      coarsen();
    }
  }

  private void coarsen() {
    TreeMap<Long, Long> coarser = new TreeMap<>();
    counts.forEach((period, count) -> coarser.merge(enclosing(period, level), count, Long::sum));
    counts = coarser;
    level++;
  }

  /** The period of the next level in which one lies. */
  private long enclosing(long period, int from) {
    if (scale == Scale.NUMBER || from >= YEARS) {
      return Math.floorDiv(period, 10);
    }
    if (from == DAYS) {
      LocalDate day = LocalDate.ofEpochDay(period);
      return day.getYear() * 12L + day.getMonthValue() - 1;
    }
    return Math.floorDiv(period, from == MONTHS ? 12 : PER_NEXT[from]);
  }

  public Optional<Moment> first() {
    return Optional.ofNullable(first);
  }

  public Optional<Moment> last() {
    return Optional.ofNullable(last);
  }

  public String length() {
    if (scale == Scale.NUMBER) {
      return BigDecimal.TEN.pow(level).toPlainString();
    }
    return level <= YEARS ? LENGTHS.get(level) : LongMath.pow(10, level - YEARS) + " years";
  }

  public List<OnsetTotals.Period> list() {
    return counts.isEmpty()
        ? List.of()
        : LongStream.rangeClosed(counts.firstKey(), counts.lastKey())
            .mapToObj(at -> new OnsetTotals.Period(label(at), counts.getOrDefault(at, 0L)))
            .toList();
  }

  private String label(long period) {
    if (scale == Scale.NUMBER || level >= YEARS) {
      int zeros = scale == Scale.NUMBER ? level : level - YEARS;
      return BigDecimal.valueOf(period).movePointRight(zeros).toPlainString();
    }
    if (level == MONTHS) {
      return YearMonth.of(0, 1).plusMonths(period).toString();
    }
    LocalDateTime start = LocalDateTime.ofEpochSecond(period * SECONDS[level], 0, ZoneOffset.UTC);
    if (level == DAYS) {
      return start.toLocalDate().toString();
    }
    String clock = start.toLocalTime() + (level == 0 && start.getSecond() == 0 ? ":00" : "");
    return scale == Scale.CALENDAR ? start.toLocalDate() + " " + clock : clock;
  }

  void writeTo(DataOutput out) throws IOException {
    out.writeInt(counts.size());
    if (first != null && last != null) {
      Scale.write(out, first);
      Scale.write(out, last);
      out.writeInt(level);
    }
    for (Map.Entry<Long, Long> period : counts.entrySet()) {
      out.writeLong(period.getKey());
      out.writeLong(period.getValue());
    }
  }

  static PeriodCounts readFrom(DataInput in) throws IOException {
    PeriodCounts read = new PeriodCounts();
    int size = in.readInt();
    if (size > 0) {
      read.include(Scale.read(in));
      read.include(Scale.read(in));
      read.level = in.readInt();
    }
    for (int left = size; left > 0; left--) {
      read.counts.put(in.readLong(), in.readLong());
    }
    return read;
  }
}
