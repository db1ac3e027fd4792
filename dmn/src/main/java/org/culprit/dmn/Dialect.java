package org.culprit.dmn;

import com.google.common.base.Ascii;
import org.culprit.InvalidInputException;

/**
 * Whose reading of DMN is followed where the engines differ.
 *
 * @since 0.4.0
 */
public enum Dialect {
  /** The standard, as Apache KIE (Drools) runs it. */
  STANDARD,
  /** Camunda 7 and Operaton. */
  CAMUNDA;

  /** The dialect of this name, in any case. */
  public static Dialect named(String name) {
    for (Dialect dialect : values()) {
      if (Ascii.equalsIgnoreCase(dialect.name(), name)) {
        return dialect;
      }
    }
    throw new InvalidInputException(
        "there is no dialect '" + name + "'.", "Use standard or camunda.");
  }

  @Override
  public String toString() {
    return Ascii.toLowerCase(name());
  }
}
