package org.culprit;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Brute force is what the backends are held to, so it is held to the definition, word for word. */
class BruteForceTest {
  private static final Culprit BRUTE_FORCE =
      Culprit.builder().strategy(Strategy.BRUTE_FORCE).build();

  private record Definition(Map<String, Expression> equations, Expression effect) {
    Map<String, Boolean> world(Map<String, Boolean> forced) {
      Map<String, Boolean> world = new HashMap<>(Map.of("u0", true, "u1", false));
      equations.forEach(
          (name, equation) ->
              world.put(name, forced.getOrDefault(name, RandomExpressions.value(equation, world))));
      return world;
    }

    /** The smallest W over every setting, if AC2 holds. */
    OptionalInt ac2(Set<String> cause) {
      Map<String, Boolean> actual = world(Map.of());
      return Sets.powerSet(Sets.difference(equations.keySet(), cause)).stream()
          .filter(
              held ->
                  Sets.powerSet(cause).stream()
                      .map(
                          ones ->
                              Maps.toMap(
                                  Sets.union(cause, held),
                                  name ->
                                      held.contains(name) ? actual.get(name) : ones.contains(name)))
                      .anyMatch(forced -> !RandomExpressions.value(effect, world(forced))))
          .mapToInt(Set::size)
          .min();
    }

    boolean ac3(Set<String> cause) {
      return Sets.powerSet(cause).stream()
          .noneMatch(part -> part.size() < cause.size() && ac2(part).isPresent());
    }
  }

  @Test
  void followsTheDefinition() {
    Random random = new Random(3);
    Set<Verdict> seen = EnumSet.noneOf(Verdict.class);
    for (int round = 0; round < 150; round++) {
      List<String> names = Lists.newArrayList("u0", "u1");
      Map<String, Expression> equations = new LinkedHashMap<>();
      for (int i = 0; i < 5; i++) {
        equations.put("v" + i, RandomExpressions.next(random, names, 2));
        names.add("v" + i);
      }
      CausalModel.Builder builder = CausalModel.builder().exogenous("u0", "u1");
      equations.forEach(builder::equation);
      Situation situation = builder.build().in(Context.parse("u0=1,u1=0"));
      Expression formula = RandomExpressions.next(random, List.of("v3", "v4"), 1);
      Expression effect = situation.holds(formula) ? formula : Expression.not(formula);
      Definition definition = new Definition(equations, effect);
      Set<Set<String>> causes = new HashSet<>();
      for (Set<String> cause :
          Sets.filter(Sets.powerSet(equations.keySet()), set -> !set.isEmpty())) {
        CheckResult result =
            BRUTE_FORCE.check(situation, Events.of(Maps.toMap(cause, situation::isTrue)), effect);
        assertThat(result.ac2()).contains(definition.ac2(cause).isPresent());
        assertThat(result.ac3()).contains(definition.ac3(cause));
        if (result.verdict() == Verdict.CAUSE) {
          causes.add(cause);
          assertThat(result.responsibility())
              .contains(Fraction.of(1, cause.size() + definition.ac2(cause).orElseThrow()));
        }
        seen.add(result.verdict());
      }
      assertThat(
              BRUTE_FORCE.causes(situation, effect).stream()
                  .map(cause -> cause.events().variables()))
          .containsExactlyInAnyOrderElementsOf(causes);
    }
    assertThat(seen).containsExactlyInAnyOrder(Verdict.CAUSE, Verdict.NOT_A_CAUSE);
  }

  @Test
  void ac2HoldsWhereOnlyAPartialFlipWorks() {
    Situation situation =
        CausalModel.builder()
            .input("A")
            .input("B")
            .equation("C", "A ^ B")
            .build()
            .in(Context.allTrue());
    CheckResult result =
        BRUTE_FORCE.check(situation, Events.parse("A=1,B=1"), Expression.parse("C=0"));
    assertThat(result.ac2()).contains(true);
    assertThat(result.ac3()).contains(false);
    assertThat(result.witness().orElseThrow().setting()).isEqualTo(Events.parse("A=0,B=1"));
  }

  @Test
  void ac2AndAc3AreNotEvaluatedWithoutAc1() {
    Situation situation = CausalModel.builder().input("A").build().in(Context.allTrue());
    CheckResult result = BRUTE_FORCE.check(situation, Events.parse("A=0"), Expression.parse("A"));
    assertThat(List.of(result.verdict(), result.ac1(), result.ac2(), result.ac3()))
        .containsExactly(Verdict.NOT_A_CAUSE, false, Optional.empty(), Optional.empty());
  }
}
