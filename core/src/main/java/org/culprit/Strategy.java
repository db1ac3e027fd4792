package org.culprit;

import java.util.Arrays;
import java.util.Locale;

/** How a check is decided. Every strategy gives the same verdict and the same three flags. */
public enum Strategy {
  /** Slicing, shortcuts and optimisation: a minimal contingency and a smallest smaller cause. */
  AUTO,
  /** Tries every contingency by evaluation. Needs no backend, and suits about 20 variables. */
  BRUTE_FORCE,
  /** Algorithms 1 and 2 of Ibrahim, Rehwald and Pretschner (2019), on the whole model. */
  SAT,
  /** {@link #SAT}, with a minimal contingency found by listing all solutions. */
  SAT_MINIMAL,
  /** {@link #SAT}, with one formula for both AC2 and AC3. */
  SAT_COMBINED;

  /** The strategy with a name such as {@code sat-minimal}. */
  public static Strategy named(String name) {
    for (Strategy strategy : values()) {
      if (strategy.toString().equalsIgnoreCase(name.replace('_', '-'))) {
        return strategy;
      }
    }
    throw new InvalidInputException(
        "there is no strategy '" + name + "'. Choose one of " + Arrays.toString(values()) + ".");
  }

  /** The name used in configuration and on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
