package org.culprit.encoding.slice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.culprit.Among;
import org.culprit.Definition;
import org.culprit.encoding.Puzzle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DemandTest {
  private static List<String> suspects(Puzzle question, Definition definition) {
    return question.names(
        Demand.of(question.query.under(definition), question.inputs()).suspects());
  }

  @ParameterizedTest
  @EnumSource(names = {"MODIFIED", "BUT_FOR"})
  void aFailureUnderAGateThatHeldIsNoSuspect(Definition definition) {
    Puzzle tree =
        Puzzle.of(
            "a b c d e", "*=1,c=0,e=0", "left = b & c", "right = d | e", "out = a | left | right");
    assertThat(suspects(tree, definition)).containsExactlyInAnyOrder("a", "d");
  }

  @Test
  void whatCouldOnlyStopABackupMattersWhereNothingCanBeHeld() {
    Puzzle rocks = Puzzle.of("a b", "*=1", "backup = b & !a", "out = a | backup");
    assertThat(suspects(rocks, Definition.MODIFIED)).containsExactly("a");
    assertThat(suspects(rocks, Definition.BUT_FOR)).containsExactlyInAnyOrder("a", "b");
  }

  @ParameterizedTest
  @CsvSource({
    "a, true",
    "a | b, true",
    "!c, true",
    "a & !c, false",
    "a <-> b, false",
    "a | c, false"
  })
  void theEffectDecidesWhetherAQuestionIsOneWay(String effect, boolean oneWay) {
    Puzzle question = new Puzzle(Puzzle.of("a b c", "*=1,c=0", "out = a").situation, effect);
    assertThat(Demand.of(question.query, question.inputs()).isOneWay()).isEqualTo(oneWay);
  }

  @Test
  void aOneWaySliceIsTheUsualSlice() {
    Random random = new Random(2);
    for (int round = 0; round < 30; round++) {
      Puzzle tree = Puzzle.random(random, 12, 0);
      Demand demand = Demand.of(tree.query, tree.inputs());
      assertThat(demand.isOneWay()).isTrue();
      assertThat(SliceTest.description(demand.slice()))
          .isEqualTo(SliceTest.description(Slice.ofChoice(tree.query, demand.suspects(), true)));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MODIFIED", "BUT_FOR"})
  void noVariableOfACauseIsLeftOut(Definition definition) {
    Random random = new Random(3);
    for (int round = 0; round < 40; round++) {
      Puzzle question = Puzzle.random(random, 5, 3);
      assertThat(question.literally(definition, Among.inputs()).keySet())
          .isSubsetOf(suspects(question, definition));
    }
  }
}
