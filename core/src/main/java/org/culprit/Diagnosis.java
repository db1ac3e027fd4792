package org.culprit;

import java.util.List;
import java.util.Objects;
import org.culprit.internal.probability.SamplingPlan;
import org.culprit.internal.query.Outcomes;
import org.jspecify.annotations.Nullable;

/**
 * Why one incident happened: a ranking for each outcome of an {@link Inquiry}.
 *
 * @since 0.3.0
 */
public final class Diagnosis {
  private final Evidence evidence;
  private final List<EvidenceRanking> all;
  private final @Nullable SamplingPlan plan;
  private final List<Expression> passedOver;
  private final List<String> warnings;
  // For a row of a what-if's log, one for each of the rankings.
  private final List<WhatIf> comparisons;

  Diagnosis(
      Evidence evidence,
      List<EvidenceRanking> all,
      @Nullable SamplingPlan plan,
      List<Expression> passedOver,
      List<String> warnings,
      List<WhatIf> comparisons) {
    this.comparisons = comparisons;
    this.evidence = evidence;
    this.all = List.copyOf(all);
    this.plan = plan;
    this.passedOver = List.copyOf(passedOver);
    this.warnings = List.copyOf(warnings);
  }

  /** What is known of the incident. */
  public Evidence evidence() {
    return evidence;
  }

  /**
   * The rankings of the outcomes that occurred or, with unknowns, are not ruled out. If there is no
   * such outcome, the list has them all, so that each can say that it did not happen.
   */
  public List<EvidenceRanking> rankings() {
    return Outcomes.occurred(all, EvidenceRanking::allowsEffect);
  }

  /** The rankings of the effects that came on at a moment of a journal, explained or not. */
  public List<EvidenceRanking> rankings(Onset onset) {
    return all.stream()
        .filter(ranking -> onset.effects().contains(ranking.possibilities().effect()))
        .toList();
  }

  /**
   * Results of the model that were not explained although they occurred, or may have: for each, an
   * effect that asks about it, such as {@code mode=trip}.
   */
  public List<Expression> passedOver() {
    return passedOver;
  }

  /** Sentences on what is doubtful about the question or the incident. */
  public List<String> warnings() {
    return warnings;
  }

  /** False if the time limit or an interrupt stopped a ranking. */
  public boolean isComplete() {
    return all.stream().allMatch(EvidenceRanking::isComplete);
  }

  Diagnosis comparedBy(List<WhatIf> changes) {
    return new Diagnosis(evidence, all, plan, passedOver, warnings, changes);
  }

  List<WhatIf> comparisons() {
    return comparisons;
  }

  @Nullable SamplingPlan plan() {
    return plan;
  }

  List<EvidenceRanking> all() {
    return all;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Diagnosis that
        && all.equals(that.all)
        && passedOver.equals(that.passedOver)
        && warnings.equals(that.warnings);
  }

  @Override
  public int hashCode() {
    return Objects.hash(all, passedOver, warnings);
  }

  @Override
  public String toString() {
    return rankings().toString();
  }
}
