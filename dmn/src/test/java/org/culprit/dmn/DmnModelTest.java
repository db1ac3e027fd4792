package org.culprit.dmn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.culprit.AdviceOptions;
import org.culprit.Culprit;
import org.culprit.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DmnModelTest {
  private static final Culprit CULPRIT = Culprit.create();
  private static final Map<String, Object> DECLINED =
      Map.of(
          "Applicant", Map.of("Score", 640, "Income", 3000, "Housing", "renting"), "Payment", 900);

  @TempDir Path folder;

  private static DmnModel loan() {
    return DmnModel.read(
        Path.of(System.getProperty("culprit.test.root"), "examples/loan.dmn"), warning -> {});
  }

  private DmnModel model(Dialect dialect, String... elements) throws IOException {
    return DmnModel.read(
        Xml.write(
            folder.resolve("m.dmn"),
            Xml.input("x", "number"),
            Xml.input("y", "number"),
            String.join("", elements)),
        dialect,
        warning -> {});
  }

  private DmnModel literal(String text) throws IOException {
    return model(Dialect.STANDARD, Xml.decision("D", Xml.literal(text), "x", "y"));
  }

  @Test
  void namesTheRuleThatMatchedAndTheCellThatFailed() {
    DmnAnswer why = loan().why(CULPRIT, DECLINED);
    assertThat(why.results()).containsEntry("Risk", "medium").containsEntry("Decision", "Declined");
    assertThat(why.changes())
        .contains(
            new DmnAnswer.Change(
                "Decision", Map.of("Payment", BigDecimal.valueOf(750)), "Approved"));
    assertThat(why.text())
        .contains(
            "by rule 3 (Too risky for this payment)",
            "It fails on Credit score, which is 640 where the cell has >= 680.");
    assertThat(why.html())
        .contains("<td class=\"failed\">✗ &gt;= 680</td>", "<tr class=\"fired\">");
  }

  @Test
  void advisesUnderRulesAndDomains() {
    AdviceOptions options =
        AdviceOptions.standard().withRule("* never").withRule("Applicant.Income up");
    assertThat(loan().advise(CULPRIT, DECLINED, null, options).changes())
        .containsExactly(
            new DmnAnswer.Change(
                "Decision", Map.of("Applicant.Income", BigDecimal.valueOf(3600)), "Approved"));
    assertThat(
            loan()
                .withDomain("Applicant.Income", "0..3500")
                .advise(CULPRIT, DECLINED, "Decision = \"Approved\"", options)
                .headline())
        .startsWith("No allowed change");
  }

  @Test
  void printsATemplateThatItReads() {
    assertThat(loan().template())
        .isEqualTo(
            "{\"Applicant\":{\"Score\":null,\"Housing\":null,\"Income\":null},\"Payment\":null}");
    assertThat(loan().evaluate(new DmnEngine().request(loan().template(), "t", 1)).results())
        .containsEntry("Risk", null);
  }

  @Test
  void doesNotClearWhatItOnlyEvaluates() throws IOException {
    DmnAnswer why = literal("sqrt(x) + y > 5").why(CULPRIT, Map.of("x", 16, "y", 2));
    assertThat(why.responsibility()).containsOnlyKeys("y");
    assertThat(why.notExamined().get("x")).contains("sqrt");
  }

  @Test
  void followsFeelWhereExactArithmeticDiffers() throws IOException {
    DmnAnswer why = literal("x / 3 * 3 = 1").why(CULPRIT, Map.of("x", 1, "y", 0));
    assertThat(why.results()).containsEntry("D", false);
    assertThat(why.notExamined()).containsOnlyKeys("x");
    assertThat(literal("decimal(x / 2, 0) > 2").why(CULPRIT, Map.of("x", 5, "y", 0)).changes())
        .containsExactly(new DmnAnswer.Change("D", Map.of("x", BigDecimal.valueOf(6)), true));
  }

  @Test
  void countsNoChangeThatOnlyGivesNull() throws IOException {
    DmnAnswer why = literal("if x > 0 then 1 else null").why(CULPRIT, Map.of("x", 1, "y", 0));
    assertThat(why.responsibility()).isEmpty();
    assertThat(why.notExamined()).isEmpty();
  }

  @Test
  void changesDatesByDays() throws IOException {
    DmnModel model =
        model(
            Dialect.STANDARD,
            Xml.input("d", "date"),
            Xml.decision("D", Xml.literal("d < date(\"2024-03-01\")"), "d"));
    assertThat(model.why(CULPRIT, Map.of("d", "2024-05-05")).changes())
        .containsExactly(new DmnAnswer.Change("D", Map.of("d", LocalDate.of(2024, 2, 29)), true));
  }

  @ParameterizedTest
  @CsvSource({"STANDARD, 1", "CAMUNDA, 3"})
  void countsAsEachEngineDoes(Dialect dialect, BigDecimal count) throws IOException {
    String table =
        Xml.table("COLLECT/COUNT", "n", "", List.of("x", "> 1 | 7", "> 2 | 7", "x > 2 | 8"));
    assertThat(model(dialect, Xml.decision("D", table, "x")).evaluate(Map.of("x", 5)).results())
        .containsEntry("D", count);
  }

  @Test
  void endsATestWithInWhereCamundaDoes() throws IOException {
    DmnModel model =
        model(Dialect.CAMUNDA, Xml.decision("D", Xml.literal("x in [1..3] and y in (2) or y > 8")));
    assertThat(model.evaluate(Map.of("x", 2, "y", 2)).results()).containsEntry("D", true);
    assertThat(model.evaluate(Map.of("x", 4, "y", 2)).results()).containsEntry("D", false);
    DmnModel doubled = model(Dialect.CAMUNDA, Xml.decision("D", Xml.literal("x == y")));
    assertThatThrownBy(() -> doubled.evaluate(Map.of())).hasMessageContaining("one equals sign");
  }

  @Test
  void readsALocalImport() throws IOException {
    Xml.write(
        folder.resolve("lib.dmn"),
        Xml.input("z", "number"),
        Xml.decision("Twice", Xml.literal("2 * z"), "z"));
    DmnModel model =
        model(
            Dialect.STANDARD,
            "<import name=\"lib\" namespace=\"urn:lib.dmn\" importType=\"https://www.omg.org/spec/DMN/20191111/MODEL/\"/>",
            Xml.decision("D", Xml.literal("lib.Twice > 7"), "Twice")
                .replace("#Twice", "urn:lib.dmn#Twice"));
    assertThat(model.why(CULPRIT, Map.of("lib", Map.of("z", 1))).changes())
        .containsExactly(new DmnAnswer.Change("D", Map.of("lib.z", BigDecimal.valueOf(4)), true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{f: function(a) external {java: {class: \"java.lang.Math\", method signature: \"cos(double)\"}}, r: f(x)}.r | never run",
        "string(x.class) | never run",
        "[x][class != null] | never run",
        "x.signum | never run",
        "sort([x, y], function(a, b) a.signum < b.signum) | never run",
        "[x].signum | never run",
        "[{a: [x]}].a.size | never run",
        "for i in [{a: x}] return i.a.signum | never run",
        "[x][signum > 0] | never run",
        "decision table([\"o\"], [\"x\"], null, null, [[1, 2]], \"U\", null) | never run",
        "z + 1 | the name z is unknown",
        "nothing(x) | the function nothing is unknown"
      })
  void refusesByName(String text, String message) {
    assertThatThrownBy(() -> literal(text).evaluate(Map.of("x", 1, "y", 1)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesOnlyTheDecisionThatNeedsAScript() throws IOException {
    String script =
        "<literalExpression expressionLanguage=\"groovy\"><text>x</text></literalExpression>";
    DmnModel model =
        model(Dialect.CAMUNDA, Xml.decision("S", script), Xml.decision("D", Xml.literal("x + 1")));
    assertThat(model.evaluate(Map.of("x", 1)).text())
        .contains("D is 2.", "S is refused", "scripts are never run");
  }

  @Test
  void namesTheCellOrTheInputAtFault() throws IOException {
    DmnModel model =
        model(
            Dialect.STANDARD,
            Xml.decision("D", Xml.table("FIRST", "n", "", List.of("x", "1 | 1", "[2.. | 2")), "x"));
    assertThatThrownBy(() -> model.evaluate(Map.of("x", 1)))
        .hasMessageContaining("D, rule 2, cell x: '[2..' is not valid FEEL");
    assertThatThrownBy(() -> loan().evaluate(Map.of("Payment", "much")))
        .hasMessageContaining("the input Payment must be a number");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "count([{class: x}, {class: 2}][class = 1]) = 1",
        "(for t in [{size: x}] return t.size)[1] = 1",
        "date(2024, x, 5).day = 5",
        "[1, 2][item > x][1] = 2",
        "{range: x, r: sqrt(range)}.r = 1"
      })
  void readsThePropertiesThatFeelDefines(String text) throws IOException {
    assertThat(literal(text).evaluate(Map.of("x", 1, "y", 1)).results()).containsEntry("D", true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{l: [\"A\", \"B\"], r: s in l}.r | s",
        "s = upper case(\"a\") | s",
        "s = upper case(t) | s",
        "{l: [5000, 6000], r: x in l}.r | x",
        "x > sum([3000, 4000]) | x"
      })
  void findsWhatAnInputIsComparedWith(String text, String cause) throws IOException {
    DmnModel model =
        model(
            Dialect.STANDARD,
            Xml.input("s", "string"),
            Xml.input("t", "string"),
            Xml.decision("D", Xml.literal(text), "s", "t", "x"));
    assertThat(model.why(CULPRIT, Map.of("s", "z", "t", "a", "x", 1)).responsibility())
        .containsOnlyKeys(cause);
  }

  @Test
  void namesAContextThatIsReadWholeAsNotExamined() throws IOException {
    DmnModel model =
        model(
            Dialect.STANDARD,
            Xml.input("a", ""),
            Xml.decision("D", Xml.literal("get value(a, \"p\") > 3 and a.q > 3"), "a"));
    assertThat(model.why(CULPRIT, Map.of("a", Map.of("p", 1, "q", 5))).notExamined())
        .containsOnlyKeys("a", "a.q");
  }

  @Test
  void rulesOutNoGoalWhileInputsAreNotExamined() throws IOException {
    DmnAnswer advice =
        literal("sqrt(x) > 5")
            .advise(CULPRIT, Map.of("x", 1, "y", 0), "D = true", AdviceOptions.standard());
    assertThat(advice.json()).contains("\"possible\":null");
    assertThat(advice.headline()).endsWith("Not examined: x.");
  }

  @Test
  void advisesHowToGetAnItemOfAList() throws IOException {
    String table = Xml.table("COLLECT", "n", "", List.of("x | y", "> 5 | - | 1", "- | > 5 | 2"));
    DmnAnswer advice =
        model(Dialect.STANDARD, Xml.decision("D", table, "x", "y"))
            .advise(
                CULPRIT, Map.of("x", 7, "y", 1), "list contains(D, 2)", AdviceOptions.standard());
    assertThat(advice.changes())
        .extracting(DmnAnswer.Change::inputs)
        .containsExactly(Map.of("y", BigDecimal.valueOf(6)));
  }

  @Test
  void statesTheStepThatWasAssumed() throws IOException {
    DmnAnswer why = literal("x * 2 = 0.5 and y > 0.5").why(CULPRIT, Map.of("x", 1, "y", 1));
    assertThat(why.text())
        .contains("x in 0..1000, in steps of 1", "y in 0.0..1000.0, in steps of 0.1");
    assertThat(why.json()).contains("\"assumed\":{\"x\":\"0..1000\",");
  }

  @ParameterizedTest
  @EnumSource(Dialect.class)
  void readsEveryInputBehindWhatItOnlyEvaluates(Dialect dialect) throws IOException {
    DmnAnswer why =
        model(dialect, Xml.decision("D", Xml.literal("sum([x, y]) + modulo(x, y)"), "x", "y"))
            .why(CULPRIT, Map.of("x", 7, "y", 5));
    assertThat(why.results()).containsEntry("D", BigDecimal.valueOf(14));
    assertThat(why.notExamined()).containsOnlyKeys("x", "y");
  }

  @Test
  void namesTheCellThatWouldReachJava() throws IOException {
    DmnModel model =
        model(
            Dialect.STANDARD,
            Xml.decision("D", Xml.table("FIRST", "n", "", List.of("x", "?.signum > 0 | 1")), "x"));
    assertThatThrownBy(() -> model.evaluate(Map.of("x", 1)))
        .hasMessageContainingAll("D, rule 1, cell x", "never run");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{x: x}.x",
        "[{x: x}][1].x",
        "(for x in [x] return x)[1]",
        "sum([x, count(for x in [] return x)])"
      })
  void readsAnInputWhoseNameIsDefinedAgain(String text) throws IOException {
    for (Dialect dialect : Dialect.values()) {
      DmnAnswer why =
          model(dialect, Xml.decision("D", Xml.literal(text), "x")).why(CULPRIT, Map.of("x", 7));
      assertThat(why.results()).containsEntry("D", BigDecimal.valueOf(7));
      assertThat(Sets.union(why.responsibility().keySet(), why.notExamined().keySet()))
          .containsExactly("x");
    }
  }
}
