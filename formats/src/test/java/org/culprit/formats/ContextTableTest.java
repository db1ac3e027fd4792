package org.culprit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.culprit.CausalModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContextTableTest extends TableTestCase {
  private static final CausalModel MODEL =
      CausalModel.builder()
          .input("a")
          .input("é")
          .preset("h_exo", true)
          .equation("top", "a & é & h_exo")
          .build();

  private ContextTable.Builder builder() {
    return table(MODEL);
  }

  private List<String> rows(String text) {
    return rows(builder(), text, ContextRow::context);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,é\n1,0\n0,1",
        "\uFEFFa;é\r\nTRUE;False\r\n\r\n;\r\nno;YES\r\n",
        "a\té\r 1 \t0\r0\t1\r",
        "Incidents, March\n\n a , é ,\n1,0,\n\"0\", \"1\" ,\n",
        "a\nsep=;\na_exo;e\u0301\n1;0\n0;1",
        "a|é\n1|0\n0|1",
        "a,é\nY,n\nN,y",
        "a;é\n1.0;0,0\n0.00;1,00",
        "a,é\n1,0\n\uFEFFa,é\n0,1",
        "ID,a,é,Weight\nx,1,0,junk\n\"y,\n\"\"z\"\"\",0,1,"
      })
  void readsTablesAsTheyAreSaved(String text) {
    assertThat(rows(text)).containsExactly("a_exo=1, é_exo=0", "a_exo=0, é_exo=1");
    assertThat(warnings).isEmpty();
  }

  @Test
  void caseIsIgnoredOnlyWhereNothingElseFits() {
    assertThat(rows("A,É\n1,0")).containsExactly("a_exo=1, é_exo=0");
    assertThat(warnings).singleElement().asString().contains("without regard to case: A, É");
    assertThat(rows("A,a,é\n1,0,0")).containsExactly("a_exo=0, é_exo=0");
    CausalModel twins = CausalModel.builder().input("ab").input("AB").build();
    assertThatThrownBy(
            () ->
                rows(ContextTable.builder(twins, warnings::add), "ab,Ab\n1,1", ContextRow::context))
        .hasMessageContainingAll("no column for AB", "misspelt as Ab?");
  }

  @Test
  void joinedExportsEachHaveTheirHeader() {
    assertThat(
            rows(
                builder().missingColumns(false),
                "id,a\nx,1\n\né,a\n1,0\né,a\n0,1",
                ContextRow::context))
        .containsExactly("*=0, a_exo=1", "*=0, é_exo=1, a_exo=0", "*=0, é_exo=0, a_exo=1");
    assertThat(warnings).isEmpty();
    assertThat(rows("1,1\na,é\n0,0")).hasSize(1);
    assertThat(warnings).singleElement().asString().contains("t.csv:1: this looks like a row");
  }

  @Test
  void twoStrayQuotesDoNotSwallowTheRowsBetween() {
    List<String> rows = rows("a,é,note\n1,1,\"big\n1,0,ok\n0,1,5\"\n0,0,\"two\nlines\"");
    assertThat(rows.get(0)).startsWith("t.csv:2: a quote");
    assertThat(rows)
        .hasSize(4)
        .endsWith("a_exo=1, é_exo=0", "a_exo=0, é_exo=1", "a_exo=0, é_exo=0");
  }

  @Test
  void namesExtraColumnsOnce() {
    assertThat(rows("when,a,who,é\nnow,1,0,1\nthen,1,1,1"))
        .hasSize(2)
        .containsOnly("a_exo=1, é_exo=1");
    assertThat(warnings).singleElement().asString().contains("when, who");
  }

  @Test
  void aBadRowCostsOnlyItself() {
    List<String> rows =
        rows("a,é,note\n1,,x\n1,maybe,x\n1\n1,1,0,y\n1,1,\"open\n0,0,x\n0,1,\"quoted\"");
    assertThat(rows).hasSize(7).endsWith("a_exo=0, é_exo=0", "a_exo=0, é_exo=1");
    List<String> starts =
        List.of(
            "2: é is empty",
            "3: é is 'maybe'",
            "4: the row has 1",
            "5: the row has 4",
            "6: a quote");
    IntStream.range(0, 5)
        .forEach(i -> assertThat(rows.get(i)).startsWith("t.csv:" + starts.get(i)));
  }

  @Test
  void aMissingColumnIsNeverSilentlyZero() {
    assertThatThrownBy(() -> rows("é,top\n1,1"))
        .hasMessageContaining("t.csv:1: there is no column for a.");
    assertThatThrownBy(() -> rows("1,0\n0,1")).hasMessageContaining("found no header");
    assertThatThrownBy(() -> rows("a,é,a_exo\n1,1,0")).hasMessageContaining("columns 1 and 3");
    assertThat(rows(builder().missingColumns(false), "a\n1", ContextRow::context))
        .containsExactly("*=0, a_exo=1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2|2",
        "0.1|1/10",
        "0,25|1/4",
        "0.125|1/8",
        "1/3|1/3",
        "25 %|1/4",
        "1E-2|1/100",
        "1.000|thousands",
        "1,500|thousands",
        "-1|0 or more",
        "1/0|0 or more",
        "''|0 or more"
      })
  void readsWeightsExactlyOrNotAtAll(String cell, String expected) {
    String weight =
        rows(builder(), "a;é;weight\n1;1;" + cell, row -> row.weighted().weight()).get(0);
    assertThat(weight)
        .satisfiesAnyOf(
            text -> assertThat(text).isEqualTo(expected),
            text -> assertThat(text).startsWith("t.csv:2").contains(" " + expected));
  }
}
