package org.culprit.internal.probability;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarginsTest {
  /** The share of the margin that JSON can lose by rounding a figure. */
  private static final double ROUNDING = 0.013;

  /**
   * Other figures decide when sampling stops, so a figure may be reported at any look at which its
   * own interval is narrow enough. The sum over those looks bounds its chance of a miss.
   */
  private static double chanceOfAMiss(double truth, double margin) {
    double chance = 0;
    for (long look : Margins.looks(margin)) {
      double log = look * Math.log1p(-truth);
      for (long hits = 0; hits <= look; hits++) {
        double mean = (double) hits / look;
        chance +=
            Margins.of(mean, look) <= margin && Math.abs(mean - truth) > margin * (1 - ROUNDING)
                ? Math.exp(log)
                : 0;
        log += Math.log((look - hits) / (hits + 1.0) * truth / (1 - truth));
      }
    }
    return chance;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.03, 0.1, 0.25})
  void aFigureMissesItsMarginInUnderOneRunOfAHundred(double margin) {
    for (double truth = 0.001; truth < 0.5; truth *= 1.15) {
      assertThat(chanceOfAMiss(truth, margin)).as("at %s", truth).isLessThan(0.01);
    }
  }

  @Test
  void theLastLookIsEnoughForAnyFigure() {
    for (double margin : new double[] {0.0001, 0.01, 0.07, 0.5}) {
      long last = Margins.enough(margin);
      for (long hits = 0; hits <= last; hits += 1 + last / 997) {
        assertThat(Margins.of((double) hits / last, last)).isLessThanOrEqualTo(margin);
      }
    }
  }

  @Test
  void figuresNearZeroNeedFarFewerSamples() {
    long[] looks = Margins.looks(0.01);
    assertThat(looks[0]).isLessThan(looks[looks.length - 1] / 20);
  }
}
