package org.culprit.formats.internal.openpsa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.formats.ReaderTestCase;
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
        "<and><or>AB<false/></or><true/></and>, 00111111",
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
        "m.xml", tree(gate("g", "<event name='a'>" + AB + "</event>")), "takes no operands");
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<atleast min='3'>AB</atleast>|the <atleast> of top needs 3 of its inputs but has only 2",
        "<cardinality min='3' max='4'>AB</cardinality>|can never happen",
        "<atleast min='0'>AB</atleast>|always happens",
        "<atleast min='2'>ABAB</atleast>|lists a more than once",
        "<xor>ABAB</xor>|lists a more than once",
        "<atleast min='2' total='9'>AB</atleast>|the attribute total of <atleast> is ignored",
        "<basic-event name='a' negated='true'/>|the attribute negated",
        "<or>AB c</or>|the text directly inside <or> is ignored"
      })
  void warnsOfAFormulaThatIsSurelyNotAsMeant(String formula, String warning) {
    parse("m.xml", tree(gate("top", formula.replace("AB", AB))));
    assertThat(warnings).singleElement().asString().startsWith("m.xml:2: ").contains(warning);
  }

  @Test
  void warnsOfADefinitionThatIsSurelyNotAsMeant() {
    parse(
        "m.xml",
        tree(
            gate("top", "<or><basic-event name='e'/><house-event name='h'/></or>")
                + "<define-house-event name='h' value='true'/>"
                + "<define-basic-event name='e'><and>"
                + AB
                + "</and></define-basic-event>"));
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("the attribute value of <define-house-event>");
    assertThat(warnings.get(1)).contains("<and> is ignored, since it is inside the basic event e");
  }

  @Test
  void anIncludeMayBeALocalUrlWithEscapes() throws IOException {
    Path part = Files.writeString(folder.resolve("a+b #1.xml"), gate("top", "<or>" + AB + "</or>"));
    String url = part.toUri().toString();
    for (String href :
        List.of(
            "a+b%20%231.xml",
            url, url.replace("file://", "file:"), url.replace("file://", "file://localhost"))) {
      CausalModel model =
          reader.parse(tree("<include href='" + href + "'/>"), folder.resolve("m.xml"));
      assertThat(truthTable(model, "top")).isEqualTo("00111111");
    }
  }

  @Test
  void includesStayLocalAndFinite() throws IOException {
    for (String remote :
        List.of(
            "http://localhost/a.xml",
            "jar:file:a!/b",
            "file://elsewhere/a.xml",
            "file:////localhost/share/a.xml",
            "%2F%2Flocalhost/share/a.xml",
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

  @Test
  void anEntityInANameIsRefusedWithOrWithoutAnExternalDtd() {
    String body = tree(gate("top", "<basic-event name='&left;pump'/>"));
    for (String id : List.of("", "SYSTEM 'a>[.dtd'", "PUBLIC '-//x' 'a.dtd'")) {
      assertRefused(
          "m.xml",
          "<!-- it's <b> --><!DOCTYPE opsa-mef "
              + id
              + " [\n<!-- ]> --><!ENTITY left ']>'>]>"
              + body,
          "m.xml:3:",
          "\"left\"",
          "A DTD is never read");
    }
    assertRefused("m.xml", "<!DOCTYPE a><!DOCTYPE b SYSTEM 'b'>" + body, "second DOCTYPE");
    assertRefused("m.xml", "\n<!DOCTYPE a [" + body, "m.xml:2:", "not closed");
  }

  private CausalModel including(String included, String body) throws IOException {
    Files.writeString(folder.resolve("part.xml"), included);
    return reader.read(Files.writeString(folder.resolve("main.xml"), tree(body)));
  }

  @Test
  void anIncludeCountsEachTimeItIsUsed() throws IOException {
    String operands = "<include href='part.xml' xpointer='xpointer(/list/*)'/>";
    CausalModel model =
        including(
            "<list>" + AB + "</list>",
            gate("any", "<or>" + operands + "</or>")
                + gate("all", "<and><basic-event name='c'/>" + operands + "</and>"));
    assertThat(truthTable(model, "any")).isEqualTo("00111111");
    assertThat(truthTable(model, "all")).isEqualTo("00000001");
    String house = "<define-house-event name='%s'><include href='part.xml'/></define-house-event>";
    model =
        including(
            "<constant value='1'/>",
            gate("top", "<and><event name='h'/><event name='i'/></and>")
                + house.formatted("h")
                + house.formatted("i"));
    assertThat(model.in(Context.allFalse()).isTrue("top")).isTrue();
    assertThat(warnings).isEmpty();
  }

  @Test
  void aTemplateGivesEachPrivateComponentItsOwnEvents() throws IOException {
    String template =
        "<opsa-mef>"
            + gate("off", "<event name='a'/>")
            + "<define-basic-event name='a'/></opsa-mef>";
    String part =
        "<define-component name='%s' role='%s'><include file='part.xml'/></define-component>";
    String top = gate("top", "<and><gate name='L.off'/><gate name='R.off'/></and>");
    CausalModel model =
        including(template, top + part.formatted("L", "private") + part.formatted("R", "private"));
    assertThat(model.inputs()).containsExactlyInAnyOrder("T.L.a", "T.R.a");
    assertThat(model.equation("T.R.off")).hasToString("T.R.a");
    assertThat(warnings).isEmpty();
    model =
        including(template, top + part.formatted("L", "public") + part.formatted("R", "public"));
    assertThat(model.inputs()).containsExactly("a");
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("share one event"));
  }

  @Test
  void definitionsReachedTwiceCountOnce() throws IOException {
    CausalModel model =
        including(
            "<opsa-mef>" + gate("top", "<or>" + AB + "</or>") + "</opsa-mef>",
            "<include file='part.xml'/><include file='./part.xml'/>");
    assertThat(truthTable(model, "top")).isEqualTo("00111111");
    assertThat(warnings).isEmpty();
  }

  @Test
  void includesCannotDoubleTheModelWithoutEnd() throws IOException {
    Path file = Files.writeString(folder.resolve("0.xml"), "<event name='a'/>");
    for (int i = 1; i <= 40; i++) {
      String twice = ("<include href='" + file.getFileName() + "'/>").repeat(2);
      file = Files.writeString(folder.resolve(i + ".xml"), "<or>" + twice + "</or>");
    }
    assertThatThrownBy(() -> including("<x/>", gate("top", "<include href='40.xml'/>")))
        .hasMessageContaining("repeat more than 5000000 elements");
  }

  @Test
  void refusesIncludesThatItWouldMisread() {
    assertRefused("m.xml", tree("<include href='a.txt' parse='text'/>"), "only XML");
    assertRefused(
        "m.xml",
        tree("<model-data xml:base='x/'><include href='a.xml'/></model-data>"),
        "xml:base");
  }

  @Test
  void aPrivateGateHidesOnlyGates() {
    CausalModel model =
        parse(
            "m.xml",
            tree(
                gate("top", "<and><gate name='a'/><event name='a'/><basic-event name='a'/></and>")
                    + "<define-gate name='a' role='private'><or>"
                    + AB
                    + "</or></define-gate>"
                    + "<define-basic-event name='a'/><define-basic-event name='b'/>"));
    assertThat(model.equation("top")).hasToString("T.a & T.a & a");
    assertThat(model.equation("T.a")).hasToString("a | b");
  }

  @Test
  void eventsAreNotMergedBecauseTheirNamesMatch() {
    String hidden = "<define-basic-event name='a' role='private'/>";
    assertRefused(
        "m.xml",
        tree(gate("top", "<event name='a'/>") + hidden + "<define-basic-event name='T.a'/>"),
        "would both be the variable T.a");
    CausalModel model =
        parse(
            "m.xml",
            tree(
                gate("first", "<basic-event name='a'/>")
                    + "<define-component name='C'>"
                    + hidden
                    + "<define-component name='D'>"
                    + gate("second", "<basic-event name='a'/>")
                    + "</define-component></define-component>"));
    assertThat(model.equation("first")).hasToString("a");
    assertThat(model.equation("second")).hasToString("T.C.a");
  }

  @Test
  void theLastDefinitionHolds() {
    CausalModel model =
        parse(
            "m.xml",
            tree(
                gate("top", "<or>" + AB + "</or>")
                    + "<define-house-event name='h'/>\n"
                    + gate("top", "<and><house-event name='h'/>" + AB + "</and>")
                    + "<define-house-event name='h'><constant value='true'/></define-house-event>"));
    assertThat(truthTable(model, "top")).isEqualTo("00000011");
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("m.xml:4: top is defined again", "at m.xml:2");
  }

  @Test
  void aMemberOfACommonCauseGroupKeepsItsLabel() {
    CausalModel model =
        parse(
            "m.xml",
            tree(
                gate("top", "<or>" + AB + "</or>")
                    + "<define-CCF-group name='G'><members>"
                    + AB
                    + "</members></define-CCF-group>"
                    + "<define-basic-event name='a'><label>Pump</label></define-basic-event>"));
    assertThat(model.label("a")).contains("Pump");
    assertThat(warnings).singleElement().asString().contains("common-cause group");
  }
}
