package org.culprit.formats.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.culprit.InvalidInputException;
import org.culprit.internal.syntax.Numerals;
import org.jspecify.annotations.Nullable;

/** The words that logs have for 1, for 0 and for an unknown. The user's come before the others. */
public final class StateWords {
  /** The words that are built in. */
  static final StateWords USUAL = new StateWords(List.of(), List.of());

  private static final Set<String> UNKNOWN = Set.of("?", "unknown", "n/a", "na", "null", "#n/a");
  private static final Set<String> ACKNOWLEDGED = Set.of("ack", "acknowledged");

  private final Map<String, Boolean> given = new HashMap<>();

  /**
   * The built-in words and some more.
   *
   * @throws InvalidInputException if a word is empty or in both lists
   */
  public StateWords(List<String> trueWords, List<String> falseWords) {
    trueWords.forEach(word -> add(word, true));
    falseWords.forEach(word -> add(word, false));
  }

  private void add(String word, boolean truth) {
    if (word.isBlank()) {
      throw new InvalidInputException(
          "ContextTable.Builder." + truth + "Words() has an empty word.",
          "Use ContextTable.Builder.blankCells() to say what an empty cell means.");
    }
    Boolean earlier = given.put(ColumnNames.fold(word.strip()), truth);
    if (earlier != null && earlier != truth) {
      throw new InvalidInputException(
          "ContextTable.Builder.trueWords() and ContextTable.Builder.falseWords() both have the word '"
              + word
              + "'.",
          "Keep it in one of them.");
    }
  }

  /** Whether the user has given words. */
  boolean hasOwn() {
    return !given.isEmpty();
  }

  /** The truth that a cell spells, or null. */
  @Nullable Boolean truth(String text) {
    Boolean word = word(text);
    return word == null ? Numerals.truth(text) : word;
  }

  /** The truth of a word for a state, such as {@code ALARM}, but not of 1, true or yes. */
  @Nullable Boolean word(String text) {
    Boolean own = given.isEmpty() ? null : given.get(ColumnNames.fold(text));
    if (own != null) {
      return own;
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "active", "alarm", "raised", "on", "failed", "fault", "tripped" -> true;
      case "cleared", "inactive", "normal", "rtn", "off", "ok", "restored", "repaired" -> false;
      default -> null;
    };
  }

  /** Whether a row only says that somebody has seen the alarm. */
  boolean isAcknowledgement(String text) {
    return ACKNOWLEDGED.contains(text.toLowerCase(Locale.ROOT)) && word(text) == null;
  }

  /** Whether a cell says that a value is not known. */
  public static boolean meansUnknown(String text) {
    return UNKNOWN.contains(text.toLowerCase(Locale.ROOT));
  }
}
