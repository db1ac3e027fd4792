package org.culprit.formats.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableList;
import com.google.common.io.ByteSource;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import org.culprit.CausalModel;
import org.culprit.Domain;
import org.culprit.formats.ContextRow;
import org.culprit.formats.ContextTable;
import org.culprit.formats.TableTemplate;
import org.culprit.formats.TableTestCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableHeaderTest extends TableTestCase {
  private ContextTable.Builder lenient() {
    return table(PLANT).missingColumns(false);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Fan A",
        "fan_a",
        "FAN-A",
        "Fan\u00A0A?",
        "The first fan stops",
        "the first fan stops."
      })
  void aTitleMatchesByItsWordsOrByALabel(String title) {
    assertThat(contexts(lenient(), "id," + title + "\nx,yes")).containsExactly("*=0, FanA=1");
    assertThat(warnings).singleElement().asString().contains("t.csv:1: matched", " is FanA");
  }

  @Test
  void aStricterMatchWinsAndAnEqualOneIsRefused() {
    assertThat(contexts(lenient(), "Fan A,FanA\n1,0")).containsExactly("*=0, FanA=0");
    assertThat(warnings).singleElement().asString().contains("ignoring columns", "\"Fan A\"");
    assertRefused(lenient(), "Fan A,Fan-A\n1,0", "columns 1 and 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"S 1.2", "-S12", "!S12", "a b", "Sensor"})
  void aTitleThatCouldMeanSomethingElseIsNotMatched(String title) {
    CausalModel model =
        CausalModel.builder()
            .exogenous("x", "S12", "a_b", "ab")
            .label("S12", "Sensor")
            .label("ab", "Sensor")
            .build();
    assertThat(contexts(table(model).missingColumns(false), "x," + title + "\n1,1"))
        .containsExactly("*=0, x=1");
    assertThat(warnings).singleElement().asString().contains("ignoring columns", title);
  }

  @Test
  void anIgnoredColumnIsComparedWithWhatIsMissing() {
    contexts(lenient(), "FanA,Mians,failed\n1,1,FanB");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("Should Mians be Mains?", "eventsColumn(failed)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Mains, March\nid,FanA\nx,1",
        "FanA,FanB,Mains and more\n\nid,FanA\nx,1",
        "id,The first fan stops\nid,FanA\nx,1",
        "id,The first fan stops\nweight,FanA\n2,1",
        "Report,March\nFanA,\n1,",
        "Site;Mains\nMonth;March\n;;\nid;FanA;\nx;1;"
      })
  void aLineAboveTheHeaderMayNameVariables(String text) {
    assertThat(contexts(lenient(), text)).containsExactly("*=0, FanA=1");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,what\na,\"FanA,FanB\"\nb,Mains",
        "id,what\na,Mains",
        "id,what\na,Mains\nb,unknown",
        "case,what\na,Mains\nb,no\nc,FanA\nd,FanB",
        "id,what\na,FanA,FanB",
        "id,what\na,\"FanA,FanB\"",
        "id,what\na,FanA;FanB\nb,none\nc,",
        "Log\n\ncase;what;state\na;FanA;1\na;FanB;1",
        "case;what\na;FanA,FanB\nb;Mains",
        "id\twhat\na\tFan A\nb\tThe first fan stops",
        "what\nFanA\nMains"
      })
  void aRowOfALogOfEventsIsNeverTakenForTheHeader(String text) {
    assertRefused(lenient(), text, "found no header", "eventsColumn(what).");
    assertRefused(table(PLANT), text, "found no header", "eventsColumn(what).");
  }

  @Test
  void otherShapesAreToldWhatToChange() {
    assertRefused(lenient(), "a,FanA\nb,FanB", "give that column a title");
    assertRefused(lenient(), "event,mon,tue\nFanA,1,0\nFanB,0,1", "transpose");
  }

  @Test
  void aHeaderAboveRowsThatAreAllBadIsStillTheHeader() {
    assertThat(contexts(lenient(), "Report\nFanA,FanB\nx,x\nx,"))
        .hasSize(2)
        .allMatch(row -> row.contains("FanA is 'x'"));
    assertThat(contexts(lenient(), "FanA,FanB\n")).isEmpty();
  }

  @Test
  void aBadRowWhoseNoteNamesAnEventIsNoHeader() {
    List<String> rows = contexts(lenient(), "id,FanA,note\nx,maybe,Mains\ny,1,0\nz,,Mains");
    assertThat(rows).hasSize(3);
    assertThat(rows.get(1)).isEqualTo("*=0, FanA=1");
  }

  @Test
  void aJoinedExportMayHaveOtherColumns() {
    assertThat(contexts(lenient(), "FanA,FanB\n1,0\nwhen,Mains,FanA\nnow,1,0\nid,FanB\nx,1"))
        .containsExactly("*=0, FanA=1, FanB=0", "*=0, Mains=1, FanA=0", "*=0, FanB=1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "FanA\n1\nFanB\n1",
        "day,FanA\nx,1\nday,FanB\ny,1",
        "day,FanA\nx,1\ndate,FanB\ny,1"
      })
  void rowsAreNotReadUnderTheHeaderBeforeTheirOwn(String text) {
    assertThat(contexts(lenient(), text)).containsExactly("*=0, FanA=1", "*=0, FanB=1");
  }

  @Test
  void aLineThatIsTooLongIsOneBadRow() throws IOException {
    ByteSource block = ByteSource.wrap("x".repeat(1 << 16).getBytes(StandardCharsets.UTF_8));
    ByteSource text =
        ByteSource.concat(
            ByteSource.wrap("FanA\n0\n".getBytes(StandardCharsets.UTF_8)),
            ByteSource.concat(Collections.nCopies(1025, block)),
            ByteSource.wrap("\n1".getBytes(StandardCharsets.UTF_8)));
    try (ContextTable table = lenient().open(text.openStream(), "t.csv")) {
      List<ContextRow> rows = ImmutableList.copyOf(table);
      assertThat(rows).extracting(ContextRow::line).containsExactly(2L, 3L, 4L);
      assertThatThrownBy(rows.get(1)::context).hasMessageContainingAll("t.csv:3:", "limit");
      assertThat(PLANT.in(rows.get(2).context()).isTrue("FanA")).isTrue();
    }
  }

  @Test
  void anInputCalledIdOrWeightLeavesThoseTitlesFreeIfItHasAnotherColumn() {
    CausalModel model = CausalModel.builder().input("id").input("weight").build();
    String text = TableTemplate.header(model) + ",weight\nfirst,1,0,3\n";
    assertThat(contexts(table(model), text)).containsExactly("id=1, weight=0");
    assertThat(rows(table(model), text, row -> row.id().orElseThrow() + row.weighted().weight()))
        .containsExactly("first3");
  }

  @Test
  void aNumberCalledWeightTakesItsColumnInAnyCase() {
    CausalModel model =
        CausalModel.builder().input("weight", Domain.range(0, 200)).input("wet").build();
    String text = "Weight,wet\n120,1\n";
    assertThat(contexts(table(model).missingColumnsUnknown(), text))
        .containsExactly("weight=120, wet=1");
    assertThat(warnings).singleElement().asString().contains("regard to case: Weight");
    assertThat(rows(table(model), text, row -> row.weighted().weight())).containsExactly("1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"=1+1", "a;=6*7", "a\t\"@x", "a,-b", "007", "1/2", "1E3", "MAR1", "TRUE", "12:30"})
  void aTemplateHasNothingThatASpreadsheetRunsOrRewrites(String name) {
    for (CausalModel model :
        List.of(
            CausalModel.builder().input(name).build(),
            CausalModel.builder().exogenous(name).build())) {
      String header = TableTemplate.header(model);
      assertThat(header).doesNotContainPattern("[,;\t]\"*[-=+@]").isNotEqualTo("id," + name);
      assertThat(rows(table(model), header + "\nx,1", row -> model.in(row.context()).isTrue(name)))
          .containsExactly("true");
    }
  }

  @Test
  void aTitleThatASpreadsheetGarbledStillMatches() {
    CausalModel model = CausalModel.builder().input("Kühlung").build();
    assertThat(contexts(table(model), "id,KÃ¼hlung\nx,1")).containsExactly("Kühlung=1");
  }

  @Test
  void wordsForStatesThatAreAlsoNamesDoNotHideALaterHeader() {
    CausalModel model = CausalModel.builder().input("alarm").input("fault").build();
    assertThat(contexts(table(model), "alarm,fault\nalarm,ok\nfault,alarm\n1,0"))
        .containsExactly("alarm=1, fault=0", "fault=1, alarm=0");
  }

  @Test
  void aRowWithATimeIsNotTakenForTheHeader() {
    CausalModel model = CausalModel.builder().input("9").input("93").build();
    assertRefused(
        table(model), "code,start\n9,2025-01-31 06:00\n93,2025-01-31 07:00", "eventsColumn(");
  }
}
