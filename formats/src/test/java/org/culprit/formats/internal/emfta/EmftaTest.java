package org.culprit.formats.internal.emfta;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.culprit.CausalModel;
import org.culprit.formats.ReaderTestCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmftaTest extends ReaderTestCase {
  private static final String ABC = "<events name='a'/><events name='b'/><events name='c'/>\n";
  private static final String INPUTS = " events='//@events.0 //@events.1 //@events.2'";

  private static String file(String attributes, String events) {
    return "<emfta:FTAModel xmlns:emfta='http://cmu.edu/emfta' xmlns:xsi='x' xmlns:xmi='y' "
        + attributes
        + ">"
        + events
        + "</emfta:FTAModel>";
  }

  private static String gate(String attributes) {
    return file("", ABC + "<events name='top'><gate " + attributes + "/></events>");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {
        "``, 01111111",
        "type='AND', 00000001",
        "type='INHIBIT', 00000001",
        "type='XOR', 01101001",
        "type='INTERMEDIATE', 01111111",
        "type='ORMORE', 01111111",
        "type='ORMORE' nbOccurrences='2', 00010111",
        "nbOccurrences='2', 01111111",
        "type='AND' xsi:type='emfta:Gate', 00000001",
        "xsi:type='emfta:Gate', 01111111"
      })
  void readsStaticGates(String attributes, String table) {
    CausalModel model = parse("m.xml", gate(attributes + INPUTS));
    assertThat(truthTable(model, "top")).isEqualTo(table);
    assertThat(model.topEvents()).containsExactly("top");
    assertThat(warnings).hasSize(attributes.contains("XOR") ? 1 : 0);
  }

  @Test
  void warnsOfAGateThatIsSurelyNotAsMeant() {
    parse("m.xml", gate("Type='AND'" + INPUTS));
    parse("m.xml", gate("type='ORMORE' nbOccurrences='0'" + INPUTS));
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("the attribute Type of <gate> is ignored", "mean type");
    assertThat(warnings.get(1)).contains("always happens");
  }

  @Test
  void aProbabilityIsAPriorWhereItIsWritten() {
    CausalModel model =
        parse(
            "m.xml",
            file(
                "",
                "<events name='a' probability='1.0E-4'/><events name='b'/>"
                    + "<events name='c' probability='7.0'/>"
                    + "<events name='top' probability='0.5'><gate"
                    + INPUTS
                    + "/></events>"));
    assertThat(probability(model, "a")).isEqualTo(1e-4);
    assertThat(model.prior("b")).isEmpty();
    assertThat(model.priorProblem("b")).isEmpty();
    assertThat(problem(model, "c")).contains("m.xml:1: the probability is 7,");
    assertThat(warnings).isEmpty();
  }

  @Test
  void readsTheRootAndTheDescriptions() {
    CausalModel model =
        parse(
            "m.emfta",
            file(
                "root='t' name='plant'",
                "<events name='a' description='A fails'/>"
                    + "<events xmi:id='t' name='top'><gate description='why' events='#//@events.0'/></events>"
                    + "<events name='above'><gate events='t'/></events>"));
    assertThat(model.topEvents()).containsExactly("top");
    assertThat(model.name()).contains("plant");
    assertThat(model.label("a")).contains("A fails");
    assertThat(model.description("top")).contains("why");
  }

  @Test
  void eventsAreToldApartByPositionNotByName() {
    CausalModel model =
        parse(
            "m.emfta",
            file(
                "",
                "<events name='a'/><events name='a'/><events/><events name='top'><gate"
                    + INPUTS
                    + "/></events>"));
    assertThat(model.equation("top")).hasToString("a | a_2 | event2");
    assertThat(warnings).hasSize(2);
  }

  @Test
  void refusesWhatItWouldMisread() {
    for (String type : List.of("PRIORITY_AND", "PRIORITY_OR")) {
      assertRefused(
          "m.emfta",
          gate("type='" + type + "'" + INPUTS),
          "m.emfta:2: the " + type + " gate of top is dynamic");
    }
    assertRefused(
        "m.emfta", gate("type='ORLESS'" + INPUTS), "ORLESS gate of top has no one meaning");
    assertRefused("m.emfta", gate("type='ORMORE' nbOccurrences='4'" + INPUTS), "has 3 inputs");
    assertRefused("m.emfta", gate(""), "has no inputs");
    assertRefused(
        "m.emfta", gate("events='//@events.9'"), "m.emfta:2: //@events.9 is not an event");
    assertRefused("m.emfta", gate("events='//@events.3'"), "m.emfta:2:", "cycle");
    assertRefused("m.emfta", file("", ABC + "<root name='top'/>"), "<root> does not belong");
    assertRefused(
        "m.emfta",
        file(
            "",
            ABC + "<events name='top'><gate" + INPUTS + "><events href='o#e'/></gate></events>"),
        "has <events> inside it");
  }

  @Test
  void aMisspeltProbabilityIsReported() {
    String events = "<events name='a' probabilty='0.1'/><events name='b'/><events name='c'/>";
    parse("m.xml", file("", events + "<events name='top'><gate" + INPUTS + "/></events>"));
    assertThat(warnings).singleElement().asString().contains("Did you mean probability?");
  }
}
