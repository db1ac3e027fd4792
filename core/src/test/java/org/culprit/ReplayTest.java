package org.culprit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.culprit.internal.bruteforce.BruteForce;
import org.culprit.internal.bruteforce.EveryPlan;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.engine.Checker;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Engine;
import org.culprit.internal.engine.Findings;
import org.culprit.internal.engine.Meter;
import org.culprit.internal.engine.NodeWitness;
import org.culprit.internal.engine.Prover;
import org.junit.jupiter.api.Test;

/** A strategy's claim becomes an answer only if the model bears it out. */
class ReplayTest {
  private final CausalModel model =
      CausalModel.builder().input("A").equation("B", "!A").equation("C", "A | B").build();

  private Findings claim(String... held) {
    Situation situation = model.in(Context.allTrue());
    Expression effect = Expression.parse("C");
    CircuitQuery question =
        new CircuitQuery(
            situation.world(),
            model.vocabulary().effect(effect),
            Definition.MODIFIED,
            Deadline.never(),
            new Meter());
    Checker liar =
        (asked, candidate, findings) -> {
          int[] nodes = Stream.of(held).mapToInt(model.vocabulary()::find).toArray();
          findings.ac2Holds(
              new NodeWitness(asked.changing(candidate), asked.holding(nodes), nodes.length));
          findings.ac3Holds();
        };
    BruteForce honest = new BruteForce();
    return new Prover(new Engine.Strategies(liar, honest, honest, new EveryPlan()), "liar")
        .check(question, new int[] {model.vocabulary().find("A")})
        .findings();
  }

  @Test
  void acceptsATrueWitness() {
    assertThat(claim("B").isCause()).isTrue();
  }

  @Test
  void refusesAFalseOne() {
    assertThatThrownBy(this::claim)
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll("liar", "still holds");
    assertThatThrownBy(() -> claim("A_exo", "B")).hasMessageContaining("cannot be held");
  }
}
