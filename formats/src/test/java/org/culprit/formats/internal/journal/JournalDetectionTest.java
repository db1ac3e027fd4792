package org.culprit.formats.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.culprit.formats.JournalTestCase;
import org.culprit.formats.internal.table.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which logs are journals, which columns they use, and when to ask instead of guessing. */
class JournalDetectionTest extends JournalTestCase {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time,Tag,State\n08:00,Mains,ALARM\n09:00,Mains,RTN",
        "Alarms of the week\n\nNo;Stamp;Point;Event Type;Priority\n2;09:00;Mains;Cleared;High\n1;08:00;Mains;Raised;High",
        "t\tsignal\tvalue\tstatus\n08:00\tMains\t1\tOK\n09:00\tMains\t0\tOK",
        "Time,Tag,Value,State,Acked\n08:00,Mains,0.00,ALARM,no\n09:00,Mains,231.5,RTN,yes",
        "Time,Tag,Active,Duration\n08:00,Mains,true,01:00:00\n09:00,Mains,false,00:00:00",
        "Time,Device,Tag,State\n07:00,roof,FanA,on\n08:00,cellar,Mains,on\n09:00,cellar,Mains,off"
      })
  void aPlainJournalNeedsNoOptions(String text) {
    Reading reading = read(table(PLANT), text);
    assertThat(reading.incidents())
        .singleElement()
        .asString()
        .startsWith("08:00: ")
        .endsWith("Mains=1");
    assertThat(reading.doubts()).isEmpty();
    assertThat(warnings).singleElement().asString().contains("read as a journal");
  }

  @Test
  void aLogWithIdsOrWithoutClearsKeepsItsMeaning() {
    Reading withIds =
        read(
            log(),
            "id,Time,Tag,State",
            "a,08:00,FanA,FAILED",
            "a,08:01,FanB,Failed",
            "b,09:00,Mains,OK");
    assertThat(withIds.incidents()).containsExactly("a: FanA=1, FanB=1", "b: Mains=0");
    assertThat(withIds.doubts()).isEmpty();
    Reading lists = read(log(), "Date,Tag,State", "2025-01-01,FanA FanB,1", "2025-01-02,Mains,1");
    assertThat(lists.isJournal()).isFalse();
    assertThat(lists.incidents()).containsExactly(": FanA=1, FanB=1", ": Mains=1");
    assertThat(lists.doubts()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id,Tag,Value,State/a,Mains,0.00,ACTIVE|stateColumn(Value) or ContextTable.Builder.stateColumn(State)",
        "Raised,Seen,Tag,State/08:00,08:05,Mains,on/09:00,09:07,Mains,off|timeColumn(Raised) or ContextTable.Builder.timeColumn(Seen)"
      })
  void whereThereIsDoubtTheErrorGivesTheOptions(String text, String options) {
    assertRefused(log(), text.replace('/', '\n'), "t.csv:1: ", options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Incident No,Tag/7,FanA/7,FanB|idColumns(\"Incident No\")",
        "Start,End,Tag/08:00,10:00,FanA/09:00,11:00,FanB|timeColumn(Start).untilColumn(End)",
        "id,Time,Tag,State/1,08:00,FanA,on/2,09:00,FanB,on/3,10:00,FanA,off|timeColumn(Time).idColumns(none)",
        "id,Tag,State/a,FanA,Came/b,FanA,Went|stateColumn(State), and its words with ContextTable.Builder.trueWords() and ContextTable.Builder.falseWords()",
        "id,Tag,Status/a,FanA,repaired/a,FanB,repaired|name them with ContextTable.Builder.trueWords()",
        "id,Tag/a,FanA/b,Mains/a,FanB|sort the log by id"
      })
  void aLogThatWasProbablyMisreadSaysSo(String text, String remedy) {
    assertThat(read(log(), text.replace('/', '\n')).doubts())
        .singleElement()
        .asString()
        .contains(remedy);
    assertThat(warnings).anyMatch(warning -> warning.contains(remedy));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Time,Machine,Tag,State/1,A,FanA,on/2,B,FanB,on|idColumns(Machine)",
        "id,Time,Tag,State/1,1,FanA,on/2,2,FanB,on/3,3,FanA,off|idColumns(none)",
        "Time,Tag/1,FanA/2,FanA|untilColumn(",
        "Time,X,Tag,State/1,A,Mains,on/2,B,Mains,on/3,A,Mains,off/4,B,Mains,off|idColumns(X)",
        "Time,Tag,State,Status/1,Mains,on,off/2,Mains,off,on/3,FanA,on,on/4,Mains,on,off|stateColumn(Status)",
        "Time,Tag,State/1,Mains,0/2,Mains,1/5,FanA,0/6,FanA,1/8,FanB,0/9,FanB,1|trueWords(0).falseWords(1)",
        "Time,Tag,Value/1,FanA,1/2,FanA,1|nothing ever clears",
        "Time,End time,Tag,State/1,2,Mains,ok/4,5,Mains,ok/7,,Mains,alarm|untilColumn(\"End time\")",
        "Time,Tag,State/Dec 30 08:00,Mains,on/Jan 2 08:00,Mains,off|New Year",
        "Time,Asset,Tag,State/1,A,FanA,on/2,B,FanB,on|idColumns(Asset)",
        "Time,Tag,State/1,Mains,on/2,Hot,on/3,Mains,off/4,Mains,on/5,Hot,on|No row clears Hot",
        "Time,Tag,State/1,Mains,on/2,Hot,on/3,Hot,off/4,FanA,on/5,Hot,on|never went off",
        "Time,Tag,State/1,FanB,on/2,NoAir,on/3,NoAir,off|ContextTable.Builder.missingColumnsUnknown()",
        "Time,Tag,State/1,FanA,on/2,FanB,off|cleared before they are first raised",
        "Time,Tag,State/23:00,FanA,on/23:30,FanB,on/00:10,FanA,off|passes midnight"
      })
  void soDoesAJournal(String text, String remedy) {
    assertThat(read(journal(), text.replace('/', '\n')).doubts())
        .singleElement()
        .asString()
        .contains(remedy);
  }

  @Test
  void anEventThatChangesWithinAnIncidentPointsToTheTimeColumn() {
    String[] lines = {"id,Time,Tag,value", "a,08:00,Mains,1", "a,08:20,Mains,0"};
    assertThat(read(log(), lines).incidents())
        .singleElement()
        .asString()
        .contains("both 1 and 0", "timeColumn(Time)");
    assertThat(read(journal(), lines).incidents()).containsExactly("a 08:00: Mains=1");
    assertThat(read(journal().idColumns(List.of("none")), lines).incidents())
        .containsExactly("08:00: Mains=1");
  }

  @Test
  void severalColumnsMayNameAnIncident() {
    Reading reading =
        read(
            log().idColumns(List.of("day", "site")),
            "day,site,Tag",
            "Mon,7,FanA",
            "Mon,7,FanB",
            "Mon,9,FanA");
    assertThat(reading.incidents()).containsExactly("Mon 7: FanA=1, FanB=1", "Mon 9: FanA=1");
  }

  @Test
  void inAPlainTableATimeNamesTheRowsThatHaveNoId() {
    Reading reading =
        read(
            table(PLANT).timeColumn("When"),
            "Log,,Fans,Fans,Power",
            "id,When,FanA,FanB,Mains",
            "a,8:00,0,0,1",
            ",9:00,ok,n/a,TRIPPED");
    assertThat(reading.incidents())
        .containsExactly("a: FanA=0, FanB=0, Mains=1", "9:00: FanA=0, Mains=1, FanB=?");
    assertThat(warnings).isEmpty();
  }

  @Test
  void anOptionMustNameAColumn() {
    assertRefused(
        journal().stateColumn("Stat"),
        "Time,Tag,State\n1,FanA,1",
        "ContextTable.Builder.stateColumn() names Stat",
        "Did you mean State?");
    assertRefused(log().untilColumn("End"), "End,Tag\nsoon,FanA", "timeColumn(");
    assertRefused(table(PLANT).stateColumn("s"), "FanA,FanB,Mains,s\n1,1,1,1", "eventsColumn(");
  }
}
