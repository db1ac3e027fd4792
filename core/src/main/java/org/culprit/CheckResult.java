package org.culprit;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The answer to "is this a cause?". */
public final class CheckResult {
  private final boolean ac1;
  private final @Nullable Boolean ac3;
  private final @Nullable Cause candidate;
  private final @Nullable Cause smaller;
  private final boolean complete;
  private final Statistics statistics;

  /** {@code candidate} is the whole candidate with its witness, if one was found. */
  CheckResult(
      boolean ac1,
      @Nullable Boolean ac3,
      @Nullable Cause candidate,
      @Nullable Cause smaller,
      boolean complete,
      Statistics statistics) {
    this.ac1 = ac1;
    this.ac3 = ac3;
    this.candidate = candidate;
    this.smaller = smaller;
    this.complete = complete;
    this.statistics = statistics;
  }

  /** The verdict. A time limit or an interrupt never turns it into a wrong one. */
  public Verdict verdict() {
    if (!ac1) {
      return Verdict.NOT_A_CAUSE;
    }
    if (ac3 == null || ac2().isEmpty()) {
      return Verdict.UNKNOWN;
    }
    return ac3 && candidate != null ? Verdict.CAUSE : Verdict.NOT_A_CAUSE;
  }

  /** Whether the candidate and the effect both happened. */
  public boolean ac1() {
    return ac1;
  }

  /** Whether some setting and contingency prevent the effect; empty if AC1 fails or undecided. */
  public Optional<Boolean> ac2() {
    return ac1 && (candidate != null || complete)
        ? Optional.of(candidate != null)
        : Optional.empty();
  }

  /** Whether no strict subset satisfies AC2; empty if AC1 fails or undecided. */
  public Optional<Boolean> ac3() {
    return Optional.ofNullable(ac3);
  }

  /** The proof of AC2, present when that holds. */
  public Optional<Witness> witness() {
    return Optional.ofNullable(candidate).map(Cause::witness);
  }

  /** The proof that AC3 fails, present when it does. */
  public Optional<Cause> smallerCause() {
    return Optional.ofNullable(smaller);
  }

  /** {@code 1/(|X|+|W|)}, present for a cause whose witness is minimal. */
  public Optional<Fraction> responsibility() {
    return Optional.ofNullable(candidate).flatMap(Cause::responsibility);
  }

  /**
   * False if the time limit or an interrupt stopped the check. The verdict may still be known, with
   * a witness or smaller cause that is not proved minimal.
   */
  public boolean isComplete() {
    return complete;
  }

  /** What the check cost. */
  public Statistics statistics() {
    return statistics;
  }

  @Override
  public String toString() {
    return verdict()
        + (candidate == null ? "" : ": " + candidate.witness())
        + (smaller == null ? "" : "; smaller cause " + smaller);
  }
}
