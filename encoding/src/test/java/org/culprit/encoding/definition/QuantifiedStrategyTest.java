package org.culprit.encoding.definition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import org.culprit.Among;
import org.culprit.Culprit;
import org.culprit.Definition;
import org.culprit.Ranking;
import org.culprit.encoding.Puzzle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantifiedStrategyTest {
  private static final Culprit UPDATED = Culprit.builder().definition(Definition.UPDATED).build();

  @ParameterizedTest
  @CsvSource({"ORIGINAL, 0", "ORIGINAL, 3", "UPDATED, 0", "UPDATED, 3"})
  void degreesAreThoseOfTheDefinition(Definition definition, int negateOneIn) {
    Culprit auto = Culprit.builder().definition(definition).build();
    Random random = new Random(9);
    for (int round = 0; round < 10; round++) {
      Puzzle question = Puzzle.random(random, 4, negateOneIn);
      Among among = round % 2 == 0 ? Among.inputs() : Among.all();
      assertThat(Puzzle.costs(question.rank(auto, among)))
          .isEqualTo(question.literally(definition, among));
    }
  }

  @Test
  void theUpdatedDefinitionClearsTheLoaderOfAGunThatWasNotFired() {
    Puzzle prisoner =
        Puzzle.of("loads fires other", "*=1,fires=0", "out = (loads & fires) | other");
    assertThat(Puzzle.costs(prisoner.rank(UPDATED, Among.inputs()))).isEqualTo(Map.of("other", 1));
    assertThat(
            Puzzle.costs(
                prisoner.rank(UPDATED.withDefinition(Definition.ORIGINAL), Among.inputs())))
        .isEqualTo(Map.of("other", 1, "loads", 3));
  }

  @Test
  void aTreeWithoutNegationIsRankedByFlipsWithAGateInTheContingency() {
    Puzzle tree = Puzzle.of("a b c", "*=1", "either = b | c", "out = a | either");
    Ranking ranking = tree.rank(UPDATED, Among.inputs());
    assertThat(Puzzle.costs(ranking)).isEqualTo(Map.of("a", 2, "b", 3, "c", 3));
    assertThat(ranking.statistics().solverCalls()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"x <-> y", "x ^ y ^ z", "x + y + z != 1", "x & (y | !z)"})
  void anEffectThatIsNotMonotoneIsNotRankedByFlips(String effect) {
    Puzzle model = Puzzle.of("a b c", "*=1", "x = a | b", "y = b | c", "z = a | c", "out = x");
    Puzzle question = new Puzzle(model.situation, effect);
    assertThat(Puzzle.costs(question.rank(UPDATED, Among.inputs())))
        .isEqualTo(question.literally(Definition.UPDATED, Among.inputs()));
  }

  @Test
  void aDecisiveEventNeedsNoSolver() {
    Puzzle both = Puzzle.of("a b", "*=1,b=0", "out = a & !b");
    Ranking ranking = both.rank(UPDATED.withDefinition(Definition.ORIGINAL), Among.inputs());
    assertThat(Puzzle.costs(ranking)).isEqualTo(Map.of("a", 1, "b", 1));
    assertThat(ranking.statistics().solverCalls()).isZero();
  }
}
