package org.culprit.formats.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.culprit.CausalModel;
import org.culprit.Domain;
import org.culprit.Expression;
import org.culprit.Moment;
import org.culprit.Onset;
import org.culprit.formats.ContextTable;
import org.culprit.formats.JournalTestCase;
import org.junit.jupiter.api.Test;

/** What a journal's rows mean. */
class JournalTest extends JournalTestCase {
  private static final String HEADER = "Time,Tag,State";

  @Test
  void whatWasRepairedOrFailedLaterIsNoPartOfTheIncident() {
    Reading reading =
        read(
            journal().awaitLaterChanges(),
            HEADER,
            "01:00,FanA,ALARM",
            "02:00,FanA,RTN",
            "03:00,FanB,ALARM",
            "03:05,FanB,ACK",
            "09:00,FanA,ALARM",
            "09:01,Mains,ALARM",
            "09:02,Hot,ALARM",
            "09:20,Hot,RTN",
            "09:30,FanA,RTN",
            "10:00,Mains,RTN",
            "11:00,FanB,RTN");
    assertThat(reading.incidents()).containsExactly("09:00: FanA=1, FanB=1");
    Onset onset = reading.onsets().get(0);
    assertThat(onset.trigger()).containsExactly("FanA");
    assertThat(onset.stood("FanB")).contains(BigDecimal.valueOf(6 * 3600));
    assertThat(onset.stood("NoAir")).contains(BigDecimal.ZERO);
    assertThat(onset.since("Mains")).isEmpty();
    assertThat(onset.earlier())
        .extracting(Onset.Change::variable)
        .containsExactly("FanA", "FanA", "FanB", "FanA");
    assertThat(onset.later())
        .extracting(Onset.Change::variable)
        .containsExactly("Mains", "Hot", "Hot", "FanA", "Mains");
    assertThat(onset.tooLate()).containsExactly("Mains");
    assertThat(onset.end()).map(Moment::text).contains("10:00");
    assertThat(reading.doubts()).isEmpty();
  }

  @Test
  void aLatentFailureStaysOnTheTimelineHoweverMuchHappensAfterIt() {
    StringBuilder text = new StringBuilder(HEADER + "\n0,FanB,1");
    for (int time = 1; time <= 100; time++) {
      text.append("\n").append(time).append(",Repair,").append(time % 2);
    }
    List<Onset.Change> earlier = read(journal(), text + "\n101,FanA,1").onsets().get(0).earlier();
    assertThat(earlier).hasSize(21).first().extracting(Onset.Change::variable).isEqualTo("FanB");
  }

  @Test
  void rowsOfOneTimeCountTogether() {
    assertThat(read(journal(), HEADER, "1,FanA,1", "2,FanB,1", "2,FanA,0").incidents()).isEmpty();
    assertThat(
            read(journal(), HEADER, "1,Mains,1", "2,Mains,0", "2,FanB,1", "2,FanA,1").incidents())
        .containsExactly("1: Mains=1");
  }

  @Test
  void aRaiseAndAClearAtOneTimeCancelOutHoweverTheyWereSorted() {
    for (String pulse : List.of("2,FanA,1\n2,FanA,0", "2,FanA,0\n2,FanA,1")) {
      assertThat(read(journal(), HEADER, "3,FanB,1", pulse, "1,FanA,0").incidents()).isEmpty();
    }
    assertThat(warnings).anyMatch(warning -> warning.contains("give FanA different values"));
  }

  @Test
  void aReportThatTheStateDoesNotExplainIsAnIncident() {
    Reading reading =
        read(journal(), HEADER, "1,FanA,on", "2,Hot,on", "3,Hot,off", "4,Mains,on", "5,Hot,on");
    assertThat(reading.incidents()).containsExactly("2: FanA=1", "4: FanA=1, Mains=1");
    assertThat(reading.onsets())
        .extracting(onset -> onset.unexplained().size())
        .containsExactly(1, 0);
    assertThat(warnings)
        .anyMatch(warning -> warning.startsWith("t.csv:3: the journal reports Hot at 2"));
  }

  @Test
  void whatIsNotYetMentionedMayBeUnknown() {
    ContextTable.Builder options = journal().missingColumnsUnknown();
    assertThat(contexts(options, HEADER + "\n1,FanA,on\n2,NoAir,on"))
        .containsExactly("FanA=1, FanB=?, Mains=? given [NoAir]");
    Reading impossible = read(options, HEADER, "1,FanA,off", "1,Mains,off", "2,Hot,on");
    assertThat(impossible.onsets().get(0).unexplained()).hasSize(1);
  }

  @Test
  void eachEffectHasItsOwnOnsets() {
    Expression hot = Expression.variable("Hot");
    Expression noAir = Expression.variable("NoAir");
    Reading reading =
        read(journal().effects(List.of(hot, noAir)), HEADER, "1,Mains,1", "2,FanA FanB,1");
    assertThat(reading.onsets())
        .extracting(Onset::effects)
        .containsExactly(List.of(hot), List.of(noAir));
  }

