package org.culprit.encoding.exchange;

/**
 * Requires {@code bound} or more of the literals to be true whenever the guard is.
 *
 * @param guard a literal, or {@link #ALWAYS}
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, compared or hashed.
public record Row(int guard, int bound, int[] literals) {
  /** The guard of a row that holds without condition. */
  public static final int ALWAYS = 0;
}
