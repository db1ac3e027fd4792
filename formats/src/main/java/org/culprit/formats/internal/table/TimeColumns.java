package org.culprit.formats.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.culprit.formats.internal.time.Stamp;
import org.culprit.formats.internal.time.StampReader;

/**
 * Finds the columns that hold times, and pairs a column of dates with its times of day. Plain
 * numbers count as times only under a title that says so.
 */
public final class TimeColumns {
  private static final int ROWS_JUDGED = 200;
  private static final Pattern TIME_TITLE =
      Pattern.compile(
          "(?!.*(down|up|run|response|lead|cycle)time).*(time|date|epoch|stamp|zeit|datum).*|t|ts|when|at|tick|step|cycle|seconds?|hours?|day");
  private static final Pattern SPAN_TITLE =
      Pattern.compile(".*(duration|dauer|elapsed|downtime|length).*");

  private enum Content {
    OTHER,
    DATES,
    TIMES_OF_DAY,
    MOMENTS
  }

  private final TableHeader header;
  private final StampReader reader;
  private final List<List<String>> rows = new ArrayList<>();

  TimeColumns(TableHeader header) {
    this.header = header;
    reader = new StampReader(header.settings.reading().timeFormat());
  }

  /** The times that some rows have in the columns that nothing is read from. */
  public static List<List<Integer>> unread(TableHeader header, List<List<String>> rows) {
    TimeColumns times = new TimeColumns(header);
    rows.forEach(times::add);
    return times.among(header.ignored());
  }

  void add(List<String> cells) {
    if (rows.size() < ROWS_JUDGED) {
      rows.add(cells);
    }
  }

  private Content content(int column) {
    String title = ColumnNames.words(header.titles.get(column));
    int filled = 0;
    int times = 0;
    int dates = 0;
    int timesOfDay = 0;
    StampReader usual = new StampReader(null);
    for (List<String> cells : rows) {
      String text = cells.get(column);
      Stamp stamp = reader.read(text);
      stamp = stamp == null ? usual.read(text) : stamp;
      filled += text.isEmpty() ? 0 : 1;
      if (stamp != null && (stamp.number() == null || TIME_TITLE.matcher(title).matches())) {
        times++;
        dates += stamp.isDateAlone() ? 1 : 0;
        timesOfDay += stamp.kind() == Stamp.Kind.TIME_OF_DAY ? 1 : 0;
      }
    }
    if (SPAN_TITLE.matcher(title).matches()) {
      return Content.OTHER;
    }
    if (2 * times <= filled) {
      // A spelling that is not recognised gets its error from the journal, which names the remedy.
      return filled > 0 && isPlainTitle(title) ? Content.MOMENTS : Content.OTHER;
    }
    return dates == times
        ? Content.DATES
        : timesOfDay == times ? Content.TIMES_OF_DAY : Content.MOMENTS;
  }

  private static boolean isPlainTitle(String title) {
    return title.equals("time") || title.equals("timestamp") || title.equals("datetime");
  }

  /** The times among some columns: each one column, or a date and then its time of day. */
  List<List<Integer>> among(List<Integer> columns) {
    List<Integer> left = new ArrayList<>(columns);
    left.removeIf(column -> content(column) == Content.OTHER);
    List<List<Integer>> times = new ArrayList<>();
    while (!left.isEmpty()) {
      List<Integer> time = completed(List.of(left.get(0)), left);
      left.removeAll(time);
      times.add(time);
    }
    return times;
  }

  /**
   * A column of dates or of times of day together with its other half, if that is beside it or is
   * the only one among the others. Either half alone would put the rows in the wrong order.
   */
  List<Integer> completed(List<Integer> named, List<Integer> others) {
    Content own = named.size() == 1 ? content(named.get(0)) : Content.OTHER;
    if (own != Content.DATES && own != Content.TIMES_OF_DAY) {
      return named;
    }
    int column = named.get(0);
    Content wanted = own == Content.DATES ? Content.TIMES_OF_DAY : Content.DATES;
    List<Integer> halves = others.stream().filter(other -> content(other) == wanted).toList();
    int beside = own == Content.DATES ? column + 1 : column - 1;
    int half = halves.contains(beside) ? beside : halves.size() == 1 ? halves.get(0) : -1;
    return half < 0 ? named : own == Content.DATES ? List.of(column, half) : List.of(half, column);
  }
}