  @Test
  void anEffectThatHoldsFromTheStartIsADoubtAndNoIncident() {
    Reading reading =
        read(journal().effects(List.of(Expression.parse("!Mains"))), HEADER, "1,FanA,1");
    assertThat(reading.incidents()).isEmpty();
    assertThat(reading.doubts())
        .singleElement()
        .asString()
        .contains("before the first row", "missingColumnsUnknown()");
  }

  @Test
  void overlappingEntriesHoldUntilTheLastOneEnds() {
    Reading reading =
        read(
            journal().untilColumn("End"),
            "Time,End,Tag,Status",
            "1,5,FanA,repaired",
            "3,9,FanA,repaired",
            "7,,FanB,open",
            "12,12,Mains,repaired",
            "15,14,Mains,repaired",
            "20,21,FanA,repaired");
    assertThat(reading.onsets()).extracting(Onset::toString).containsExactly("7", "20");
    assertThat(reading.onsets().get(0).since("FanA")).map(Moment::text).contains("1");
    assertThat(reading.incidents())
        .anyMatch(row -> row.startsWith("t.csv:6: the event ends at 14, before"));
  }

  @Test
  void readingsSetNumbersAndSymbols() {
    CausalModel boiler =
        CausalModel.builder()
            .input("heat", Domain.range(new BigDecimal("0.0"), new BigDecimal("120.0")))
            .input("mode", Domain.symbols("off", "ack", "run"))
            .input("Valve")
            .equation("Trip", "heat > 90 & mode != off & Valve")
            .build();
    Reading reading =
        read(
            table(boiler).eventsColumn("Tag"),
            "Time;Tag;State;Value",
            "1;Valve;ALARM;",
            "2;heat;;95,5",
            "3;mode;;ack",
            "4;Valve;RTN;",
            "5;heat;;n/a",
            "6;Valve;ALARM;");
    assertThat(reading.incidents()).containsExactly("3: heat=95.5, mode=ack, Valve=1");
  }

  @Test
  void aWordThatIsNotUnderstoodLeavesItsEventUnknown() {
    String[] lines = {HEADER, "1,FanA,ALARM", "2,FanA,Gone", "3,FanB,ALARM", "4,Mains,Came"};
    Reading reading = read(journal(), lines);
    assertThat(reading.incidents())
        .hasSize(2)
        .first()
        .asString()
        .contains(
            "t.csv:3: FanA is 'Gone'",
            "ContextTable.Builder.trueWords() and ContextTable.Builder.falseWords()");
    assertThat(reading.doubts()).singleElement().asString().contains("4 rows, 2 could not be read");
    assertThat(
            read(journal().trueWords(List.of("CAME")).falseWords(List.of("gone")), lines)
                .incidents())
        .containsExactly("4: FanB=1, Mains=1");
    assertRefused(
        journal().trueWords(List.of("x")).falseWords(List.of("X")), HEADER, "both have the word");
  }

  @Test
  void otherEventsAreErrorsUnlessTheyAreIgnored() {
    String[] lines = {
      HEADER, "1,Door,OPEN", "2,Door,SHUT", "3,\"Lamp, Mains\",ALARM", "4,Mains test,RTN"
    };
    assertThat(read(journal(), lines).incidents())
        .hasSize(4)
        .allMatch(row -> row.contains("ContextTable.Builder.ignoreOtherEvents()"));
    warnings.clear();
    Reading reading = read(journal().ignoreOtherEvents(), lines);
    assertThat(reading.incidents()).containsExactly("3: Mains=1");
    assertThat(reading.doubts()).isEmpty();
    assertThat(warnings)
        .filteredOn(warning -> warning.contains("Door"))
        .singleElement()
        .asString()
        .contains("4 events");
  }

  @Test
  void ignoringAnEventOfTheModelUnderAnotherNameIsADoubt() {
    ContextTable.Builder options = journal().ignoreOtherEvents();
    assertThat(read(options, HEADER, "1,FanA,1", "2,Plant.Mains,1").doubts())
        .singleElement()
        .asString()
        .contains("may be meant for Mains");
    assertThat(read(options, HEADER, "1,Door,1").doubts())
        .singleElement()
        .asString()
        .contains("No row names an event");
  }

  @Test
  void exportsThatWereJoinedAreOneJournal() {
    assertThat(
            read(log(), HEADER, "2,FanA,on", "3,FanA,off", "State,Time,Tag", "on,1,FanB")
                .incidents())
        .containsExactly("2: FanA=1, FanB=1");
  }

  @Test
  void theAssumptionsNameWhatTheJournalLeavesOpen() {
    assertThat(String.join(" ", read(log(), HEADER, "1,FanA,RTN", "2,Mains,ALARM").assumptions()))
        .contains(
            "came on",
            "taken to be 0",
            "No row mentions FanB, Repair.",
            "when the journal began: FanA.");
  }
}
