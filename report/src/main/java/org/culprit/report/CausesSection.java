package org.culprit.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.culprit.Fraction;
import org.culprit.explain.internal.answer.CausesAnswer;
import org.culprit.explain.internal.answer.IncidentFacts;
import org.culprit.explain.internal.words.Wording;

/** The part of a page that answers "what are the causes?". */
final class CausesSection {
  private CausesSection() {}

  static void add(CausesAnswer answer, Page page) {
    IncidentFacts incident = answer.incident();
    Wording words = Wording.withLabels(incident.model());
    page.lead(answer.question(), "", answer.headline(), List.of());
    Proofs proofs = new Proofs(page);
    if (!answer.causes().isEmpty()) {
      page.heading(
          incident.unknowns().isEmpty()
              ? "The causes, smallest first, with their responsibility"
              : "The causes in any possible case, with the highest responsibility found");
      List<Chart.Row> rows =
          answer.causes().stream().map(entry -> row(answer, entry, words)).toList();
      new Chart("Cause", rows, Chart.IN_SIGHT, answer.dropped()).draw(proofs, page);
      page.note(answer.ending(words));
    }
    answer.notes(Wording.plain(incident.model())).forEach(page::note);
    proofs.draw();
    page.end(
        incident, answer.entries().stream().findFirst().map(entry -> entry.proof().situation()));
  }

  private static Chart.Row row(CausesAnswer answer, CausesAnswer.Entry entry, Wording words) {
    Optional<Fraction> responsibility = entry.proof().cause().responsibility();
    double size = responsibility.orElse(Fraction.ZERO).doubleValue();
    return new Chart.Row(
        words.events(entry.proof().cause().events()),
        answer.certainty(entry),
        Bar.range(entry.isCertain() ? size : 0, size),
        Map.of(Chart.RESPONSIBILITY, responsibility.map(Fraction::toString).orElse("?")),
        Optional.of(entry.proof()));
  }
}
