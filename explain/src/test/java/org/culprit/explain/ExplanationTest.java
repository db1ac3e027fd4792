package org.culprit.explain;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Cause;
import org.culprit.CauseOptions;
import org.culprit.CheckResult;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Definition;
import org.culprit.Domain;
import org.culprit.Events;
import org.culprit.Evidence;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.Inquiry;
import org.culprit.Ranking;
import org.culprit.Situation;
import org.culprit.Summary;
import org.culprit.explain.ExplanationWriter.Form;
import org.junit.jupiter.api.Test;

class ExplanationTest {
  private static final Culprit CULPRIT = Culprit.create();
  private static final Expression FLOOD = Expression.variable("flood");
  private static final CausalModel DAM =
      CausalModel.builder()
          .input("rain", Domain.range(0, 300))
          .input("left")
          .input("right")
          .input("alarm")
          .equation("flood", "rain > 100 & (left | right) & !alarm")
          .label("rain", "Rain in mm")
          .label("left", "=The left gate jams")
          .label("alarm", "The alarm sounds")
          .label("flood", "The town floods")
          .build();
  private static final Situation STORM = DAM.in(Context.parse("rain=140,left=1,right=1,alarm=0"));
  private static final Situation CALM = DAM.in(Context.parse("rain=5,*=0"));

  private static Ranking rank(Situation situation) {
    return CULPRIT.responsibility(situation, FLOOD, Among.primary());
  }

  private static String written(Explanation answer, Form form) throws IOException {
    StringWriter out = new StringWriter();
    ExplanationWriter.to(out, form).withRow("@1", 2).write(answer);
    return out.toString();
  }

  @Test
  void aCheckUsesLabelsAndTheNearestNumber() {
    Explanation answer = Explanation.of(CULPRIT.check(STORM, Events.actual("rain"), FLOOD));
    assertThat(answer.headline())
        .isEqualTo("“Rain in mm” (rain=140) is a cause of “The town floods” (flood=1).");
    assertThat(answer.text()).contains("had “Rain in mm” (rain) been 100, ");
    assertThat(answer.json())
        .startsWith("{\"verdict\":\"cause\"")
        .contains("\"setting\":{\"rain\":100}")
        .endsWith("}");
  }

  @Test
  void aSuspectThatIsOnlyPartOfACauseIsSaidToBe() {
    CheckResult result = CULPRIT.check(STORM, Events.actual("right"), FLOOD);
    assertThat(Explanation.of(result).text()).contains("AC2 fails").doesNotContain("part of one");
    Explanation answer = Explanation.of(result, CULPRIT);
    assertThat(answer.text())
        .contains(
            "by itself, but it is part of one.", "(left=1) and right=1", "responsibility is 1/2");
    assertThat(answer.json())
        .contains("\"verdict\":\"not-a-cause\"", "\"partOf\":{\"cause\":{\"left\":1,\"right\":1}");
  }

  @Test
  void aStoryOpensWithTheAnswerAndTellsFailuresFromAbsences() {
    Explanation story = Explanation.why(rank(STORM));
    assertThat(story.text())
        .startsWith(story.headline() + "\n")
        .containsSubsequence(
            "(rain) was 140.",
            "(alarm) was false.",
            "Had “The alarm sounds” been true, ",
            "1/2",
            "(left) was true.");
    assertThat(story.headline())
        .isEqualTo(
            "“The town floods” happened chiefly because of “Rain in mm” = 140, and because “The alarm sounds” was false; changing either one alone would have prevented it.");
  }

  @Test
  void aLiveStoryIsTheSameTextAndCanBeHurried() {
    Ranking ranking = rank(STORM);
    StringWriter patient = new StringWriter();
    LiveStory story = new LiveStory(STORM, FLOOD, Definition.MODIFIED, patient);
    ranking.degrees().forEach(story.progress()::proved);
    story.finish(ranking);
    assertThat(patient).hasToString(Explanation.why(ranking).text());

    StringWriter hurried = new StringWriter();
    LiveStory early = new LiveStory(STORM, FLOOD, Definition.MODIFIED, hurried);
    early.progress().proved(ranking.degrees().get(0));
    assertThat(hurried.toString()).isEmpty();
    early.flush();
    assertThat(hurried.toString())
        .contains("happened at least in part because", "would not have happened");
  }

  @Test
  void aResultThatWasPassedOverIsSaidInEveryForm() throws IOException {
    CausalModel lock =
        CausalModel.builder()
            .input("storm")
            .input("level", Domain.range(0, 9))
            .equation("siren", "storm")
            .equation("gate", Domain.symbols("open", "shut"), "if level > 5 then shut else open")
            .build();
    Explanation answer =
        Explanation.why(CULPRIT.inquiry(lock).why(Context.parse("storm=0,level=8")));
    assertThat(answer.text()).doesNotContain("nothing to explain");
    for (Form form : Form.values()) {
      assertThat(written(answer.byOutcome().get(0), form)).containsPattern("gate ?= ?shut");
    }
  }

