package org.culprit.explain.internal.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrecisionTest {
  @ParameterizedTest
  @CsvSource({
    "0.01, 0, under 1%",
    "0.01, 0.008, under 2%",
    "0.01, 0.57349, 57%",
    "0.01, 1, over 99%",
    "0.01, 0.995, over 98%",
    "0.0098, 0.57349, 57%",
    "0.001, 0.57349, 57.3%",
    "0.001, 0, under 0.1%",
    "0.08, 0.57349, about 57%",
    "0.08, 0, under 8%",
    "0.6, 0.5, not known",
    "0, 0, 0%",
    "0, 1, 100%",
    "0, 1e-9, under 0.1%",
    "0, 0.99999, over 99.9%",
    "0, 0.0234, 2.3%",
    "0, 0.996, 99.6%"
  })
  void digitsStopAtTheMarginAndOnlyAnExactFigureIsZeroOrOne(
      double margin, double figure, String text) {
    assertThat(new Precision(margin).percent(figure)).isEqualTo(text);
  }

  @Test
  void aNumberForAProgramKeepsOffZero() {
    assertThat(new Precision(0.01).number(0.573491)).isEqualByComparingTo("0.5735");
    assertThat(new Precision(0.01).number(0.000021)).isEqualByComparingTo("0.00002");
    assertThat(new Precision(0).number(0.573491)).isEqualByComparingTo("0.573491");
  }

  @Test
  void aRareEffectIsGivenAsOdds() {
    assertThat(Precision.odds(new BigDecimal("0.00117"))).isEqualTo("1 in 850");
    assertThat(Precision.odds(new BigDecimal("2.5e-14"))).isEqualTo("2.5e-14");
  }

  @Test
  void sharesOfAWholeNeverAddUpToMore() {
    Precision sampled = new Precision(0.01);
    assertThat(sampled.share(1 / 6.0).add(sampled.share(1 / 6.0)).add(sampled.share(2 / 3.0)))
        .isLessThanOrEqualTo(BigDecimal.ONE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.004, 0.01, 0.025, 0.08})
  void thePromiseCoversTheFigureAsItIsWritten(double margin) {
    Precision precision = new Precision(margin);
    double promised = Double.parseDouble(precision.points().replaceAll(" .*", ""));
    for (double figure = 0.2; figure < 0.8; figure += 0.00037) {
      double written = Double.parseDouble(precision.percent(figure).replaceAll("[^0-9.]", ""));
      assertThat(Math.abs(written - 100 * figure) + 100 * margin)
          .isLessThanOrEqualTo(promised + 1e-9);
    }
    assertThat(promised).isLessThan(170 * margin);
  }
}
