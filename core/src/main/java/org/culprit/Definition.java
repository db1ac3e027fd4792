package org.culprit;

import java.util.Arrays;
import java.util.Locale;

/**
 * Which condition AC2 a cause must meet; AC1 and AC3 are the same for all. Below, {@code X} is the
 * candidate, {@code W} the contingency and {@code Z} the other endogenous variables. Later releases
 * may add definitions.
 */
public enum Definition {
  /** Halpern (2015): a setting of X prevents the effect, with W held at its actual values. */
  MODIFIED,
  /** A setting that changes every event of X prevents the effect, with nothing held. */
  BUT_FOR,
  /**
   * Halpern and Pearl (2001): with W set to any values, (a) a setting of X prevents the effect, and
   * (b) X as it was brings it about, whichever variables of Z are put back to their actual values.
   */
  ORIGINAL,
  /** Halpern and Pearl (2005): as {@link #ORIGINAL}, but (b) must also hold for each part of W. */
  UPDATED;

  /** The definition with a name such as {@code but-for}. */
  public static Definition named(String name) {
    for (Definition definition : values()) {
      if (definition.toString().equalsIgnoreCase(name.replace('_', '-'))) {
        return definition;
      }
    }
    throw new InvalidInputException(
        "there is no definition '" + name + "'. Choose one of " + Arrays.toString(values()) + ".");
  }

  /** Whether a contingency may give variables other values than their actual ones. */
  public boolean changesContingency() {
    return this == ORIGINAL || this == UPDATED;
  }

  /** The name used in configuration and on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
