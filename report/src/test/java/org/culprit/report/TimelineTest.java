package org.culprit.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Expression;
import org.culprit.Moment;
import org.culprit.Onset;
import org.culprit.Value;
import org.culprit.explain.Explanation;
import org.junit.jupiter.api.Test;

class TimelineTest {
  private static final Expression DARK = Expression.variable("dark");
  private static final CausalModel MODEL =
      CausalModel.builder()
          .input("mains")
          .input("battery")
          .input("fuse")
          .input("door")
          .equation("dark", "mains & battery | fuse & door")
          .build();

  private static Moment day(int day) {
    return Moment.of("May " + day, LocalDateTime.of(2025, 5, day, 8, 0));
  }

  private static Onset.Change change(int day, String variable, int to) {
    return new Onset.Change(
        day(day), variable, Optional.of(Value.of(1 - to)), Optional.of(Value.of(to)));
  }

  /** Each line of the timeline as its style and its words. */
  private static List<String> lines(String context, Onset.Builder onset) {
    Explanation why = Explanation.why(Culprit.create().inquiry(MODEL).why(Context.parse(context)));
    return Pattern.compile("<li class='(\\w+)'>(.*)</li>")
        .matcher(Report.of(why.at(onset.build())).html())
        .results()
        .map(
            line ->
                line.group(1) + ":" + line.group(2).replaceAll("(<[^>]*>| )+", " ").stripTrailing())
        .toList();
  }

  @Test
  void onlyTheLastChangeOfACauseIsMarkedAndLaterFailuresAreTooLate() {
    Onset.Builder onset =
        Onset.at(day(10))
            .effect(DARK)
            .trigger(List.of("mains", "door"))
            .since(Map.of("battery", day(4), "mains", day(10), "door", day(10)))
            .earlier(
                List.of(
                    change(1, "battery", 1),
                    change(2, "battery", 0),
                    change(4, "battery", 1),
                    change(10, "mains", 1),
                    change(10, "door", 1)))
            .later(List.of(change(12, "fuse", 1), change(13, "fuse", 0), change(14, "mains", 0)))
            .end(day(14));
    assertThat(lines("mains=1,battery=1,door=1,fuse=0", onset))
        .containsExactly(
            "latent: May 4 6 days before latent cause battery happened, and had stood for 6 days when the effect came on",
            "other: May 10 door happened",
            "trigger: May 10 trigger mains happened",
            "effect: May 10 effect dark came on",
            "late: May 12 2 days after too late fuse happened",
            "other: May 13 3 days after fuse was cleared",
            "other: May 14 4 days after mains was cleared",
            "other: May 14 4 days after The effect went off");
  }

  @Test
  void aCauseThatDependsOnAnUnknownIsOnlyPossible() {
    Onset.Builder onset =
        Onset.at(day(10))
            .effect(DARK)
            .trigger(List.of("mains"))
            .since(Map.of("mains", day(10), "door", day(4)))
            .earlier(List.of(change(4, "door", 1), change(10, "mains", 1)));
    assertThat(lines("mains=1,battery=1,door=1,fuse=?", onset))
        .contains(
            "latent: From the start Part of a cause, with no change in the journal: battery",
            "latent: May 4 6 days before possible latent cause door happened, and had stood for 6 days when the effect came on",
            "trigger: May 10 trigger mains happened");
  }

  @Test
  void aReportThatTheStateDoesNotExplainBlamesNothing() {
    Onset.Builder onset =
        Onset.at(day(10))
            .unexplained(DARK)
            .since(Map.of("door", day(4)))
            .earlier(List.of(change(4, "door", 1)));
    assertThat(lines("door=1,*=0", onset))
        .containsExactly(
            "other: May 4 6 days before door happened", "effect: May 10 effect dark was reported");
  }
}
