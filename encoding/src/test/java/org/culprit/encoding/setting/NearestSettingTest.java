package org.culprit.encoding.setting;

import static org.assertj.core.api.Assertions.assertThat;

import org.culprit.CausalModel;
import org.culprit.CheckResult;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Domain;
import org.culprit.Events;
import org.culprit.Expression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearestSettingTest {
  @ParameterizedTest
  @CsvSource({"x > 69, 69", "x < 88, 88", "x < 89, 89", "x in 80..92, 93", "x % 16 != 3, 83"})
  void intervalsAndTheSolverFindTheSameNearestValue(String rule, int nearest) {
    CausalModel model =
        CausalModel.builder().input("x", Domain.range(0, 200)).equation("out", rule).build();
    for (boolean preprocess : new boolean[] {true, false}) {
      CheckResult check =
          Culprit.builder()
              .preprocess(preprocess)
              .build()
              .check(
                  model.in(Context.parse("x=87")), Events.actual("x"), Expression.variable("out"));
      assertThat(check.witness().orElseThrow().setting()).isEqualTo(Events.parse("x=" + nearest));
      assertThat(check.statistics().solverCalls() == 0).isEqualTo(preprocess);
    }
  }

  @Test
  void aSettingThatLeavesAnEventFollowsTheNearestSmallerCause() {
    CausalModel model =
        CausalModel.builder()
            .input("x", Domain.range(0, 200))
            .input("y", Domain.range(0, 200))
            .equation("out", "x > 69 | y != 5")
            .build();
    CheckResult check =
        Culprit.create()
            .check(
                model.in(Context.parse("x=87,y=5")),
                Events.actual("x", "y"),
                Expression.variable("out"));
    assertThat(check.witness().orElseThrow().setting()).isEqualTo(Events.parse("x=69,y=5"));
    assertThat(check.witness().orElseThrow().isMinimal()).isTrue();
  }
}
