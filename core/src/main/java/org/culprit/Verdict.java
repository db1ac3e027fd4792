package org.culprit;

import java.util.Locale;

/** Whether a candidate is an actual cause. */
public enum Verdict {
  /** AC1, AC2 and AC3 all hold. */
  CAUSE,
  /** It is proved that one of them fails. */
  NOT_A_CAUSE,
  /** The time limit or an interrupt came first. */
  UNKNOWN;

  /** The name used in JSON, such as {@code not-a-cause}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
