package org.culprit.explain.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.culprit.Cause;
import org.culprit.CauseSearch;
import org.culprit.Events;
import org.culprit.Fraction;
import org.culprit.explain.internal.answer.AdviceAnswer;
import org.culprit.explain.internal.answer.Answer;
import org.culprit.explain.internal.answer.CausesAnswer;
import org.culprit.explain.internal.answer.CheckAnswer;
import org.culprit.explain.internal.answer.ComparisonAnswer;
import org.culprit.explain.internal.answer.DiagnosisAnswer;
import org.culprit.explain.internal.answer.Figure;
import org.culprit.explain.internal.answer.IncidentFacts;
import org.culprit.explain.internal.answer.RankingAnswer;
import org.culprit.explain.internal.answer.Share;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Wording;

/** Writes any answer on one line, for a row of a table, where the question is always the same. */
public final class LineRenderer {
  private LineRenderer() {}

  /**
   * Writes the words that name the row, and then the answer. Most kinds need only their headline.
   */
  public static void write(String prefix, Answer answer, TextOut out) {
    String line;
    if (answer instanceof CheckAnswer check) {
      line = check(check);
    } else if (answer instanceof ComparisonAnswer comparison) {
      line = comparison(comparison);
    } else if (answer instanceof CausesAnswer causes) {
      line = causes(causes);
    } else if (answer instanceof RankingAnswer ranking) {
      line = shares(ranking);
    } else if (answer instanceof DiagnosisAnswer diagnosis) {
      line = diagnosis(diagnosis);
    } else if (answer instanceof AdviceAnswer advice) {
      line = advice.line();
    } else {
      line = Phrases.opening(answer.headline());
    }
    out.line((prefix + line).replace('\n', ' '));
  }

  private static Wording words(IncidentFacts incident) {
    return Wording.withLabels(incident.model()).listingAll();
  }

  private static String check(CheckAnswer answer) {
    IncidentFacts incident = answer.incident();
    return answer.shortVerdict()
        + Phrases.under(incident.definition())
        + ". "
        + answer.reason(words(incident))
        + answer.notAdvice().map(sentence -> " This is not advice.").orElse("")
        + premises(incident);
  }

  private static String premises(IncidentFacts incident) {
    Events presets = incident.presets();
    Events set = incident.model().intervention();
    return (set.isEmpty() ? "" : " (what if " + set + ")")
        + (presets.isEmpty()
            ? ""
            : " (preset: "
                + Wording.withNames(incident.model()).listingFew().events(presets)
                + ")");
  }

  private static String comparison(ComparisonAnswer answer) {
    return answer.checks().stream()
        .map(check -> check.incident().definition() + ": " + check.shortVerdict())
        .collect(
            Collectors.joining(
                "; ", "", answer.assumption() + premises(answer.first().incident())));
  }

  private static String causes(CausesAnswer answer) {
    IncidentFacts incident = answer.incident();
    Wording words = words(incident);
    List<String> parts = new ArrayList<>();
    for (CausesAnswer.Entry entry : answer.entries()) {
      Cause cause = entry.proof().cause();
      String remark =
          incident.unknowns().isEmpty()
              ? cause.responsibility().map(Fraction::toString).orElse("")
              : answer.certainty(entry);
      parts.add(words.events(cause.events()) + (remark.isEmpty() ? "" : " [" + remark + "]"));
    }
    return list(
        parts,
        incident,
        answer.status(false) == CauseSearch.Status.COMPLETE,
        answer.ending(false, words));
  }

  private static String shares(RankingAnswer answer) {
    if (answer.anyWeighing().isPresent() && answer.weighing().isEmpty()) {
      return answer.headline();
    }
    Wording words = words(answer.incident());
    List<String> parts = new ArrayList<>();
    for (Share share : answer.weighing().isPresent() ? answer.shares() : answer.allShares()) {
      StringJoiner figures = new StringJoiner(", ", " [", "]");
      share.bounds().ifPresent(bounds -> figures.add(bounds.toString()));
      for (Figure figure : share.figures()) {
        if (figure.isShown() && !figure.text().isEmpty()) {
          figures.add(figure.title().toLowerCase(Locale.ROOT) + ": " + figure.text());
        }
      }
      parts.add(share.event(words) + figures);
    }
    return list(parts, answer.incident(), answer.isComplete(), answer.ending(words));
  }

  /** Some parts, and the sentence that ends their list unless that goes without saying. */
  private static String list(
      List<String> parts, IncidentFacts incident, boolean complete, String ending) {
    return (parts.isEmpty()
            ? ending
            : String.join("; ", parts)
                + Phrases.under(incident.definition())
                + incident.assumption()
                + (complete ? "" : "; " + ending))
        + premises(incident);
  }

  private static String diagnosis(DiagnosisAnswer answer) {
    StringJoiner parts = new StringJoiner(" | ");
    for (RankingAnswer outcome : answer.outcomes()) {
      IncidentFacts incident = outcome.incident();
      parts.add(words(incident).effect(incident.effect()) + ": " + shares(outcome));
    }
    answer.notes().forEach(parts::add);
    return parts.toString();
  }
}
