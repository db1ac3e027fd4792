package org.culprit.bench.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.culprit.Culprit;
import org.culprit.Statistics;
import org.culprit.Strategy;
import org.culprit.bench.catalogue.Catalogue;
import org.culprit.bench.contest.Cell;
import org.culprit.bench.contest.Competitor;
import org.culprit.bench.contest.Timing;
import org.culprit.bench.questions.Scenario;
import org.junit.jupiter.api.Test;

class ResultsTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** Under a limit of 1 ms, sat4j is the fastest where it answers, and logicng answers more. */
  private static Results contest() {
    List<Scenario> scenarios = Catalogue.all().subList(0, 4);
    Statistics size = scenarios.get(0).load().run(Culprit.create()).statistics();
    List<Competitor> competitors =
        Competitor.all(List.of("sat4j", "logicng"), List.of(Strategy.AUTO), List.of(true));
    double[][] micros = {{10, NONE, NONE, NONE}, {30, 170, 600, NONE}};
    List<Cell> cells = new ArrayList<>();
    for (int who = 0; who < micros.length; who++) {
      for (int query = 0; query < scenarios.size(); query++) {
        double time = micros[who][query];
        cells.add(
            new Cell(
                scenarios.get(query),
                competitors.get(who),
                time == NONE ? Cell.Status.TIMEOUT : Cell.Status.ANSWERED,
                "",
                size,
                new Timing(Math.min(time, 1000), 0, 0, 0, 0)));
      }
    }
    return new Results(cells, new Setting(Duration.ofMillis(1), Map.of()), List.of());
  }

  @Test
  void ranksByPar2AndTotalsOnlyWhatAllSolved() {
    assertThat(contest().markdown())
        .contains(
            "which are 1 of 4",
            "called no solver on 3 of",
            "| paper | logicng | 3 of 4 | 385 µs | time-out | smk-3-row26 | 30 µs |",
            """
            | logicng | 3 of 4 | 700 µs | 30 µs |
            | sat4j | 1 of 4 | 1.5 ms | 10 µs |
            | Virtual best | 3 of 4 | 695 µs | 10 µs |
            """);
  }

  @Test
  void thePagePlotsEveryQueryOfEachPair() {
    String page = ResultsPage.html(contest());
    assertThat(page)
        .contains(
            "Of the 1 queries that both solved, logicng was over twice as fast on 0, and sat4j on 1.",
            "Only logicng solved 2 more, and only sat4j 0.")
        .doesNotContain("NaN", "Infinity");
    assertThat(Pattern.compile("<circle class='point").matcher(page).results()).hasSize(4);
  }
}
