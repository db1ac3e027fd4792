package org.culprit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsTest {
  private static final CausalModel PUMPS =
      CausalModel.builder()
          .input("a")
          .input("b")
          .input("spare")
          .preset("service_exo", true)
          .equation("service", "service_exo")
          .equation("dry", "(a | b) & service & !spare")
          .build();
  private static final Expression DRY = Expression.parse("dry");
  private static final Situation FAILURE = PUMPS.in(Context.parse("*=0,a=1"));
  private static final Culprit CULPRIT = Culprit.builder().strategy(Strategy.BRUTE_FORCE).build();

  @Test
  void equalityIgnoresWhatAnAnswerCost() {
    CheckResult result = CULPRIT.check(FAILURE, Events.parse("a=1"), DRY);
    assertThat(CULPRIT.check(FAILURE, Events.parse("a"), Expression.parse("dry=1")))
        .isEqualTo(result)
        .hasSameHashCodeAs(result)
        .isNotEqualTo(CULPRIT.check(FAILURE, Events.parse("service"), DRY))
        .isNotEqualTo(
            CULPRIT.withDefinition(Definition.BUT_FOR).check(FAILURE, Events.parse("a"), DRY));
    assertThat(CULPRIT.responsibility(FAILURE, DRY, Among.all()))
        .isEqualTo(CULPRIT.responsibility(FAILURE, DRY, Among.all()))
        .isNotEqualTo(CULPRIT.responsibility(FAILURE, DRY, Among.inputs()));
  }

  @Test
  void anEmptyAnswerSaysWhetherTheEffectHappened() {
    Situation quiet = PUMPS.in(Context.allFalse());
    assertThat(CULPRIT.responsibility(quiet, DRY, Among.all()).effectHappened()).isFalse();
    assertThat(CULPRIT.causes(quiet, DRY).effectHappened()).isFalse();
    Ranking none = CULPRIT.responsibility(FAILURE, DRY, Among.parse("b"));
    assertThat(List.of(none.effectHappened(), none.degrees().isEmpty())).containsOnly(true);
  }

  @Test
  void aTimeLimitIsForOneCall() {
    assertThat(
            CULPRIT
                .withTimeout(Duration.ofNanos(1))
                .check(FAILURE, Events.parse("a"), DRY)
                .verdict())
        .isEqualTo(Verdict.UNKNOWN);
    assertThat(CULPRIT.check(FAILURE, Events.parse("a"), DRY).verdict()).isEqualTo(Verdict.CAUSE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "inputs; a spare",
        "primary; a spare service",
        "failed; a service",
        "failed, dry; a service dry"
      })
  void amongHasWordsForEvents(String among, String ranked) {
    assertThat(CULPRIT.responsibility(FAILURE, DRY, Among.parse(among)).degrees())
        .map(Degree::variable)
        .containsExactlyInAnyOrder(ranked.split(" ", -1));
  }

  @Test
  void aVariableWinsOverAWordOfAmong() {
    Situation situation =
        CausalModel.builder().input("a").equation("failed", "a").build().in(Context.allTrue());
    Expression effect = Expression.parse("failed");
    assertThat(CULPRIT.responsibility(situation, effect, Among.parse("failed")).degrees())
        .map(Degree::variable)
        .containsExactly("failed");
    assertThat(CULPRIT.responsibility(situation, effect, Among.failed()).degrees())
        .map(Degree::variable)
        .containsExactly("a");
  }

  @Test
  void theUnknownWorthFindingOutIsNamedAndForcedOnesAreSaid() {
    EvidenceCheck check =
        CULPRIT.checkAcross(PUMPS.evidence(Context.parse("*=?,a=1")), Events.parse("a=1"), DRY);
    assertThat(check.outcome()).isEqualTo(EvidenceCheck.Outcome.DEPENDS);
    assertThat(check.worthFindingOut()).containsExactly("b");
    assertThat(check.causeIf()).contains(Events.parse("b=0,spare=0"));
    assertThat(check.possibilities().forced()).isEqualTo(Events.parse("spare=0"));
  }

  @Test
  void aContradictionNamesJustTheObservationsInConflict() {
    Evidence evidence =
        PUMPS.evidence(
            Context.parse("*=?")
                .given(Expression.parse("dry & b"))
                .given(Expression.parse("spare=1")));
    assertThatThrownBy(() -> CULPRIT.checkAcross(evidence, Events.parse("a=1"), DRY))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("known, dry=1 and spare=1 cannot hold together");
    assertThatThrownBy(() -> PUMPS.in(Context.allFalse().given(DRY)))
        .hasMessageContaining("dry=1 cannot hold");
  }

  @Test
  void tooManyContextsAreRefused() {
    CausalModel model =
        CausalModel.builder()
            .input("on")
            .exogenous("load", Domain.range(0, 1_000_000))
            .exogenous("noise", Domain.range(0, 1_000_000))
            .equation("trip", "on & load % 1000 * (load % 999) >= 5")
            .build();
    Context context = Context.parse("*=?,on=1");
    Expression trip = Expression.parse("trip");
    assertThatThrownBy(
            () ->
                CULPRIT
                    .inquiry(model)
                    .about(trip)
                    .among(Among.all())
                    .withoutProbability()
                    .why(context))
        .hasMessageContainingAll("unknowns load leave more than 65,536", "use check");
  }
}
