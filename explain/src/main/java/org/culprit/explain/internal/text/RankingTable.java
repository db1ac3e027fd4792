package org.culprit.explain.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.culprit.Value;
import org.culprit.explain.internal.answer.DegreeInterval;
import org.culprit.explain.internal.answer.IncidentFacts;
import org.culprit.explain.internal.answer.Proof;
import org.culprit.explain.internal.answer.RankingAnswer;
import org.culprit.explain.internal.answer.Share;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Wording;

/** A ranking as a table, with the cause that attains each degree. */
final class RankingTable {
  private RankingTable() {}

  static void write(RankingAnswer answer, TextOut out) {
    IncidentFacts incident = answer.incident();
    Wording words = out.words(incident.model());
    boolean known = incident.unknowns().isEmpty();
    out.mention(incident.effect().variables());
    if (!known) {
      out.line(answer.headline() + "\n");
    } else if (!answer.allShares().isEmpty()) {
      out.line(
          words.afterWhatIf(
              "Responsibility for "
                  + words.effect(incident.effect())
                  + Phrases.under(incident.definition())
                  + ":\n"));
    }
    if (!answer.allShares().isEmpty()) {
      out.table(rows(answer, words, out));
      out.line("");
      answer.ranges().ifPresent(out::line);
    }
    (known ? Optional.of(answer.ending(words)) : answer.stop()).ifPresent(out::line);
    incident.notesOnAllCauses(answer.proofs().stream(), words).forEach(out::line);
    out.mention(incident);
    out.glossary(incident.model());
  }

  private static List<List<String>> rows(RankingAnswer answer, Wording words, TextOut out) {
    IncidentFacts incident = answer.incident();
    boolean known = incident.unknowns().isEmpty();
    List<String> titles = Share.titles(answer.allShares());
    List<String> heading = new ArrayList<>(List.of("Degree", "Event"));
    heading.addAll(titles);
    heading.addAll(
        known
            ? List.of(
                "Cause that attains it",
                incident.definition().changesContingency() ? "Held, or set (→)" : "Held")
            : List.of("Cause that attains the highest", "If"));
    List<List<String>> rows = new ArrayList<>(List.of(heading));
    Proof previous = null;
    for (Share share : answer.allShares()) {
      List<String> row =
          new ArrayList<>(
              List.of(
                  share.bounds().map(DegreeInterval::toString).orElse("?"), share.event(words)));
      titles.forEach(title -> row.add(share.cell(title)));
      Proof proof = share.proof().orElse(null);
      if (proof == null || proof.equals(previous)) {
        row.addAll(List.of(proof == null ? "" : "(the same)", ""));
      } else {
        row.add(
            proof.isTrivial()
                ? "(the effect itself)"
                : Wording.withNames(incident.model()).enumeration(proof.cause().events()));
        row.add(
            known
                ? contingency(proof)
                : proof.supposed().isEmpty() ? "always" : words.suppositions(proof.supposed()));
        out.mention(proof.cause().witness());
      }
      rows.add(row);
      previous = proof;
    }
    return rows;
  }

  private static String contingency(Proof proof) {
    Wording names = Wording.withNames(proof.incident().model());
    StringJoiner text = new StringJoiner(", ").setEmptyValue("nothing");
    proof
        .cause()
        .witness()
        .contingency()
        .asMap()
        .forEach(
            (name, value) -> {
              Value actual = proof.situation().value(name);
              text.add(
                  names.event(name, actual)
                      + (actual.equals(value) ? "" : "→" + names.value(name, value)));
            });
    return text.toString();
  }
}
