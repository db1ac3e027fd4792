package org.culprit.report;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.culprit.CheckResult;
import org.culprit.Situation;
import org.culprit.explain.internal.answer.Case;
import org.culprit.explain.internal.answer.CheckAnswer;
import org.culprit.explain.internal.answer.ComparisonAnswer;
import org.culprit.explain.internal.answer.IncidentFacts;
import org.culprit.explain.internal.answer.Proof;
import org.culprit.explain.internal.answer.Share;
import org.culprit.explain.internal.words.Wording;

/** The part of a page that answers "is this a cause?". */
final class CheckSection {
  private CheckSection() {}

  static void add(CheckAnswer answer, Page page) {
    IncidentFacts incident = answer.incident();
    Wording plain = Wording.plain(incident.model());
    Wording words = incident.unknowns().isEmpty() ? Wording.withLabels(incident.model()) : plain;
    page.lead(
        answer.question(),
        answer.finding().opening(),
        answer.verdict(plain),
        answer.chance().stream().toList());
    page.list(answer.details(words));
    answer.conclusions(words).forEach(page::paragraph);
    answer.notes(plain).forEach(page::note);
    Optional<Proof> larger = answer.partOf().flatMap(Share::proof);
    // A picture in which changing the suspect does nothing would clear one that is part of a cause.
    if (larger.isPresent() && answer.caseWhere(true).isEmpty()) {
      page.heading(
          incident.unknowns().isEmpty()
              ? "The cause that it is part of"
              : "A case in which it is part of a cause");
      page.picture(WorldPair.of(larger.get()));
    } else {
      for (Case one : answer.cases()) {
        page.heading(heading(one, incident));
        page.picture(WorldPair.of(one.result(), incident));
      }
    }
    page.end(incident, example(answer));
  }

  private static Optional<Situation> example(CheckAnswer answer) {
    return answer.cases().stream().findFirst().map(one -> one.result().situation());
  }

  private static String heading(Case one, IncidentFacts incident) {
    CheckResult result = one.result();
    if (!incident.unknowns().isEmpty()) {
      return one.isCause()
          ? "A case in which it is a cause"
          : "A case in which it is not a cause"
              + (!result.ac1()
                  ? ""
                  : result.candidate().size() == 1 ? " by itself" : " as a whole");
    }
    if (result.smallerCause().isPresent()) {
      Wording words = Wording.plain(incident.model());
      return "Why " + words.events(result.smallerCause().get().events()) + " is enough";
    }
    if (result.witness().isPresent()) {
      return "The proof";
    }
    return result.ac2().isPresent() ? "Why changing it is not enough" : "The suspect's reach";
  }

  static void add(ComparisonAnswer answer, Page page) {
    IncidentFacts incident = answer.first().incident();
    Wording words = Wording.plain(incident.model());
    page.lead(answer.first().question(), "", answer.verdicts(words), List.of());
    page.body.add(
        "<table class='verdicts'><thead><tr><th>Definition</th><th>Verdict</th><th>Reason</th></tr></thead>\n");
    for (CheckAnswer check : answer.checks()) {
      page.body.add(
          "<tr><th scope='row'>{}</th><td><b>{}</b></td><td>{}</td></tr>\n",
          check.incident().definition(),
          check.shortVerdict(),
          check.reason(words));
    }
    page.body.add("</table>\n");
    answer.notes(words).forEach(page::note);
    proofs(answer, words, page);
    page.end(
        SmallPrint.subject(incident, example(answer.first())),
        Lists.transform(answer.checks(), check -> check.incident().definition()));
  }

  /** One picture for each proof, since several definitions often have the same. */
  private static void proofs(ComparisonAnswer answer, Wording words, Page page) {
    Map<List<?>, List<Case>> proofs = new LinkedHashMap<>();
    for (CheckAnswer check : answer.checks()) {
      check
          .caseWhere(true)
          .ifPresent(
              one ->
                  proofs
                      .computeIfAbsent(
                          List.of(one.result().witness(), one.values()), key -> new ArrayList<>())
                      .add(one));
    }
    for (List<Case> alike : proofs.values()) {
      Case first = alike.get(0);
      page.heading(
          "The proof under " + words.list(alike, one -> one.result().definition().toString()));
      if (!first.supposed().isEmpty()) {
        page.paragraph("Suppose that " + words.suppositions(first.supposed()) + ".");
      }
      page.picture(WorldPair.of(first.result(), answer.first().incident()));
    }
  }
}
