package org.culprit.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.culprit.CausalModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GalileoTest extends ReaderTestCase {
  private static final String EVENTS = "a lambda=0.5 dorm=0; \"b\" prob = 1e-3 repl=1;\nc;";

  @ParameterizedTest
  @CsvSource({"and, 00000001", "OR, 01111111", "2of3, 00010111", "vot2, 00010111"})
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

  @Test
  void refusesWhatItWouldMisread() {
    assertRefused("m.dft", "toplevel T;\nT 2of4 a b c;" + EVENTS, "m.dft:2:", "has 3 inputs");
    assertRefused("m.dft", "toplevel T;\nT or a d;" + EVENTS, "m.dft:2:", "uses d");
    assertRefused("m.dft", "toplevel T;\nT or a\n" + EVENTS, "m.dft:2:", "must end with a ;");
    assertRefused("m.dft", "toplevel a;\na lambda=1\nb lambda=1;", "m.dft:2:", "must end with a ;");
    assertRefused("m.dft", "toplevel T; T vot=2 a b c;" + EVENTS, "takes only attributes");
    assertRefused("m.dft", "toplevel a;\na lambda=1 repl=2;", "repl makes a several events");
    assertRefused("m.dft", "\ntoplevel T;" + EVENTS, "m.dft:2:", "top event names T");
  }
}
