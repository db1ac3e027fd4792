package org.culprit.internal.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How variable names are written, and which one a mistyped name was meant to be. */
public final class Names {
  /** Appended to a basic event's name to name its exogenous variable. */
  public static final String EXOGENOUS_SUFFIX = "_exo";

  private static final Set<String> RESERVED =
      Set.of("0", "1", "not", "and", "or", "xor", "true", "false", "atleast", "model", "exogenous");
  private static final int LONGEST_COMPARED = 200;
  private static final int MOST_LISTED = 8;

  private Names() {}

  /** Whether a code point may stand in a name without quotes. */
  public static boolean isBare(int c) {
    if (c < 128) {
      return (c >= 'a' && c <= 'z')
          || (c >= 'A' && c <= 'Z')
          || (c >= '0' && c <= '9')
          || c == '_'
          || c == '.';
    }
    // Many scripts cannot spell a word without combining marks or joiners.
    int type = Character.getType(c);
    return Character.isLetterOrDigit(c)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || c == 0x200C
        || c == 0x200D;
  }

  /** The name as {@code .causal} text, in double quotes if it needs them. */
  public static String quote(String name) {
    boolean bare =
        !name.isEmpty()
            && name.codePoints().allMatch(Names::isBare)
            && !RESERVED.contains(name.toLowerCase(Locale.ROOT));
    return bare ? name : inQuotes(name);
  }

  private static String inQuotes(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  /** As {@link #quote}, for a place where a bare name could pass for a number or a range. */
  public static String quoteUnlikeANumber(String name) {
    boolean numeric =
        name.contains(".")
            ? Numerals.isDecimal(name) || Numerals.startsRange(name)
            : Numerals.isDigits(name);
    return numeric ? inQuotes(name) : quote(name);
  }

  /** The first few names, with the rest counted. */
  public static String list(List<String> names) {
    String first =
        names.stream().limit(MOST_LISTED).map(Names::quote).collect(Collectors.joining(", "));
    int more = names.size() - MOST_LISTED;
    return more > 0 ? first + " and " + more + " more" : first;
  }

  /** The sentence " Did you mean X?" if a known name is close, else nothing. */
  public static String didYouMean(String name, Iterable<String> known) {
    if (name.length() > LONGEST_COMPARED) {
      return "";
    }
    String wanted = name.toLowerCase(Locale.ROOT);
    int limit = name.length() < 2 ? 0 : name.length() < 6 ? 1 : 2;
    String best = null;
    for (String candidate : known) {
      if (Math.abs(candidate.length() - name.length()) <= limit) {
        int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
        if (distance <= limit) {
          best = candidate;
          limit = distance - 1;
        }
      }
    }
    return best == null ? "" : " Did you mean " + quote(best) + "?";
  }

  /** Edit distance, where swapping two neighbours is one edit. */
  private static int distance(String a, String b) {
    int[] older = new int[b.length() + 1];
    int[] previous = new int[b.length() + 1];
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] spare = older;
      older = previous;
      previous = row;
      row = spare;
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
    }
    return row[b.length()];
  }

  /** The names that may stand for the same variable as this one in a context. */
  public static List<String> otherSpellings(String name) {
    String longer = name + EXOGENOUS_SUFFIX;
    return name.endsWith(EXOGENOUS_SUFFIX)
        ? List.of(longer, name.substring(0, name.length() - EXOGENOUS_SUFFIX.length()))
        : List.of(longer);
  }
}
