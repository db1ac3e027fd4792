package org.culprit.report;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.culprit.Probabilities;
import org.culprit.explain.internal.answer.IncidentFacts;
import org.culprit.explain.internal.answer.ProbabilityView;
import org.culprit.explain.internal.answer.Proof;
import org.culprit.explain.internal.answer.RankingAnswer;
import org.culprit.explain.internal.answer.Share;
import org.culprit.explain.internal.words.Wording;

/**
 * The body of a ranking under priors, in the order in which an investigator needs it: scenarios,
 * events, what to inspect, a supposed counterfactual, and assumptions.
 */
final class WeighedSection {
  private static final int SCENARIOS_IN_SIGHT = 5;
  private static final int COUNTERFACTUALS = 3;

  private final RankingAnswer answer;
  private final ProbabilityView weighing;
  private final IncidentFacts incident;
  private final Page page;
  private final Wording plain;
  private final double margin;

  WeighedSection(RankingAnswer answer, ProbabilityView weighing, Page page) {
    this.answer = answer;
    this.weighing = weighing;
    this.page = page;
    incident = answer.incident();
    plain = Wording.plain(incident.model());
    margin = weighing.probabilities().margin();
  }

  void add() {
    answer.stop().ifPresent(page::paragraph);
    scenarios();
    events();
    page.section("What to inspect first", weighing.inspect());
    counterfactual();
    Timeline.draw(answer, page);
    List<String> assumed = new ArrayList<>(weighing.assumptions());
    assumed.addAll(answer.notes(plain));
    page.section("What was assumed", assumed);
  }

  private void scenarios() {
    List<Chart.Row> rows = Lists.transform(weighing.scenarios(), this::row);
    if (!rows.isEmpty()) {
      page.heading("The likeliest scenarios");
      new Chart("Responsible", rows, SCENARIOS_IN_SIGHT, 0).draw(page);
      page.note(
          "A scenario names all of the events asked about that bear some responsibility in it."
              + accuracy());
    }
  }

  private Chart.Row row(ProbabilityView.Scenario scenario) {
    return new Chart.Row(
        scenario.events(),
        "",
        Bar.estimate(scenario.probability(), scenario.probability(), margin),
        Map.of("Probability", scenario.chance()),
        Optional.empty());
  }

  private void events() {
    List<Share> shares = answer.shares();
    if (shares.isEmpty()) {
      return;
    }
    page.heading("How likely each event is to have been responsible");
    Bar.legend("Decisive", "Part of a cause", margin == 0 ? "" : "Margin", page.body);
    Map<String, Probabilities.Event> events =
        Maps.uniqueIndex(weighing.probabilities().events(), Probabilities.Event::variable);
    Wording words = Wording.withLabels(incident.model());
    List<Chart.Row> rows = new ArrayList<>();
    for (Share share : shares) {
      Bar bar =
          Optional.ofNullable(events.get(share.variable()))
              .map(event -> Bar.estimate(event.decisive(), event.partOfCause(), margin))
              .orElse(Bar.estimate(0, 0, margin));
      rows.add(
          new Chart.Row(
              words.variable(share.variable()),
              share.remark(),
              bar,
              Chart.figures(share),
              Optional.empty()));
    }
    new Chart("Event", rows).draw(page);
    page.note(
        answer.scale()
            + accuracy()
            + (margin == 0
                ? ""
                : " An event that no sample showed is not listed, but is not ruled out."));
  }

  /** The margin stands with each chart, since a chart may be read or copied alone. */
  private String accuracy() {
    return margin == 0
        ? ""
        : " The figures are estimates, each within " + weighing.precision().points() + ".";
  }

  private void counterfactual() {
    List<Proof> causes = weighing.likeliestCauses();
    if (causes.isEmpty()) {
      return;
    }
    page.heading("The likeliest scenario (supposed, not known)");
    page.paragraph(causes.get(0).sentences(plain));
    page.picture(WorldPair.of(causes.get(0)));
    causes.stream()
        .limit(COUNTERFACTUALS)
        .skip(1)
        .forEach(
            other -> page.paragraph("In the same supposed case: " + other.counterfactual(plain)));
  }
}
