package org.culprit.encoding.monotone;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import org.culprit.encoding.Fixtures;
import org.culprit.encoding.Puzzle;
import org.culprit.encoding.auto.AutoInference;
import org.culprit.encoding.slice.Slice;
import org.culprit.internal.engine.Inference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandInsTest {
  private static final Inference SOLVER = new AutoInference(Fixtures.plainTools());

  private static Map<String, Integer> rank(Puzzle question, int[] among, int[] targets) {
    Slice slice = Slice.ofChoice(question.query, among, true);
    StandIns standIns = new StandIns(question.query, slice);
    int[] kept = slice.modelNodes(standIns.kept());
    return question.costs(
        found ->
            standIns.rank(
                targets,
                found,
                (needed, report) -> SOLVER.rank(question.query, kept, needed, report)));
  }

  @Test
  void oneEventStandsInForTheBranchesBesideIt() {
    Puzzle question =
        Puzzle.of(
            "a b c d",
            "*=1",
            "pair = d | c",
            "line = a & b & pair",
            "backup = !line",
            "out = line | backup");
    Slice slice = question.slice();
    assertThat(new StandIns(question.query, slice).kept()).hasSize(1);
    assertThat(rank(question, question.inputs(), question.inputs()))
        .isEqualTo(Map.of("a", 2, "b", 2, "c", 3, "d", 3));
    assertThat(rank(question, question.inputs(), question.nodes("d"))).containsEntry("d", 3);
  }

  @ParameterizedTest
  @CsvSource({
    "a | b | pair | c, 3",
    "a & b & pair & c, 6",
    "(a ^ b ^ pair) | c, 6",
    "a | pair | c, 3"
  })
  void twinsAreMergedIfNoGateCanTellThemApart(String backup, int kept) {
    Puzzle question =
        Puzzle.of(
            "a b c d p q",
            "*=0,d=1",
            "pair = p & q",
            "line = !a & !b & !pair & d",
            "backup = " + backup,
            "out = line | backup");
    int[] inputs = question.inputs();
    assertThat(new StandIns(question.query, question.slice()).kept()).hasSize(kept);
    assertThat(rank(question, inputs, inputs))
        .isEqualTo(question.costs(found -> SOLVER.rank(question.query, inputs, inputs, found)));
  }

  @Test
  void noDegreeChanges() {
    Random random = new Random(8);
    int replaced = 0;
    for (int round = 0; round < 50; round++) {
      Puzzle question = Puzzle.random(random, 9, 6);
      int[] among = round % 3 == 0 ? question.query.circuit().endogenous() : question.inputs();
      Slice slice = Slice.ofChoice(question.query, among, true);
      replaced += slice.free().length - new StandIns(question.query, slice).kept().length;
      assertThat(rank(question, among, among))
          .as("round %d", round)
          .isEqualTo(question.costs(found -> SOLVER.rank(question.query, among, among, found)));
    }
    assertThat(replaced).isGreaterThan(25);
  }
}
