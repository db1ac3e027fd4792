package org.culprit.formats.internal.time;

import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The abbreviations of time zones. Each stands for one offset, which is what tells the two passes
 * of an autumn's repeated hour apart. Java would take it for a region, and work the offset out
 * anew.
 */
final class Zones {
  private static final Pattern AMBIGUOUS = Pattern.compile("\\b(BST|IST)\\b");
  private static final Pattern NAME = Pattern.compile("(?<![\\w/])[A-Z]{3,4}(?![\\w+/-])");

  private Zones() {}

  /** The offset of the abbreviation in a cell, or null if it has none that is known. */
  static @Nullable ZoneOffset in(String text) {
    for (Matcher name = NAME.matcher(text); name.find(); ) {
      Integer hours =
          switch (name.group()) {
            case "PST" -> -8;
            case "PDT", "MST" -> -7;
            case "MDT", "CST" -> -6;
            case "CDT", "EST" -> -5;
            case "EDT" -> -4;
            case "WET", "GMT" -> 0;
            case "WEST", "CET", "MEZ" -> 1;
            case "CEST", "MESZ", "EET" -> 2;
            case "EEST" -> 3;
            case "JST" -> 9;
            case "AEST" -> 10;
            case "AEDT" -> 11;
            case "NZST" -> 12;
            case "NZDT" -> 13;
            default -> null;
          };
      if (hours != null) {
        return ZoneOffset.ofHours(hours);
      }
    }
    return null;
  }

  /** Whether a cell has an abbreviation that stands for zones hours apart. */
  static boolean isAmbiguous(String text) {
    return AMBIGUOUS.matcher(text).find();
  }
}
