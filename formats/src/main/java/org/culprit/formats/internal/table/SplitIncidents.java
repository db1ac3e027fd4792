package org.culprit.formats.internal.table;

import java.util.List;
import java.util.Optional;
import org.culprit.Value;
import org.jspecify.annotations.Nullable;

/**
 * Watches a log of events for signs that rows which belong together are being read apart. Each part
 * then has too few failures for the effect, and the summary would give a false all-clear.
 */
final class SplitIncidents {
  private final ReadingNotes notes;
  private @Nullable TableHeader header;
  private Optional<Integer> likelyId = Optional.empty();
  private List<String> previous = List.of();
  private long rows;
  private boolean severalTogether;
  private boolean raised;
  private boolean cleared;
  private boolean idRepeats;

  SplitIncidents(ReadingNotes notes) {
    this.notes = notes;
  }

  /** Sees a row, and whether it joins an earlier one's incident. */
  void add(CsvRecords.Row row, ListedEvents listed, boolean joins, TableHeader under) {
    if (header != under) {
      header = under;
      likelyId = under.ids.isEmpty() ? HeaderReview.likelyId(under) : Optional.empty();
      previous = List.of();
    }
    rows += listed.values().isEmpty() ? 0 : 1;
    severalTogether |= joins || listed.values().size() > 1;
    for (ListedEvents.Stated stated : listed.values()) {
      Value value = stated.match().domain().isBoolean() ? stated.cell().value() : null;
      raised |= Value.of(true).equals(value);
      cleared |= Value.of(false).equals(value);
    }
    if (likelyId.isPresent() && !previous.isEmpty()) {
      String id = row.cells().get(likelyId.get());
      idRepeats |= !id.isEmpty() && id.equals(previous.get(likelyId.get()));
    }
    previous = row.cells();
  }

  void idReturns(String id, long line, TableHeader under) {
    if (notes.isFirst("repeated id")) {
      String remedy = "If rows with one id belong together, sort the log by id.";
      if (!under.roles().times().isEmpty()) {
        remedy += " If the id names a machine, add " + timeOption(under) + ".";
      }
      String problem = "id " + id + " was used earlier, but only adjacent rows are one incident. ";
      notes.warn(line, "the " + problem + remedy);
      notes.doubtQuietly("repeated id", "The " + problem + remedy);
    }
  }

  private static String timeOption(TableHeader header) {
    return "ContextTable.Builder.timeColumn(" + header.titlesOf(header.roles().time()) + ")";
  }

  /** Gives the doubt, if there is one, at the end of the log. */
  void report() {
    if (header == null || rows == 0) {
      return;
    }
    List<List<Integer>> times = header.roles().times();
    if (cleared && !raised && header.roles().state() >= 0) {
      notes.doubt(
          "nothing raised",
          "No row raises an event: the column %s gives only 0. If its words mean that the event happened, name them with ContextTable.Builder.trueWords()."
              .formatted(header.titlesOf(List.of(header.roles().state()))));
    } else if (idRepeats) {
      String title = header.titlesOf(List.of(likelyId.orElseThrow()));
      notes.doubt(
          "split",
          "Rows with the same %s were read as separate incidents. To join them, add ContextTable.Builder.idColumns(%s)."
              .formatted(title, title));
    } else if (rows > 1
        && !severalTogether
        && !times.isEmpty()
        && (header.ids.isEmpty() || cleared)) {
      notes.doubt(
          "split",
          "Each row was read as an incident with one event, so no two failures ever met. To replay the rows in order of time, add "
              + timeOption(header)
              + (times.size() > 1 ? ".untilColumn(" + header.titlesOf(times.get(1)) + ")" : "")
              + (header.ids.isEmpty()
                  ? ". To join rows into incidents, add ContextTable.Builder.idColumns()."
                  : ".idColumns(none)."));
    }
  }
}
