package org.culprit.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchTest extends ReaderTestCase {
  private static final String INPUTS = "# header\nINPUT(a)\ninput( b )\nINPUT(c)\nOUTPUT(1)\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "AND(a, b, c); 00000001", "nand(a,b); 11111100", "OR(a, b); 00111111",
            "NOR(a, b); 11000000",
        "XOR(a, b, c); 01101001", "XNOR(a, b); 11000011", "NOT(c); 10101010",
            "BUFF(c) # copy; 01010101"
      })
  void readsEveryGate(String gate, String table) {
    assertThat(truthTable(parse("circuit", INPUTS + "1 = " + gate), "1")).isEqualTo(table);
  }

  @Test
  void errorsNameTheLine() {
    assertRefused("m.bench", INPUTS + "1 = DFF(a)", "m.bench:6: DFF makes the circuit sequential");
    assertRefused("m.bench", INPUTS + "1 = NOT(a, b)", "m.bench:6: NOT takes one input");
    assertRefused("m.bench", INPUTS + "1 = AND(a, d)", "m.bench:6:", "uses d");
    assertRefused("m.bench", INPUTS + "1 = AND(a,", "m.bench:6: expected");
    assertRefused(
        "m.bench", INPUTS + "OUTPUT(2)\n1 = NOT(a)", "m.bench:6: the output 2 has no gate");
  }

  @Test
  void aGateMayHaveAHundredThousandInputs() {
    assertThat(
            parse("m.bench", INPUTS + "1 = AND(" + "a, ".repeat(99_999) + "b)")
                .equation("1")
                .operands())
        .hasSize(100_000);
  }
}
