package org.culprit.formats.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.culprit.CausalModel;
import org.culprit.Domain;
import org.culprit.Moment;
import org.culprit.Onset;
import org.culprit.formats.ContextTable;
import org.culprit.formats.JournalTestCase;
import org.culprit.formats.internal.table.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tags, chatter, delays, gaps and ragged rows, and what the journal's reports say of the model. */
class RealSignalsTest extends JournalTestCase {
  private static final String HEADER = "Time,Tag,State";

  @TempDir Path folder;

  private ContextTable.Builder tagged(String tags) throws IOException {
    return table(PLANT).tags(Files.writeString(folder.resolve("tags.csv"), tags));
  }

  @Test
  void anEventIsOnWhileAnyOfItsTagsSaysSo() throws IOException {
    ContextTable.Builder options =
        tagged("Our tags\nTag;Event\nL1.LOW;Mains\nL2.OK;!Mains\nDOOR;\n");
    String[] rows = {
      HEADER,
      "1,l1.low,on",
      "2,L2.OK,off",
      "3,L1.LOW,off",
      "4,DOOR,ajar",
      "5,L2.OK,on",
      "6,L2.OK,off"
    };
    Reading reading = read(options.awaitLaterChanges(), rows);
    assertThat(reading.incidents()).containsExactly("1: Mains=1", "6: Mains=1");
    assertThat(reading.onsets().get(0).end()).map(Moment::text).contains("5");
    assertThat(contexts(options, "FanA,FanB,L1.LOW,L2.OK\n0,0,1,1\n0,0,0,0\n0,0,0,1\n0,0,0,?"))
        .extracting(context -> context.substring(context.indexOf("Mains")))
        .containsExactly("Mains=1", "Mains=1", "Mains=0", "Mains=?");
  }

  @Test
  void aFileOfTagsIsChecked() throws IOException {
    assertRefused(tagged("TagA,Mians"), HEADER, "tags.csv:1: Mians is not", "Did you mean Mains?");
    assertRefused(tagged("K1,Mains\nk1,FanA"), HEADER, "tags.csv:2: the tag k1 is there twice");
  }

  @Test
  void theUsersWordsComeFirst() {
    ContextTable.Builder options =
        journal().stateColumn("State").skipWords(List.of("0")).unknownWords(List.of("ok"));
    assertThat(read(options, HEADER, "1,FanA,1", "2,FanA,0", "3,FanB,ok", "4,Mains,1").incidents())
        .containsExactly("4: FanA=1, Mains=1, FanB=?");
  }

  @Test
  void twoColumnsMayNameAnEventAndAUnitIsATuple() {
    ContextTable.Builder options =
        table(PLANT).eventsColumn("Kind,No").timeColumn("Time").idColumns(List.of("S", "M"));
    assertThat(
            read(options, "Time,S,M,Kind,No", "1,a,b c,Fan,A", "2,a b,c,Fan,B", "3,a,b c,Fan,B")
                .incidents())
        .containsExactly("a b c 3: FanA=1, FanB=1");
  }

  @Test
  void debouncingBridgesEntriesWithEnds() {
    String[] rows = {"Time,End,Tag", "1,5,Mains", "7,9,Mains", "12,13,Mains"};
    assertThat(read(journal().untilColumn("End").debounce("2"), rows).incidents())
        .containsExactly("1: Mains=1", "12: Mains=1");
    assertRefused(journal().debounce("2s"), HEADER + "\n1,Mains,on", "plain numbers");
  }

  @Test
  void toleranceMovesOnlyWhatFollowsAnUnexplainedReport() {
    String[] rows = {
      HEADER,
      "10,Hot,on",
      "12,Mains,on",
      "20,Mains,off",
      "20,Hot,off",
      "30,Mains,on",
      "30,Hot,on",
      "31,FanA,on",
      "40,Mains,off",
      "40,Hot,off",
      "50,Hot,on",
      "54,Mains,on"
    };
    Reading reading = read(journal().tolerance("3"), rows);
    assertThat(reading.incidents()).containsExactly("10: Mains=1", "30: Mains=1", "50: FanA=1");
    assertThat(reading.onsets())
        .extracting(onset -> onset.unexplained().size())
        .containsExactly(0, 0, 1);
  }

  @Test
  void aGapIsNoNewIncidentAndHidesNoOther() {
    String[] rows = {
      HEADER, "1,Mains,on", "2,Mains,unavailable", "3,Mains,on", "4,Mains,NaN", "5,FanA FanB,on"
    };
    assertThat(read(journal(), rows).onsets())
        .extracting(Onset::toString)
        .containsExactly("1", "5");
  }

