package org.culprit.backend.sat4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Definition;
import org.culprit.Domain;
import org.culprit.EvidenceRanking;
import org.culprit.Expression;
import org.culprit.Inquiry;
import org.culprit.InvalidInputException;
import org.culprit.Prior;
import org.culprit.Probabilities;
import org.culprit.Progress;
import org.culprit.Situation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Rankings with an unknown that arithmetic mixes with other wide numbers. */
class WideUnknownTest {
  private static final int MOST = 1200;

  // How many contexts the last ranking went through.
  private long listed;

  /** Stops the ranking if next to no values were merged. */
  private EvidenceRanking rank(Inquiry inquiry, Context context) {
    listed = 0;
    Progress progress =
        new Progress() {
          @Override
          public void contexts(long done, long expected) {
            listed = expected;
            if (expected > MOST / 8) {
              Thread.currentThread().interrupt();
            }
          }
        };
    try {
      return inquiry.why(context, progress).rankings().get(0);
    } finally {
      Thread.interrupted();
    }
  }

  private EvidenceRanking rank(String rule) {
    Domain money = Domain.range(0, 3_000_000);
    CausalModel model =
        CausalModel.builder()
            .input("pay", money)
            .input("rent", money)
            .input("barred")
            .equation("out", rule)
            .build();
    return rank(
        Culprit.create().inquiry(model).about(Expression.variable("out")),
        Context.parse("pay=?,rent=800,barred=1"));
  }

  @Test
  void onlyTheStretchesThatDifferAreRanked() {
    EvidenceRanking ranking = rank("barred | pay - rent < 900");
    assertThat(ranking.degrees().stream().map(Object::toString))
        .containsExactly("barred 1/2 to 1", "pay 0 to 1/2", "rent 0 to 1/2");
    assertThat(ranking.contexts()).isEqualTo(3_000_001);
    assertThat(listed).isEqualTo(3);
  }

  @Test
  void aWindowBetweenEndsThatAreAlikeIsFound() {
    assertThat(rank("barred | pay - rent < 70000 | pay > 70803").degree("barred")).isEmpty();
  }

  @Test
  void valuesThatAreNotProvedAlikeAreStillTooMany() {
    assertThatThrownBy(() -> rank("(pay + rent) % 7 = 3 | barred"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("65,536");
  }

  /** One value in a wrong class would move a mean. */
  @ParameterizedTest
  @EnumSource(names = {"MODIFIED", "BUT_FOR"})
  void meansAreThoseOfEveryValue(Definition definition) {
    Culprit culprit = Culprit.create().withDefinition(definition);
    for (int seed = 0, compared = 0; compared < RandomPolicy.rounds(30); seed++) {
      assertThat(seed).as("too few values are merged").isLessThan(20 + 10 * compared);
      RandomPolicy policy = new RandomPolicy(new Random(seed), 2, 2, MOST);
      Among among = seed % 4 == 0 ? Among.parse("n0,n1,f0,r1") : Among.inputs();
      CausalModel model =
          policy.model.withPriors(Map.of("n0", Prior.uniform(), "flag", Prior.of(0.5)));
      EvidenceRanking ranking =
          rank(
              culprit.inquiry(model).about(policy.effect).among(among),
              policy.context.withUnknown("n0").withUnknown("flag"));
      if (!ranking.isComplete() || listed >= ranking.contexts()) {
        continue;
      }
      compared++;
      Map<String, Double> sums = new HashMap<>();
      int possible = 0;
      for (int i = 0; i < 2 * (MOST + 1); i++) {
        Situation there = model.in(policy.context.with("n0", i / 2).with("flag", i % 2 == 1));
        if (there.holds(policy.effect)) {
          possible++;
          RandomPolicy.costs(culprit.responsibility(there, policy.effect, among))
              .forEach((name, cost) -> sums.merge(name, 1.0 / cost, Double::sum));
        }
      }
      for (Probabilities.Event event : ranking.probabilities().orElseThrow().events()) {
        assertThat(sums.remove(event.variable()))
            .as("seed %d, %s", seed, event.variable())
            .isCloseTo(event.expectedResponsibility() * possible, within(1e-6));
      }
      assertThat(sums).as("seed %d", seed).isEmpty();
    }
  }
}
