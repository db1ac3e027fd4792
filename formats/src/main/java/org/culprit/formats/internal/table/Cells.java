package org.culprit.formats.internal.table;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the values in cells. */
public final class Cells {
  private Cells() {}

  /** A cell's value, or null if it is not a truth value. */
  public static @Nullable Boolean truth(String cell) {
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "1", "true", "yes", "1.0", "1,0" -> true;
      case "0", "false", "no", "0.0", "0,0" -> false;
      default -> null;
    };
  }
}
