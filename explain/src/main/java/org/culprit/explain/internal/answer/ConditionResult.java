package org.culprit.explain.internal.answer;

/**
 * One of the conditions AC1 to AC3, in one context.
 *
 * @param name its name
 * @param status whether it holds
 * @param why the words that follow the status, or nothing if it is undecided or not evaluated
 */
public record ConditionResult(String name, Status status, String why) {
  /** What is known of a condition. */
  public enum Status {
    /** It holds. */
    HOLDS,
    /** It fails. */
    FAILS,
    /** Time ran out first. */
    UNDECIDED,
    /** AC1 failed, which makes it moot. */
    NOT_EVALUATED
  }

  /** The condition as a sentence. */
  public String sentence() {
    return name
        + switch (status) {
          case HOLDS -> " holds: " + why;
          case FAILS -> " fails: " + why;
          case UNDECIDED -> " is undecided.";
          case NOT_EVALUATED -> " are not evaluated.";
        };
  }
}
