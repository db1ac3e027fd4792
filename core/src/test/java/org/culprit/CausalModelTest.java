package org.culprit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CausalModelTest {
  private static final CausalModel MODEL =
      CausalModel.builder()
          .equation("alarm", "smoke & armed")
          .input("smoke")
          .preset("armed_exo", true)
          .equation("armed", "armed_exo")
          .build();

  private static void assertRefused(Runnable action, String... parts) {
    assertThatThrownBy(action::run)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(parts);
  }

  @Test
  void evaluatesLikePlainRecursion() {
    Random random = new Random(2);
    for (int round = 0; round < 1000; round++) {
      List<String> names = Lists.newArrayList("u0", "u1", "u2");
      Map<String, Boolean> world = new HashMap<>(Maps.toMap(names, name -> random.nextBoolean()));
      Context context = Context.of(world);
      Events set = Events.of("v1", random.nextBoolean());
      CausalModel.Builder builder = CausalModel.builder().exogenous("u0", "u1", "u2");
      for (int i = 0; i < 5; i++) {
        Expression equation = RandomExpressions.next(random, names, 3);
        builder.equation("v" + i, equation);
        names.add("v" + i);
        world.put("v" + i, i == 1 ? set.isTrue("v1") : RandomExpressions.value(equation, world));
      }
      assertThat(Maps.toMap(names, builder.build().in(context).under(set)::isTrue))
          .isEqualTo(world);
    }
  }

  @Test
  void describesItself() {
    assertThat(MODEL.endogenous()).containsExactly("smoke", "armed", "alarm");
    assertThat(MODEL.exogenous()).containsExactly("smoke_exo", "armed_exo");
    assertThat(MODEL.inputs()).containsExactly("smoke");
    assertThat(MODEL.topEvents()).containsExactly("alarm");
  }

  @Test
  void onlyANameOverridesAPreset() {
    assertThat(MODEL.in(Context.parse("*=0,smoke=1")).isTrue("alarm")).isTrue();
    assertThat(MODEL.in(Context.parse("smoke=1,armed=0")).isTrue("alarm")).isFalse();
  }

  @Test
  void aBuiltModelIgnoresItsBuilder() {
    CausalModel.Builder builder = CausalModel.builder().input("a");
    CausalModel first = builder.build();
    assertThat(builder.equation("b", "a").build().isEndogenous("b")).isTrue();
    assertThat(first.isEndogenous("b")).isFalse();
  }

  @Test
  void namesWhatIsWrongWithAModel() {
    assertRefused(
        () ->
            CausalModel.builder()
                .equation("top", "a")
                .equation("a", "b")
                .equation("b", "!c")
                .equation("c", "a")
                .build(),
        ": a -> b -> c -> a.");
    assertRefused(() -> CausalModel.builder().equation("a", "a").build(), "a -> a");
    assertRefused(
        () -> CausalModel.builder().input("smoke").equation("alarm", "smkoe").build(),
        "equation of alarm uses smkoe",
        "Did you mean smoke?");
    assertRefused(
        () -> CausalModel.builder().exogenous("a").equation("a", "1"), "a is defined twice");
    assertRefused(() -> CausalModel.builder().input("a").label("b", "text").build(), "names b");
  }

  @Test
  void namesWhatIsWrongWithAQuery() {
    Culprit culprit = Culprit.builder().strategy(Strategy.BRUTE_FORCE).build();
    Situation situation = MODEL.in(Context.allTrue());
    Expression alarm = Expression.variable("alarm");
    assertRefused(() -> MODEL.in(Context.parse("armed=1")), "no value to smoke.", "*=0");
    assertRefused(() -> MODEL.in(Context.parse("smok=1")), "Did you mean smoke?");
    assertRefused(() -> MODEL.in(Context.parse("*=1,alarm=1")), "alarm, which has an equation");
    assertRefused(() -> MODEL.in(Context.parse("smoke=1,smoke_exo=0")), "both 0 and 1");
    assertRefused(() -> Events.parse("a=1,a=0"), "both 0 and 1");
    assertRefused(
        () -> culprit.check(situation, Events.parse("smoke_exo=1"), alarm),
        "exogenous",
        "such as smoke");
    assertRefused(
        () -> culprit.check(situation, Events.parse("Smoke=1"), alarm), "Did you mean smoke?");
    assertRefused(() -> culprit.check(situation, Events.none(), alarm), "the cause is empty");
    assertRefused(
        () -> situation.holds(Expression.parse("armed_exo")), "the effect names armed_exo");
  }

  @Test
  void validationDoesNotWalkEveryPath() {
    CausalModel.Builder ladder = CausalModel.builder().input("v0").input("v1");
    for (int i = 200_000; i >= 2; i--) {
      ladder.equation("v" + i, "v" + (i - 1) + " & v" + (i - 2));
    }
    assertThat(ladder.build().in(Context.allTrue()).isTrue("v200000")).isTrue();
  }
}
