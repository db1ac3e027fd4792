package org.culprit.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CausalParserTest extends ReaderTestCase {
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
        "# nothing; there are no equations"
      })
  void errorsGiveLineAndColumn(String text, String message) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      assertRefused("m.causal", text.replace("/", lineEnd), message);
    }
  }

  @Test
  void aFaultyAnnotationIsStillAComment() {
    assertThat(parse("m.causal", "a = 1\n#@ label b \"x\"\n#@ what?").endogenous())
        .containsExactly("a");
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("annotation ignored"));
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
