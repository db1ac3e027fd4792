package org.culprit.formats.internal;

import java.util.regex.Pattern;

/** Control characters, for the formats that have no escape for them. */
public final class Controls {
  // The last two are not allowed in XML, which Graphviz turns a label into.
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\uFFFE\\uFFFF&&[^\\t\\r\\n]]");

  private Controls() {}

  /** The text with the code of each, as in U+001B, between two marks. Tabs and line ends stay. */
  public static String spelled(String text, String open, String close) {
    return CONTROL
        .matcher(text)
        .replaceAll(found -> "%sU+%04X%s".formatted(open, (int) found.group().charAt(0), close));
  }
}
