package org.culprit.internal.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.probability.Enumeration.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BddCompilerTest {
  private static Distribution finished(BddCompiler compiler, Enumeration all) {
    return compiler.distribution(all.query.unknowns(), Deadline.never());
  }

  @ParameterizedTest
  @EnumSource
  void everyOrderGivesTheProbabilityHoweverOftenItIsPaused(Ordering ordering) {
    int pauses = 0;
    for (long seed : Enumeration.seeds().toArray()) {
      Enumeration all = new Enumeration(seed);
      BddCompiler compiler = all.compiler(ordering);
      for (int steps = 1; !compiler.advance(steps); steps++) {
        pauses++;
      }
      Distribution distribution = finished(compiler, all);
      assertThat(distribution.isExact()).isTrue();
      assertThat(Math.exp(distribution.logProbability()))
          .as("seed %d", seed)
          .isCloseTo(all.weight(Row::effect), within(1e-12));
    }
    assertThat(pauses).isPositive();
  }

  @Test
  void whatIsGivenUpLeavesAFormulaThatEveryPossibleFillingMeets() {
    int weaker = 0;
    for (long seed : Enumeration.seeds().toArray()) {
      Enumeration all = new Enumeration(seed);
      for (int steps : new int[] {0, 2, 5, 12, 30}) {
        BddCompiler compiler = all.compiler(Ordering.HEAVIEST_FIRST);
        compiler.finishLoosely(steps);
        Distribution loose = finished(compiler, all);
        assertThat(all.rows)
            .as("seed %d in %d steps", seed, steps)
            .filteredOn(Row::effect)
            .allMatch(
                row -> loose.logProbability(row.filling(), node -> true, Deadline.never()) == 0);
        if (Math.exp(loose.logProbability()) > all.weight(Row::effect) + 1e-12) {
          assertThat(loose.isExact()).isFalse();
          weaker++;
        }
      }
    }
    assertThat(weaker).isPositive();
  }
}
