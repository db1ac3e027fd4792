package org.culprit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.culprit.internal.Deadline;
import org.culprit.internal.Meter;
import org.culprit.internal.Proof;
import org.culprit.internal.Question;
import org.junit.jupiter.api.Test;

/** A strategy's claim becomes an answer only if the model bears it out. */
class ReplayTest {
  private final CausalModel model =
      CausalModel.builder().input("A").equation("B", "!A").equation("C", "A | B").build();

  private CheckResult claim(String... held) {
    Situation situation = model.in(Context.allTrue());
    Question question = situation.question(Expression.parse("C"), Deadline.never(), new Meter());
    return new Inquiry(situation, question, Strategy.AUTO, "liar")
        .check(
            Events.of("A", true),
            (asked, candidate, findings) -> {
              findings.witness =
                  new Proof(
                      candidate, candidate, Stream.of(held).mapToInt(model::find).toArray(), true);
              findings.noSmaller = true;
            });
  }

  @Test
  void acceptsATrueWitness() {
    assertThat(claim("B").verdict()).isEqualTo(Verdict.CAUSE);
  }

  @Test
  void refusesAFalseOne() {
    assertThatThrownBy(this::claim)
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll("liar", "still holds");
    assertThatThrownBy(() -> claim("A_exo", "B")).hasMessageContaining("cannot be held");
  }
}
