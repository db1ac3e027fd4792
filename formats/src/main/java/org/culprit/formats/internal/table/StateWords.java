package org.culprit.formats.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.culprit.InvalidInputException;
import org.culprit.formats.internal.table.Reading.Part;
import org.culprit.internal.syntax.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * The words that logs have for 1, for 0, for an unknown and for a row that changes nothing. The
 * user's come before the others.
 */
public final class StateWords {
  /** The words that are built in. */
  static final StateWords USUAL = new StateWords(Reading.OPEN);

  private static final Set<String> UNKNOWN =
      Set.of("?", "unknown", "n/a", "na", "null", "#n/a", "unavailable", "nan");
  private static final Set<String> ACKNOWLEDGED = Set.of("ack", "acknowledged");
  // Alarm systems join a state to whether somebody has seen it, as in ACT/UNACK or UNACK_RTN.
  private static final Pattern SEEN =
      Pattern.compile("^(un)?ack(ed|nowledged)?[\\h,/_|-]+|[\\h,/_|-]+(un)?ack(ed|nowledged)?$");

  private static final Pattern TERSE = Pattern.compile("(?i)act|inact|alm|.*ack.*");

  private final Map<String, Part> given = new HashMap<>();

  /**
   * The built-in words and those of a reading.
   *
   * @throws InvalidInputException if a word is empty or has two meanings
   */
  public StateWords(Reading reading) {
    for (Part meaning : List.of(Part.TRUE, Part.FALSE, Part.UNKNOWN, Part.SKIP)) {
      reading.all(meaning).forEach(word -> add(word, meaning));
    }
  }

  private void add(String word, Part meaning) {
    if (word.isBlank()) {
      throw new InvalidInputException(
          call(meaning) + " has an empty word.",
          "Use ContextTable.Builder.blankCells() to say what an empty cell means.");
    }
    Part earlier = given.put(ColumnNames.fold(word.strip()), meaning);
    if (earlier != null && earlier != meaning) {
      throw new InvalidInputException(
          call(earlier) + " and " + call(meaning) + " both have the word '" + word + "'.",
          "Keep it in one of them.");
    }
  }

  private static String call(Part meaning) {
    return "ContextTable.Builder." + meaning.method + "()";
  }

  /** Whether the user has given words. */
  boolean hasOwn() {
    return !given.isEmpty();
  }

  private @Nullable Part own(String text) {
    return given.isEmpty() ? null : given.get(ColumnNames.fold(text));
  }

  /** The truth that a cell spells, or null. */
  public @Nullable Boolean truth(String text) {
    Boolean word = word(text);
    if (word != null || own(text) != null) {
      return word;
    }
    // An alarm that is only said to be waiting for somebody has been raised.
    return text.equalsIgnoreCase("unack") ? Boolean.TRUE : Numerals.truth(text);
  }

  /** The truth of a word for a state, such as {@code ALARM}, but not of 1, true or yes. */
  public @Nullable Boolean word(String text) {
    Part own = own(text);
    if (own != null) {
      return (own == Part.TRUE || own == Part.FALSE) ? Boolean.valueOf(own == Part.TRUE) : null;
    }
    String word = text.toLowerCase(Locale.ROOT);
    return switch (word.contains("ack") ? SEEN.matcher(word).replaceFirst("") : word) {
      case "active", "act", "alarm", "alm", "raised", "on", "failed", "fault", "tripped" -> true;
      case "cleared", "inactive", "inact", "normal", "rtn", "off", "ok", "restored", "repaired" ->
          false;
      default -> null;
    };
  }

  /**
   * Whether a cell spells a state in an alarm system's shorthand. Release 0.3.0 passed over such
   * columns and answered, so they may raise a doubt, but never get a log refused.
   */
  public boolean isTerse(String text) {
    return own(text) == null && TERSE.matcher(text).matches() && truth(text) != null;
  }

  /** Whether a row changes nothing, as when it only says that somebody has seen the alarm. */
  public boolean isSkipped(String text) {
    Part own = own(text);
    return own == null ? ACKNOWLEDGED.contains(text.toLowerCase(Locale.ROOT)) : own == Part.SKIP;
  }

  /** Whether a cell says that a value is not known. */
  public boolean isUnknown(String text) {
    return own(text) == Part.UNKNOWN || UNKNOWN.contains(text.toLowerCase(Locale.ROOT));
  }
}
