package org.culprit.formats.internal.causalmodel;

import static org.assertj.core.api.Assertions.assertThat;

import org.culprit.formats.ReaderTestCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CausalModelJsonTest extends ReaderTestCase {
  private static String with(String formula) {
    return """
        {"exos": ["a_exo", "b_exo", "c_exo"], "endos": [{"name": "top", "formula": "%s"},
          {"name": "a", "formula": "a_exo"}, {"name": "b", "formula": "b_exo"}, {"name": "c", "formula": "c_exo"}]}
        """
        .formatted(formula);
  }

  @ParameterizedTest
  @CsvSource({
    "~a & b | c, 01110101",
    "a => b => c, 11111101",
    "a <=> b | c, 10000111",
    "~(a | $false) & $true, 11110000",
    "a + b + c >= 2, 00010111",
    "~a + b = 1, 11000011",
    "2*a - b + c > 0, 01001111",
    "a + b < 2 & c, 01010100",
    "a + -1*b <= -1, 00110000",
    "a - -1*b >= 2, 00000011",
    "~a + b >= 1, 11110011",
    "~ a + b >= 1, 11000000",
    "~~a + b >= 1, 00001100",
    "~ 2*a + b >= 2, 11110000",
    "~ a = 1 | c, 11110101",
    "~ a & ~ b, 11000000"
  })
  void readsLogicNgSyntax(String formula, String table) {
    assertThat(truthTable(parse("m.causalmodel", with(formula)), "top")).isEqualTo(table);
  }

  @Test
  void errorsNameThePlace() {
    assertRefused("m.json", with("a &"), "m.json: the formula of top: expected a name");
    assertRefused("m.json", with("!a"), "unexpected '!'");
    assertRefused("m.json", with("(".repeat(100_000)), "nested more than");
    assertRefused("m.json", "{\"exos\": [],\n\"endos\": [}", "m.json:2:", "not valid JSON");
    assertRefused(
        "m.json",
        "{\"exos\": " + "[".repeat(100_000),
        "m.json:1:",
        "nesting depth",
        "limit of 1000");
    assertRefused("m.json", "{\"exos\": []}", "\"endos\" is missing");
  }

  @Test
  void warnsOfFieldsThatWouldHaveChangedTheModel() {
    parse(
        "m.json",
        with("a").replaceFirst("\\{", "{\"preset\": {}, \"presets\": {\"a\": 1}, \"author\": 1,"));
    assertThat(warnings).hasSize(2);
    assertThat(String.join("\n", warnings))
        .contains("preset of a is ignored", "Did you mean presets?");
  }

  @Test
  void anArrayIsNamedAsSuch() {
    assertRefused("m.json", "\n[" + with("a") + "]", "m.json:2:", "JSON array", "object");
  }
}
