package org.culprit.encoding;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.util.StringJoiner;
import org.culprit.CausalModel;
import org.culprit.CheckResult;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.Situation;
import org.culprit.export.Condition;
import org.culprit.export.Instance;
import org.culprit.export.InstanceFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScaleTest {
  private static Situation backups(int count) {
    CausalModel.Builder model = CausalModel.builder().input("x");
    StringJoiner any = new StringJoiner(" | ", "x | ", "");
    for (int i = 0; i < count; i++) {
      model.equation("b" + i, i == 0 ? "!x" : "!x ^ b" + (i - 1) + " ^ b" + (i - 1));
      any.add("b" + i);
    }
    return model.equation("out", any.toString()).build().in(Context.allTrue());
  }

  @Test
  void aGateWithAHundredThousandInputsIsOrdinary() {
    Situation vote = Fixtures.vote(100_001, 0);
    Events everyone = Events.of(Maps.toMap(vote.model().inputs(), name -> true));
    CheckResult result = Culprit.create().check(vote, everyone, Expression.variable("out"));
    assertThat(result.smallerCause().orElseThrow().responsibility())
        .contains(Fraction.of(1, 50_001));
  }

  @Test
  void forcedContingenciesNeedNoSolver() {
    CheckResult result =
        Culprit.create().check(backups(50_000), Events.parse("x=1"), Expression.variable("out"));
    assertThat(result.responsibility()).contains(Fraction.of(1, 50_001));
    assertThat(result.statistics().solverCalls()).isZero();
  }

  @ParameterizedTest
  @EnumSource(Condition.class)
  void encodingsAreLinear(Condition condition) throws IOException {
    long[] lines = new long[2];
    for (int i = 0; i < 2; i++) {
      StringBuilder text = new StringBuilder();
      Instance.sliced(
              backups(i == 0 ? 1000 : 10_000),
              Events.parse("x=1"),
              Expression.variable("out"),
              condition)
          .write(InstanceFormat.OPB, text);
      lines[i] = CharMatcher.is('x').countIn(text);
    }
    assertThat(lines[1]).isBetween(9 * lines[0], 11 * lines[0]);
  }
}
