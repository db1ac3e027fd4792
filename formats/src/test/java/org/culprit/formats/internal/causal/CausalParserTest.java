package org.culprit.formats.internal.causal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Expression;
import org.culprit.Prior;
import org.culprit.Value;
import org.culprit.formats.Formulas;
import org.culprit.formats.ReaderTestCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CausalParserTest extends ReaderTestCase {
  private static final String SLIP_INPUTS = "input n, m in 1..9000\ninput flag, 10, 1.5\n";

  @Test
  void readsEveryKindOfStatement() {
    CausalModel model =
        parse(
            "m.causal",
            """
            top = (model &   # a comment
                "x # y") |
              exogenous
            model rock-throwing 2  # loosely named
            exogenous u,
              v=1
            exogenous w
            model = u
            exogenous =
              v
            "x # y" = w
            #@ label top "The ""top""\\ event"
            #@ description top "one"
            #@ description top "two"
            """);
    assertThat(model.name()).contains("rock-throwing 2");
    assertThat(model.equation("top")).hasToString("(\"model\" & \"x # y\") | \"exogenous\"");
    assertThat(model.preset("v")).contains(true);
    assertThat(model.label("top")).contains("The \"top\"\\ event");
    assertThat(model.description("top")).contains("one\ntwo");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "exogenous u/a = u/b = u & aa | a; m.causal:3:9: the equation of b uses aa",
        "exogenous u/a = u/ a = !u; m.causal:3:2: a is defined twice",
        "a = 1 & b/b = a; m.causal:1:9: the equations form a cycle",
        "exogenous u v; m.causal:1:13: expected a comma",
        "a = (1 & 0/b = 1; m.causal:1:5: this bracket is not closed",
        "a = 1/& 0; m.causal:2:1: expected a name",
        "a = 1 &; m.causal:1:8: expected a name",
        "or = 1; write a reserved word in double quotes",
        "input s in 0..9/x in 0..5 = 1 + s; m.causal:2:1: in the equation of x, its value can be 10 when s=9",
        "input s in 0..9/x in 0..9 =/ 9 % s; m.causal:3:6: in the equation of x, the divisor s",
        "input l in {red, green}/x = l = gren; m.causal:2:9: the equation of x uses gren",
        "input s in {0..5}; a range takes no braces",
        "input s in {1, red}; m.causal:1:12: the domain mixes",
        "exogenous s=7 in 0..5; m.causal:1:11: '7' is not in the domain 0..5",
        "input a/x = if a then 1/y = a; m.causal:2:5: this if has no 'else'",
        "input j in {a, full-time}; m.causal:1:20: expected a comma or } but found '-'. Put a symbol that has a space or a sign in double quotes, as in \"full-time\".",
        "input j in {a, on call}; as in \"on call\"",
        "input j in {a, \"full-time\"}/x = j = full-time; a hyphen needs quotes: \"full-time\"",
        "input a/P(b) = 0.1; m.causal:2:1: a prior names b, which is not in the model",
        "input a/x = a/P(x) = 0.1; m.causal:3:1: a prior names x, which has an equation",
        "input a/P(a) = 1.5; m.causal:2:8: 1.5 is not a probability",
        "input a/P(a) = 0,5; with a decimal point",
        "input a/P(a=1) = 0.5; expected a prior such as P(a) = 0.01",
        "input a/P(a) = 0.1/P(a) = 0.1; m.causal:3:1: a has two priors",
        "input a in 0..9/P(a) = 0.1; m.causal:2:1: in the prior of a, one probability suits only",
        "input a: 0..9; A domain is written x in 0..100",
        "# nothing; there are no equations"
      })
  void errorsGiveLineAndColumn(String text, String message) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      assertRefused("m.causal", text.replace("/", lineEnd), message);
    }
  }

  @Test
  void readsAndWritesDomains() throws IOException {
    CausalModel model =
        parse(
            "m.causal",
            """
            input a, b in -40..-1, light in {red,
              "a b"}, wet
            exogenous limit=50 in {0, 50}, mode in {on, off} = off
            input in 0 .. 9 = 7
            "22" in 0..99 = if wet
              then input *
                2
              else
                limit
            copy in 0..99 = "22"
            in = light in
              {red}
            """);
    assertThat(
            Stream.of("a", "b", "light", "wet", "limit", "input")
                .map(name -> model.domain(name).toString()))
        .containsExactly("-40..-1", "-40..-1", "{red, \"a b\"}", "0..1", "{0, 50}", "0..9");
    assertThat(model.presetValue("mode")).contains(Value.symbol("off"));
    Context context = Context.parse("a=-1,b=-2,light=red,wet=1");
    assertThat(model.in(context).value("copy")).isEqualTo(Value.of(14));
    CausalModel again = parse("m.causal", causal(model));
    assertThat(again.in(context).values()).isEqualTo(model.in(context).values());
    assertThat(causal(again)).isEqualTo(causal(model));
  }

  @Test
  void readsAndWritesPriorsUnitsAndDecimals() throws IOException {
    CausalModel model =
        parse(
            "m.causal",
            """
            input a, b, c, d in 0..1, light in {red, "a b"}, heat in -5.0..25.0
            exogenous P, uniform=0.5 in {0.25, 0.5}
            P(a) = 1%
            P(b) = 1e-2   # the same
            P(c_exo) = 1/100
            P(light) = {red: 1/3,
                        "a b": 2/3}
            P(heat) = {-5..-0.1: 0.25, 0: 0.25, 0.1..25: 50%}
            P(uniform) = uniform
            round in 0.0..9.9 = if heat < 0 then 0 else if heat < 9 then round(uniform, 1) else 9.9
            other = round > 0.25
            #@ unit heat °C
            #@ unit uniform "%"
            #@ tops round, other
            #@ mission-time 1.5e3 "hours"
            #@ prior-problem d "its rate is missing"
            """);
    assertThat(warnings).isEmpty();
    for (CausalModel each : List.of(model, parse("m.causal", causal(model)))) {
      assertThat(List.of("a", "b", "c")).map(each::prior).containsOnly(Optional.of(Prior.of(0.01)));
      assertThat(each.prior("light").orElseThrow().source()).isEqualTo("the model's file");
      assertThat(each.prior("light")).isEqualTo(model.prior("light"));
      assertThat(each.prior("heat").orElseThrow().parts(each.domain("heat")))
          .hasToString("[-5.0..-0.1: 0.25, 0.0: 0.25, 0.1..25.0: 0.5]");
      assertThat(each.prior("uniform")).contains(Prior.uniform());
      assertThat(each.priorProblem("d")).contains("its rate is missing");
      assertThat(List.of("heat", "heat_exo", "uniform"))
          .map(name -> each.unit(name).orElseThrow())
          .containsExactly("°C", "°C", "%");
      assertThat(each.topEvents()).containsExactly("round", "other");
      assertThat(each.missionTime()).hasValue(1500);
      assertThat(each.missionTimeUnit()).contains("hours");
      assertThat(each.presetValue("uniform").orElseThrow()).hasToString("0.50");
      assertThat(each.equation("round")).isEqualTo(model.equation("round"));
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void aDecimalIsNotWrittenAsTheNameOfAVariable() throws IOException {
    Expression half = Expression.of(Value.of(new BigDecimal("0.5")));
    CausalModel model =
        CausalModel.builder()
            .input("0.5")
            .equation(
                "x", Expression.of(Expression.Operator.LESS, Expression.variable("0.5"), half))
            .build();
    assertThat(parse("m.causal", causal(model)).in(Context.allFalse()).isTrue("x")).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "x = flag > 90; flag has no domain",
        "x = 0.5 < flag; as in flag in 0.0..100.0",
        "x = n = 2.5; n can never be 2.5",
        "x = 10 + n >= 2; 10 is read as a number, but the model also has a variable",
        "x = n > 1.5; 1.5 is read as the variable",
        "x = n > 2031-12-09; 2031-12-09 looks like a date",
        "x = n > 9-12-2031; 9-12-2031 looks like a date",
        "x = n / m * 100 > 35; n / m is rounded down before it is multiplied",
        "x = 7 * (n / 100) > 35; n / 100 is rounded down before it is multiplied",
        "x = n > m * (3 / 4); 3 / 4 is rounded down to 0",
        "x = min(n, 12,570) > m; 12,570 is read as several numbers",
        "x = n in {2,000}; 2,000 is read as several numbers",
        "x = n in {3-7}; 3-7 is read as a subtraction",
        "x = n * 5% m > 2; 5% is not a percentage here",
        "x = atleast(3, flag, !flag); has only 2 operands, so it is never true",
        "x = clamp(n, 9, 2) > m; is always 9",
        "x = n > 50.000; 50.000 is read as 50"
      })
  void warnsOfALikelySlipInAFileAndInAFormula(String equation, String warning) {
    CausalModel model = parse("m.causal", SLIP_INPUTS + equation);
    assertThat(warnings).singleElement().asString().startsWith("m.causal:3:").contains(warning);
    warnings.clear();
    Formulas.read(equation.substring("x = ".length()), model, warnings::add);
    assertThat(warnings).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x = n / m * 100.0 > 35",
        "x = floor(n / m) * 100 > 35",
        "x = n * 100 / m > 35",
        "x = n / m * m = n",
        "x = n / 15 * 4 > 8 / 4",
        "x = n > 2031 - 12 - 9",
        "x = n in {100,200,300} | max(5-2, n) > 3",
        "x = \"10\" + \"1.5\" > n % 2 & 10"
      })
  void doesNotWarnOfWhatIsMeant(String equation) {
    parse("m.causal", SLIP_INPUTS + equation);
    assertThat(warnings).isEmpty();
  }

  @Test
  void warnsOfRangesThatLeaveOutTheDecimalsBetweenThem() {
    parse("m.causal", "input t in 0.0..9.0\nP(t) = {0..4: 0.5, 5..9: 0.5}");
    assertThat(warnings).singleElement().asString().contains("2:1", "end the range at 4.9");
  }

  @Test
  void anAnnotationMayHaveAnySpaces() {
    assertThat(parse("m.causal", "a = 1\n#@\u00a0label\u00a0a\t\"x y\"").label("a"))
        .contains("x y");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#@ label b \"x\"",
        "#@ what?",
        "#@",
        "#@label a \"x\"",
        "# @ label a \"x\"",
        "#@ label a two words",
        "#@ label a “x”",
        "#@ unit a",
        "#@ mission-time soon",
        "#@ prior-problem a \"x\""
      })
  void aFaultyAnnotationIsStillAComment(String line) {
    assertThat(parse("m.causal", "a = 1\n" + line).label("a")).isEmpty();
    assertThat(warnings).singleElement().asString().startsWith("m.causal:2:1: annotation ignored");
  }

  @Test
  void anExogenousTopEventIsPassedOver() {
    CausalModel model = parse("m.causal", "exogenous u\na = u\n#@ tops a, u\n#@ label\"a\" \"y\"");
    assertThat(model.topEvents()).containsExactly("a");
    assertThat(warnings).singleElement().asString().contains("a top event must have an equation");
  }

  @Test
  void theLastTopEventWinsWithAWarning() {
    assertThat(parse("m.causal", "a = 1\nb = 0\n#@ top a\n#@ top b").topEvents())
        .containsExactly("b");
    assertThat(warnings).singleElement().asString().contains("#@ tops a, b");
  }

  @Test
  void ofSeveralTopEventsTheOneThatNothingReadsIsTheDefaultEffect() {
    CausalModel model = parse("m.causal", "input a\nb = !a\nc = !b\n#@ tops b, c");
    assertThat(Formulas.topEvent(model, warnings::add)).hasToString("c");
    assertThat(warnings).singleElement().asString().contains("top events are b, c");
  }

  @Test
  void aChainOfAMillionIsOrdinary() {
    StringBuilder text = new StringBuilder("exogenous v0\n");
    for (int i = 1_000_000; i > 0; i--) {
      text.append("v").append(i).append(" = !v").append(i - 1).append('\n');
    }
    assertThat(parse("m.causal", text.toString()).in(Context.allTrue()).isTrue("v1000000"))
        .isTrue();
  }
}
