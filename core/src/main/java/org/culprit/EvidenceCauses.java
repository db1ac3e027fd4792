package org.culprit;

import java.util.List;
import java.util.Objects;
import org.culprit.internal.query.EvidenceRun;
import org.culprit.internal.query.Question;
import org.jspecify.annotations.Nullable;

/** The actual causes of an effect when part of what happened is unknown. */
public final class EvidenceCauses {
  private final Possibilities possibilities;
  private final List<PossibleCause> causes;
  private final CauseSearch.Status status;
  private final long contexts;
  private final Statistics statistics;

  EvidenceCauses(
      Evidence evidence, Question asked, EvidenceRun.Listed listed, Statistics statistics) {
    possibilities = new Possibilities(evidence, asked, listed.facts());
    causes =
        listed.causes().stream()
            .map(
                one ->
                    new PossibleCause(
                        evidence, one.filling(), one.witness(), listed.isCertain().test(one)))
            .toList();
    status = listed.status();
    contexts = listed.facts().contexts();
    this.statistics = statistics;
  }

  /** What the evidence says of the effect and of the unknowns. */
  public Possibilities possibilities() {
    return possibilities;
  }

  /** The causes of any possible context, smallest first, and of one size the strongest first. */
  public List<PossibleCause> causes() {
    return causes;
  }

  /** Why the list ends. If it was stopped, a cause that is not marked certain may still be so. */
  public CauseSearch.Status status() {
    return status;
  }

  /** The number of possible contexts that differ in a relevant unknown; 0 if time ran out first. */
  public long contexts() {
    return contexts;
  }

  /** What the search cost. */
  public Statistics statistics() {
    return statistics;
  }

  /** Equal results say the same, whatever they cost. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EvidenceCauses that
        && possibilities.equals(that.possibilities)
        && causes.equals(that.causes)
        && status == that.status
        && contexts == that.contexts;
  }

  @Override
  public int hashCode() {
    return Objects.hash(possibilities, causes, status, contexts);
  }

  @Override
  public String toString() {
    return causes + (status == CauseSearch.Status.COMPLETE ? "" : " (incomplete)");
  }
}
