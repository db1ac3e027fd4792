package org.culprit.formats.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Domain;
import org.culprit.formats.ContextRow;
import org.culprit.formats.ContextTable;
import org.culprit.formats.TableTestCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableValuesTest extends TableTestCase {
  private static final CausalModel LOAN =
      CausalModel.builder()
          .exogenous("amount", Domain.range(-5000, 2_000_000))
          .exogenous("reply", Domain.symbols("yes", "no", "unknown"))
          .exogenous("owner")
          .equation("band", Domain.symbols("low", "high"), "if amount > 100 then high else low")
          .build();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "87|87",
        "87.0|87",
        "87,00|87",
        "+87|87",
        "-87.|-87",
        "−87|-87",
        "1e+05|100000",
        "1 500|1500",
        "1\u202F500|1500",
        "1'500|1500",
        "1,234,567|1234567",
        "1.234.567|1234567",
        "1,500.00|1500",
        "1.500,00|1500",
        "?|?",
        "Unknown|?"
      })
  void readsIntegersAsSpreadsheetsWriteThem(String cell, String value) {
    assertThat(rows(table(LOAN), "amount;reply;owner\n" + cell + ";no;1", ContextRow::context))
        .singleElement()
        .satisfies(
            text ->
                assertThat(Context.parse(text))
                    .isEqualTo(Context.parse("reply=no,owner=1,amount=" + value)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "87.5|the domain -5000.0..2000000.0",
        "1,500|decimal or thousands",
        "1.000|decimal or thousands",
        "1.500,5|more decimal places",
        "3000000|not in -5000..2000000",
        "1.2E+11|rounded",
        "99999999999999999999|beyond the limit",
        "87 km|no unit",
        "yes|whole number",
        "1,23,456|whole number"
      })
  void aBadNumberCostsOneRow(String cell, String remedy) {
    List<String> rows =
        contexts(table(LOAN), "Loans\nreply;amount;owner\nno;" + cell + ";1\nno;1;1");
    assertThat(rows).hasSize(2).endsWith("reply=no, amount=1, owner=1");
    assertThat(rows.get(0))
        .startsWith("t.csv:3: amount is '" + cell + "' in column 2")
        .contains(remedy);
  }

  @Test
  void aPointIsADecimalPointBetweenCommas() {
    assertThat(contexts(table(LOAN), "amount,reply,owner\n87.000,no,1"))
        .containsExactly("amount=87, reply=no, owner=1");
  }

  @Test
  void aSymbolComesBeforeEveryOtherReading() {
    List<String> rows =
        contexts(
            table(LOAN).missingColumnsUnknown(), "reply\nyes\nNO\nunknown\nUnknown\n?\n1\nyse");
    assertThat(rows)
        .hasSize(7)
        .startsWith(
            "*=?, reply=yes",
            "*=?, reply=no",
            "*=?, reply=unknown",
            "*=?, reply=unknown",
            "*=?, reply=?");
    assertThat(rows.get(5)).contains("t.csv:7: reply is '1'", "{yes, no, unknown}");
    assertThat(rows.get(6)).contains("Did you mean yes?");
  }

  @Test
  void zeroStandsInOnlyForBooleans() {
    assertRefused(
        table(LOAN).missingColumns(false), "amount\n5", "no column for reply.", "only Boolean");
    assertThat(contexts(table(LOAN).blankCells(false), "amount,reply,owner\n5,no,\n,no,1"))
        .satisfiesExactly(
            row -> assertThat(row).isEqualTo("amount=5, reply=no, owner=0"),
            row -> assertThat(row).contains("t.csv:3: amount is empty", "only Boolean"));
  }

  @Test
  void aListOfEventsMayGiveValues() {
    assertThat(
            contexts(
                table(LOAN).eventsColumn("e"),
                "id,e\nx,amount=5; reply = no; owner\ny,amount\nz,amount=5"))
        .satisfiesExactly(
            row -> assertThat(row).isEqualTo("*=0, amount=5, reply=no, owner=1"),
            row -> assertThat(row).contains("t.csv:3: amount is listed", "not Boolean"),
            row -> assertThat(row).contains("t.csv:4:", "no value to reply"));
  }

  @Test
  void aBlankCellPointsToTheUnknownAndNeverToZero() {
    String text = "FanA,FanB,Mains\n1,1,";
    assertThat(contexts(table(PLANT), text))
        .singleElement()
        .asString()
        .contains("t.csv:2: Mains is empty in column 3", "? if", "blankCellsUnknown()")
        .doesNotContain("0");
    assertThat(contexts(table(PLANT).blankCellsUnknown(), text))
        .containsExactly("FanA=1, FanB=1, Mains=?");
    assertThat(contexts(table(PLANT).blankCells(true), text))
        .containsExactly("FanA=1, FanB=1, Mains=1");
  }

  @Test
  void aRowIsUnknownOnlyIfSomethingIsMissing() {
    ContextTable.Builder table = table(PLANT).missingColumnsUnknown();
    assertThat(contexts(table, "FanA,FanB,Mains\n1,1,0"))
        .containsExactly("FanA=1, FanB=1, Mains=0");
    assertThat(contexts(table, "id,Hot\nx,yes\ny,no"))
        .containsExactly("*=? given [Hot]", "*=? given [!Hot]");
  }

  @Test
  void aLoggedGateIsEvidenceOrElseIsChecked() {
    String text = "FanA,FanB,Mains,NoAir,Hot\n1,?,0,0,1\n1,0,0,0,1\n1,1,0,1,1\n1,1,0,0,\n1,?,0,,?";
    assertThat(contexts(table(PLANT).blankCells(false), text))
        .containsExactly(
            "FanA=1, Mains=0, FanB=? given [!NoAir, Hot]",
            "FanA=1, FanB=0, Mains=0",
            "FanA=1, FanB=1, Mains=0",
            "FanA=1, FanB=1, Mains=0",
            "FanA=1, Mains=0, FanB=?");
    assertThat(warnings)
        .satisfiesExactly(
            line -> assertThat(line).contains("t.csv:3: the row has Hot=1", "give Hot=0"),
            line -> assertThat(line).contains("t.csv:5: the row has NoAir=0", "give NoAir=1"));
  }

  @Test
  void aLoggedSymbolIsEvidenceToo() {
    assertThat(contexts(table(LOAN), "amount,reply,owner,band\n?,no,1,high\n5,no,1,high"))
        .containsExactly(
            "reply=no, owner=1, amount=? given [band = high]", "amount=5, reply=no, owner=1");
    assertThat(warnings).singleElement().asString().contains("band=high", "band=low");
  }

  @Test
  void anUnreadableGateIsAnErrorOnlyWhereItWouldBeEvidence() {
    List<String> rows =
        contexts(table(PLANT), "FanA,FanB,Mains,Hot\n1,1,1,very\n1,1,1,a bit\n1,?,0,very");
    assertThat(rows).hasSize(3).startsWith("FanA=1, FanB=1, Mains=1", "FanA=1, FanB=1, Mains=1");
    assertThat(rows.get(2)).startsWith("t.csv:4: Hot is 'very'");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("t.csv:2: Hot is 'very'", "not checked");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\t", "|"})
  void onlyCommasShowThatAPointIsNotForThousands(String delimiter) {
    String text = "amount,reply,owner\n2.000,no,1.000";
    assertThat(contexts(table(LOAN), text)).containsExactly("amount=2, reply=no, owner=1");
    assertThat(contexts(table(LOAN), text.replace(",", delimiter)))
        .singleElement()
        .asString()
        .contains("amount is '2.000'", "decimal or thousands");
    assertThat(contexts(table(LOAN), text.replace("2.000", "2").replace(",", delimiter)))
        .containsExactly("amount=2, reply=no, owner=1");
  }

  @Test
  void warnsOfAnEmptyRowThatCouldBeAnIncident() {
    assertThat(contexts(table(PLANT).blankCells(false), "id,FanA,FanB,Mains\n,,,\na,1,,"))
        .hasSize(1);
    assertThat(contexts(table(PLANT).blankCells(false), "FanA,FanB,Mains\n\n1,,")).hasSize(1);
    assertThat(contexts(table(PLANT), "FanA,FanB,Mains\n,,\n1,0,0")).hasSize(1);
    assertThat(warnings).isEmpty();

    assertThat(contexts(table(PLANT).blankCells(false), "FanA,FanB,Mains\n1,,\n,,\n,,")).hasSize(1);
    assertThat(contexts(table(PLANT).eventsColumn("failed"), "failed\n\nFanA")).hasSize(1);
    assertThat(warnings)
        .satisfiesExactly(
            first -> assertThat(first).startsWith("t.csv:3: rows with only empty cells"),
            second -> assertThat(second).startsWith("t.csv:2: rows with only empty cells"));
  }

  private static CausalModel priced(String most) {
    return CausalModel.builder()
        .exogenous("price", Domain.range(new BigDecimal("0.000"), new BigDecimal(most)))
        .build();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "9999|20,4|1.234,5|20.400|1234.500",
        "9999|20.4|1,234.50|20.400|1234.500",
        "9999|1,500|0,25|1.500|0.250",
        "9999|1,500|12.5|1500.000|12.500",
        "9|1,500|2|1.500|2.000"
      })
  void decimalsHaveAPointOrAComma(
      String most, String first, String second, String one, String other) {
    assertThat(contexts(table(priced(most)), "id;price\na;" + first + "\nb;" + second))
        .containsExactly("price=" + one, "price=" + other);
    assertThat(warnings).hasSize(first.equals("1,500") ? 1 : 0);
  }

  @Test
  void aMarkThatNothingSettlesIsNeverGuessed() {
    assertThat(contexts(table(priced("9999")), "id;price\na;1,500\nb;0,0001"))
        .last()
        .asString()
        .contains("more decimal places", "0.0000..9999.0000");
    assertThat(contexts(table(priced("9999")), "id;price\na;1,500\nb;2"))
        .first()
        .asString()
        .contains("decimal or thousands");
  }

  @Test
  void aRowOfPlainValuesEqualsTheContextThatItSpells() {
    Context spelt = Context.parse("FanA_exo=1,FanB_exo=0,Mains_exo=0");
    assertThat(
            rows(
                table(PLANT),
                "FanA,FanB,Mains\n1,0,0\non,OK,no",
                row -> row.context().equals(spelt) && row.context().hashCode() == spelt.hashCode()))
        .containsExactly("true", "true");
  }
}
