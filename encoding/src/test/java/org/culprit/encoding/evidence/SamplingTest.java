package org.culprit.encoding.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Domain;
import org.culprit.EventTotal;
import org.culprit.EvidenceRanking;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.Inquiry;
import org.culprit.Prior;
import org.culprit.Probabilities;
import org.culprit.Progress;
import org.culprit.Sampling;
import org.culprit.Summary;
import org.culprit.Value;
import org.culprit.encoding.Fixtures;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sampled figures, on models whose exact ones are known in closed form. */
class SamplingTest {
  private static final Culprit CULPRIT = Fixtures.withCores().build();
  private static final Context BLANK = Context.parse("*=?");
  private static final int WIDTH = 20;

  /**
   * Any one of 20 events is enough, and event {@code i} has the probability {@code (i + 1) * unit}.
   */
  private static CausalModel anyOf(double unit) {
    CausalModel.Builder builder = CausalModel.builder();
    List<String> names = IntStream.range(0, WIDTH).mapToObj(i -> "e" + i).toList();
    for (int i = 0; i < WIDTH; i++) {
      builder.input(names.get(i)).prior(names.get(i), Prior.of((i + 1) * unit));
    }
    return builder.equation("top", String.join(" | ", names)).build();
  }

  private static double effect(double unit) {
    return -Math.expm1(
        IntStream.rangeClosed(1, WIDTH).mapToDouble(i -> Math.log1p(-i * unit)).sum());
  }

  private static Probabilities why(CausalModel model, Context context, Sampling sampling) {
    return CULPRIT
        .inquiry(model)
        .withSampling(sampling)
        .why(context)
        .rankings()
        .get(0)
        .probabilities()
        .orElseThrow();
  }

  private static double partOfCause(Probabilities figures, String name) {
    return figures.events().stream()
        .filter(event -> event.variable().equals(name))
        .mapToDouble(Probabilities.Event::partOfCause)
        .sum();
  }

  @Test
  @Tag("slow")
  void figuresMissTheirMarginAboutAsRarelyAsPromised() {
    CausalModel model = anyOf(0.02);
    double truth = WIDTH * 0.02 / effect(0.02);
    int misses = 0;
    int nearMisses = 0;
    for (int seed = 0; seed < 2000; seed++) {
      Probabilities got = why(model, BLANK, Sampling.standard().withMargin(0.1).withSeed(seed));
      double error = Math.abs(partOfCause(got, "e19") - truth);
      assertThat(got.margin()).isLessThanOrEqualTo(0.1);
      misses += error > got.margin() ? 1 : 0;
      nearMisses += error > got.margin() / 2 ? 1 : 0;
    }
    assertThat(misses).isBetween(1, 20);
    // The margin is not needlessly wide either.
    assertThat(nearMisses).isGreaterThan(200);
  }

  @Test
  void aVeryRareEffectIsExactAndSampledAsEasily() {
    Probabilities got = why(anyOf(1e-15), BLANK, Sampling.standard().withMargin(0.03));
    assertThat(got.isEffectExact()).isTrue();
    assertThat(got.effect() / effect(1e-15)).isCloseTo(1, within(1e-9));
    assertThat(partOfCause(got, "e19")).isCloseTo(20 / 210.0, within(got.margin()));
    assertThat(got.scenarios().get(0).variables()).hasSize(1);
    Probabilities.Supposition likeliest = got.likeliest().orElseThrow();
    assertThat(likeliest.values().asMap().values()).containsOnlyOnce(Value.of(true));
  }

  @Test
  void theSeedAndNotTheThreadsDecidesTheFigures() {
    CausalModel model = anyOf(0.01);
    Sampling sampling = Sampling.standard().withMargin(0.06);
    Probabilities one = why(model, BLANK, sampling);
    assertThat(why(model, BLANK, sampling.withThreads(3))).isEqualTo(one);
    assertThat(why(model, BLANK, sampling.withSeed(1)).events()).isNotEqualTo(one.events());
  }

