package org.culprit.formats;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.culprit.InvalidInputException;
import org.culprit.Onset;

/** Reads text as a log of the plant, and keeps all that the table says of it. */
public abstract class JournalTestCase extends TableTestCase {
  /** Each incident is its id and context, or its error. */
  public record Reading(
      boolean isJournal,
      List<String> incidents,
      List<Onset> onsets,
      List<String> doubts,
      List<String> assumptions) {}

  protected ContextTable.Builder log() {
    return table(PLANT).eventsColumn("Tag");
  }

  protected ContextTable.Builder journal() {
    return log().timeColumn("Time");
  }

  protected static Reading read(ContextTable.Builder options, String... lines) {
    byte[] text = String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
    try (ContextTable table = options.open(new ByteArrayInputStream(text), "t.csv")) {
      List<String> incidents = new ArrayList<>();
      List<Onset> onsets = new ArrayList<>();
      while (table.hasNext()) {
        ContextRow row = table.next();
        incidents.add(describe(row));
        row.onset().ifPresent(onsets::add);
      }
      return new Reading(table.isJournal(), incidents, onsets, table.doubts(), table.assumptions());
    }
  }

  protected static String describe(ContextRow row) {
    try {
      String values = row.context().toString().replace("_exo", "").replace(", Repair=0", "");
      // What is left of a state that is fully known is its failures.
      boolean isState = row.onset().isPresent() && !row.context().hasUnknowns();
      String zeros = isState ? "[\\w*]+=0, |, \\w+=0" : "\\*=0, ";
      return row.id().orElse("") + ": " + values.replaceAll(zeros, "");
    } catch (InvalidInputException e) {
      return e.getMessage();
    }
  }
}
