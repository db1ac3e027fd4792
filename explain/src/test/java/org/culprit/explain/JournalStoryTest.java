package org.culprit.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.Inquiry;
import org.culprit.Moment;
import org.culprit.Onset;
import org.culprit.Situation;
import org.culprit.Value;
import org.culprit.explain.ExplanationWriter.Form;
import org.junit.jupiter.api.Test;

class JournalStoryTest {
  private static final Culprit CULPRIT = Culprit.create();
  private static final Expression STOP = Expression.variable("stop");
  private static final CausalModel LIFT =
      CausalModel.builder()
          .input("supply")
          .input("backup")
          .input("door")
          .input("lamp")
          .equation("stop", "supply & backup | door")
          .label("backup", "The backup is flat")
          .build();
  private static final Inquiry INQUIRY = CULPRIT.inquiry(LIFT).about(STOP);
  private static final Context OUTAGE = Context.parse("supply=1,backup=1,lamp=1,door=0");

  private static Moment moment(String text) {
    return Moment.of(text, LocalDateTime.parse(text));
  }

  private static Onset outage(String month) {
    Moment time = moment(month + "-09T08:00");
    return Onset.at(time)
        .effect(STOP)
        .trigger(List.of("supply", "lamp"))
        .since(Map.of("supply", time, "lamp", time, "backup", moment(month + "-03T07:00")))
        .later(
            List.of(
                new Onset.Change(
                    moment(month + "-09T08:05"),
                    "door",
                    Optional.of(Value.of(false)),
                    Optional.of(Value.of(true)))))
        .build();
  }

  private static Onset unexplained() {
    return Onset.at(moment("2031-04-01T00:00")).unexplained(STOP).build();
  }

  private static String written(Explanation answer, Form form) throws IOException {
    StringWriter out = new StringWriter();
    ExplanationWriter.to(out, form).write(answer);
    return out.toString().replace('"', '\'');
  }

  @Test
  void aStoryNamesTheTriggerWhatHadStoodAndWhatCameTooLate() throws IOException {
    Explanation story = Explanation.why(INQUIRY.why(OUTAGE)).at(outage("2031-01"));
    assertThat(story.text())
        .contains(
            "It came on at 2031-01-09T08:00, triggered by supply.\n",
            "By then, “The backup is flat” had stood for 6 days.\n",
            "Too late to be a cause: door.\n");
    assertThat(written(story, Form.CSV)).contains(",2031-01-09T08:00,0,2031-01-03T07:00,,\n");
  }

  @Test
  void aRowSaysThatItsSuspectHadNotYetHappened() throws IOException {
    Explanation check =
        Explanation.of(CULPRIT.check(LIFT.in(OUTAGE), Events.actual("door"), STOP), CULPRIT);
    assertThat(written(check.at(outage("2031-01")), Form.LINE))
        .contains(
            "What was checked is that door did not happen. door happened only after the effect");
  }

  @Test
  void everyKindOfAnswerHasTheTimeInItsJson() throws IOException {
    Situation actual = LIFT.in(OUTAGE);
    Explanation check = Explanation.of(CULPRIT.check(actual, Events.actual("backup"), STOP));
    for (Explanation answer :
        List.of(
            check,
            Explanation.comparing(List.of(check)),
            Explanation.of(CULPRIT.causes(actual, STOP)),
            Explanation.of(CULPRIT.responsibility(actual, STOP, Among.primary())),
            Explanation.why(INQUIRY.why(OUTAGE)))) {
      assertThat(written(answer.at(outage("2031-01")), Form.JSON))
          .contains(
              "'time':'2031-01-09T08:00','trigger':['supply','lamp'],'since':{",
              "'backup':'2031-01-03T07:00'")
          .doesNotContain("'lamp':'");
    }
  }

  @Test
  void aReportedEffectIsNeverSaidNotToHaveHappened() throws IOException {
    Situation calm = LIFT.in(Context.parse("*=0"));
    Explanation story = Explanation.why(INQUIRY.why(Context.parse("*=0"))).at(unexplained());
    for (Explanation answer :
        List.of(
            story,
            Explanation.of(CULPRIT.causes(calm, STOP)).at(unexplained()),
            Explanation.of(CULPRIT.check(calm, Events.actual("door"), STOP)).at(unexplained()))) {
      assertThat(List.of(answer.text(), written(answer, Form.LINE)))
          .allSatisfy(
              text ->
                  assertThat(text)
                      .contains("does not explain it")
                      .doesNotContain("did not happen"));
      assertThat(answer.json()).contains("\"unexplained\":true");
    }
    assertThat(written(story, Form.CSV)).contains(",unexplained,");
  }

  @Test
  void aSummaryHasTriggersStandingTimesAndIncidentsOverTime() throws IOException {
    var log = INQUIRY.log();
    for (String month : List.of("2031-01", "2031-02", "2031-09")) {
      log.add(INQUIRY.why(OUTAGE), Fraction.ONE, month, outage(month));
    }
    log.add(INQUIRY.why(Context.parse("*=0")), Fraction.ONE, "", unexplained());
    Explanation summary = Explanation.of(log.summaries().get(0));
    assertThat(summary.text())
        .startsWith("stop came on in 4 incidents (3 reported and explained, 1 unexplained); ")
        .contains(
            "Where it is unexplained, it was reported, but",
            "Most often the trigger: supply, in 3 incidents.",
            "“The backup is flat” (3 incidents, typically for 6 days)",
            "Came too late to be a cause: door (3 incidents).",
            "  2031-02  1  #\n  2031-03  0\n",
            "4 incidents: 3 explained, 1 reported but unexplained")
        .doesNotContain("without it");
    assertThat(written(summary, Form.JSON))
        .contains("'triggered':3", "'unexplained':1", "'overTime':{'2031-01':1,");
  }

  @Test
  void aLogThatWasMisreadOrMostlyLostGivesNoAllClear() {
    var misread = INQUIRY.log();
    misread.add(INQUIRY.why(Context.parse("*=0")), Fraction.ONE, "");
    misread.addDoubt("No row names an event of the model.");
    assertThat(Explanation.of(misread.summaries().get(0)).text())
        .startsWith(
            "The log may have been misread, so it does not show whether stop happened.\nNo row names");

    Inquiry.Log lost = CULPRIT.inquiry(LIFT).about(STOP).log().addError().addError();
    lost.add(lost.diagnose(Context.parse("*=0"), 3), Fraction.ONE, "");
    assertThat(Explanation.of(lost.summaries().get(0)).headline())
        .isEqualTo(
            "Most of the log could not be used: 2 of its 3 incidents had an error, so it does not show whether stop happened.");
    lost.addError().add(lost.diagnose(OUTAGE, 5), Fraction.ONE, "");
    assertThat(Explanation.of(lost.summaries().get(0)).headline())
        .startsWith(
            "Most of the log could not be used: 3 of its 5 incidents had an error; in the rest, ");
  }
}
