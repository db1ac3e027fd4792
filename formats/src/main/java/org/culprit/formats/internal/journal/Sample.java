package org.culprit.formats.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.culprit.Events;
import org.culprit.InvalidInputException;
import org.culprit.Onset;
import org.culprit.formats.internal.Lines;
import org.culprit.formats.internal.table.CsvRecords;
import org.culprit.formats.internal.table.Reading;
import org.culprit.formats.internal.table.RowReader;
import org.culprit.formats.internal.table.TableHeader;
import org.culprit.formats.internal.table.TableIncident;
import org.culprit.formats.internal.table.TableSettings;
import org.jspecify.annotations.Nullable;

/** The first rows of a log that concern the model, on which readings can be tried. */
final class Sample {
  private static final int MOST_ROWS = 5000;
  private static final int MOST_CELLS = 200_000;

  /**
   * What a reading makes of the sample.
   *
   * @param misfits the rows that cannot be read, are out of order or change nothing, and the
   *     reports that the state rules out
   * @param leftRaised the events that are never cleared
   * @param length the time from the first row to the last
   */
  record Trial(
      List<Onset> onsets, List<Object> incidents, long misfits, long leftRaised, double length) {
    long strain() {
      return misfits + leftRaised;
    }
  }

  final TableHeader header;
  final List<List<String>> rows = new ArrayList<>();
  boolean complete = true;

  private final Watch watch;
  private byte @Nullable [] text;

  Sample(TableHeader header, Watch watch) {
    this.header = header;
    this.watch = new Watch(watch.effects(), Events.none(), true);
  }

  void add(CsvRecords.Row row) {
    complete &= rows.size() < MOST_ROWS && rows.size() * header.titles.size() < MOST_CELLS;
    if (complete && header.faultOf(row) == null) {
      rows.add(row.cells());
    }
  }

  Stream<String> column(int column) {
    return rows.stream().map(cells -> cells.get(column));
  }

  /** Replays the sample under a reading, unless that cannot read it at all. */
  Optional<Trial> replay(Reading reading) {
    TableSettings settings = header.settings.trying(reading);
    try (Lines lines = new Lines(new ByteArrayInputStream(text()), "", UTF_8, warning -> {})) {
      RowReader reader = new RowReader(new RowReader.Source(lines, null, false), settings);
      return JournalSurvey.of(reader, reading, watch)
          .map(survey -> trial(new JournalReader(reader, survey, watch), survey));
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }

  private static Trial trial(JournalReader journal, JournalSurvey survey) {
    List<Onset> onsets = new ArrayList<>();
    List<Object> incidents = new ArrayList<>();
    long misfits = survey.times.disorder();
    for (TableIncident incident; (incident = journal.next()) != null; ) {
      Onset onset = incident.onset();
      misfits += onset == null ? 1 : onset.unexplained().size();
      if (onset != null) {
        onsets.add(onset);
        incidents.add(List.of(onset.time(), incident.context().get()));
      }
    }
    Signals signals = journal.signals;
    return new Trial(
        onsets, incidents, misfits + signals.repeats, signals.leftRaised(), signals.length());
  }

  private byte[] text() {
    if (text == null) {
      String delimiter = String.valueOf(header.delimiter);
      text =
          Stream.concat(Stream.of(header.titles), rows.stream())
              .map(cells -> String.join(delimiter, Lists.transform(cells, CsvRecords::quoted)))
              .collect(Collectors.joining("\n"))
              .getBytes(UTF_8);
    }
    return text;
  }
}
