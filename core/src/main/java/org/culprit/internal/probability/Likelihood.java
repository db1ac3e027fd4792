package org.culprit.internal.probability;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.culprit.Fraction;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.OpenQuery;
import org.culprit.internal.evidence.Listing;
import org.culprit.internal.evidence.Partition;
import org.culprit.internal.evidence.PossibleFillings;
import org.culprit.internal.evidence.Survey;

/** The observations that bear on an answer, and how probable they are under the priors. */
final class Likelihood {
  /** Where draws are rejected, a probability is an estimate that needs this many samples. */
  static final int SAMPLES = 8000;

  /** A probability's logarithm, and the number of samples behind it, which is 0 if it is exact. */
  record Chance(double log, int samples) {
    /** Its variance, relative to its square. */
    double variance() {
      return samples == 0 ? 0 : 1.0 / samples;
    }
  }

  private final Survey survey;
  private final OpenQuery query;
  private final UnknownPriors priors;
  private final Posterior posterior;
  private final Supplier<Optional<Fraction>> listed = Suppliers.memoize(this::list);

  Likelihood(
      Survey survey,
      List<Formula> formulas,
      UnknownPriors priors,
      Intervention fallback,
      Diagrams built) {
    this.survey = survey;
    this.priors = priors;
    query = survey.query().where(formulas);
    posterior = new Posterior(query, priors, fallback, built);
  }

  /** Their decision diagram, which may be that of a weaker formula. */
  Distribution distribution() {
    return posterior.distribution();
  }

  /** Their probability as a fraction, if the contexts that they allow can be listed. */
  Optional<Fraction> exactly() {
    return listed.get();
  }

  private Optional<Fraction> list() {
    try (PossibleFillings fillings = survey.open(query)) {
      Partition classes = Partition.of(query, List.of(), priors::steps);
      Listing listing =
          fillings.list(query.cone(), Intervention.NONE, classes, PossibleFillings.LIMIT);
      if (listing == null) {
        return Optional.empty();
      }
      UnknownPriors.ExactSum sum = priors.new ExactSum(listing);
      for (Intervention entry : listing) {
        query.base().deadline().tick();
        sum.add(entry, 1);
      }
      return Optional.of(sum.value());
    }
  }

  /**
   * Their probability from the diagram, or else from a listing if one is worth a try, or else from
   * samples.
   */
  Chance chance(boolean mayList, long seed) {
    if (distribution().isExact()) {
      return new Chance(distribution().logProbability(), 0);
    }
    if (mayList && exactly().isPresent()) {
      Fraction exact = exactly().get();
      return new Chance(log(exact.numerator()) - log(exact.denominator()), 0);
    }
    posterior.refuseIfTooRare(SAMPLES, seed);
    long draws = 0;
    for (int i = 1; i <= SAMPLES; i++) {
      draws += requireNonNull(posterior.draw(seed, -i, Long.MAX_VALUE)).tries();
    }
    return new Chance(posterior.logProbability(SAMPLES, draws), SAMPLES);
  }

  private static double log(BigInteger number) {
    int dropped = Math.max(0, number.bitLength() - Long.SIZE);
    return Math.log(number.shiftRight(dropped).doubleValue()) + dropped * Math.log(2);
  }
}