  @Test
  void jsonSaysWhenTheEffectDidNotHappen() {
    assertThat(Explanation.of(rank(CALM)).json()).contains("\"happened\":false");
    assertThat(Explanation.of(CULPRIT.causes(CALM, FLOOD)).json())
        .contains("\"causes\":[]", "\"happened\":false");
    assertThat(Explanation.of(rank(STORM)).json()).contains("\"happened\":true");
  }

  @Test
  void noTextMentionsAFlag() {
    Summary summary = logOfTheStorm().addError().summaries().get(0);
    Thread.currentThread().interrupt();
    Explanation stopped =
        Explanation.of(CULPRIT.check(STORM, Events.actual("left", "right"), FLOOD));
    Thread.interrupted();
    for (Explanation answer :
        List.of(
            stopped,
            Explanation.of(CULPRIT.check(STORM, Events.parse("left=0"), FLOOD)),
            Explanation.of(CULPRIT.check(STORM, Events.actual("rain", "alarm"), FLOOD)),
            Explanation.of(CULPRIT.causes(STORM, FLOOD, CauseOptions.among(Among.all()).limit(1))),
            Explanation.of(
                CULPRIT.causes(STORM, FLOOD, CauseOptions.among(Among.all()).maxSize(1))),
            Explanation.of(summary),
            Explanation.overview(DAM, "causal", 1))) {
      assertThat(answer.headline() + answer.text()).isNotBlank().doesNotContain("--", "culprit ");
    }
  }

  @Test
  void aSummaryOfPartOfALogSaysSo() {
    Explanation part = Explanation.of(logOfTheStorm().cutShort().summaries().get(0));
    assertThat(part.headline()).contains("1 of 1 incident read before the run was stopped");
    assertThat(part.json()).contains("\"stopped\":true");
    assertThat(part.wasStopped()).isTrue();
  }

  @Test
  void aStreamedListIsTheSameAsACollectedOne() throws IOException {
    StringWriter out = new StringWriter();
    List<Cause> heard = new ArrayList<>();
    ExplanationWriter.to(out, Form.TEXT).write(CULPRIT.causes(STORM, FLOOD), heard::add);
    assertThat(heard).hasSize(4);
    assertThat(out).hasToString(Explanation.of(CULPRIT.causes(STORM, FLOOD)).text());
  }

  @Test
  void aSpreadsheetFindsNoFormulaAndNoDate() throws IOException {
    assertThat(written(Explanation.why(rank(STORM)), Form.CSV).lines())
        .hasSize(4)
        .anyMatch(
            line ->
                line.startsWith(
                    "'@1,2,flood=1,happened,left,'=The left gate jams,1,0.5,2,0.5,\"Had "));
    assertThat(written(Explanation.why(rank(CALM)), Form.CSV))
        .isEqualTo("'@1,2,flood=1,did not happen,,,,,,,," + ",".repeat(9) + "\n");
    assertThat(written(Explanation.error("a \"b\",\nc"), Form.CSV))
        .isEqualTo("'@1,2,,error,,,,,,,\"a \"\"b\"\", c\"" + ",".repeat(10) + "\n");
  }

  @Test
  void aHeadlineAboutAllCausesAllowsForTheEffectItself() {
    CausalModel chain = CausalModel.builder().input("rain").equation("flood", "rain").build();
    assertThat(Explanation.of(CULPRIT.causes(chain.in(Context.allTrue()), FLOOD)).headline())
        .isEqualTo(
            "flood was caused by rain, and by nothing else asked about but the effect itself.");
  }

  @Test
  void aCertainCauseSaysWhenTheEffectIsOnlyAssumed() {
    Evidence evidence = DAM.evidence(Context.parse("rain=140,left=?,right=0,alarm=0"));
    assertThat(
            Explanation.of(
                    CULPRIT.causesAcross(evidence, FLOOD, CauseOptions.among(Among.primary())))
                .headline())
        .endsWith("whatever the unknown was, if the effect happened.");
  }

  @Test
  void aSummarysHeadlineCountsTheIncidentsThatWereStopped() {
    Thread.currentThread().interrupt();
    Inquiry.Log stopped = logOfTheStorm();
    Thread.interrupted();
    assertThat(Explanation.of(stopped.summaries().get(0)).headline())
        .contains("1 of 1 incident (1 not answered in full); ");
  }

  private static Inquiry.Log logOfTheStorm() {
    Inquiry.Log log = CULPRIT.inquiry(DAM).about(FLOOD).log();
    Context storm = Context.ofValues(Maps.toMap(DAM.exogenous(), STORM::value));
    return log.add(log.diagnose(storm, 1), Fraction.ONE, "");
  }
}
