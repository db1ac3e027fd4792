package org.culprit.internal.probability;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Longs;
import java.util.List;
import java.util.stream.IntStream;
import org.culprit.CausalModel;
import org.culprit.Domain;
import org.culprit.Fraction;
import org.culprit.internal.engine.OpenQuery;
import org.culprit.internal.evidence.Sweep;
import org.culprit.internal.probability.Enumeration.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PosteriorTest {
  private static final int DRAWS = 10_000;

  @ParameterizedTest
  @MethodSource("org.culprit.internal.probability.Enumeration#seeds")
  void eachFillingIsDrawnAsOftenAsItIsProbable(long seed) {
    Enumeration all = new Enumeration(seed);
    Posterior posterior = all.posterior();
    Multiset<List<Long>> drawn = HashMultiset.create();
    for (int i = 0; i < DRAWS; i++) {
      drawn.add(Longs.asList(requireNonNull(posterior.draw(seed, i, 1)).filling().values()));
    }
    int counted = 0;
    for (Row row : all.rows) {
      double expected = row.effect() ? DRAWS * row.weight() / all.weight(Row::effect) : 0;
      int count = drawn.count(Longs.asList(row.filling().values()));
      assertThat((double) count)
          .isCloseTo(expected, within(expected == 0 ? 0 : 3 + 4.5 * Math.sqrt(expected)));
      counted += count;
    }
    assertThat(counted).isEqualTo(DRAWS);
  }

  @Test
  void rejectionMakesUpForADiagramOfCoarseCells() {
    int size = 5000;
    CausalModel model =
        CausalModel.builder()
            .exogenous("x", Domain.range(1, size))
            .exogenous("y", Domain.range(1, size))
            .equation("top", "x * y < 40000")
            .build();
    long pairs = 0;
    long withSmallX = 0;
    for (int x = 1; x <= size; x++) {
      pairs += Math.min(size, 39_999 / x);
      withSmallX = x <= 20 ? pairs : withSmallX;
    }
    OpenQuery query = Enumeration.survey(model, List.of()).query();
    NodePrior uniform = new NodePrior(List.of(new NodePrior.Part(1, size, Fraction.ONE)));
    Posterior posterior =
        new Posterior(
            query,
            new UnknownPriors(query, query.unknowns(), node -> uniform),
            query.all().get(0),
            new Diagrams());
    List<Sweep.Case> samples =
        IntStream.range(0, DRAWS).mapToObj(i -> posterior.draw(1, i, Long.MAX_VALUE)).toList();
    long tries = samples.stream().mapToLong(Sweep.Case::tries).sum();
    assertThat(tries).isGreaterThan(DRAWS * 3 / 2);
    assertThat(samples).allMatch(sample -> query.allows(sample.filling()));
    assertThat(Math.exp(posterior.logProbability(DRAWS, tries)) * size * size / pairs)
        .isCloseTo(1, within(0.03));
    assertThat(
            samples.stream().filter(one -> one.filling().values()[0] <= 20).count()
                / (double) DRAWS)
        .isCloseTo((double) withSmallX / pairs, within(0.02));
  }
}
