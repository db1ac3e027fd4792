package org.culprit.internal.query;

import com.google.common.collect.Range;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.culprit.Probabilities;
import org.culprit.internal.probability.Accuracy;

/**
 * The figures of an answer under the priors: the inside of a {@code Probabilities}.
 *
 * @param effect the effect's probability, which is 0 or 1 only if it is exactly that
 * @param independent whether they are means of samples that no other row of a log shares
 * @param weighed the unknowns whose priors were used
 */
public record Odds(
    Accuracy accuracy,
    BigDecimal effect,
    boolean independent,
    List<String> weighed,
    boolean observationsRuledOut,
    Figures figures,
    OptionalDouble cause,
    Optional<BigDecimal> blame) {

  /**
   * What is said of the variables.
   *
   * @param inspections each with the bounds of what it settles
   */
  public record Figures(
      List<Probabilities.Event> events,
      List<Probabilities.Scenario> scenarios,
      Map<Probabilities.Inspection, Range<Double>> inspections) {
    static final Figures NONE = new Figures(List.of(), List.of(), Map.of());
  }

  /** Whether the priors give what happened the probability 0. */
  public boolean isRuledOut() {
    return accuracy.logEffect() == Double.NEGATIVE_INFINITY && blame.isEmpty();
  }
}
