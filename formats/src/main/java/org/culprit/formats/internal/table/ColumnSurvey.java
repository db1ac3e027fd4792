package org.culprit.formats.internal.table;

import java.util.ArrayList;
import java.util.List;

/** Looks at the first rows under a header, to learn what its titles and the options leave open. */
final class ColumnSurvey {
  private static final int ROWS = 20_000;

  private final TableHeader header;
  private final List<Integer> numbers;
  private final StateColumns states;
  private final TimeColumns times;
  private int rows;
  private boolean eventSeen;

  private ColumnSurvey(TableHeader header) {
    this.header = header;
    states = new StateColumns(header);
    times = new TimeColumns(header);
    numbers =
        header.inputs.stream()
            .filter(column -> column.match().domain().places() > 0)
            .map(TableHeader.Column::index)
            .toList();
  }

  /** The roles of the columns under a reader's present header. No row is used up. */
  static ColumnRoles roles(RowReader reader) {
    TableHeader header = reader.header();
    ColumnSurvey survey = new ColumnSurvey(header);
    boolean isLog = header.events >= 0;
    boolean isOpen =
        !header.unused.isEmpty()
            && (isLog || !header.named.times().isEmpty() || survey.isOfSamples());
    if (isOpen || !survey.numbers.isEmpty() || (isLog && header.names.hasDecimals())) {
      reader.lookAhead(
          ahead -> {
            // Of a live feed, only the first row that names an event is worth waiting for.
            for (CsvRecords.Row row;
                survey.rows < ROWS
                    && (ahead.isAtHand()
                        || (isLog && !survey.eventSeen && header.ids.isEmpty())
                        || survey.rows == 0)
                    && (row = ahead.next()) != null
                    && ahead.header() == header; ) {
              survey.add(row);
            }
          });
    }
    return survey.conclude();
  }

  private boolean isOfSamples() {
    return header.settings.reading().has(Reading.Part.SAMPLES);
  }

  private void add(CsvRecords.Row row) {
    rows++;
    if (header.faultOf(row) != null) {
      return;
    }
    List<String> cells = row.cells();
    times.add(cells);
    numbers.forEach(column -> header.spelling.learn(cells.get(column)));
    if (header.events < 0) {
      return;
    }
    for (EventLists.Entry entry : header.lists.read(header.eventsCell(cells)).entries()) {
      eventSeen = true;
      if (entry.value() == null) {
        states.add(entry.match(), cells);
      }
      if (entry.match().domain().places() > 0) {
        states.likelyReadings().forEach(column -> header.spelling.learn(cells.get(column)));
      }
    }
  }

  private ColumnRoles conclude() {
    ColumnRoles named = header.named;
    List<Integer> free = new ArrayList<>(header.unused);
    List<Integer> time = times.completed(named.time(), free);
    free.removeAll(time);
    List<Integer> until = times.completed(named.until(), header.unused);
    free.removeAll(until);
    if (header.events < 0) {
      List<List<Integer>> found = isOfSamples() ? times.among(free) : List.of();
      return new ColumnRoles(-1, -1, time.isEmpty() ? found : List.of(time), until);
    }
    // Beside an end, a state such as "repaired" is about the work and not about the event.
    int state =
        named.state() >= 0 || !until.isEmpty() ? named.state() : states.state(!time.isEmpty());
    int reading = states.reading(state);
    free.removeAll(List.of(state, reading));
    return new ColumnRoles(
        state, reading, time.isEmpty() ? times.among(free) : List.of(time), until);
  }
}
