package org.culprit.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.culprit.CausalModel;
import org.junit.jupiter.api.Test;

class AdToolTest extends ReaderTestCase {
  private static String node(String refinement, String label, String... children) {
    return "<node refinement='"
        + refinement
        + "'><label>"
        + label
        + "</label>"
        + String.join("", children)
        + "</node>";
  }

  private static String or(String label, String... children) {
    return node("disjunctive", label, children);
  }

  private static String counter(String node) {
    return node.replaceFirst("<node ", "<node switchRole='yes' ");
  }

  private CausalModel tree(String root) {
    return parse("m.xml", "<adtree>" + root + "</adtree>");
  }

  @Test
  void leavesWithOneLabelAreOneEvent() {
    CausalModel model =
        tree(
            or(
                "goal",
                node("conjunctive", "both\nways", or("a"), or("b")),
                or("a", "<comment>easy</comment>"),
                or("c")));
    assertThat(model.inputs()).containsExactlyInAnyOrder("a", "b", "c");
    assertThat(model.equation("both ways")).hasToString("a & b");
    assertThat(model.description("a")).contains("easy");
    assertThat(warnings).isEmpty();
  }

  @Test
  void aCountermeasureBlocksItsNodeUnlessItIsCounteredItself() {
    assertThat(truthTable(tree(or("goal", or("a"), counter(or("b", counter(or("c")))))), "goal"))
        .isEqualTo("00001101");
    assertThat(truthTable(tree(or("goal", or("a", counter(or("b"))), or("c"))), "goal"))
        .isEqualTo("01011101");
    CausalModel counteredLeaf = tree(or("a", counter(or("b"))));
    assertThat(truthTable(counteredLeaf, counteredLeaf.topEvents().get(0))).isEqualTo("00001100");
  }

  @Test
  void differentRefinementsOfALabelStayApart() {
    CausalModel model =
        tree(
            or(
                "goal",
                or("x", or("a"), or("b")),
                or("x", or("b"), or("a")),
                or("x", or("c")),
                or("x_2")));
    assertThat(model.equation("goal")).hasToString("x | x | x_2_ | x_2");
    assertThat(model.label("x_2_")).contains("x");
    assertThat(warnings).singleElement().asString().contains("label x", "kept apart");
  }

  @Test
  void aDeepTreeIsOrdinary() {
    StringBuilder opening = new StringBuilder();
    IntStream.range(0, 30_000)
        .forEach(i -> opening.append("<node><label>n").append(i).append("</label>"));
    assertThat(tree(opening + "</node>".repeat(30_000)).endogenous()).hasSize(30_000);
  }

  @Test
  void refusesSequentialRefinement() {
    assertRefused(
        "m.adt",
        "<sandtree>" + node("sequential", "goal", or("a"), or("b")) + "</sandtree>",
        "goal has the refinement sequential");
  }
}
