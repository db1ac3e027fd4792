package org.culprit.internal.probability;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.culprit.Fraction;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.FractionSum;
import org.culprit.internal.engine.OpenQuery;
import org.culprit.internal.evidence.Listing;
import org.jspecify.annotations.Nullable;

/** The priors of a query's unknowns, and the probabilities of the entries of a listing. */
final class UnknownPriors {
  private final OpenQuery query;
  // By the unknown's index. One that cannot matter has none.
  private final @Nullable NodePrior[] priors;

  UnknownPriors(OpenQuery query, int[] weighed, IntFunction<NodePrior> priorOf) {
    this.query = query;
    priors = new NodePrior[query.unknowns().length];
    for (int node : weighed) {
      priors[Arrays.binarySearch(query.unknowns(), node)] = priorOf.apply(node);
    }
  }

  /** An unknown's prior, by its index in the query. */
  @Nullable NodePrior at(int index) {
    return priors[index];
  }

  /** An unknown's prior, by its node. */
  @Nullable NodePrior of(int node) {
    return priors[Arrays.binarySearch(query.unknowns(), node)];
  }

  /** The values of an unknown at which the probability of a value can change. */
  long[] steps(int node) {
    NodePrior prior = of(node);
    return prior == null ? new long[0] : prior.steps();
  }

  private long end(Listing listing, Intervention entry, int index) {
    return listing
        .classes()
        .end(entry.nodes()[index], entry.values()[index], query.all().sides()[index]);
  }

  /** The logarithm of the probability that the listed unknowns are in an entry's classes. */
  double logProbability(Listing listing, Intervention entry) {
    double sum = 0;
    for (int i = 0; i < entry.size(); i++) {
      if (listing.varies(entry.nodes()[i])) {
        sum += Math.log(requireNonNull(priors[i]).of(entry.values()[i], end(listing, entry, i)));
      }
    }
    return sum;
  }

  /** Adds up the exact probabilities of entries of a listing. */
  final class ExactSum {
    private record ValueClass(int index, long start) {}

    private final Listing listing;
    private final Map<ValueClass, Fraction> chances = new HashMap<>();
    // Few denominators differ, so only these sums are ever reduced to lowest terms.
    private final Map<BigInteger, BigInteger> byDenominator = new HashMap<>();

    ExactSum(Listing listing) {
      this.listing = listing;
    }

    /** Adds an entry's probability, divided by a whole number. */
    void add(Intervention entry, int divisor) {
      BigInteger numerator = BigInteger.ONE;
      BigInteger denominator = BigInteger.valueOf(divisor);
      for (int i = 0; i < entry.size(); i++) {
        if (listing.varies(entry.nodes()[i])) {
          Fraction chance =
              chances.computeIfAbsent(
                  new ValueClass(i, entry.values()[i]),
                  one ->
                      requireNonNull(priors[one.index])
                          .exactly(one.start, end(listing, entry, one.index)));
          numerator = numerator.multiply(chance.numerator());
          denominator = denominator.multiply(chance.denominator());
        }
      }
      byDenominator.merge(denominator, numerator, BigInteger::add);
    }

    Fraction value() {
      FractionSum sum = new FractionSum();
      byDenominator.forEach((below, above) -> sum.add(Fraction.of(above, below)));
      return sum.value();
    }
  }
}