  @Test
  void anInterruptKeepsTheFiguresSoFarWithTheirWiderMargin() {
    Progress interrupting =
        new Progress() {
          @Override
          public void contexts(long done, long expected) {
            if (done == 100) {
              Thread.currentThread().interrupt();
            }
          }
        };
    EvidenceRanking got = CULPRIT.inquiry(anyOf(0.01)).why(BLANK, interrupting).rankings().get(0);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(got.isComplete()).isFalse();
    assertThat(got.hasRanges()).isFalse();
    assertThat(got.probabilities().orElseThrow().samples()).isEqualTo(100);
    assertThat(got.probabilities().orElseThrow().margin()).isBetween(0.05, 0.2);
  }

  @Test
  @Tag("slow")
  void aProductOfWideNumbersIsSampledByRejection() {
    CausalModel model =
        CausalModel.builder()
            .input("x", Domain.range(1, 1_000_000))
            .input("y", Domain.range(1, 1_000_000))
            .input("fault")
            .prior("x", Prior.uniform())
            .prior("y", Prior.uniform())
            .prior("fault", Prior.of(0.05))
            .equation("top", "fault | x * y > 640000000000")
            .build();
    double large = 1 - 0.64 + 0.64 * Math.log(0.64);
    double effect = 1 - 0.95 * (1 - large);
    Probabilities got =
        CULPRIT
            .inquiry(model)
            .among(Among.of(List.of("fault")))
            .why(BLANK)
            .rankings()
            .get(0)
            .probabilities()
            .orElseThrow();
    assertThat(got.isEffectExact()).isFalse();
    assertThat(got.effect()).isCloseTo(effect, within(0.03 * effect));
    assertThat(partOfCause(got, "fault"))
        .isCloseTo(0.05 * (1 - large) / effect, within(got.margin()));
  }

  @Test
  void theMarginOfALogAppliesToItsMeans() {
    Inquiry.Log log =
        CULPRIT.inquiry(anyOf(0.02)).withSampling(Sampling.standard().withMargin(0.04)).log();
    for (int row = 0; row < 12; row++) {
      Context context = row % 3 == 0 ? Context.parse("*=0,e19=1") : BLANK;
      log.add(log.diagnose(context, row), Fraction.of(row == 10 ? 9 : 1, 1), "row " + row);
    }
    Summary summary = log.summaries().get(0);
    assertThat(summary.weighed()).isEqualTo(8);
    assertThat(summary.withoutRanges()).isEqualTo(8);
    assertThat(summary.unanswered()).isZero();
    assertThat(summary.margin().orElseThrow()).isBetween(0.02, 0.04);
    EventTotal first = summary.events().get(0);
    assertThat(first.variable()).isEqualTo("e19");
    assertThat(first.meanResponsibility()).contains(Fraction.of(4, 20));
    assertThat(first.expectedPartOfCause().orElseThrow())
        .isCloseTo((4 + 16 * 0.4 / effect(0.02)) / 20, within(summary.margin().orElseThrow()));
  }

  @Test
  void priorsCanRuleOutWhatHappened() {
    for (Context context : List.of(BLANK, Context.parse("*=0,e0=?,e1=?"))) {
      Probabilities got = why(anyOf(0), context, Sampling.standard());
      assertThat(got.isRuledOut()).isTrue();
      assertThat(got.events()).isEmpty();
    }
  }

  @Test
  void unknownsThatOnlyAnObservationReadsAreSummedOutExactly() {
    CausalModel model = anyOf(0.01).toBuilder().equation("pair", "e0 | e1").build();
    String others =
        IntStream.range(2, WIDTH).mapToObj(i -> "e" + i).collect(Collectors.joining(" | "));
    double any =
        1
            - IntStream.rangeClosed(3, WIDTH)
                .mapToDouble(i -> 1 - i * 0.01)
                .reduce(1, (p, q) -> p * q);
    Probabilities got =
        CULPRIT
            .inquiry(model)
            .about(Expression.parse("pair"))
            .why(BLANK.given(Expression.parse("e0 | " + others)))
            .rankings()
            .get(0)
            .probabilities()
            .orElseThrow();
    double both = 0.01 + 0.99 * 0.02 * any;
    assertThat(got.isExact()).isTrue();
    assertThat(got.effect()).isCloseTo(both / (0.01 + 0.99 * any), within(1e-9));
    assertThat(partOfCause(got, "e0")).isCloseTo(0.01 / both, within(1e-9));
  }

