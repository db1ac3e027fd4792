package org.culprit.formats.internal.galileo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.culprit.CausalModel;
import org.culprit.formats.ReaderTestCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GalileoTest extends ReaderTestCase {
  private static final String EVENTS = "a lambda=0.5 dorm=0; \"b\" prob = 1e-3 repl=1;\nc;";

  @ParameterizedTest
  @CsvSource({
    "and, 00000001",
    "OR, 01111111",
    "2of3, 00010111",
    "vot2, 00010111",
    "vot>=2, 00010111",
    "vot>1, 00010111",
    "vot==2, 00010110",
    "vot<2, 11101000",
    "vot<=2, 11111110",
    "sand, 00000001"
  })
  void readsStaticGates(String gate, String table) {
    CausalModel model =
        parse(
            "m.txt",
            "// note\ntoplevel \"the top\"; /* a\n; b */ \"the top\" "
                + gate
                + " a \"b\"\n c;"
                + EVENTS);
    assertThat(model.topEvents()).containsExactly("the top");
    assertThat(truthTable(model, "the top")).isEqualTo(table);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"pand", "por", "wsp", "csp", "hsp", "fdep", "pdep", "seq", "mutex", "pand-ex"})
  void refusesDynamicGatesByName(String gate) {
    assertRefused(
        "m.dft", "toplevel T;\nT " + gate + " a b;" + EVENTS, "m.dft:2: T is a " + gate + " gate");
  }

  @ParameterizedTest
  @CsvSource({
    "T sand a b;, 'm.dft:2: a sand gate is read as AND, since the order of steps is not modelled: T'",
    "T 0of2 a b;, m.dft:2: the 0of2 gate T needs none of its inputs",
    "T 2of3 a a b;, m.dft:2: the 2of3 gate T lists a more than once",
    "T or a d; d prob=0.1 cov=0.9;, m.dft:2: cov is ignored"
  })
  void warnsOfWhatIsNotAsMeant(String statement, String warning) {
    parse("m.dft", "toplevel T;\n" + statement + EVENTS);
    assertThat(warnings).singleElement().asString().startsWith(warning);
  }

  @Test
  void eachUnknownAttributeIsReportedOnce() {
    parse(
        "m.dft",
        "toplevel T; T or a b;\na lamda=1 mttr=8 cost=2;\nb lambda=1 Phase=2 mttr=4 dorm=0;");
    assertThat(warnings)
        .satisfiesExactly(
            one -> assertThat(one).contains("m.dft:2: the attribute lamda", "Did you mean lambda?"),
            one -> assertThat(one).contains("the attribute mttr").endsWith(": a, b"),
            one -> assertThat(one).contains("m.dft:3: ", "Did you mean phases?"));
  }

  private static String event(String attributes) {
    return "toplevel T; T or e;\ne " + attributes + ";";
  }

  @ParameterizedTest
  @CsvSource({
    "prob=0.25 dorm=0 cost=3, 0.25",
    "PROB=1/8, 0.125",
    "prob=1, 1",
    "prob=0, 0",
    "lambda=0, 0",
    "lambda=0.5 dorm=0.3 repair=0, 0.6321205588285577",
    "lambda=1e-15, 2e-15",
    "lambda=0.5 phases=2, 0.26424111765711533",
    "lambda=2 phases=3, 0.7618966944464556",
    "lambda=5e-7 phases=3, 1.66666541666717e-19"
  })
  void readsPriors(String attributes, double expected) {
    CausalModel model = reader.withMissionTime(2).parse(event(attributes), Path.of("m.dft"));
    assertThat(probability(model, "e")).isCloseTo(expected, within(expected * 1e-12));
    assertThat(model.missionTime().isPresent())
        .isEqualTo(attributes.matches("lambda=.\\S.*|.*phases.*"));
  }

  @ParameterizedTest
  @CsvSource({
    "lambda=0.1, ModelReader.withMissionTime()",
    "lambda=-1, lambda must be 0 or more",
    "lambda=x, is not a number",
    "prob=NaN, is not a number",
    "'prob=0,5', is not a number",
    "prob=1.5, the probability is 1.5",
    "prob=0.1 prob=0.2, given twice",
    "prob=0.1 lambda=1, both given",
    "lambda=1 repair=2, with repair",
    "shape=2 rate=1, Weibull"
  })
  void aPriorThatCannotBeWorkedOutIsKeptAsAProblem(String attributes, String reason) {
    assertThat(problem(parse("m.dft", event(attributes)), "e"))
        .startsWith("m.dft:2: ")
        .contains(reason);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aMissionTimeThatChangesNothingIsReported() {
    reader.withMissionTime(5).parse(event("prob=0.5"), Path.of("m.dft"));
    assertThat(warnings).singleElement().asString().contains("mission time changes nothing");
    assertThatThrownBy(() -> reader.withMissionTime(Double.NaN)).hasMessageContaining("0 or more");
  }

  @Test
  void aGateWordAmongTheInputsIsAMissingSemicolonUnlessItIsAnEvent() {
    assertRefused(
        "m.dft", "toplevel T;\nT or a G\nG 2of3 a b c;" + EVENTS, "m.dft:2:", "must end with a ;");
    assertThat(parse("m.dft", "toplevel T; T or a spare; spare;" + EVENTS).inputs())
        .contains("spare");
  }

  @Test
  void refusesWhatItWouldMisread() {
    assertRefused("m.dft", "toplevel T;\nT 2of4 a b c;" + EVENTS, "m.dft:2:", "has 3 inputs");
    assertRefused("m.dft", "toplevel T;\nT or a d;" + EVENTS, "m.dft:2:", "uses d");
    assertRefused("m.dft", "toplevel T;\nT or a\n" + EVENTS, "m.dft:2:", "must end with a ;");
    assertRefused("m.dft", "toplevel a;\na lambda=1\nb lambda=1;", "m.dft:2:", "must end with a ;");
    assertRefused("m.dft", "toplevel T; T vot=2 a b c;" + EVENTS, "Write vot>=2");
    assertRefused("m.dft", "toplevel a;\na lambda=1 repl=2;", "repl makes a several events");
    assertRefused("m.dft", "\ntoplevel T;" + EVENTS, "m.dft:2:", "top event names T");
  }
}
