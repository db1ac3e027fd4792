package org.culprit.explain.internal.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.culprit.EventTotal;
import org.culprit.Fraction;
import org.culprit.OnsetTotals;
import org.culprit.Probabilities;
import org.culprit.Summary;
import org.culprit.Value;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Precision;
import org.culprit.explain.internal.words.Wording;

/**
 * The figures that each event has. The text, the JSON and the page show whatever is listed here, so
 * a new figure is one more line in one of these methods.
 */
public final class Figures {
  private Figures() {}

  /**
   * Beside an event's degree in any ranking. In JSON, each is a field of the answer that maps the
   * variables to their values.
   */
  static List<Figure> inRanking(
      IncidentFacts incident, String variable, Optional<DegreeInterval> degree) {
    List<Figure> figures = new ArrayList<>();
    incident
        .onset()
        .flatMap(onset -> OnsetSentences.of(variable, onset))
        .ifPresent(timing -> figures.add(Figure.shown("Timing", timing)));
    return figures;
  }

  /** For an event under priors. In JSON, these are the fields of its entry in "probability". */
  static List<Figure> inWeighing(
      Probabilities.Event event, Optional<Value> known, Precision precision, Wording words) {
    OptionalDouble happened = event.happened();
    return List.of(
        Figure.inJson("happened", happened.stream().mapToObj(precision::number).findFirst()),
        new Figure(
            "decisive",
            precision.number(event.decisive()),
            "Decisive",
            precision.percent(event.decisive())),
        new Figure(
            "partOfCause",
            precision.number(event.partOfCause()),
            "Part of a cause",
            precision.percent(event.partOfCause())),
        new Figure(
            "expectedResponsibility",
            precision.number(event.expectedResponsibility()),
            "Mean responsibility",
            precision.decimal(event.expectedResponsibility())),
        Figure.shown(
            words.either("Happened", "True"),
            happened.isEmpty()
                ? ""
                : known
                    .map(value -> value.equals(Value.of(true)) ? "yes" : "no")
                    .orElse(precision.percent(happened.getAsDouble()))));
  }

  /** For an event in a log's summary. In JSON, these are the fields of its entry in "events". */
  static List<Figure> inSummary(Summary summary, EventTotal event) {
    List<Figure> figures = new ArrayList<>();
    String low = event.meanResponsibility().map(Phrases::decimal).orElse("undefined");
    String mean =
        Phrases.range(low, event.meanResponsibilityAtMost().map(Phrases::decimal).orElse(low));
    // Under priors, the counts of what is certain would make a likely culprit look clean.
    if (summary.margin().isEmpty()) {
      figures.add(Figure.shown("Mean responsibility", mean));
      figures.add(Figure.shown("Decisive", counted(event.decisive(), event.decisiveShare())));
      figures.add(
          Figure.shown("Part of a cause", counted(event.partOfCause(), event.partOfCauseShare())));
    }
    figures.add(Figure.inJson("partOfCause", event.partOfCause()));
    figures.add(Figure.inJson("decisive", event.decisive()));
    figures.add(Figure.inJson("meanResponsibility", event.meanResponsibility()));
    if (!SummaryAnswer.isExact(summary)) {
      figures.add(Figure.inJson("meanResponsibilityAtMost", event.meanResponsibilityAtMost()));
    }
    if (summary.isWeighted()) {
      figures.add(Figure.inJson("partOfCauseShare", event.partOfCauseShare()));
      figures.add(Figure.inJson("decisiveShare", event.decisiveShare()));
    }
    if (event.byAbsence() > 0) {
      figures.add(Figure.inJson("byAbsence", event.byAbsence()));
    }
    summary.margin().ifPresent(margin -> figures.addAll(expected(event, new Precision(margin))));
    if (summary.margin().isPresent() && summary.withoutRanges() == 0) {
      figures.add(Figure.shown("Mean without priors", mean));
    }
    summary
        .onsets()
        .ifPresent(totals -> figures.addAll(timing(totals.timing(event.variable()), totals)));
    return figures;
  }

  private static List<Figure> expected(EventTotal event, Precision precision) {
    double mean = event.expectedResponsibility().orElseThrow();
    double decisive = event.expectedDecisive().orElseThrow();
    double part = event.expectedPartOfCause().orElseThrow();
    return List.of(
        new Figure(
            "expectedResponsibility",
            precision.number(mean),
            "Expected responsibility",
            precision.decimal(mean)),
        new Figure(
            "expectedDecisive",
            precision.number(decisive),
            "Decisive",
            precision.percent(decisive)),
        new Figure(
            "expectedPartOfCause",
            precision.number(part),
            "Part of a cause",
            precision.percent(part)));
  }

  private static List<Figure> timing(OnsetTotals.Timing timing, OnsetTotals totals) {
    return List.of(
        new Figure("triggered", timing.triggered(), "Trigger", Phrases.number(timing.triggered())),
        Figure.inJson("stood", timing.stood()),
        new Figure(
            "medianStanding",
            timing.medianStanding(),
            "Typically stood",
            SummaryTiming.typically(timing, totals).orElse("")),
        Figure.inJson("longestStanding", timing.longestStanding()),
        // A reader that does not wait for later changes counts none, so 0 says nothing.
        Figure.inJson(timing.tooLate() > 0 ? "tooLate" : "", timing.tooLate()));
  }

  private static String counted(long incidents, Optional<Fraction> share) {
    return Phrases.number(incidents)
        + share.map(part -> " (" + Phrases.percent(part) + ")").orElse("");
  }
}
