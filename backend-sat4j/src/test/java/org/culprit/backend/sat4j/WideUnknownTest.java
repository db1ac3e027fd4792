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
import org.culprit.Evidence;
import org.culprit.EvidenceRanking;
import org.culprit.Expression;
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
  private static final Expression OUT = Expression.variable("out");

  private static Evidence evidence(String rule, String context) {
    Domain money = Domain.range(0, 3_000_000);
    return CausalModel.builder()
        .input("pay", money)
        .input("rent", money)
        .input("barred")
        .equation("out", rule)
        .build()
        .evidence(Context.parse(context));
  }

  @Test
  void onlyTheStretchesThatDifferAreRanked() {
    long[] ranked = {0};
    EvidenceRanking ranking =
        Culprit.create()
            .responsibilityAcross(
                evidence("barred | pay - rent < 900", "pay=?,rent=800,barred=1"),
                OUT,
                Among.inputs(),
                done -> ranked[0] = done);
    assertThat(ranking.degrees().stream().map(Object::toString))
        .containsExactly("barred 1/2 to 1", "pay 0 to 1/2", "rent 0 to 1/2");
    assertThat(ranking.contexts()).isEqualTo(3_000_001);
    assertThat(ranked[0]).isEqualTo(3);
  }

  @Test
  void valuesThatAreNotProvedAlikeAreStillTooMany() {
    Evidence evidence = evidence("(pay + rent) % 7 = 3 | barred", "pay=?,rent=800,barred=1");
    assertThatThrownBy(() -> Culprit.create().responsibilityAcross(evidence, OUT, Among.inputs()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("65,536");
  }

  /** One value in a wrong class would move a mean. */
  @ParameterizedTest
  @EnumSource(names = {"MODIFIED", "BUT_FOR"})
  void meansAreThoseOfEveryValue(Definition definition) {
    Culprit culprit = Culprit.create().withDefinition(definition);
    int most = 800;
    int merged = 0;
    for (int seed = 0; seed < 8 + RandomPolicy.rounds(112); seed++) {
      RandomPolicy policy = new RandomPolicy(new Random(seed), 2, 2, most);
      Expression effect = policy.effect;
      Among among = seed % 4 == 0 ? Among.parse("n0,n1,f0,r1") : Among.inputs();
      long[] ranked = {0};
      Probabilities figures =
          culprit
              .inquiry(policy.model.withPriors(Map.of("n0", Prior.uniform())))
              .about(effect)
              .among(among)
              .why(
                  policy.context.withUnknown("n0"),
                  new Progress() {
                    @Override
                    public void contexts(long done, long expected) {
                      ranked[0] = expected;
                      if (expected >= 100) {
                        // Nothing was merged, so there is nothing to compare.
                        Thread.currentThread().interrupt();
                      }
                    }
                  })
              .rankings()
              .get(0)
              .probabilities()
              .orElse(null);
      Thread.interrupted();
      if (figures != null && ranked[0] < 100) {
        Map<String, Double> sums = new HashMap<>();
        int possible = 0;
        for (int value = 0; value <= most; value++) {
          Situation there = policy.model.in(policy.context.with("n0", value));
          if (there.holds(effect)) {
            possible++;
            RandomPolicy.costs(culprit.responsibility(there, effect, among))
                .forEach((name, cost) -> sums.merge(name, 1.0 / cost, Double::sum));
          }
        }
        assertThat(figures.events()).as("seed %d", seed).hasSameSizeAs(sums.keySet());
        for (Probabilities.Event event : figures.events()) {
          assertThat(event.expectedResponsibility() * possible)
              .as("seed %d, %s", seed, event.variable())
              .isCloseTo(sums.get(event.variable()), within(1e-6));
        }
        merged += ranked[0] < possible ? 1 : 0;
      }
    }
    assertThat(merged).isGreaterThan(RandomPolicy.rounds(112) / 8);
  }
}
