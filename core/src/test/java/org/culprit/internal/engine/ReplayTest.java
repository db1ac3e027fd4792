package org.culprit.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Definition;
import org.culprit.Expression;
import org.culprit.SolverException;
import org.culprit.Strategy;
import org.culprit.internal.bruteforce.BruteForce;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.model.Bridge;
import org.culprit.internal.model.CompiledContext;
import org.culprit.internal.model.Vocabulary;
import org.junit.jupiter.api.Test;

/** A strategy's claim becomes an answer only if the model bears it out. */
class ReplayTest {
  private final CausalModel model =
      CausalModel.builder().input("A").equation("B", "!A").equation("C", "A | B").build();

  private Findings claim(String... held) {
    CompiledContext context = Bridge.inside(model.in(Context.allTrue()));
    Vocabulary vocabulary = context.model().vocabulary();
    Expression effect = Expression.parse("C");
    CircuitQuery question =
        new CircuitQuery(
            context.world(),
            vocabulary.effect(effect),
            Definition.MODIFIED,
            Deadline.never(),
            new Meter());
    Checker liar =
        (asked, candidate, findings) -> {
          int[] nodes = Stream.of(held).mapToInt(vocabulary::find).toArray();
          findings.ac2Holds(
              new NodeWitness(asked.changing(candidate), asked.holding(nodes), nodes.length));
          findings.ac3Holds();
        };
    BruteForce honest = new BruteForce();
    Findings found = new Findings();
    new Prover(new Engine.Strategies(liar, honest, honest), Strategy.AUTO, "liar")
        .check(question, new int[] {vocabulary.find("A")}, found);
    return found;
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
