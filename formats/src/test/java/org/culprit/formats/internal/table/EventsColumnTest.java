package org.culprit.formats.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.culprit.formats.ContextRow;
import org.culprit.formats.ContextTable;
import org.culprit.formats.TableTestCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EventsColumnTest extends TableTestCase {
  private ContextTable.Builder log() {
    return table(PLANT).eventsColumn("failed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,failed\nx,\"FanA,Mains\"",
        "id,failed\nx,FanA,Mains",
        "id,failed\nx,FanA; Mains;",
        "id;Failed\nx;FanA, Mains",
        "id\tfailed\nx\tFanA | Mains",
        "id,failed\nx,FanA Mains",
        "id,failed\nx,FanA+Mains",
        "failed,id\n\"FanA\nFanA\nMains\",x",
        "failed\n\nid,failed\nx,FanA\n\nx,\nx,Mains",
        "id,failed\nx,FanA\nid,failed\nx,Mains",
        "failed\nFanA,Mains"
      })
  void readsListsAsTheyAreWritten(String text) {
    assertThat(contexts(log(), text)).containsExactly("*=0, FanA=1, Mains=1");
    assertThat(warnings).isEmpty();
  }

  @Test
  void aListMayUseWordsAndLabels() {
    assertThat(contexts(log(), "id,failed\nx,\"Fan A; Power fails, all phases\"\ny,Fan A"))
        .containsExactly("*=0, FanA=1, Mains=1", "*=0, FanA=1");
    assertThat(warnings)
        .hasSize(2)
        .first()
        .asString()
        .contains("t.csv:2: \"Fan A\" is taken for FanA");
  }

  @Test
  void onlyAdjacentRowsAreOneIncident() {
    String text = "id,failed,weight\nx,FanA,2\nx,FanB,\ny,none,1\nx,Mains,1\n,FanA,1\n,FanB,1";
    assertThat(
            rows(
                log(),
                text,
                row -> row.id().orElse("") + row.line() + ":" + row.weighted().weight()))
        .containsExactly("x2:2", "y4:1", "x5:1", "6:1", "7:1");
    assertThat(warnings).hasSize(2);
    assertThat(String.join("\n", warnings))
        .contains("t.csv:5: the id x was used earlier", "t.csv:6: a row with no id");
  }

  @Test
  void theOtherEventsKeepTheirPresetsOrFollowTheOption() {
    String text = "id,failed\nx,FanA";
    Function<ContextRow, Object> others =
        row -> Stream.of("FanB", "Repair").map(PLANT.in(row.context())::isTrue).toList();
    assertThat(rows(log(), text, others)).containsExactly("[false, false]");
    assertThat(rows(log().missingColumns(true), text, others)).containsExactly("[true, false]");
    assertThat(contexts(log().missingColumnsUnknown(), text)).containsExactly("*=?, FanA=1");
    assertThat(contexts(log(), "id,failed\nx,\ny,?\nz,FanA=?"))
        .containsExactly("*=0", "*=?", "*=0, FanA=?");
    assertThat(contexts(log().blankCellsUnknown(), "id,failed\nx,\ny,-"))
        .containsExactly("*=?", "*=0");
  }

  @Test
  void aStateColumnSaysWhichEventsDidNotHappen() {
    assertThat(contexts(log(), "id,failed,state\nx,FanA,1\nx,FanB,0\ny,FanA,broken"))
        .satisfiesExactly(
            row -> assertThat(row).isEqualTo("*=0, FanA=1, FanB=0"),
            row -> assertThat(row).startsWith("t.csv:4: FanA is 'broken' in column 3"));
    assertThat(warnings).singleElement().asString().contains("state is read as the value");
    assertThat(contexts(log(), "case,failed,status\nx,FanA,closed")).containsExactly("*=0, FanA=1");
    assertThat(warnings.get(1)).contains("case, status", "counts as 1", "No column is titled id");
  }

  @Test
  void variablesMayHaveColumnsOfTheirOwn() {
    assertThat(contexts(log(), "id,Repair,failed\nx,yes,FanA\nx,,FanB\ny,no,Repair"))
        .containsExactly(
            "*=0, Repair=1, FanA=1, FanB=1",
            "t.csv:4: Repair is both 0 and 1 in this incident. Keep one.");
  }

  @Test
  void aBadRowCostsItsWholeIncidentAndNoOther() {
    List<String> rows =
        contexts(log(), "id,failed\nx,FanA\nx,Mians\ny,FanA\ny,\"FanB\ny,Mains\nz,FanB");
    assertThat(rows).hasSize(3).endsWith("*=0, FanB=1");
    assertThat(rows.get(0)).contains("t.csv:3: 'Mians' in column 2", "Did you mean Mains?");
    assertThat(rows.get(1)).startsWith("t.csv:5: a quote");
  }

  @Test
  void aListedGateIsAnObservation() {
    assertThat(contexts(log(), "id,failed\nx,\"FanA,Hot\"")).containsExactly("*=0, FanA=1");
    assertThat(warnings).singleElement().asString().contains("x has Hot=1, which contradicts");
    assertThat(contexts(log().missingColumnsUnknown(), "id,failed\nx,Hot"))
        .containsExactly("*=? given [Hot]");
  }

  @Test
  void theColumnMustBeThere() {
    assertRefused(log(), "id,fialed\nx,FanA", "column failed", "Did you mean fialed?");
  }
}
