package org.culprit.report;

import java.util.List;
import org.culprit.Cause;
import org.culprit.Degree;
import org.culprit.Ranking;
import org.culprit.Situation;
import org.culprit.explain.internal.CauseListAnswer;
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
    page.source(situation, answer.definition());
  }

  static void add(RankingAnswer answer, Page page) {
    Ranking ranking = answer.ranking();
    Situation situation = ranking.situation();
    Wording words = Wording.withLabels(situation.model());
    page.lead("Why did " + words.effect(ranking.effect()) + " happen?", "", answer.headline());
    ProofChart chart = new ProofChart(ranking.effect(), ranking.definition());
    List<Degree> degrees = answer.degrees();
    for (Degree degree : degrees) {
      chart.add(
          words.variable(degree.variable()),
          words.state(degree.variable(), situation.value(degree.variable())),
          degree.value(),
          degree.cause(),
          situation);
    }
    if (!degrees.isEmpty()) {
      page.heading("What is responsible, and how much");
      chart.drawRows(0, page);
      page.note(Wording.scale(ranking.definition()));
      if (answer.wasStopped()) {
        page.paragraph(RankingAnswer.STOPPED);
      }
    }
    answer.bystanders().ifPresent(page::note);
    words.exogenousNote().ifPresent(page::note);
    chart.drawProofs(page);
    page.source(situation, ranking.definition());
  }
}
