package org.culprit.internal.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Ints;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.probability.Enumeration.Row;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DistributionTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 2, 4, 6, 8, 10})
  void knowingSomeUnknownsGivesTheConditionalProbability(long seed) {
    Enumeration all = new Enumeration(seed);
    Distribution distribution = all.posterior().distribution();
    Random random = new Random(seed);
    for (Row known : all.rows) {
      int[] nodes =
          IntStream.of(all.query.unknowns()).filter(node -> random.nextBoolean()).toArray();
      Predicate<Row> agrees =
          row ->
              IntStream.of(nodes)
                  .allMatch(node -> row.filling().valueOf(node) == known.filling().valueOf(node));
      double log =
          distribution.logProbability(
              known.filling(), node -> Ints.contains(nodes, node), Deadline.never());
      // The seed is even, so no observation has taken rows away.
      assertThat(Math.exp(log) * all.weight(agrees))
          .isCloseTo(all.weight(agrees.and(Row::effect)), within(1e-12));
    }
  }
}
