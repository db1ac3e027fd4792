package org.culprit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.Inquiry;
import org.culprit.Moment;
import org.culprit.Onset;
import org.culprit.OnsetTotals;
import org.culprit.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From an export with names of its own to a page, through the options that info gives. */
class RealJournalTest {
  private static final String MODEL = Run.example("cooling.xml");
  private static final String EXPORT = Run.example("cooling-export.csv");

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void infoOffersAFileOfTagsWhoseGuessesAreOnlyRemarks() {
    Run run =
        Run.culprit(
            "info", MODEL, "--contexts", EXPORT, "--events-column", "TagName", "--template");
    assertThat(run.out()).startsWith("tag,event,perhaps\n").contains("DG1.DIESEL_FTS,,Diesel\n");
  }

  @Test
  void whatInfoPrintsCanBeSavedAndSettlesTheReading() throws IOException {
    String tags = file("it's tags.csv", Files.readString(Path.of(Run.example("cooling-tags.csv"))));
    Run info = Run.culprit("info", MODEL, "--contexts", EXPORT, "--tags", tags);
    assertThat(info.out())
        .contains("AlarmState: the state", "changes nothing", "Sensor3", "--debounce");
    Run why =
        Run.culprit("why", MODEL, "--contexts", EXPORT, "@" + file("saved", info.out()), "--json");
    assertThat(why.out())
        .contains("{\"incidents\":9,\"happened\":9,", "\"unexplained\":0,\"unconfirmed\":0")
        .doesNotContain("doubts");
  }

  @Test
  void aFeedGivesNoFigureThatOnlyWaitingCouldSettle() {
    String log =
        "Time,Tag,State\n1,Valve Overheat,on\n3,Valve Overheat,off\n4,Valve,on\n9,Valve,off\n20,Overheat,on\n";
    assertThat(Run.withInput(log, "why", MODEL, "--contexts", "-", "--json").out())
        .contains("\"unexplained\":1", "but not in 1 of the incidents")
        .doesNotContain("\"unconfirmed\":", "\"timeOn\":");
    assertThat(Run.withInput(log, "why", MODEL, "--contexts", "-").out())
        .contains("3 incidents (2 explained, 1 unexplained)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check --cause Grid",
        "causes",
        "causes --row 2",
        "why --row 2",
        "eval --row 2",
        "advise",
        "advise --row 2",
        "blame --action Grid=1"
      })
  void anAnswerWithNoSummaryAlsoLeadsWithARival(String command) throws IOException {
    String log = file("log.csv", "Time,Host,Tag,State\n1,A,Grid,on\n2,B,Diesel,on\n3,A,Grid,off\n");
    List<String> args = new ArrayList<>(List.of(command.split(" ")));
    args.addAll(List.of(MODEL, "--contexts", log));
    assertThat(Run.culprit(args.toArray(String[]::new)).out())
        .startsWith("The log may have been misread. ")
        .contains("--id-column Host");
    args.add("--json");
    assertThat(Run.culprit(args.toArray(String[]::new)).out())
        .startsWith("{")
        .contains("\"doubts\":[\"The rows fit as well if Host");
    args.addAll(List.of("--id-column", "none"));
    assertThat(Run.culprit(args.toArray(String[]::new)).out())
        .isNotEmpty()
        .doesNotContain("doubts");
  }

  @ParameterizedTest
  @CsvSource({"01010101,true", "00101110,false"})
  void numberedRowsAreDoubtedIfAColumnRaisesAndClearsInTurn(String column, boolean doubted)
      throws IOException {
    StringBuilder rows = new StringBuilder("id,path,kind\n");
    for (int i = 0; i < column.length(); i++) {
      rows.append(i).append(",Valve,").append(column.charAt(i)).append('\n');
    }
    String log = file("log.csv", rows.toString());
    Run run = Run.culprit("why", MODEL, "--contexts", log, "--events-column", "path");
    assertThat(run.out().contains("--state-column kind")).as(run.out()).isEqualTo(doubted);
  }

