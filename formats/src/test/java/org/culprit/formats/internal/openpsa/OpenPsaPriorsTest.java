package org.culprit.formats.internal.openpsa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.culprit.CausalModel;
import org.culprit.Prior;
import org.culprit.formats.ModelReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenPsaPriorsTest extends StochasticTestCase {
  private static final String PARAMETERS =
      parameter("hourly", "unit='hours-1'", "1e-4")
          + parameter("yearly", "unit='years-1'", "0.876")
          + parameter("fits", "unit='fit'", "100000")
          + parameter("year", "unit='years'", "1")
          + parameter("mislabelled", "unit='hours'", "$year")
          + parameter("loop", "", "(add 0.1 $loop)");

  private CausalModel model(String term) {
    return parse("m.xml", tree(List.of(term, "0.5"), PARAMETERS));
  }

  @ParameterizedTest
  @CsvSource({
    "0.25, 0.25, the probabilities in m.xml",
    "(div (sub 9 2 1) 4 3), 0.5, the formulas",
    "(ite (gt T 100) 0.1 $loop), 0.1, the formulas",
    "(switch (case (eq 1 2) 0.1) (case (not 0) 0.2) 0.3), 0.2, the formulas",
    "(exponential $hourly T), 0.583554633979620, the failure rates in",
    "(exponential 1e-20 T), 8.76e-17, the failure rates in",
    "(exponential $yearly T), 0.583554633979620, converted to hours",
    "(exponential (lognormal-deviate $fits 3 0.95) $year), 0.583554633979620, converted to hours",
    "(exponential (div $yearly 8760) T), 0.583554633979620, no unit converted",
    "$yearly, 0.876, the frequencies",
    "(GLM 0 0.01 0.09 T), 0.1, the failure rates",
    "(GLM 0.3 0 0 T), 0.3, the failure rates",
    "(Weibull 8000 2 760 T), 0.632120558828558, the failure rates",
    "(periodic-test 0.01 100 60 T), 0.632120558828558, test intervals",
    "(periodic-test 0.01 1e15 100 0 1000000000050), 0.393469340287367, test intervals",
    "(beta-deviate 1 3), 0.25, the means",
    "(histogram 0 (bin 0.2 3) (bin 0.4 1)), 0.15, bins as weights"
  })
  void worksOutAnExpression(String term, double expected, String source) {
    ModelReader timed = term.matches(".*periodic.*T.*") ? reader.withMissionTime(8760) : reader;
    CausalModel model = timed.parse(tree(List.of(term, "0.5"), PARAMETERS), Path.of("m.xml"));
    assertThat(probability(model, "e0")).isCloseTo(expected, within(expected * 1e-12));
    assertThat(model.prior("e0").orElseThrow().source()).contains(source);
    assertThat(model.missionTime().isPresent()).isEqualTo(term.contains("T"));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1.5, the probability is 1.5",
    "-0.1, the probability is -0.1",
    "NaN, is not a number",
    "1e999, is not a number",
    "(float), needs the attribute value",
    "0.1 0.2, the number of expressions",
    "(div 0 0), <div> has no finite value",
    "(lt (log -1) 1), <log> has no finite value",
    "$absent, the parameter absent is not defined",
    "$loop, the parameter loop depends on itself",
    "$fits, so it is not a probability",
    "(exponential $yearly 1), a time here has no unit",
    "(exponential $hourly $mislabelled), its value is in years",
    "(exponential -1 -1), must be 0 or more",
    "(periodic-test 1 2 3), Give 4 or 5 or 11",
    "(periodic-test 1 0 3 T), the time between tests",
    "(switch (case 0 0.1)), no case",
    "(histogram 0.5), no finite value",
    "(histogram 0 1), only bins",
    "(extern-function), cannot work out <extern-function>"
  })
  void aFaultCostsOnlyItsOwnPrior(String term, String reason) {
    CausalModel model = model(term);
    assertThat(problem(model, "e0")).matches("m\\.xml:[23]: .*").contains(reason);
    assertThat(probability(model, "e1")).isEqualTo(0.5);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "(periodic-test 0 0 1 365 365 0 3 0 1 0 T), inside or on the edge of a periodic test, '0 at 8759 hours, 1 at 8760'",
    "(periodic-test 0 0 1 1000 755 0 12 0 1 0 T), inside or on the edge of a periodic test, '0 at 8754 hours, 1 at 8760'",
    "(periodic-test 0 0 1 1000 748 0 12 0 1 0 T), inside or on the edge of a periodic test, '1 at 8760 hours, 0 at 8761'",
    "(mul 1 (periodic-test 1e-6 120 0 T)), inside or on the edge of a periodic test, '0.00012 at 8760 hours, 0.000001 at 8761'",
    "(periodic-test 1e-6 1 1000 750 T), just after a periodic test, 0.000999 at 8749 hours",
    "(ite (lt T 8760) 0.01 0.5), at a jump, '0.01 at 8759 hours, 0.5 at 8760'",
    "(exponential 0.001 T), over 99%, 0.0237 at 24 hours"
  })
  void aPriorThatTheDefaultMissionTimeDecidesHasACaveat(
      String term, String reason, String figures) {
    String text = tree(List.of("0.5", term, term), "");
    CausalModel model = parse("m.xml", text);
    assertThat(warnings).isEmpty();
    assertThat(model.priorCaveat("e0")).isEmpty();
    assertThat(model.priorCaveat("e2").orElseThrow())
        .startsWith("The default mission time of 8760 hours")
        .contains(reason, " e1, e2. ", figures);
    CausalModel replaced = model.withPriors(Prior.parseAll("e2=0.125", "a test"));
    for (CausalModel each : List.of(replaced, replaced.toBuilder().build())) {
      assertThat(each.priorCaveat("e1")).isPresent();
      assertThat(each.priorCaveat("e2")).isEmpty();
    }
    assertThat(reader.withMissionTime(8760).parse(text, Path.of("m.xml")).priorCaveat("e1"))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(periodic-test 1e-6 1000 100 T)",
        "(periodic-test 1e-6 1000 9760 T)",
        "(periodic-test 0 120 0 T)",
        "(periodic-test 1e-6 120 0 8760)"
      })
  void aTestThatTheMissionTimeDoesNotMeetIsNoDoubt(String term) {
    assertThat(model(term).prior("e0")).isPresent();
    assertThat(model(term).priorCaveat("e0")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "<float value='1e-5' units='years-1'/>, Did you mean unit?",
        "<float value='1e-5' unit='FIT'/>, Did you mean fit?",
        "<parameter name='daily'/>, the unit 'days-1' is unknown",
        "<float value='1e-5'><float value='2'/></float>, it is inside <float>",
        "<mul unit='fit'><float value='1e-5'/></mul>, the attribute unit of <mul> is ignored",
        "<switch><float value='0'/><float value='1'/></switch>, follows the default value"
      })
  void warnsOfWhatAPriorLeavesOut(String rate, String warning) {
    String text = tree(List.of("(exponential $x T)"), parameter("daily", "unit='days-1'", "1e-5"));
    assertThat(parse("m.xml", text.replace(xml("$x"), rate)).prior("e0")).isPresent();
    assertThat(warnings).singleElement().asString().contains("m.xml:2: ", warning);
  }

  @Test
  void anEventWithNoExpressionHasNoPriorAndNoProblem() {
    assertThat(model("").prior("e0")).isEmpty();
    assertThat(model("").priorProblem("e0")).isEmpty();
  }

  @Test
  void theMissionTimeIsAYearUnlessItIsGiven() {
    String text = tree(List.of("(div T 10000)"), "");
    assertThat(parse("m.xml", text).missionTime()).hasValue(8760);
    CausalModel model = reader.withMissionTime(100).parse(text, Path.of("m.xml"));
    assertThat(probability(model, "e0")).isEqualTo(0.01);
    assertThat(model.missionTime()).hasValue(100);
    assertThat(model.missionTimeUnit()).hasValue("hours");
  }

  @Test
  void aPrivateParameterHidesAPublicOneInItsComponentAlone() {
    String component =
        "<define-component name='C' role='private'>"
            + parameter("p", "", "0.2")
            + "<define-basic-event name='inner'>"
            + xml("$p")
            + "</define-basic-event></define-component>";
    CausalModel model =
        parse("m.xml", tree(List.of("$p", "$T.C.p"), parameter("p", "", "0.1") + component));
    assertThat(probability(model, "e0")).isEqualTo(0.1);
    assertThat(probability(model, "e1")).isEqualTo(0.2);
    assertThat(probability(model, "T.C.inner")).isEqualTo(0.2);
  }

  @Test
  void aSecondDefinitionOfAParameterHolds() {
    String twice = parameter("p", "", "0.1") + parameter("p", "", "0.2");
    assertThat(probability(parse("m.xml", tree(List.of("$p"), twice)), "e0")).isEqualTo(0.2);
    assertThat(warnings).singleElement().asString().contains("the parameter p is defined again");
  }

  @Test
  void aMemberOfACommonCauseGroupHasNoPriorEvenIfItIsGivenOne() {
    String group =
        "<define-CCF-group name='G' model='beta-factor'><members><basic-event name='e0'/></members></define-CCF-group>";
    assertThat(problem(parse("m.xml", tree(List.of("0.1"), group)), "e0")).contains("common-cause");
  }

  @Test
  void sharedParametersAreWorkedOutOnceAndEndlessOnesStop() {
    String chain =
        IntStream.range(1, 5000)
            .mapToObj(i -> parameter("p" + i, "", "(mean $p%d $p%<d)".formatted(i - 1)))
            .collect(Collectors.joining());
    CausalModel model =
        parse("m.xml", tree(List.of("$p200", "$p4999"), parameter("p0", "", "0.5") + chain));
    assertThat(probability(model, "e0")).isEqualTo(0.5);
    assertThat(problem(model, "e1")).contains("nested more than");
  }
}
