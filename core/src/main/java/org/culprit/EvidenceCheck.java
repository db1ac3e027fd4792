package org.culprit;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The answer to "is this a cause?" when part of what happened is unknown. */
public final class EvidenceCheck {
  /** The verdict over all possible contexts. */
  public enum Outcome {
    /** It is a cause in every one. */
    CAUSE,
    /** It is a cause in none, or there is none because the effect cannot have happened. */
    NOT_A_CAUSE,
    /** It is a cause in some and not in others. */
    DEPENDS,
    /** The time limit or an interrupt came first. */
    UNKNOWN;

    /** The name used in JSON, such as {@code not-a-cause}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** One possible context, by the values of the unknowns, with the check in it. */
  record Example(Events values, CheckResult result) {}

  private final Possibilities possibilities;
  private final Events candidate;
  private final Outcome outcome;
  private final @Nullable Example cause;
  private final @Nullable Example notACause;
  private final boolean complete;
  private final Statistics statistics;

  EvidenceCheck(
      Possibilities possibilities,
      Events candidate,
      Outcome outcome,
      @Nullable Example cause,
      @Nullable Example notACause,
      boolean complete,
      Statistics statistics) {
    this.possibilities = possibilities;
    this.candidate = candidate;
    this.outcome = outcome;
    this.cause = cause;
    this.notACause = notACause;
    this.complete = complete;
    this.statistics = statistics;
  }

  /** The verdict. A time limit or an interrupt never turns it into a wrong one. */
  public Outcome outcome() {
    return outcome;
  }

  /** What the evidence says of the effect and of the unknowns. */
  public Possibilities possibilities() {
    return possibilities;
  }

  /** The events that were checked. One with no value stands for its value in each context. */
  public Events candidate() {
    return candidate;
  }

  /** The unknowns' values in one possible context in which the candidate is a cause. */
  public Optional<Events> causeIf() {
    return Optional.ofNullable(cause).map(Example::values);
  }

  /** The check in the context of {@link #causeIf}, with its replayed witness. */
  public Optional<CheckResult> whenCause() {
    return Optional.ofNullable(cause).map(Example::result);
  }

  /** The unknowns' values in one possible context in which the candidate is not a cause. */
  public Optional<Events> notACauseIf() {
    return Optional.ofNullable(notACause).map(Example::values);
  }

  /** The check in the context of {@link #notACauseIf}, which says why it is none there. */
  public Optional<CheckResult> whenNotACause() {
    return Optional.ofNullable(notACause).map(Example::result);
  }

  /**
   * The unknowns in which the two examples differ, if it depends. In a complete answer, giving one
   * of them its value from the other example makes a context impossible or leaves no difference.
   */
  public List<String> worthFindingOut() {
    return cause == null || notACause == null
        ? List.of()
        : cause.values().variables().stream()
            .filter(name -> !cause.values().get(name).equals(notACause.values().get(name)))
            .toList();
  }

  /** False if the time limit or an interrupt stopped the check. The verdict may still be known. */
  public boolean isComplete() {
    return complete;
  }

  /** What the check cost. */
  public Statistics statistics() {
    return statistics;
  }

  /** Equal results say the same, whatever they cost. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EvidenceCheck that
        && possibilities.equals(that.possibilities)
        && candidate.equals(that.candidate)
        && outcome == that.outcome
        && Objects.equals(cause, that.cause)
        && Objects.equals(notACause, that.notACause)
        && complete == that.complete;
  }

  @Override
  public int hashCode() {
    return Objects.hash(possibilities, candidate, outcome, cause, notACause, complete);
  }

  @Override
  public String toString() {
    return outcome
        + (outcome == Outcome.DEPENDS ? " on " + String.join(", ", worthFindingOut()) : "");
  }
}
