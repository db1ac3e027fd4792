package org.culprit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenPsaTest extends ReaderTestCase {
  private static final String AB = "<basic-event name='a'/><basic-event name='b'/>";
  private static final String ABC = AB + "<basic-event name='c'/>";

  @TempDir Path folder;

  private static String gate(String name, String formula) {
    return "<define-gate name='" + name + "'>" + formula + "</define-gate>\n";
  }

  private static String tree(String body) {
    return "<opsa-mef><define-fault-tree name='T'>\n" + body + "</define-fault-tree></opsa-mef>";
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {
        "<and>ABC</and>, 00000001",
        "<or>ABC</or>, 01111111",
        "<nand>ABC</nand>, 11111110",
        "<nor>ABC</nor>, 10000000",
        "<xor>ABC</xor>, 01101001",
        "<iff>AB</iff>, 11000011",
        "<iff>ABC</iff>, 01101001",
        "<imply>AB</imply>, 11110011",
        "<atleast min='2'>ABC</atleast>, 00010111",
        "<cardinality min='1' max='2'>ABC</cardinality>, 01111110",
        "<cardinality min='0' max='1'>ABC</cardinality>, 11101000",
        "<not><or>AB<constant value='false'/></or></not>, 11000000",
        "<constant value='true'/>, 11111111",
        "<event name='c' type='basic-event'/>, 01010101"
      })
  void readsEveryConnective(String formula, String table) {
    CausalModel model =
        parse("m.xml", tree(gate("top", formula.replace("ABC", ABC).replace("AB", AB))));
    assertThat(truthTable(model, "top")).isEqualTo(table);
    assertThat(model.endogenous()).isSubsetOf("top", "a", "b", "c");
  }

  @Test
  void privateNamesStayApart() {
    String valve =
        gate("valve", "<basic-event name='%s'/>")
            + "<define-gate name='%s' role='public'><event name='valve'/></define-gate>";
    CausalModel model =
        parse(
            "m.xml",
            tree(
                gate(
                        "top",
                        "<and><gate name='left'/><not><gate name='R.valve'/></not><gate name='T.L.valve'/></and>")
                    + "<define-component name='L' role='private'>"
                    + valve.formatted("a", "left")
                    + "</define-component>"
                    + "<define-component name='R' role='private'>"
                    + valve.formatted("b", "right")
                    + "</define-component>"));
    assertThat(model.equation("top")).hasToString("left & !T.R.valve & T.L.valve");
    assertThat(truthTable(model, "top")).isEqualTo("00001100");
  }

  @Test
  void aContextMayOverrideAHouseEvent() {
    CausalModel model =
        parse(
            "m.xml",
            tree(
                gate(
                        "top",
                        "<label>Top\n  event</label><and><event name='h'/><basic-event name='a'/></and>")
                    + "<define-house-event name='h'><constant value='true'/></define-house-event>"
                    + "<define-basic-event name='spare'><float value='0.1'/></define-basic-event>"));
    assertThat(model.in(Context.parse("*=0,a=1")).isTrue("top")).isTrue();
    assertThat(model.in(Context.parse("*=1,h=0")).isTrue("top")).isFalse();
    assertThat(model.inputs()).containsExactlyInAnyOrder("a", "spare");
    assertThat(model.topEvents()).containsExactly("top");
    assertThat(model.label("top")).contains("Top event");
  }

  @Test
  void warnsByNameOfWhatItLeavesOut() {
    parse(
        "m.xml",
        tree(
            gate("top", "<and>" + AB + "<event name='mystery'/></and>")
                + "<define-CCF-group name='Pumps' model='beta-factor'><members>"
                + AB
                + "</members></define-CCF-group>"
                + "<define-substitution name='Swap'/>"));
    assertThat(warnings).hasSize(3);
    assertThat(String.join("\n", warnings))
        .contains("common-cause group Pumps", "substitution Swap", "basic events: mystery");
  }

  @Test
  void anUndefinedBasicEventAmongDefinedOnesMayBeASlip() {
    parse(
        "m.xml",
        tree(gate("top", "<basic-event name='pumpA'/>") + "<define-basic-event name='PumpA'/>"));
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("m.xml:2:", "pumpA. Did you mean PumpA?");
  }

  @Test
  void errorsNameTheLine() {
    assertRefused(
        "m.xml", "<opsa-mef><define-event-tree name='E'/></opsa-mef>", "only event trees");
    assertRefused(
        "m.xml",
        tree(gate("pumps", "<gate name='pump'/>")),
        "m.xml:2: the gate pump is not defined");
    assertRefused(
        "m.xml", tree(gate("g", "<pand>" + AB + "</pand>")), "m.xml:2: <pand> is not a formula");
    assertRefused("m.xml", tree(gate("g", "<and/>")), "has no operands");
    assertRefused(
        "m.xml", tree(gate("g", "<or>" + AB + "</or>").repeat(2)), "m.xml:3: g is defined twice");
    assertRefused("m.xml", tree(gate("g", "<gate name='g'/>")), "m.xml:2:", "cycle");
    assertRefused("m.xml", tree("<define-gate name='g'>\n</and>"), "m.xml:3: not well-formed");
    assertRefused(
        "m.xml",
        tree(gate("g", "<not>".repeat(5000) + "<event name='a'/>" + "</not>".repeat(5000))),
        "nested more than 500");
    assertRefused("m.xml", "<opsa-mef>" + "<a>".repeat(1_000_000), "nested more than 100000");
  }

  @Test
  void aModelMayBeSplitOverFiles() throws IOException {
    Path rest =
        Files.writeString(folder.resolve("the rest.xml"), tree(gate("g", "<or>" + AB + "</or>")));
    String top = tree(gate("top", "<gate name='g'/>"));
    for (String include :
        List.of(
            "",
            "<include file='the rest.xml'/>",
            "<xi:include xmlns:xi='http://www.w3.org/2001/XInclude' href='the%20rest.xml' xpointer='xpointer(/opsa-mef/*)'/>")) {
      Path main =
          Files.writeString(
              folder.resolve("main.xml"), top.replace("</opsa-mef>", include + "</opsa-mef>"));
      assertThat(truthTable(reader.read(List.of(main, rest)), "top")).isEqualTo("00111111");
      if (!include.isEmpty()) {
        assertThat(truthTable(reader.read(main), "top")).isEqualTo("00111111");
      }
    }
  }

  @Test
  void includesStayLocalAndFinite() throws IOException {
    for (String remote :
        List.of(
            "http://localhost/a.xml",
            "jar:file:a!/b",
            "//localhost/share/a.xml",
            "\\\\localhost\\a.xml")) {
      assertRefused("m.xml", tree("<include file='" + remote + "'/>"), "not a local path");
    }
    Path loop = Files.writeString(folder.resolve("loop.xml"), tree("<include file='loop.xml'/>"));
    assertThatThrownBy(() -> reader.read(loop)).hasMessageContaining("cycle");
  }

  @Test
  void entitiesAndDtdsAreNeverLoaded() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "<<< not a DTD");
    String body = tree(gate("top", "<label>%s</label><basic-event name='a'/>"));
    assertRefused(
        "m.xml",
        "<!DOCTYPE opsa-mef [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>" + body.formatted("&e;"),
        "A DTD is never read");
    assertThat(
            parse(
                    "m.xml",
                    "<!DOCTYPE opsa-mef SYSTEM '" + secret.toUri() + "'>" + body.formatted("fine"))
                .label("top"))
        .contains("fine");
  }
}
