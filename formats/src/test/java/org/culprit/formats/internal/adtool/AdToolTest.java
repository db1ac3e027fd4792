package org.culprit.formats.internal.adtool;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.culprit.CausalModel;
import org.culprit.formats.ReaderTestCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @ParameterizedTest
  @CsvSource({"and, 00000011", "AND, 00000011", "or, 00111111", "Conjunctive, 00000011"})
  void readsTheWordsOfAdToolsImporter(String refinement, String table) {
    assertThat(truthTable(tree(node(refinement, "goal", or("a"), or("b"))), "goal"))
        .isEqualTo(table);
    assertThat(warnings).isEmpty();
    assertRefused(
        "m.xml", "<adtree>" + node("xor", "g", or("a"), or("b")) + "</adtree>", "refinement xor");
  }

  @Test
  void aSequenceIsAnAndWithOneWarning() {
    String there = node("sequential", "trip", or("a"), or("b"));
    String back = node("sequential", "trip", or("b"), or("a"));
    CausalModel model =
        parse("m.xml", "<sandtree>" + or("goal", there, back, there) + "</sandtree>");
    assertThat(truthTable(model, "goal")).isEqualTo("00000011");
    assertThat(model.equation("goal")).hasToString("trip | trip_2 | trip");
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("sequential", "AND", "order", "trip");
  }

  @Test
  void anAttackAndADefenceWithOneLabelAreTwoEvents() {
    CausalModel model = tree(or("goal", or("a"), counter(or("guard", or("a"), counter(or("a"))))));
    assertThat(model.inputs()).containsExactlyInAnyOrder("a", "a_2");
    assertThat(model.equation("guard")).hasToString("a_2 & !a");
    assertThat(model.label("a_2")).contains("a (defence)");
    assertThat(warnings).singleElement().asString().contains("attack is a and the defence is a_2");
  }

  @Test
  void theOutcomeOfACounteredRootSaysWhatItIs() {
    CausalModel model = tree(or("a", counter(or("b"))));
    assertThat(model.topEvents()).containsExactly("a_uncountered");
    assertThat(model.label("a_uncountered").orElseThrow()).contains("no countermeasure");
    assertThat(model.description("a_uncountered").orElseThrow()).contains("outcome");
  }

  @Test
  void warnsOfWhatItMergesOrLeavesOut() {
    CausalModel model = tree(or("goal", or("a b"), or("a\nb"), "<nodes>" + or("c") + "</nodes>"));
    assertThat(model.inputs()).containsExactly("a b");
    assertThat(String.join("\n", warnings)).contains("<nodes> is ignored", "only in spacing");
  }

  @Test
  void nothingOfADtdVanishesSilently() {
    String body = "<adtree>" + or("goal", or("%s"), or("b")) + "</adtree>";
    assertRefused(
        "m.xml",
        "<!DOCTYPE adtree SYSTEM 'a.dtd'>\n" + body.formatted("&x;b"),
        "m.xml:2:",
        "entit");
    parse(
        "m.xml",
        "<!DOCTYPE adtree [<!ATTLIST node switchRole CDATA 'yes'>]>" + body.formatted("a"));
    assertThat(warnings).singleElement().asString().contains("default values");
  }

  @Test
  void aRootThatSwitchesRolesIsADefence() {
    CausalModel model = tree(counter(or("goal", or("a"), counter(or("a")))));
    assertThat(model.label("a_2")).contains("a (attack)");
    assertThat(warnings).singleElement().asString().contains("defence is a and the attack is a_2");
  }

  @Test
  void aMisspeltRoleIsReported() {
    parse(
        "m.xml",
        "<adtree><node><label>top</label><node switchrole='yes'><label>a</label></node></node></adtree>");
    assertThat(warnings).singleElement().asString().contains("switchrole", "mean switchRole");
  }
}
