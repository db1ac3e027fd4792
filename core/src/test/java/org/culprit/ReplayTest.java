package org.culprit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Meter;
import org.culprit.internal.engine.NodeWitness;
import org.junit.jupiter.api.Test;

/** A strategy's claim becomes an answer only if the model bears it out. */
class ReplayTest {
  private final CausalModel model =
      CausalModel.builder().input("A").equation("B", "!A").equation("C", "A | B").build();

  private CheckResult claim(String... held) {
    Situation situation = model.in(Context.allTrue());
    Expression effect = Expression.parse("C");
    CircuitQuery question =
        new CircuitQuery(
            situation.world(),
            model.vocabulary().effect(effect),
            Definition.MODIFIED,
            Deadline.never(),
            new Meter());
    return new QueryRun(situation, effect, question, Strategy.AUTO, "liar")
        .check(
            Events.of("A", true),
            (asked, candidate, findings) -> {
              int[] nodes = Stream.of(held).mapToInt(model.vocabulary()::find).toArray();
              findings.ac2Holds(
                  new NodeWitness(asked.changing(candidate), asked.holding(nodes), nodes.length));
              findings.ac3Holds();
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
