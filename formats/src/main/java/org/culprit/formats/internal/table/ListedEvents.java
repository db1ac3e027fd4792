package org.culprit.formats.internal.table;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.List;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * What one row says in its events column: the value of each event that it names, from the list
 * itself, from the state column, or else 1.
 *
 * @param values the events in their order, without those that are only acknowledged
 * @param othersUnknown whether the cell says that it is not known what failed
 * @param stranger the error for a name that the model does not have, unless those are ignored
 */
public record ListedEvents(List<Stated> values, boolean othersUnknown, @Nullable Fault stranger) {
  /** A variable, what the table calls it, and its cell, which has an error if it is bad. */
  public record Stated(
      ColumnNames.Match match, String title, CellValue cell, @Nullable Fault fault) {}

  /** Reads a row that has all its cells. */
  public static ListedEvents in(CsvRecords.Row row, TableHeader header) {
    if (header.events < 0) {
      return new ListedEvents(List.of(), false, null);
    }
    TableSettings settings = header.settings;
    String text = header.eventsCell(row.cells());
    EventLists.Listing listing = header.lists.read(text);
    String stranger = listing.stranger();
    if (stranger == null
        ? text.isEmpty() && settings.blank() == Filler.UNKNOWN
        : settings.words().isUnknown(text)) {
      return new ListedEvents(List.of(), true, null);
    }
    if (stranger != null && !settings.ignoreOtherEvents() && !settings.tags().lists(text)) {
      return new ListedEvents(List.of(), false, strangerIn(row.line(), stranger, header));
    }
    listing.others().forEach(header.names.others()::count);
    List<Stated> values = new ArrayList<>(listing.entries().size());
    for (EventLists.Entry entry : listing.entries()) {
      warnOfSpelling(entry, row.line(), settings);
      header.names.others().mentioned(entry.match().variable());
      Stated stated = read(entry, row, header);
      if (stated != null) {
        values.add(stated);
      }
    }
    return new ListedEvents(values, false, null);
  }

  private static Fault strangerIn(long line, String stranger, TableHeader header) {
    String problem = "'%s' in column %s is not an event of the model.";
    return header
        .settings
        .notes()
        .fault(
            line,
            problem.formatted(Ascii.truncate(stranger, 60, "..."), header.events + 1),
            (header.names.others().didYouMean(stranger)
                    + " List names or labels with commas between, or none. ContextTable.Builder.ignoreOtherEvents()"
                    + " passes over events that the model does not have, and ContextTable.Builder.tags() gives the log's own names for those that it has.")
                .strip());
  }

  private static void warnOfSpelling(EventLists.Entry entry, long line, TableSettings settings) {
    ColumnNames.Match match = entry.match();
    if (match.way() != ColumnNames.Way.NAME
        && settings.notes().isFirst("spelling of " + match.variable())) {
      String name = Names.quote(settings.model().contextName(match.variable()));
      settings.notes().warn(line, Names.quote(entry.text()) + " is taken for " + name);
    }
  }

  private static @Nullable Stated read(
      EventLists.Entry entry, CsvRecords.Row row, TableHeader header) {
    ColumnNames.Match match = entry.match();
    if (entry.value() != null) {
      return header.read(match, entry.text(), entry.value(), row.line(), header.events);
    }
    int column = match.domain().isBoolean() ? header.roles().state() : header.roles().reading();
    if (column >= 0) {
      String text = row.cells().get(column);
      boolean isSymbol =
          match.domain().isSymbolic() && header.spelling.isValue(text, match.domain());
      return !isSymbol && header.settings.words().isSkipped(text)
          ? null
          : header.read(match, entry.text(), text, row.line(), column);
    }
    if (match.domain().isBoolean()) {
      return new Stated(match, entry.text(), CellValue.of(!match.negated()), null);
    }
    String problem = "%s is listed in column %s but is not Boolean.";
    String remedy =
        "Give its value, as in %s=%s, or name the column that has it with ContextTable.Builder.stateColumn().";
    Fault fault =
        header
            .settings
            .notes()
            .fault(
                row.line(),
                problem.formatted(Names.quote(entry.text()), header.events + 1),
                remedy.formatted(entry.text(), match.domain().get(0)));
    return new Stated(match, entry.text(), CellValue.UNKNOWN, fault);
  }
}
