package org.culprit;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The degrees of responsibility for an effect. */
public final class Ranking {
  private final ImmutableMap<String, Degree> degrees;
  private final boolean complete;
  private final Statistics statistics;

  Ranking(Map<String, Degree> degrees, boolean complete, Statistics statistics) {
    this.degrees = ImmutableMap.copyOf(degrees);
    this.complete = complete;
    this.statistics = statistics;
  }

  /** The variables with a degree above 0, highest first. Each degree is exact. */
  public List<Degree> degrees() {
    return degrees.values().asList();
  }

  /** A listed variable's degree; for any other name 0, or empty if the ranking is incomplete. */
  public Optional<Fraction> degreeOf(String variable) {
    Degree degree = degrees.get(variable);
    if (degree != null) {
      return Optional.of(degree.value());
    }
    return complete ? Optional.of(Fraction.ZERO) : Optional.empty();
  }

  /**
   * False if the time limit or an interrupt stopped the ranking. A variable that is not listed then
   * has an unknown degree, no higher than the last one listed.
   */
  public boolean isComplete() {
    return complete;
  }

  /** What the ranking cost. */
  public Statistics statistics() {
    return statistics;
  }

  @Override
  public String toString() {
    return degrees() + (complete ? "" : " (incomplete)");
  }
}
