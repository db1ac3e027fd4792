package org.culprit.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Expression;
import org.culprit.Situation;
import org.culprit.explain.Explanation;
import org.culprit.explain.internal.AnswerExplanation;
import org.culprit.explain.internal.answer.Proof;
import org.culprit.explain.internal.answer.RankingAnswer;
import org.junit.jupiter.api.Test;

class SuppositionsTest {
  private static final Culprit CULPRIT = Culprit.create();
  private static final Expression TOP = Expression.variable("top");
  private static final CausalModel MODEL =
      inputs()
          .equation("either", "a | b")
          .equation("both", "c & d")
          .equation("top", "either | both")
          .build();

  private static CausalModel.Builder inputs() {
    return CausalModel.builder().input("a").input("b").input("c").input("d");
  }

  private static Optional<Proof> proof(CausalModel model, Context context) {
    Explanation why =
        Explanation.why(
            CULPRIT.inquiry(model).about(TOP).withoutProbability().why(context).rankings().get(0));
    return ((RankingAnswer) AnswerExplanation.answerOf(why))
        .shares().stream().flatMap(share -> share.proof().stream()).findFirst();
  }

  private static Set<String> supposed(Proof proof) {
    return Suppositions.in(proof.situation(), proof.incident());
  }

  @Test
  void aGateIsSupposedUnlessTheKnownValuesSettleIt() {
    assertThat(supposed(proof(MODEL, Context.parse("a=1,b=?,c=1,d=?")).orElseThrow()))
        .contains("b", "d", "both")
        .doesNotContain("a", "c", "either", "top");
  }

  @Test
  void whatWasObservedIsNotSupposed() {
    Context context = Context.parse("*=?").given(Expression.parse("either & !both"));
    assertThat(supposed(proof(MODEL, context).orElseThrow()))
        .contains("a", "b", "c", "d")
        .doesNotContain("either", "both", "top");
  }

  @Test
  void aValueThatIsDrawnAsKnownIsTheSameInEveryPossibleContext() {
    Random random = new Random(7);
    List<String> forms =
        List.of(
            "%s & %s",
            "%s | %s", "%s ^ %s", "!(%s | %s)", "atleast(2, %s, %s, %s)", "%s & (%s | !%s)");
    int knownGates = 0;
    for (int round = 0; round < 60; round++) {
      CausalModel.Builder builder = inputs();
      List<String> names = new ArrayList<>(List.of("a", "b", "c", "d"));
      for (String gate : List.of("g", "h", "i", "j", "top")) {
        Object[] operands = random.ints(3, 0, names.size()).mapToObj(names::get).toArray();
        builder.equation(gate, forms.get(random.nextInt(forms.size())).formatted(operands));
        names.add(gate);
      }
      CausalModel model = builder.build();
      String known = "a=" + random.nextInt(2);
      Optional<Proof> proof = proof(model, Context.parse(known + ",*=?"));
      if (proof.isEmpty()) {
        continue;
      }
      names.removeAll(supposed(proof.get()));
      knownGates += names.size() > 2 ? 1 : 0;
      for (int bits = 0; bits < 8; bits++) {
        Situation other =
            model.in(
                Context.parse(
                    "%s,b=%s,c=%s,d=%s".formatted(known, bits % 2, bits / 2 % 2, bits / 4)));
        if (other.holds(TOP)) {
          for (String name : names) {
            assertThat(other.value(name))
                .as("%s in round %s", name, round)
                .isEqualTo(proof.get().situation().value(name));
          }
        }
      }
    }
    assertThat(knownGates).as("rounds that knew more than a and top").isGreaterThan(15);
  }
}