  @Test
  void anIncidentThatIsNotReportedIsUnconfirmedAndPointsToALostClear() {
    String[] rows = {
      HEADER,
      "1,FanA,on",
      "500,FanB,on",
      "502,FanB,off",
      "900,Mains,on",
      "901,Hot,on",
      "903,Hot,off",
      "903,Mains,off"
    };
    Reading reading = read(journal().awaitLaterChanges(), rows);
    assertThat(reading.onsets())
        .extracting(onset -> onset.unconfirmed().size())
        .containsExactly(1, 0);
    assertThat(reading.doubts())
        .singleElement()
        .asString()
        .contains("clears FanA is probably missing");
    assertThat(read(journal(), rows).doubts()).anyMatch(doubt -> doubt.contains("not in 1 of the"));
  }

  @Test
  void anIncidentSaysWithoutWhatItWouldHaveComeAnyway() {
    String[] rows = {HEADER, "1,FanB,on", "2,FanA,on", "3,Repair,on", "4,Mains,on"};
    assertThat(read(journal().awaitLaterChanges(), rows).onsets().get(0).anyway())
        .extracting(later -> later.without() + " " + later.time())
        .containsExactly("FanB 3", "FanA 4");
  }

  @Test
  void aRaggedRowIsReadUnlessItMayBeShifted() {
    String[] rows = {
      "Time,Tag,State,Note", "1,Mains,on", "2,Mains,off,at last, thanks", "3,Mains", "4,Mains,1,5,x"
    };
    assertThat(read(journal(), rows).incidents())
        .satisfiesExactlyInAnyOrder(
            row -> assertThat(row).isEqualTo("1: Mains=1"),
            row -> assertThat(row).contains("t.csv:4: the row has 2 cells"),
            row -> assertThat(row).contains("t.csv:5: the row has 5 cells"));
  }

  @Test
  void readingsAreRoundedOnlyIfAsked() {
    CausalModel pump =
        CausalModel.builder().input("rpm", Domain.range(0, 9)).equation("Slow", "rpm < 5").build();
    assertThat(contexts(table(pump).round(), "rpm\n4.5000001\n9.2\nNaN"))
        .containsExactly("rpm=5", "rpm=9", "rpm=?");
    assertThat(contexts(table(pump), "rpm\n4.5")).singleElement().asString().contains("round()");
  }

  @Test
  void zonesAndShortYearsAreReadAsTheyAreMeant() {
    String[] autumn = {
      HEADER,
      "2024-10-27 02:10 CEST,FanA,on",
      "2024-10-27 02:50 CEST,FanA,off",
      "2024-10-27 02:20 CET,FanB,on"
    };
    assertThat(read(journal(), autumn).incidents()).isEmpty();
    ContextTable.Builder zoned = journal().timeFormat("yyyy-MM-dd HH:mm z");
    assertThat(read(zoned, autumn).incidents()).isEmpty();
    assertRefused(zoned, HEADER + "\n2024-06-01 02:10 IST,FanA,on", "several time zones");
    assertThat(
            read(journal().timeFormat("d/M/yy"), HEADER, "5/6/98,FanA,on", "5/6/01,FanB,on")
                .incidents())
        .containsExactly("5/6/01: FanA=1, FanB=1");
    assertThat(
            read(journal(), HEADER, "2 mrt 2024,FanA,on", "9 de abril de 2024,FanB,on").incidents())
        .containsExactly("9 de abril de 2024: FanA=1, FanB=1");
  }

  @Test
  void rowsAtEvenStepsMayBeSamples() {
    String rows =
        "T,FanA,FanB,Mains/08:00,0,0,0/08:01,0,0,1/08:02,0,0,1/08:03,0,0,0/08:04,1,1,0/08:05,0,0,0";
    String[] lines = rows.split("/", -1);
    assertThat(read(table(PLANT), lines).doubts()).singleElement().asString().contains("samples()");
    assertThat(read(table(PLANT).idColumns(List.of("T")), lines).doubts()).isEmpty();
    assertThat(
            read(table(PLANT), rows.replaceAll("08:0(\\d)", "2025-01-1$1").split("/", -1)).doubts())
        .isEmpty();
    Reading samples = read(table(PLANT).samples(), lines);
    assertThat(samples.incidents()).containsExactly("08:01: Mains=1", "08:04: FanA=1, FanB=1");
    assertThat(samples.doubts()).isEmpty();
  }
}
