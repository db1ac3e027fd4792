package org.culprit.encoding.slice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntPredicate;
import org.culprit.encoding.Puzzle;
import org.junit.jupiter.api.Test;

class AnalysisTest {
  private static final Puzzle ROCKS =
      Puzzle.of("ST BT", "*=1", "SH = ST", "BH = BT & !SH", "out = SH | BH");

  private static Analysis flipping(Puzzle question, String name, boolean enabled) {
    Slice slice =
        Slice.ofSetting(question.query, question.query.changing(question.nodes(name)), true);
    return Analysis.of(slice, true, enabled, question.query.deadline());
  }

  private static List<String> names(Puzzle question, Analysis facts, IntPredicate test) {
    Slice slice = facts.slice();
    return question.names(slice.modelNodes(node -> slice.mayHold(node) && test.test(node)));
  }

  @Test
  void aBackupThatWouldFireMustBeHeld() {
    Analysis facts = flipping(ROCKS, "ST", true);
    assertThat(names(ROCKS, facts, facts::mustHold)).containsExactly("BH");
    assertThat(names(ROCKS, facts, facts::mayHarm)).containsExactly("BH");
  }

  @Test
  void switchedOffItClaimsNothing() {
    Analysis facts = flipping(ROCKS, "ST", false);
    assertThat(names(ROCKS, facts, facts::mustStay)).isEmpty();
    assertThat(names(ROCKS, facts, facts::mayHarm)).containsExactly("SH", "BH", "out");
  }

  @Test
  void aBackupWithNoNameCannotBeHeld() {
    assertThat(flipping(Puzzle.of("a b", "*=1", "out = a | (!a & b)"), "a", true).isContradictory())
        .isTrue();
  }

  @Test
  void aParityForcesItsLastOpenOperand() {
    Puzzle question = Puzzle.of("a", "*=1", "echo = a", "out = a ^ !echo");
    Analysis facts = flipping(question, "a", true);
    assertThat(names(question, facts, facts::mustHold)).containsExactly("echo");
  }

  @Test
  void someEventsAreInEveryCauseAndSomeInNone() {
    Puzzle question = Puzzle.of("a b c d", "*=1,d=0", "out = a | (b & c) | d");
    Analysis facts = Analysis.of(question.slice(), false, true, question.query.deadline());
    assertThat(names(question, facts, facts::mustFlip)).containsExactly("a");
    assertThat(names(question, facts, facts::mayFlip)).containsExactlyInAnyOrder("a", "b", "c");
  }
}
