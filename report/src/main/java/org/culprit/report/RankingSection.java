package org.culprit.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.culprit.Events;
import org.culprit.Fraction;
import org.culprit.Witness;
import org.culprit.explain.internal.answer.IncidentFacts;
import org.culprit.explain.internal.answer.Proof;
import org.culprit.explain.internal.answer.RankingAnswer;
import org.culprit.explain.internal.answer.Share;
import org.culprit.explain.internal.words.Counterfactuals;
import org.culprit.explain.internal.words.Wording;

/** The part of a page that answers "why did it happen?" by ranking the events of one incident. */
final class RankingSection {
  private final RankingAnswer answer;
  private final IncidentFacts incident;
  private final Page page;
  private final Wording plain;

  private RankingSection(RankingAnswer answer, Page page) {
    this.answer = answer;
    this.page = page;
    incident = answer.incident();
    plain = Wording.plain(incident.model());
  }

  /** {@code caveats} are sentences that must stand with the headline. */
  static void add(RankingAnswer answer, List<String> caveats, Page page) {
    List<String> lead = new ArrayList<>(answer.lead());
    lead.addAll(caveats);
    page.lead(answer.question(), "", answer.headline(), lead);
    answer
        .weighing()
        .ifPresentOrElse(
            weighing -> new WeighedSection(answer, weighing, page).add(),
            () -> new RankingSection(answer, page).degrees());
    Optional<Proof> example =
        answer
            .weighing()
            .flatMap(weighing -> weighing.likeliestCauses().stream().findFirst())
            .or(() -> answer.allShares().stream().findFirst().flatMap(Share::proof));
    page.end(answer.incident(), example.map(Proof::situation));
  }

  private void degrees() {
    Timeline.draw(answer, page);
    Proofs proofs = new Proofs(page);
    if (!answer.shares().isEmpty()) {
      page.heading("What is responsible, and how much");
      new Chart("Event", rows()).draw(proofs, page);
      page.note(answer.scale());
      answer.ranges().ifPresent(page::note);
    }
    answer.stop().ifPresent(page::paragraph);
    answer.notes(plain).forEach(page::note);
    proofs.draw();
  }

  /** A row for each event, but one row for the many parts of a large cause that are all alike. */
  private List<Chart.Row> rows() {
    List<Share> shares = answer.shares();
    Map<List<?>, List<Share>> alike =
        shares.stream().collect(Collectors.groupingBy(RankingSection::likeness));
    Wording words = Wording.withLabels(incident.model());
    List<Chart.Row> rows = new ArrayList<>();
    for (Share share : shares) {
      List<Share> fellows = alike.getOrDefault(likeness(share), List.of());
      if (fellows.size() <= Proofs.MOST_APART) {
        rows.add(row(words.variable(share.variable()), remark(share), share));
      } else if (fellows.get(0).variable().equals(share.variable())) {
        String all = plain.listingAll().list(fellows, fellow -> fellow.event(plain));
        rows.add(row(all, "(parts of one cause)", share));
      }
    }
    return rows;
  }

  private static List<?> likeness(Share share) {
    return List.of(share.proof(), share.bounds(), share.value().isPresent(), Chart.figures(share));
  }

  private static Chart.Row row(String subject, String remark, Share share) {
    Map<String, String> figures = new LinkedHashMap<>();
    share.bounds().ifPresent(bounds -> figures.put(Chart.RESPONSIBILITY, bounds.toString()));
    figures.putAll(Chart.figures(share));
    Bar bar = Bar.range(share.atLeast().doubleValue(), share.atMost().doubleValue());
    return new Chart.Row(subject, remark, bar, figures, share.proof());
  }

  /** What a variable did, and for a decisive number or symbol, what would have done instead. */
  private String remark(Share share) {
    String variable = share.variable();
    Optional<Proof> decisive =
        share
            .proof()
            .filter(proof -> proof.supposed().isEmpty() && share.value().isPresent())
            .filter(proof -> share.atLeast().equals(Fraction.ONE))
            .filter(proof -> !incident.model().domain(variable).isBoolean());
    return share.remark() + decisive.map(proof -> "; " + instead(variable, proof)).orElse("");
  }

  private String instead(String variable, Proof proof) {
    Witness witness = proof.cause().witness();
    String value = plain.value(variable, witness.setting().get(variable));
    Events results =
        Counterfactuals.instead(witness, incident.model(), proof::situation, incident.effect());
    return results.isEmpty()
        ? value + " would have prevented it"
        : "with "
            + value
            + ", "
            + plain.list(results.variables(), name -> plain.wouldBe(name, results.get(name)));
  }
}
