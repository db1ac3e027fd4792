package org.culprit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A name that is misspelt, or spelt in two ways, gives no wrong answer. */
class LookupTest {
  private static final Culprit CULPRIT = Culprit.builder().strategy(Strategy.BRUTE_FORCE).build();
  private static final CausalModel MODEL =
      CausalModel.builder().input("a").input("b").input("c").equation("top", "a | b & c").build();

  @Test
  void aValueReplacesOneGivenUnderTheOtherName() {
    assertThat(MODEL.in(Context.parse("*=0,a_exo=1").with("a", false)).isTrue("a")).isFalse();
    assertThat(MODEL.in(Context.parse("*=0,a=?").with("a_exo", true)).isTrue("a")).isTrue();
    assertThat(
            MODEL
                .in(Context.allFalse().with("a", true).with("a_exo", false).with("a", true))
                .isTrue("a"))
        .isTrue();
    assertThat(
            MODEL
                .evidence(
                    Context.parse("*=0,a_exo=1").withUnknown("a").given(Expression.parse("top")))
                .unknowns())
        .containsExactly("a");
  }

  @Test
  void twoVariablesWithSuchNamesStayApart() {
    CausalModel model =
        CausalModel.builder().exogenous("x", "x_exo").equation("y", "x_exo & !x").build();
    assertThat(model.in(Context.parse("*=0,x_exo=1").with("x", false)).isTrue("y")).isTrue();
  }

  @Test
  void aDegreeIsZeroOnlyForAVariableThatWasRanked() {
    Inquiry inquiry = CULPRIT.inquiry(MODEL);
    for (String context : List.of("a=1,b=0,c=0", "a=1,b=0,c=?")) {
      EvidenceRanking ranking =
          inquiry.among(Among.parse("a,c")).why(Context.parse(context)).rankings().get(0);
      assertThat(ranking.degree("a")).contains(Fraction.ONE);
      assertThat(ranking.degree("c")).contains(Fraction.ZERO);
      assertThat(ranking.degree("b")).isEmpty();
      assertThatThrownBy(() -> ranking.degree("aa")).isInstanceOf(InvalidInputException.class);
    }
    assertThat(inquiry.why(Context.parse("a=1,b=1,c=?")).rankings().get(0).degree("a")).isEmpty();
  }

  @Test
  void anInterruptPassesOverTheOutcomesThatAreLeft() {
    CausalModel model =
        MODEL.toBuilder()
            .equation("second", "a")
            .equation("third", "a & b")
            .equation("fourth", "!a")
            .topEvents(List.of("top", "second", "third", "fourth"))
            .build();
    Thread.currentThread().interrupt();
    Diagnosis diagnosis = CULPRIT.inquiry(model).why(Context.allTrue());
    assertThat(Thread.interrupted()).isTrue();
    assertThat(diagnosis.isComplete()).isFalse();
    assertThat(diagnosis.passedOver())
        .containsExactly(Expression.variable("second"), Expression.variable("third"));
  }
}
