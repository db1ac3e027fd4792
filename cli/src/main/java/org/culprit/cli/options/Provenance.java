package org.culprit.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.culprit.cli.streams.Flags;
import org.culprit.cli.streams.Terminal;
import org.culprit.formats.ContextTable;
import org.culprit.report.Report;

/**
 * What the reader of a page must know about its data, having seen neither the command nor its
 * messages: where the incidents came from, what was assumed, and what was wrong with them.
 */
public record Provenance(IncidentOptions incidents, List<String> among) {
  /** The page with its source and its notes. */
  public Report addTo(Report page, Terminal terminal) {
    List<String> notes = assumptions();
    terminal.warnings().lines().forEach(line -> notes.add(withoutFolder(line)));
    terminal.errors().lines().forEach(line -> notes.add(withoutFolder(line)));
    return page.withSource(source()).withNotes(notes);
  }

  private String source() {
    if (incidents.table == null) {
      return "";
    }
    return (incidents.row == null
            ? "The incidents are from "
            : "This is incident “" + incidents.row.strip() + "” from ")
        + withoutFolder(ReadOptions.name(incidents.table))
        + ".";
  }

  /** A page is passed on to people who have no use for the sender's folders. */
  private String withoutFolder(String text) {
    Path table = incidents.table;
    return table == null
        ? text
        : text.replace(table.toString(), String.valueOf(table.getFileName()));
  }

  private List<String> assumptions() {
    List<String> notes = new ArrayList<>();
    if (!among.isEmpty()) {
      notes.add("Causes were sought among: " + String.join(", ", among) + ".");
    }
    ContextTable table = incidents.opened;
    if (table != null) {
      TableOptions tables = incidents.tables;
      String missing = tables.missing == null && tables.eventsColumn != null ? "0" : tables.missing;
      if (missing != null && !table.isJournal()) {
        notes.add(
            "Assumed: an input that the table leaves out, and that has no preset, is "
                + assumed(missing));
      }
      if (tables.blank != null) {
        notes.add("Assumed: an empty cell under an input's name is " + assumed(tables.blank));
      }
      table.assumptions().forEach(note -> notes.add(Flags.inPlaceOfCalls(note)));
    }
    incidents.given.forEach(formula -> notes.add("Taken as observed: " + formula));
    return notes;
  }

  private static String assumed(String choice) {
    return switch (choice) {
      case "0" -> "0 (it did not happen).";
      case "1" -> "1 (it happened).";
      default -> "unknown.";
    };
  }
}
