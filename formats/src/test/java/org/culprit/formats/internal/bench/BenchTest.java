package org.culprit.formats.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.culprit.CausalModel;
import org.culprit.formats.Formulas;
import org.culprit.formats.ModelWriter;
import org.culprit.formats.ReaderTestCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchTest extends ReaderTestCase {
  @Test
  void everyOutputIsATopEventAndStaysOneWhenConverted() throws IOException {
    CausalModel model =
        parse("m.bench", "INPUT(a)\nINPUT(b)\nOUTPUT(x)\nOUTPUT(y)\nx = OR(a, b)\ny = AND(x, b)");
    assertThat(model.topEvents()).containsExactly("x", "y");
    assertThat(Formulas.topEvent(model, warnings::add)).hasToString("y");
    assertThat(warnings).hasSize(1);
    for (ModelWriter writer : List.of(ModelWriter.CAUSAL, ModelWriter.CAUSALMODEL)) {
      assertThat(parse("back", written(model, writer)).topEvents()).containsExactly("x", "y");
    }
  }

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

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "vdd; 11111111",
        "gnd; 00000000",
        "AND(a, vdd); 00001111",
        "OR(gnd, b); 00110011",
        "NXOR(a, b); 11000011",
        "LUT 0x2 ( a, b ); 00001100",
        "LUT 0x1 (c); 10101010",
        "LUT 0x1 ( ); 11111111"
      })
  void readsWhatAbcWrites(String gate, String table) {
    assertThat(truthTable(parse("m.bench", INPUTS + "1 = " + gate), "1")).isEqualTo(table);
    assertThat(warnings).isEmpty();
  }

  @Test
  void everyLookupTableOfThreeInputsHasItsBits() {
    for (int bits = 0; bits < 256; bits++) {
      String gate = "1 = LUT 0x" + Integer.toHexString(bits) + " (c, b, a)";
      String lowestLast =
          new StringBuilder(truthTable(parse("m.bench", INPUTS + gate), "1")).reverse().toString();
      assertThat(Integer.parseInt(lowestLast, 2)).isEqualTo(bits);
    }
    assertThat(parse("m.bench", INPUTS + "1 = LUT 0x80 (a, b, c)").equation("1"))
        .hasToString("a & b & c");
    assertRefused("m.bench", INPUTS + "1 = LUT 0x80 (a, b)", "m.bench:6:", "more than the 4 bits");
    assertRefused("m.bench", INPUTS + "1 = LUT 8 (a, b)", "m.bench:6:", "hexadecimal");
  }

  @Test
  void aMuxSelectsWithItsFirstInputAndSaysSoOnce() {
    assertThat(truthTable(parse("m.bench", INPUTS + "1 = MUX(a, b, c)\n2 = mux(b, a, c)"), "1"))
        .isEqualTo("01010011");
    assertThat(warnings).singleElement().asString().contains("m.bench:6:", "a when s is 1");
    assertRefused("m.bench", INPUTS + "1 = MUX(a, b)", "MUX takes three inputs, not 2");
  }

  @Test
  void aRailThatIsDrivenIsAnOrdinaryNet() {
    assertThat(truthTable(parse("m.bench", INPUTS + "1 = BUF(vdd)\nvdd = NOT(a)"), "1"))
        .isEqualTo("11110000");
    assertThat(parse("m.bench", INPUTS + "1 = BUF(gnd)\nINPUT(gnd)").equation("1"))
        .hasToString("gnd");
  }
}
