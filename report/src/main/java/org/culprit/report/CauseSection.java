package org.culprit.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.culprit.Cause;
import org.culprit.Degree;
import org.culprit.Fraction;
import org.culprit.Ranking;
import org.culprit.Situation;
import org.culprit.explain.internal.CauseListAnswer;
import org.culprit.explain.internal.Phrases;
import org.culprit.explain.internal.RankingAnswer;
import org.culprit.explain.internal.Wording;

/** The part of a page that lists the causes, or ranks the events, of one incident. */
final class CauseSection {

  private CauseSection() {}

  static void add(CauseListAnswer answer, Page page) {
    Situation situation = answer.situation();
    Wording words = Wording.withLabels(situation.model());
    page.lead("What caused " + words.effect(answer.effect()) + "?", "", answer.headline());
    ProofChart chart = new ProofChart(answer.effect(), answer.definition());
    for (Cause cause : answer.causes()) {
      chart.add(
          words.events(cause.events()), "", cause.responsibility().orElse(null), cause, situation);
    }
    if (!answer.causes().isEmpty()) {
      page.heading("The causes, smallest first, with their responsibility");
      chart.drawRows(answer.dropped(), page);
      page.note(answer.ending(words));
    }
    words.exogenousNote().ifPresent(page::note);
    chart.drawProofs(page);
    page.about(situation, answer.definition());
  }

  static void add(RankingAnswer answer, Page page) {
    Ranking ranking = answer.ranking();
    Situation situation = ranking.situation();
    Wording words = Wording.withLabels(situation.model());
    Wording plain = Wording.plain(situation.model());
    page.lead(
        "Why did " + plain.effect(ranking.effect()) + " happen?",
        "",
        answer.headline(),
        answer.bottleneck());
    ProofChart chart = new ProofChart(ranking.effect(), ranking.definition());
    List<Degree> degrees = answer.degrees();
    Map<Cause, List<Degree>> byCause =
        degrees.stream().collect(Collectors.groupingBy(Degree::cause));
    for (Degree degree : degrees) {
      List<Degree> fellows = requireNonNull(byCause.get(degree.cause()));
      if (fellows.size() <= ProofChart.MOST_APART) {
        chart.add(
            words.variable(degree.variable()),
            state(degree, situation),
            degree.value(),
            degree.cause(),
            situation);
      } else if (fellows.get(0).equals(degree)) {
        chart.add(
            plain
                .listingAll()
                .list(fellows, one -> plain.event(one.variable(), situation.value(one.variable()))),
            "(parts of one cause)",
            degree.value(),
            degree.cause(),
            situation);
      }
    }
    if (!degrees.isEmpty()) {
      page.heading("What is responsible, and how much");
      chart.drawRows(0, page);
      page.note(Phrases.scale(ranking.definition()));
      if (answer.wasStopped()) {
        page.paragraph(RankingAnswer.STOPPED);
      }
    }
    answer.bystanders().ifPresent(page::note);
    words.exogenousNote().ifPresent(page::note);
    chart.drawProofs(page);
    page.about(situation, ranking.definition());
  }

  /** What a variable did, and for a decisive number or symbol, what would have done instead. */
  private static String state(Degree degree, Situation situation) {
    String variable = degree.variable();
    boolean decides =
        degree.value().equals(Fraction.ONE) && !situation.model().domain(variable).isBoolean();
    return Wording.plain(situation.model()).state(variable, situation.value(variable))
        + (decides
            ? "; " + degree.cause().witness().setting().get(variable) + " would have prevented it"
            : "");
  }
}
