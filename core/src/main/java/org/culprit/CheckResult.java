package org.culprit;

import static java.util.Objects.requireNonNullElseGet;

import java.util.Objects;
import java.util.Optional;
import org.culprit.internal.engine.Findings;
import org.culprit.internal.engine.NodeWitness;
import org.culprit.internal.query.QueryRun;
import org.culprit.internal.query.Question;
import org.jspecify.annotations.Nullable;

/** The answer to "is this a cause?". */
public final class CheckResult {
  private final Situation situation;
  private final Question asked;
  private final QueryRun.Checked checked;
  private final boolean ac1;
  private final @Nullable Boolean ac2;
  private final @Nullable Boolean ac3;
  private final @Nullable Cause candidate;
  private final @Nullable Cause smaller;
  private final boolean complete;
  private final Statistics statistics;

  CheckResult(Situation situation, QueryRun.Checked checked, Statistics statistics) {
    this.situation = situation;
    this.checked = checked;
    this.statistics = statistics;
    asked = checked.question();
    complete = checked.complete();
    ac1 = checked.findings() != null;
    Findings found = requireNonNullElseGet(checked.findings(), Findings::new);
    ac2 = found.ac2();
    ac3 = found.ac3();
    NodeWitness witness = found.witness();
    NodeWitness subset = found.smaller();
    candidate =
        witness == null ? null : new Cause(asked.context(), witness, Objects.equals(ac3, true));
    smaller = subset == null ? null : new Cause(asked.context(), subset, found.isSmallest());
  }

  /**
   * The verdict, which is unknown while AC2 or AC3 is undecided and neither has failed. A time
   * limit or an interrupt never turns it into a wrong one.
   */
  public Verdict verdict() {
    return checked.verdict();
  }

  /** The events that were checked, {@linkplain Situation#resolve resolved} in the situation. */
  public Events candidate() {
    return situation().resolve(checked.candidate());
  }

  /** The situation that was asked about. */
  public Situation situation() {
    return situation;
  }

  /** The effect, {@linkplain CausalModel#resolve resolved} in the model. */
  public Expression effect() {
    return asked.effect();
  }

  /** The definition that was applied. */
  public Definition definition() {
    return asked.definition();
  }

  /** Whether the effect holds in the situation. If it does not, nothing is a cause of it. */
  public boolean effectHappened() {
    return asked.happened();
  }

  /** Whether the candidate and the effect both happened. */
  public boolean ac1() {
    return ac1;
  }

  /** Whether some setting and contingency prevent the effect; empty if AC1 fails or undecided. */
  public Optional<Boolean> ac2() {
    return Optional.ofNullable(ac2);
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

  /** Equal results say the same, whatever they cost. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CheckResult that
        && asked.isAlike(that.asked)
        && candidate().equals(that.candidate())
        && ac1 == that.ac1
        && Objects.equals(ac2, that.ac2)
        && Objects.equals(ac3, that.ac3)
        && Objects.equals(candidate, that.candidate)
        && Objects.equals(smaller, that.smaller)
        && complete == that.complete;
  }

  @Override
  public int hashCode() {
    return Objects.hash(candidate(), ac1, ac2, ac3, candidate, smaller, complete);
  }

  @Override
  public String toString() {
    return verdict()
        + (candidate == null ? "" : ": " + candidate.witness())
        + (smaller == null ? "" : "; smaller cause " + smaller);
  }
}
