package org.culprit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "!a & b ^ c | d -> e <-> f; ((((!a & b) ^ c) | d) -> e) <-> f",
        "a <-> b -> c | d ^ e & !f; a <-> (b -> (c | (d ^ (e & !f))))",
        "a -> b -> c; a -> (b -> c)",
        "a <=> b <=> c; (a <-> b) <-> c",
        "~a && ¬b ∧ NOT c AND d; !a & !b & !c & d",
        "a || b ∨ c Or d xor e; a | b | c | (d ^ e)",
        "a=1=>b=0; a -> !b",
        "!a=0; !!a",
        "TRUE | false | 1 | 0; 1 | 0 | 1 | 0",
        "AtLeast(2, a, b & c, atleast); atleast(2, a, b & c, \"atleast\")",
        "10 & 1a & x.y & 原因 & कारण; 10 & 1a & x.y & 原因 & कारण",
        "\"a b\" & \"1\" & \"or\" & \"say \"\"x\"\"\"; \"a b\" & \"1\" & \"or\" & \"say \"\"x\"\"\""
      })
  void readsTheSyntax(String text, String printed) {
    assertThat(Expression.parse(text)).hasToString(printed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "a &; column 4: expected a name",
        "a b; column 3: expected an operator",
        "(a | b; column 1: this bracket is not closed",
        "a < b < c; column 7: comparisons do not chain",
        "a@b; column 2: unexpected character '@'",
        "\"a; column 1: this quote is not closed",
        "atleast(a, b); expected a whole number",
        "atleast(99999999999, b); expected a whole number"
      })
  void namesTheColumn(String text, String message) {
    assertThatThrownBy(() -> Expression.parse(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void printingAndParsingAreInverse() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      Expression expression =
          RandomExpressions.next(random, List.of("a", "not", "0", "x y", "\"", "#"), 4);
      assertThat(Expression.parse(expression.toString()))
          .isEqualTo(expression)
          .hasSameHashCodeAs(expression);
    }
  }

  @Test
  void nestingIsLimitedAndTheLimitWorks() {
    Expression deepest = Expression.variable("a");
    for (int i = 0; i < Expression.MAX_DEPTH; i++) {
      deepest =
          i % 2 == 0
              ? Expression.and(Expression.variable("a"), deepest)
              : Expression.or(Expression.constant(false), deepest);
    }
    CausalModel model = CausalModel.builder().input("a").equation("b", deepest.toString()).build();
    assertThat(model.equation("b")).isEqualTo(deepest);
    assertThat(model.in(Context.allTrue()).isTrue("b")).isTrue();
    for (String opening : List.of("(", "!", "a -> ", "atleast(1, ", "a | a & (")) {
      assertThatThrownBy(() -> Expression.parse(opening.repeat(100_000) + "a"))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("nested more than 500 deep");
    }
  }
}
