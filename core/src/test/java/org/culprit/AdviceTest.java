package org.culprit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdviceTest {
  private static final Culprit CULPRIT = Culprit.builder().strategy(Strategy.BRUTE_FORCE).build();
  private static final CausalModel LOAN =
      CausalModel.builder()
          .input("income", Domain.range(new BigDecimal("-2.0"), new BigDecimal("8.0")))
          .input("guarantor")
          .input("home", Domain.symbols("rented", "owned"))
          .equation("refused", "income < 4.25 & !guarantor & home = rented")
          .build();
  private static final Context CASE = Context.parse("income=1.1,guarantor=0,home=rented");

  private static Advice advise(String rules) {
    AdviceOptions options = AdviceOptions.standard();
    for (String rule : rules.split(";", -1)) {
      options = options.withRule(rule);
    }
    return CULPRIT.inquiry(LOAN).advise(CASE, options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "* never;income up | income=4.3 (cost 8/25)",
        "* never;income step 0.25 | income=4.5 (cost 17/50)",
        "* never;income to 0..8 cost 2 + 0.5 per 2 | income=5.0 (cost 3)",
        "* never;income to {1.0, 6.5} cost 1 per 0.05 | income=6.5 (cost 108)",
        "* never;income by -1..3.15 | ''",
        "* never;guarantor to {yes} cost 0 | guarantor=1 (cost 0)",
        "* never;guarantor down | ''",
        "* never;home to {owned} cost 7 | home=owned (cost 7)",
        "* cost 1 per 0.1;home never | guarantor=1 (cost 1), income=4.3 (cost 32)",
        "* by 2..3 cost 2;guarantor cost 1 | guarantor=1 (cost 1), home=owned (cost 2)",
        "* to 0..0 | home=owned (cost 1)",
        "* to 5..8;home never | income=5.0 (cost 39/100), guarantor=1 (cost 1)"
      })
  void rulesSayWhatMayChangeAndAtWhatCost(String rules, String plans) {
    assertThat(advise(rules).plans()).hasToString("[" + plans + "]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "income by 5",
        "income cost 1 per",
        "income cost 2 step 1",
        "income to 9..10",
        "home up",
        "home to {own}",
        "home to 0..3",
        "guarantor step 2",
        "guarantor"
      })
  void aBadRuleNamesItsVariableAndShowsTheForm(String rule) {
    assertThatThrownBy(() -> advise(rule))
        .hasMessageContainingAll("for " + rule.split(" ", -1)[0] + " is wrong", "cost F + R per P");
  }

  @Test
  void theRuleForAllIsQuotedAsItApplies() {
    Advice advice = advise("* by 0..5 cost 2 + 1 per 3");
    assertThat(advice.rule("income")).contains("by 0..5 cost 2 + 1 per 3");
    assertThat(advice.rule("guarantor")).contains("cost 2");
    assertThat(advise("* step 2").rule("home")).isEmpty();
  }

  @Test
  void aWhatIfKeepsItsPremiseAndTheRealObservations() {
    CausalModel model =
        CausalModel.builder()
            .input("a")
            .input("b")
            .input("c")
            .equation("g", "a & b")
            .equation("t", "g | c")
            .build();
    Context seen = Context.allTrue().given(Expression.variable("g"));
    assertThat(CULPRIT.inquiry(model).under(Events.of("a", false)).advise(seen).plans())
        .hasToString("[c=0 (cost 1)]");
    assertThat(CULPRIT.inquiry(model).under(Events.of("c", true)).advise(seen).possible())
        .contains(false);
  }

  @Test
  void costsThatCannotBeAddedUpAreRefused() {
    assertThatThrownBy(
            () ->
                CULPRIT
                    .inquiry(LOAN)
                    .advise(
                        CASE,
                        AdviceOptions.standard()
                            .withRule("home cost 90")
                            .withRule("guarantor cost 0.33333333333333333")))
        .hasMessageContaining("too far apart");
  }
}
