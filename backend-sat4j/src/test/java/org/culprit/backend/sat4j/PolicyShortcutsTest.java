package org.culprit.backend.sat4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.culprit.Among;
import org.culprit.CheckResult;
import org.culprit.Culprit;
import org.culprit.Definition;
import org.culprit.Events;
import org.culprit.Ranking;
import org.culprit.Strategy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shortcuts for numbers, on policies whose arithmetic needs a real solver as a reference. */
class PolicyShortcutsTest {
  private static void assertAgree(
      RandomPolicy policy,
      Among among,
      Culprit.Builder reference,
      Definition definition,
      int seed) {
    Ranking ranking =
        Culprit.create()
            .withDefinition(definition)
            .responsibility(policy.situation, policy.effect, among);
    ranking.degrees().forEach(degree -> policy.assertNearest(degree.cause().witness()));
    Ranking expected =
        reference
            .definition(definition)
            .build()
            .responsibility(policy.situation, policy.effect, among);
    assertThat(RandomPolicy.costs(ranking))
        .as("seed %d", seed)
        .isEqualTo(RandomPolicy.costs(expected));
  }

  @ParameterizedTest
  @EnumSource(names = {"MODIFIED", "BUT_FOR"})
  void degreesAreThoseOfBruteForce(Definition definition) {
    for (int seed = 0; seed < RandomPolicy.rounds(500); seed++) {
      Among among = seed % 3 == 0 ? Among.parse("n0,n1,plan,f0,r0") : Among.inputs();
      assertAgree(
          new RandomPolicy(new Random(seed), 3, 1, 3),
          among,
          Culprit.builder().strategy(Strategy.BRUTE_FORCE),
          definition,
          seed);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MODIFIED", "BUT_FOR"})
  void degreesAreThoseOfThePlainEncoding(Definition definition) {
    for (int seed = 0; seed < RandomPolicy.rounds(600); seed++) {
      RandomPolicy policy =
          new RandomPolicy(new Random(seed), 3 + seed % 4, 4, seed % 4 == 1 ? 15 : 7);
      Among among = seed % 3 == 0 ? Among.all() : Among.inputs();
      assertAgree(policy, among, Culprit.builder().preprocess(false), definition, seed);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theWitnessesOfACandidateThatIsNoCauseAreNearestToo(boolean preprocess) {
    Culprit culprit = Culprit.builder().preprocess(preprocess).build();
    int tooLarge = 0;
    for (int seed = 0; seed < 30 + RandomPolicy.rounds(300); seed++) {
      RandomPolicy policy = new RandomPolicy(new Random(seed), 3, 2, 7);
      CheckResult check =
          culprit.check(policy.situation, Events.actual("n0", "n1", "n2"), policy.effect);
      check.witness().ifPresent(policy::assertNearest);
      check.smallerCause().ifPresent(cause -> policy.assertNearest(cause.witness()));
      tooLarge += check.smallerCause().isPresent() ? 1 : 0;
    }
    assertThat(tooLarge).isGreaterThan(10);
  }
}