  @Test
  void theSamplesOfSeveralUnitsAreDoubtedWithOptionsThatWork() throws IOException {
    StringBuilder rows = new StringBuilder("Time,Hall,Valve\n");
    for (int i = 0; i < 6; i++) {
      rows.append("08:0" + i + ",A," + (i % 5 == 0 ? 0 : 1) + "\n08:0" + i + ",B,0\n");
    }
    String log = file("log.csv", rows.toString());
    Function<String, String> why =
        options -> {
          List<String> args = new ArrayList<>(List.of("why", MODEL, "--contexts", log));
          args.addAll(List.of(("--missing 0 " + options).split(" ")));
          return Run.culprit(args.toArray(String[]::new)).out();
        };
    String options = "--time-column Time --id-column Hall --samples";
    assertThat(why.apply("")).contains("add " + options + ".", "add --id-column Time.");
    assertThat(why.apply(options)).contains("came on in 1 incident").doesNotContain("misread");
    assertThat(why.apply("--id-column Time")).contains("4 of 12").doesNotContain("misread");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Time,Tag,Kind;01/02/2025,Valve,ACT;03/04/2025,Valve,INACT|--time-format 'd/M/yyyy'",
        "Time,Logged,Tag,Kind;08:00,08:01,Valve,ACT;09:00,09:01,Valve,INACT|--time-column Logged",
        "id,Tag,State,Mode;a,Valve,on,ACT;a,Grid,off,ACT;b,Valve,on,INACT|columns State,Mode",
        "Time,Synced,Tag,State;1,Jan 1 10:00,Valve,on;2,Jan 1 11:00,Valve,off|--time-column Synced",
        "Time,Local,Tag,State;1,10:00 CET,Valve,on;2,11:00 CET,Valve,off|--time-column Local"
      })
  void wordsAndTimesThatAreNewlyUnderstoodGetNoLogRefused(String rows, String remedy)
      throws IOException {
    String log = file("log.csv", rows.replace(';', '\n'));
    assertThat(Run.culprit("why", MODEL, "--contexts", log, "--events-column", "Tag").out())
        .startsWith("The log may have been misread")
        .contains(remedy);
  }

  @Test
  void aWordInQuotesMayHaveCommas() throws IOException {
    String log = file("log.csv", "Time;Tag;State\n1;Valve;up, new\n2;Valve;gone\n3;Valve;high\n");
    assertThat(
            Run.culprit(
                    "why",
                    MODEL,
                    "--contexts",
                    log,
                    "--true",
                    "\"up, new\",high",
                    "--false",
                    "gone")
                .out())
        .contains("came on in 2 incidents");
  }

  @Test
  void theHeadlineTheTilesAndTheTablesTellTheKindsOfIncidentApart() throws IOException {
    String log =
        file(
            "log.csv",
            """
            Time,Hall,Tag,State
            1,A,Valve Overheat,on
            3,A,Valve Overheat,off
            4,B,Valve,on
            9,B,Valve,off
            20,B,Overheat,on
            """);
    Path page = folder.resolve("page.html");
    Run run =
        Run.culprit(
            "why", MODEL, "--contexts", log, "--id-column", "Hall", "--report", page.toString());
    assertThat(run.out())
        .contains("3 incidents (1 reported and explained, 1 unconfirmed, 1 unexplained)");
    assertThat(Files.readString(page))
        .contains(
            "<b>3</b> incidents",
            "<b>1</b> explained",
            "<b>1</b> unconfirmed",
            "2 (1 unconfirmed, 1 unexplained)",
            "at least 5",
            "The combinations that recur",
            "B 20");
  }

  @Test
  void theFiguresOfUnitsAndIncidentsMergeAndSurviveBytes() {
    CausalModel model = CausalModel.builder().input("a").equation("top", "a").build();
    Inquiry inquiry = Culprit.create().inquiry(model);
    List<Inquiry.Log> logs = List.of(inquiry.log(), inquiry.log(), inquiry.log());
    for (int i = 300; i > 0; i--) {
      Onset.Builder onset =
          Onset.at(moment(i))
              .unit("u" + i % 3)
              .effect(Expression.variable("top"))
              .end(moment(i + 2));
      if (i % 10 == 0) {
        onset.unconfirmed(Expression.variable("top"));
      }
      for (Inquiry.Log log : List.of(logs.get(2), logs.get(i % 2))) {
        log.add(log.diagnose(Context.parse("a=1"), i), Fraction.ONE, "", onset.build());
      }
    }
    List<Summary> parts = logs.stream().map(log -> log.summaries().get(0)).toList();
    OnsetTotals merged =
        Summary.fromBytes(model, parts.get(0).toBytes()).merge(parts.get(1)).onsets().orElseThrow();
    assertThat(merged).isEqualTo(parts.get(2).onsets().orElseThrow());
    assertThat(merged.byUnit().get("u0"))
        .isEqualTo(new OnsetTotals.Group(100, 10, 0, 100, BigDecimal.valueOf(200)));
    assertThat(merged.earliest())
        .hasSize(200)
        .last()
        .extracting(OnsetTotals.Incident::time)
        .isEqualTo("200");
  }

  private static Moment moment(int time) {
    return Moment.of(String.valueOf(time), BigDecimal.valueOf(time));
  }
}
