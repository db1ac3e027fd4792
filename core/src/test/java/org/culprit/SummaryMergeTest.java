package org.culprit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only the parts of one question add up. */
class SummaryMergeTest {
  private static final Culprit CULPRIT = Culprit.builder().strategy(Strategy.BRUTE_FORCE).build();

  private static CausalModel model(String top, boolean preset, String priors) {
    return CausalModel.builder()
        .input("a")
        .input("b")
        .preset("mode", preset)
        .equation("top", top)
        .build()
        .withPriors(Prior.parseAll(priors, "a test"));
  }

  private static CausalModel usual() {
    return model("a | b & mode", true, "*=0.1");
  }

  private static Summary summary(CausalModel model, Among among) {
    Inquiry.Log log = CULPRIT.inquiry(model).among(among).log();
    return log.add(log.diagnose(Context.parse("a=1,b=?"), 1), Fraction.ONE, "").summaries().get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "a & b & mode, true, *=0.1, another model",
    "a | b & mode, false, *=0.1, other presets",
    "a | b & mode, true, *=0.2, other priors"
  })
  void anotherModelIsRefused(String top, boolean preset, String priors, String difference) {
    Summary own = summary(usual(), Among.primary());
    Summary other = summary(model(top, preset, priors), Among.primary());
    assertThatThrownBy(() -> own.merge(other)).hasMessageContaining(difference);
    assertThatThrownBy(() -> Summary.fromBytes(usual(), other.toBytes()))
        .hasMessageContaining(difference);
  }

  @Test
  void otherSuspectsAreRefusedEvenAfterAJourneyAsBytes() {
    Summary own = summary(usual(), Among.primary());
    for (Among among : List.of(Among.parse("a"), Among.failed())) {
      Summary other = Summary.fromBytes(usual(), summary(usual(), among).toBytes());
      assertThatThrownBy(() -> own.merge(other))
          .hasMessageContaining("but the other among " + among);
      assertThatThrownBy(() -> CULPRIT.inquiry(usual()).log().add(other))
          .hasMessageContaining("ranks among primary");
    }
  }

  @Test
  void theSameQuestionInOtherWordsMerges() {
    Summary other = Summary.fromBytes(usual(), summary(usual(), Among.parse("b,top,a")).toBytes());
    Summary both = summary(usual(), Among.all()).merge(other);
    assertThat(both.happened()).isEqualTo(2);
    assertThat(other.presets()).isEqualTo(Events.of("mode", true));
  }

  @Test
  void aLogRefusesARowThatWasRankedAmongOthers() {
    Diagnosis row = CULPRIT.inquiry(usual()).among(Among.parse("a")).why(Context.allTrue());
    assertThatThrownBy(() -> CULPRIT.inquiry(usual()).log().add(row, Fraction.ONE, ""))
        .hasMessageContaining("not of this log's");
  }

  @Test
  void aLogRefusesARowThatWasWeighedByOtherPriors() {
    Inquiry.Log log = CULPRIT.inquiry(usual()).log();
    Function<String, Diagnosis> under =
        priors ->
            CULPRIT
                .inquiry(
                    log.summaries().get(0).model().withPriors(Prior.parseAll(priors, "a test")))
                .why(Context.parse("a=1,b=?"));
    assertThatThrownBy(() -> log.add(under.apply("b=0.9"), Fraction.ONE, ""))
        .hasMessageContaining("not of this log's");
    assertThat(log.add(under.apply("b=0.1"), Fraction.ONE, "").summaries().get(0).happened())
        .isEqualTo(1);
  }

  @Test
  void weightsWithManyDenominatorsAddUpExactly() {
    Inquiry.Log log = CULPRIT.inquiry(usual()).among(Among.inputs()).log();
    Diagnosis decisive = log.diagnose(Context.parse("a=1,b=0"), 0);
    Diagnosis absent = log.diagnose(Context.parse("a=0,b=1"), 0);
    // The weights 1/(n(n+1)) telescope to 1 - 1/3001, but in this order their sums grow long.
    for (int start = 1; start <= 2; start++) {
      for (long n = start; n <= 3000; n += 2) {
        log.add(decisive, Fraction.of(1, n * (n + 1)), "");
      }
    }
    log.add(absent, Fraction.of(1, 3001), "");
    assertThat(log.summaries().get(0).events().get(0).decisiveShare())
        .contains(Fraction.of(3000, 3001));
  }
}
