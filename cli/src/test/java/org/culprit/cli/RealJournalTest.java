package org.culprit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
    String log = "Time,Tag,State\n1,Valve Overheat,on\n3,Valve Overheat,off\n4,Valve,on\n9,Valve,off\n20,Overheat,on\n";
    assertThat(Run.withInput(log, "why", MODEL, "--contexts", "-", "--json").out())
        .contains("\"unexplained\":1", "but not in 1 of the incidents")
        .doesNotContain("\"unconfirmed\":", "\"timeOn\":");
    assertThat(Run.withInput(log, "why", MODEL, "--contexts", "-").out())
        .contains("3 incidents (2 explained, 1 unexplained)");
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
