package org.culprit.encoding.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Definition;
import org.culprit.Domain;
import org.culprit.Ranking;
import org.culprit.encoding.Puzzle;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class CauseBorderTest {
  @Test
  void aTermThatHelpsAndHarmsNeedsNoSolver() {
    CausalModel policy =
        CausalModel.builder()
            .input("amount", Domain.range(1000, 900_000))
            .input("term", Domain.range(6, 120))
            .input("visa")
            .equation("instalment", Domain.range(0, 150_000), "amount / term")
            .equation("out", "(visa & term > 24) | instalment > 600")
            .build();
    Puzzle puzzle = new Puzzle(policy.in(Context.parse("amount=24000,term=60,visa=1")), "out");
    Among among = Among.parse("amount,term");
    Ranking held = puzzle.rank(Culprit.create(), among);
    Ranking followed = puzzle.rank(Culprit.create().withDefinition(Definition.BUT_FOR), among);
    assertThat(Puzzle.costs(held)).isEqualTo(Map.of("term", 2));
    assertThat(Puzzle.costs(followed)).isEqualTo(Map.of("term", 2, "amount", 2));
    assertThat(held.statistics().solverCalls() + followed.statistics().solverCalls()).isZero();
  }

  @ParameterizedTest
  @EnumSource(names = {"MODIFIED", "BUT_FOR"})
  void factsThatCannotHelpDoNotProlongAWideScorecard(Definition definition) {
    // Any three of the thirty that can gain points will do, and ten have their points already.
    CausalModel.Builder card = CausalModel.builder();
    Context context = Context.allFalse();
    for (int i = 0; i < 40; i++) {
      card.input("n" + i, Domain.range(0, 999));
      card.equation("p" + i, Domain.range(0, 10), "if n" + i + " in 300..500 then 10 else 0");
      context = context.with("n" + i, i < 10 ? 400 : 700);
    }
    card.equation("out", Puzzle.numbered("p", 40, " + ") + " < 125");
    Ranking ranking =
        new Puzzle(card.build().in(context), "out")
            .rank(Culprit.create().withDefinition(definition), Among.inputs());
    assertThat(Puzzle.costs(ranking).values()).hasSize(30).containsOnly(3);
    assertThat(ranking.statistics().solverCalls()).isZero();
  }
}
