package org.culprit.formats.internal.table;

/** What stands in for a value that a table does not give. */
public enum Filler {
  /** Nothing does, so the gap is an error. */
  NONE,
  ZERO,
  ONE,
  UNKNOWN;

  /** 0 or 1. */
  public static Filler of(boolean value) {
    return value ? ONE : ZERO;
  }
}
