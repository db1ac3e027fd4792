package org.culprit.encoding.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.culprit.CheckResult;
import org.culprit.Culprit;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Situation;
import org.culprit.Strategy;
import org.culprit.Witness;
import org.culprit.encoding.Fixtures;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.model.Bridge;
import org.culprit.internal.model.Vocabulary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's rock-throwing example and its table of assignments. */
class WorkedExampleTest {
  private static final Situation ROCKS = Fixtures.ROCKS;
  private static final Expression SHATTERS = Expression.parse("BS=1");

  private final Vocabulary rocks = Bridge.inside(ROCKS.model()).vocabulary();
  private final CircuitQuery question = Fixtures.query(ROCKS, SHATTERS);

  /** For each solution, the variables that keep their actual values. */
  private List<Set<String>> solutions(PaperFormula formula) {
    List<Set<String>> solutions = new ArrayList<>();
    formula.enumerate(
        assignment ->
            solutions.add(
                Arrays.stream(formula.witness(assignment, new int[0]).held())
                    .mapToObj(rocks::nameOf)
                    .collect(Collectors.toSet())));
    return solutions;
  }

  @Test
  void formulaFHasOneAssignment() {
    int[] cause = rocks.candidateNodes(Events.parse("ST=1"));
    assertThat(solutions(PaperFormula.f(Fixtures.plainTools(), question, question.changing(cause))))
        .containsExactly(Set.of("BH", "BT"));
  }

  @Test
  void formulaGHasTwo() {
    int[] cause = rocks.candidateNodes(Events.parse("ST=1,BT=1"));
    assertThat(solutions(PaperFormula.g(Fixtures.plainTools(), question, cause)))
        .containsExactlyInAnyOrder(Set.of("BH"), Set.of("BH", "BT"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "SAT; BH=0,BT=1; false",
        "SAT_COMBINED; BH=0,BT=1; false",
        "SAT_MINIMAL; BH=0; true",
        "BRUTE_FORCE; BH=0; true"
      })
  void strategiesGiveThePapersAnswers(Strategy strategy, String held, boolean minimal) {
    Culprit culprit = Culprit.builder().strategy(strategy).build();
    Witness witness = culprit.check(ROCKS, Events.parse("ST=1"), SHATTERS).witness().orElseThrow();
    assertThat(witness.contingency()).isEqualTo(Events.parse(held));
    assertThat(witness.isMinimal()).isEqualTo(minimal);
    CheckResult both = culprit.check(ROCKS, Events.parse("ST=1,BT=1"), SHATTERS);
    assertThat(both.witness().orElseThrow().contingency()).isEqualTo(Events.none());
    assertThat(both.smallerCause().orElseThrow().events()).isEqualTo(Events.parse("ST=1"));
  }
}
