package org.culprit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.culprit.internal.query.EvidenceRun;
import org.culprit.internal.query.QueryRun;
import org.culprit.internal.query.Question;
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

  private final Evidence evidence;
  private final Possibilities possibilities;
  private final EvidenceRun.Checked found;
  private final Statistics statistics;

  EvidenceCheck(
      Evidence evidence, Question asked, EvidenceRun.Checked found, Statistics statistics) {
    this.evidence = evidence;
    possibilities = new Possibilities(evidence, asked, found.facts());
    this.found = found;
    this.statistics = statistics;
  }

  EvidenceRun.Checked inside() {
    return found;
  }

  private CheckResult result(QueryRun.Checked check) {
    return new CheckResult(
        new Situation(evidence.model(), check.question().context()), check, statistics);
  }

  private Optional<Events> values(EvidenceRun.@Nullable Example example) {
    return Optional.ofNullable(example).map(one -> evidence.inside().events(one.filling()));
  }

  /**
   * The same answer as a plain check, if nothing is unknown.
   *
   * @since 0.3.0
   */
  public Optional<CheckResult> known() {
    return Optional.ofNullable(found.known()).map(this::result);
  }

  /** The verdict. A time limit or an interrupt never turns it into a wrong one. */
  public Outcome outcome() {
    return found.outcome();
  }

  /** What the evidence says of the effect and of the unknowns. */
  public Possibilities possibilities() {
    return possibilities;
  }

  /** The events that were checked. One with no value stands for its value in each context. */
  public Events candidate() {
    return found.candidate();
  }

  /**
   * The unknowns' values in one possible context in which the candidate is a cause. In a complete
   * answer it has no failure, that is, no Boolean unknown that is 1, which could be dropped.
   */
  public Optional<Events> causeIf() {
    return values(found.cause());
  }

  /** The check in the context of {@link #causeIf}, with its replayed witness. */
  public Optional<CheckResult> whenCause() {
    return Optional.ofNullable(found.cause()).map(one -> result(one.check()));
  }

  /**
   * The unknowns' values in one possible context in which the candidate is not a cause, likewise.
   */
  public Optional<Events> notACauseIf() {
    return values(found.notACause());
  }

  /** The check in the context of {@link #notACauseIf}, which says why it is none there. */
  public Optional<CheckResult> whenNotACause() {
    return Optional.ofNullable(found.notACause()).map(one -> result(one.check()));
  }

  /**
   * The unknowns in which the two examples differ, if it depends. In a complete answer, neither
   * example can do without one of its failures, or take a number or a state from the other.
   */
  public List<String> worthFindingOut() {
    return found.worthFindingOut();
  }

  /**
   * If it depends on an unknown number, the values for which it is a cause and those for which it
   * is not. The spans of one number are ascending, and cover all its possible values. A number is
   * left out if it has more than eight, or if they take more than a few seconds to find.
   *
   * @since 0.3.0
   */
  public List<Span> spans() {
    return found.spans();
  }

  /**
   * The probability that it is a cause, if that was asked for, some context is possible, and the
   * check was not stopped before it had a figure.
   *
   * @since 0.3.0
   */
  public Optional<Probabilities> probabilities() {
    return Probabilities.of(found.odds());
  }

  /** False if the time limit or an interrupt stopped the check. The verdict may still be known. */
  public boolean isComplete() {
    return found.complete();
  }

  /** What the check cost. */
  public Statistics statistics() {
    return statistics;
  }

  private List<Object> parts() {
    return List.of(
        possibilities,
        candidate(),
        outcome(),
        causeIf(),
        whenCause(),
        notACauseIf(),
        whenNotACause(),
        probabilities(),
        isComplete());
  }

  /** Equal results say the same, whatever they cost. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EvidenceCheck that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return outcome()
        + (outcome() == Outcome.DEPENDS ? " on " + String.join(", ", worthFindingOut()) : "");
  }
}
