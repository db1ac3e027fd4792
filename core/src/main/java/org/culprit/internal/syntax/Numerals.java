package org.culprit.internal.syntax;

import com.google.common.primitives.Longs;
import java.util.Locale;
import org.culprit.Domain;
import org.culprit.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** How numbers and truth values are written. */
public final class Numerals {
  /** The remedy for a decimal. */
  public static final String SCALE_IT =
      "Numbers are whole: scale it, for example by counting cents or tenths.";

  /** Says how wide a number may be. */
  public static final String THE_LIMIT = "the limit of 4 * 10^18 either side of 0";

  private Numerals() {}

  /** Whether a word is ASCII digits alone. */
  public static boolean isDigits(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) < '0' || word.charAt(i) > '9') {
        return false;
      }
    }
    return !word.isEmpty();
  }

  /** Whether a word is digits, perhaps after a sign. */
  public static boolean isInteger(String word) {
    return isDigits(word.startsWith("-") || word.startsWith("+") ? word.substring(1) : word);
  }

  /** Whether a word looks like a number with a fraction. */
  public static boolean isDecimal(String word) {
    return word.matches("[-+]?\\d*[.,]\\d+");
  }

  /** Whether a word starts as a range does. */
  static boolean startsRange(String word) {
    return word.matches("\\d+\\.\\..*");
  }

  /** The value of a word that {@link #isInteger}. */
  public static long parse(String word) {
    Long value = Longs.tryParse(word.startsWith("+") ? word.substring(1) : word);
    if (value == null) {
      throw tooWide(word);
    }
    return withinLimit(value);
  }

  /** Returns the number, or refuses it as too wide. */
  public static long withinLimit(long number) {
    if (number < -Domain.LIMIT || number > Domain.LIMIT) {
      throw tooWide(Long.toString(number));
    }
    return number;
  }

  private static InvalidInputException tooWide(String number) {
    return new InvalidInputException(
        "the number " + number + " is beyond " + THE_LIMIT + ". Use a coarser unit.");
  }

  /** The truth that a word spells, or null. */
  public static @Nullable Boolean truth(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "1", "true", "yes", "y" -> true;
      case "0", "false", "no", "n" -> false;
      default -> null;
    };
  }
}
