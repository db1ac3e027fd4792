package org.culprit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InquiryTest {
  private static final Culprit CULPRIT = Culprit.builder().strategy(Strategy.BRUTE_FORCE).build();
  private static final CausalModel PLANT =
      CausalModel.builder()
          .input("a")
          .input("b")
          .input("load", Domain.range(0, 9))
          .equation("both", "a & b")
          .equation("either", "a | b | load > 8")
          .equation("mode", Domain.symbols("ok", "trip"), "if load > 5 then trip else ok")
          .build();

  @Test
  void explainsTheOutcomesThatOccurredAndNamesWhatItPassedOver() {
    Diagnosis diagnosis = CULPRIT.inquiry(PLANT).why(Context.parse("a=1,b=0,load=7"));
    assertThat(diagnosis.rankings())
        .extracting(ranking -> ranking.possibilities().effect().toString())
        .containsExactly("either");
    assertThat(diagnosis.passedOver()).extracting(Object::toString).containsExactly("mode = trip");
    assertThat(CULPRIT.inquiry(PLANT).why(Context.parse("*=0,load=0")).rankings()).hasSize(2);
  }

  @Test
  void checksNamesBeforeAnyIncident() {
    Inquiry inquiry = CULPRIT.inquiry(PLANT);
    assertThatThrownBy(() -> inquiry.about(Expression.parse("bath"))).hasMessageContaining("bath");
    assertThatThrownBy(() -> inquiry.among(Among.parse("lode"))).hasMessageContaining("lode");
    assertThatThrownBy(() -> inquiry.validate(Events.parse("load=12")))
        .hasMessageContaining("0..9");
  }

  @Test
  void warnsOfAValueThatItsPriorRulesOut() {
    CausalModel model = PLANT.withPriors(Prior.parseAll("a=1,b=0.5", "a test"));
    assertThat(CULPRIT.inquiry(model).why(Context.parse("*=0,load=0")).warnings())
        .singleElement()
        .asString()
        .contains("a=0", "probability 1");
    assertThat(model.evidence(Context.parse("a=?,b=0,load=0")).warnings()).isEmpty();
  }

  @Test
  void aSuspectThatIsNoCauseCanBePartOfOne() {
    Expression either = Expression.parse("either");
    Evidence evidence = PLANT.evidence(Context.parse("a=1,b=1,load=?"));
    EvidenceCheck check = CULPRIT.checkAcross(evidence, Events.actual("a"), either);
    assertThat(check.outcome()).isEqualTo(EvidenceCheck.Outcome.NOT_A_CAUSE);
    assertThat(CULPRIT.involvement(check).degrees()).singleElement().hasToString("a 1/3 to 1/2");
  }

  @Test
  void anEventThatDidNotHappenBearsNoResponsibility() {
    CausalModel model =
        CausalModel.builder().input("a").input("b").input("c").equation("e", "a | !b | c").build();
    EvidenceCheck check =
        CULPRIT.checkAcross(
            model.evidence(Context.parse("*=1,b=?")),
            Events.parse("a=1,b=1"),
            Expression.parse("e"));
    assertThat(CULPRIT.involvement(check).degrees())
        .extracting(DegreeRange::variable)
        .containsExactly("a");
  }

  @Test
  void aVerdictThatDependsOnANumberHasItsThresholds() {
    CausalModel claim =
        CausalModel.builder()
            .input("amount", Domain.range(0, 300))
            .input("flood")
            .equation("refused", "amount > (if flood then 50 else 200)")
            .build();
    Evidence evidence = claim.evidence(Context.parse("amount=?,flood=1"));
    assertThat(
            CULPRIT
                .checkAcross(evidence, Events.actual("flood"), Expression.parse("refused"))
                .spans())
        .containsExactly(
            new Span("amount", Value.of(51), Value.of(200), true, Events.none()),
            new Span("amount", Value.of(201), Value.of(300), false, Events.none()));
  }

  @Test
  void aSpanSupposesTheUnknownsThatOnlyAnObservationReads() {
    CausalModel model =
        CausalModel.builder()
            .input("x", Domain.range(0, 100))
            .input("a")
            .input("z")
            .equation("e", "a | x > 20 & x < 45 | x > 50")
            .build();
    Context context = Context.parse("x=?,a=1,z=?").given(Expression.parse("z <-> x in 40..60"));
    assertThat(
            CULPRIT
                .checkAcross(model.evidence(context), Events.actual("a"), Expression.parse("e"))
                .spans())
        .isNotEmpty()
        .allMatch(span -> span.supposing().variables().contains("z"));
  }

  @Test
  void aContextNamesEveryUnknownThoughItsOutcomeReadsFew() {
    CausalModel model =
        CausalModel.builder()
            .input("a")
            .input("b")
            .input("c")
            .equation("first", "a")
            .equation("second", "b & c")
            .build()
            .withPriors(Prior.parseAll("*=0.5", "a test"));
    EvidenceRanking second = CULPRIT.inquiry(model).why(Context.parse("*=?")).rankings().get(1);
    Events all = Events.parse("a=0,b=1,c=1");
    assertThat(second.degrees().get(0).causeIf())
        .isEqualTo(all)
        .hasSameHashCodeAs(all)
        .hasToString(all.toString());
    assertThat(second.probabilities().orElseThrow().likeliest().orElseThrow().values())
        .isEqualTo(all);
  }

  @Test
  @SuppressWarnings("deprecation") // Released, so it must keep working.
  void valuesThatTheModelCannotTellApartAreRankedOnce() {
    CausalModel claim =
        CausalModel.builder()
            .exogenous("amount", Domain.range(0, 50_000_000))
            .input("late")
            .equation("refused", "amount * 3 > 6000 & late")
            .build();
    List<Long> steps = new ArrayList<>();
    EvidenceRanking ranking =
        CULPRIT.responsibilityAcross(
            claim.evidence(Context.parse("amount=?,late=1")),
            Expression.parse("refused"),
            Among.inputs(),
            steps::add);
    assertThat(ranking.contexts()).isEqualTo(50_000_000 - 2000);
    assertThat(steps).hasSizeLessThan(10);
  }

  @Test
  void aSummaryHasEachOfAnyNumberOfEvents() {
    CausalModel.Builder builder = CausalModel.builder();
    List<String> names = IntStream.range(0, 13).mapToObj(i -> "e" + i).toList();
    names.forEach(builder::input);
    Inquiry.Log log =
        CULPRIT.inquiry(builder.equation("top", String.join(" & ", names)).build()).log();
    log.add(log.diagnose(Context.allTrue(), 1), Fraction.ONE, "");
    assertThat(log.summaries().get(0).events()).hasSize(13);
  }

  @Test
  void fewContextsAreWeighedExactlyWhateverIsObserved() {
    CausalModel model =
        CausalModel.builder()
            .exogenous("claim", Domain.range(1, 1000))
            .input("letter")
            .input("a")
            .equation("e", "a & claim > 100")
            .build()
            .withPriors(Prior.parseAll("claim=uniform,*=0.5", "a test"));
    Context context =
        Context.parse("*=?").given(Expression.parse("letter | min(claim, 500) < claim"));
    Probabilities figures =
        CULPRIT
            .inquiry(model)
            .about(Expression.parse("e"))
            .why(context)
            .rankings()
            .get(0)
            .probabilities()
            .orElseThrow();
    assertThat(figures.isExact()).isTrue();
    assertThat(figures.events().get(0).decisive()).isEqualTo(1);
    assertThat(figures.effect()).isCloseTo(0.5 * (0.5 + 0.4 * 0.5) / 0.75, within(0.01));
  }

  private static Summary sum(int from, int to) {
    Inquiry.Log log = CULPRIT.inquiry(PLANT).about(Expression.parse("either")).log();
    for (int row = from; row < to; row++) {
      Random random = new Random(row * 0x9E3779B97F4A7C15L);
      String text =
          "a=%s,b=%s,load=%s"
              .formatted(random.nextInt(2), "01?".charAt(random.nextInt(3)), random.nextInt(10));
      if (row % 17 == 0) {
        log.addError();
      } else {
        log.add(log.diagnose(Context.parse(text), row), Fraction.of(1 + row % 3, 7), "row " + row);
      }
    }
    return log.summaries().get(0);
  }

  @Test
  void summariesOfPartsTravelAndMergeIntoThatOfTheWhole() {
    Summary whole = sum(0, 60);
    assertThat(whole.causes()).hasSizeGreaterThan(3);
    for (int cut : new int[] {0, 1, 23, 59}) {
      Summary rest = Summary.fromBytes(PLANT, sum(cut, 60).toBytes());
      assertThat(sum(0, cut).merge(rest)).isEqualTo(whole);
      assertThat(rest.merge(sum(0, cut)).events()).isEqualTo(whole.events());
    }
    assertThat(sum(0, 59)).isNotEqualTo(whole);
  }

  @Test
  void bytesThatAreDamagedOrOfAnotherModelAreRefused() {
    byte[] bytes = sum(0, 9).toBytes();
    CausalModel other = PLANT.toBuilder().replace("either", Expression.parse("a")).build();
    assertThatThrownBy(() -> Summary.fromBytes(other, bytes)).hasMessageContaining("another model");
    bytes[bytes.length / 2]++;
    assertThatThrownBy(() -> Summary.fromBytes(PLANT, bytes)).hasMessageContaining("damaged");
    assertThatThrownBy(() -> Summary.fromBytes(PLANT, new byte[0])).hasMessageContaining("damaged");
  }
}
