package org.culprit.explain.internal.answer;

/**
 * A verdict as a reader should take it. "Not a cause" is true of a suspect that shares the
 * responsibility, but would clear it, so only {@link #NOT_A_CAUSE} says that and no more.
 */
public enum QualifiedVerdict {
  /** A cause in every possible context. */
  CAUSE("Yes.", "cause", "%s"),
  /** No cause, and part of none. */
  NOT_A_CAUSE("No.", "not a cause", "not %s"),
  /** No cause alone, but part of one in every possible context. */
  PART_OF_CAUSE(
      "In part.", "not a cause alone, but part of one", "not %s by itself, but it is part of one"),
  /** No cause alone, and part of one in some possible context. */
  PERHAPS_PART(
      "Perhaps in part.",
      "not a cause alone, but perhaps part of one",
      "not %s by itself, but it may be part of one"),
  /** No cause alone, and it is not known whether it is part of one. */
  NOT_ALONE("Not by itself.", "not a cause alone", "not %s by itself"),
  /** Several events that are no cause, though some of them are. */
  CONTAINS_CAUSE(
      "In part.",
      "not a cause as a whole, but a part is one",
      "not %s as a whole, but a part of them is one"),
  /** Several events that are no cause, though some of them may be one or be part of one. */
  NOT_AS_A_WHOLE("Not as a whole.", "not a cause as a whole", "not %s as a whole"),
  /** A cause in some possible contexts and not in others. */
  DEPENDS("Perhaps.", "depends", "%s only in some cases"),
  /** No cause in the model, which fails to explain an effect that was reported. */
  UNEXPLAINED("Unknown.", "unexplained", "neither shown to be %s nor cleared"),
  /** Time ran out first. */
  UNKNOWN("Unknown.", "unknown", "not yet known to be %s or not");

  private final String opening;
  private final String label;
  private final String predicate;

  QualifiedVerdict(String opening, String label, String predicate) {
    this.opening = opening;
    this.label = label;
    this.predicate = predicate;
  }

  /** The reply to "did it cause the effect?", such as "In part.". */
  public String opening() {
    return opening;
  }

  /** The finding in a few words, for a table. */
  public String label() {
    return label;
  }

  /** What the suspect is, given words such as "a cause of the flood". */
  String predicate(String aCause) {
    return predicate.formatted(aCause);
  }

  /** The same, in a form that the name of a definition can follow. */
  String predicateInList(String aCause) {
    return switch (this) {
      case PART_OF_CAUSE -> "only part of " + aCause;
      case PERHAPS_PART -> "perhaps part of " + aCause;
      case CONTAINS_CAUSE -> "more than is needed for " + aCause;
      default -> predicate(aCause);
    };
  }
}
