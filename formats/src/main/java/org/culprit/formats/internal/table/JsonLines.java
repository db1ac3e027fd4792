package org.culprit.formats.internal.table;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.culprit.Context;
import org.culprit.Fraction;
import org.culprit.InvalidInputException;
import org.culprit.formats.internal.Lines;
import org.jspecify.annotations.Nullable;

/** Reads a table that has a JSON object on each line, in memory that does not grow with it. */
public final class JsonLines {
  private static final int LINES_LOOKED_AT = 20;
  private static final Pattern NAME = Pattern.compile("(?is).*\\.(jsonl?|ndjson)");

  private final Lines lines;
  private final TableSettings settings;

  /** Starts to read, unless the options describe another kind of log. */
  public JsonLines(Lines lines, TableSettings settings) {
    this.lines = lines;
    this.settings = settings;
    Reading titles = settings.reading();
    if (Stream.of(
            Reading.Part.EVENTS,
            Reading.Part.STATE,
            Reading.Part.TIME,
            Reading.Part.UNTIL,
            Reading.Part.SAMPLES)
        .anyMatch(titles::has)) {
      throw settings
          .notes()
          .error(
              "JSON Lines has a whole context on each line, and no column of events, states or times.",
              "Leave those options out, or give the log as CSV.");
    }
  }

  /**
   * Whether a text is JSON Lines. A CSV file may have JSON among the remarks above its header, so
   * the last of the first lines must be an object too, if they are at hand and the file's name does
   * not say.
   *
   * @throws InvalidInputException if it is JSON of another shape
   */
  public static boolean fits(Lines lines) {
    boolean named = NAME.matcher(lines.name()).matches();
    String first = "";
    String last = "";
    boolean anyObject = false;
    for (int i = 0;
        i < LINES_LOOKED_AT && (first.isEmpty() || ((named || anyObject) && lines.canPeek()));
        i++) {
      String line = lines.peek();
      if (line == null) {
        break;
      }
      last = line.isBlank() ? last : text(line);
      first = first.isEmpty() ? last : first;
      anyObject |= last.startsWith("{");
    }
    if (named && (first.equals("{") || first.matches("(?s)\\[\\s*+(\\{.*)?"))) {
      throw new InvalidInputException(
          lines.name() + ": this is one JSON value, and not JSON Lines.",
          "Write one object a line, with no brackets around them and no commas between them.");
    }
    return anyObject && (named || last.startsWith("{"));
  }

  /** Files joined end to end have a byte-order mark at each seam. */
  private static String text(String line) {
    return (line.startsWith("\uFEFF") ? line.substring(1) : line).strip();
  }

  /** The next incident or bad line, or null at the end. */
  public @Nullable TableIncident next() {
    JsonContext row = new JsonContext(settings);
    try {
      String line;
      do {
        line = lines.next();
        if (line == null) {
          return null;
        }
      } while (text(line).isEmpty());
      settings.notes().countRow();
      row.parse(text(line), lines.number());
      Context context = row.asRow();
      Fraction weight = row.weight();
      return new TableIncident(lines.number(), row.id(), () -> context, () -> weight, null);
    } catch (InvalidInputException e) {
      if (lines.isBroken()) {
        throw e;
      }
      return TableIncident.bad(lines.number(), row.id(), Fault.of(e));
    }
  }
}
