package org.culprit.encoding.definition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.culprit.Definition;
import org.culprit.encoding.Puzzle;
import org.junit.jupiter.api.Test;

class PolarityTest {
  private static final Puzzle MIXED =
      Puzzle.of(
          "up down both odd idle",
          "*=1,down=0,idle=0",
          "via = both & up",
          "out = (via & !down) | !both | (odd ^ both) | idle");

  private static List<String> where(IntPredicate test) {
    return MIXED.names(Arrays.stream(MIXED.query.circuit().endogenous()).filter(test).toArray());
  }

  @Test
  void aVariableIsUnateIfAllItsPathsAgree() {
    Polarity polarity = new Polarity(MIXED.query.under(Definition.UPDATED), true);
    assertThat(where(polarity::isUnate))
        .containsExactlyInAnyOrder("up", "down", "idle", "via", "out");
    assertThat(where(node -> polarity.harmful(node) == 1)).containsExactly("down");
    assertThat(where(polarity::isOneWay)).containsExactlyInAnyOrder("up", "down", "idle");
    assertThat(where(polarity::isIdle)).containsExactly("idle");
  }

  @Test
  void nothingIsOneWayUnderTheOriginalDefinitionNorUnateWhenSwitchedOff() {
    assertThat(where(new Polarity(MIXED.query.under(Definition.ORIGINAL), true)::isOneWay))
        .isEmpty();
    assertThat(where(new Polarity(MIXED.query.under(Definition.UPDATED), false)::isUnate))
        .isEmpty();
  }

  @Test
  void theBasicEventsOfATreeWithoutNegationAreCausesOnlySingly() {
    Puzzle tree = Puzzle.of("a b", "*=1", "gate = a & b", "out = gate | a");
    Polarity polarity = new Polarity(tree.query.under(Definition.UPDATED), true);
    assertThat(polarity.hasOnlySingleCauses(tree.inputs())).isTrue();
    assertThat(polarity.hasOnlySingleCauses(tree.nodes("a", "gate"))).isFalse();
    assertThat(
            new Polarity(MIXED.query.under(Definition.UPDATED), true)
                .hasOnlySingleCauses(MIXED.inputs()))
        .isFalse();
  }
}