  @Test
  @Tag("slow")
  void arithmeticThatNoDiagramHoldsIsGivenUpAndSampledByRejection() {
    CausalModel.Builder builder =
        CausalModel.builder().input("fault").prior("fault", Prior.of(0.2));
    List<String> names = IntStream.range(0, 12).mapToObj(i -> "x" + i).toList();
    names.forEach(
        name -> builder.exogenous(name, Domain.range(0, 999)).prior(name, Prior.uniform()));
    // The sum's parity is a fair coin.
    CausalModel model =
        builder.equation("top", "fault | (" + String.join(" + ", names) + ") % 2 = 0").build();
    Probabilities got = why(model, BLANK, Sampling.standard().withMargin(0.03));
    assertThat(got.isEffectExact()).isFalse();
    assertThat(got.effect()).isCloseTo(0.6, within(0.04));
    assertThat(partOfCause(got, "fault")).isCloseTo(0.1 / 0.6, within(1.5 * got.margin()));
  }

  @Test
  void withoutPriorsTheRefusalNamesWhatIsMissing() {
    CausalModel model =
        anyOf(0.01).toBuilder().input("spare").equation("all", "top | spare").build();
    assertThatThrownBy(() -> CULPRIT.inquiry(model).why(BLANK))
        .hasMessageContainingAll("spare has no prior", "CausalModel.withPriors(*=0.01)");
  }

  @Test
  void theUnknownThatTellsTheScenariosApartIsInspectedFirst() {
    CausalModel model =
        CausalModel.builder()
            .input("noise")
            .input("a")
            .input("b")
            .equation("top", "a | b | noise")
            .build()
            .withPriors(Prior.parseAll("a=0.01,b=0.02,noise=0.0001", "a test"));
    assertThat(why(model, BLANK, Sampling.standard()).inspections())
        .extracting(Probabilities.Inspection::unknown)
        .hasSize(3)
        .endsWith("noise");
  }

  /** Nearly all the doubt comes from two rare events, so few samples say little of it. */
  @ParameterizedTest
  @ValueSource(doubles = {0.002, 0.03, 0.3})
  void whatAnInspectionSettlesLiesWithinItsBounds(double rare) {
    CausalModel model =
        anyOf(1e-13)
            .withPriors(
                Map.of("e0", Prior.of(0.5), "e1", Prior.of(rare), "e2", Prior.of(rare / 2)));
    Probabilities exact = why(model, Context.parse("*=0,e0=?,e1=?,e2=?"), Sampling.standard());
    Map<String, Probabilities.Inspection> truths =
        Maps.uniqueIndex(exact.inspections(), Probabilities.Inspection::unknown);
    double narrowest = 1;
    for (int seed = 0; seed < 15; seed++) {
      Probabilities got = why(model, BLANK, Sampling.standard().withMargin(0.025).withSeed(seed));
      for (Probabilities.Inspection one : got.inspections()) {
        assertThat(truths.get(one.unknown()).settles())
            .isBetween(got.settlesAtLeast(one), got.settlesAtMost(one));
        narrowest = Math.min(narrowest, got.settlesAtMost(one) - got.settlesAtLeast(one));
      }
    }
    assertThat(narrowest).isLessThan(rare > 0.1 ? 0.2 : 1);
    assertThat(exact.settlesAtLeast(truths.get("e0")))
        .isEqualTo(exact.settlesAtMost(truths.get("e0")));
  }
}
