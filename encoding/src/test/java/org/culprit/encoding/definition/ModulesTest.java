package org.culprit.encoding.definition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import org.culprit.encoding.Puzzle;
import org.junit.jupiter.api.Test;

class ModulesTest {
  private static final Puzzle TREE =
      Puzzle.of(
          "a b c shared",
          "*=1",
          "module = b & c",
          "left = a & shared",
          "right = !shared",
          "out = left | right | module");

  private static List<String> cone(String suspect, String constant) {
    int fixed = TREE.nodes(constant)[0];
    BitSet cone = Modules.coneWithout(TREE.query, TREE.nodes(suspect), node -> node == fixed);
    return TREE.names(cone.stream().filter(TREE.query.circuit()::isEndogenous).toArray());
  }

  @Test
  void onlyTheRootOfATreeWithNoSuspectIsKept() {
    assertThat(cone("a", "a_exo"))
        .containsExactlyInAnyOrder("a", "shared", "left", "right", "module", "out");
    assertThat(cone("b", "a_exo")).contains("b", "c", "module");
  }

  @Test
  void whatLiesOnlyBehindAConstantIsLeftOut() {
    assertThat(cone("b", "left")).containsExactlyInAnyOrder("b", "c", "module", "right", "out");
  }
}
