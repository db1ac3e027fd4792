package org.culprit;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The degrees of responsibility for an effect when part of what happened is unknown. */
public final class EvidenceRanking {
  private final Possibilities possibilities;
  private final List<DegreeRange> degrees;
  private final boolean complete;
  private final long contexts;
  private final Statistics statistics;

  EvidenceRanking(
      Possibilities possibilities,
      List<DegreeRange> degrees,
      boolean complete,
      long contexts,
      Statistics statistics) {
    this.possibilities = possibilities;
    this.degrees = List.copyOf(degrees);
    this.complete = complete;
    this.contexts = contexts;
    this.statistics = statistics;
  }

  /** What the evidence says of the effect and of the unknowns. */
  public Possibilities possibilities() {
    return possibilities;
  }

  /**
   * The variables with a degree above 0 in some context, by falling highest and then lowest degree.
   */
  public List<DegreeRange> degrees() {
    return degrees;
  }

  /**
   * False if the time limit or an interrupt stopped the ranking. The ranges are then those of the
   * contexts that were finished: they can still widen, and more variables can join them.
   */
  public boolean isComplete() {
    return complete;
  }

  /** The number of possible contexts that differ in a relevant unknown; 0 if time ran out first. */
  public long contexts() {
    return contexts;
  }

  /** What the ranking cost. */
  public Statistics statistics() {
    return statistics;
  }

  /** Equal results say the same, whatever they cost. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EvidenceRanking that
        && possibilities.equals(that.possibilities)
        && degrees.equals(that.degrees)
        && complete == that.complete
        && contexts == that.contexts;
  }

  @Override
  public int hashCode() {
    return Objects.hash(possibilities, degrees, complete, contexts);
  }

  @Override
  public String toString() {
    return degrees + (complete ? "" : " (not final)");
  }
}
