package org.culprit.explain.internal.answer;

import java.util.ArrayList;
import java.util.List;
import org.culprit.CausalModel;
import org.culprit.Definition;
import org.culprit.Prior;
import org.culprit.Summary;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Precision;
import org.culprit.explain.internal.words.Wording;

/** What a summary's figures mean, and how the incidents without an exact answer were counted. */
final class SummaryNotes {
  private final Summary summary;
  private final List<String> notes = new ArrayList<>();

  private SummaryNotes(Summary summary) {
    this.summary = summary;
  }

  static List<String> of(Summary summary, boolean hasEvents) {
    SummaryNotes all = new SummaryNotes(summary);
    if (hasEvents) {
      all.scale();
    }
    Wording.plain(summary.model()).presetNote(summary.presets()).ifPresent(all.notes::add);
    all.unknowns();
    all.priors();
    all.count(
        "Stopped before the end: ",
        summary.unanswered(),
        ". The degrees proved there are counted, the upper end of a mean allows for the rest, and events that are not listed may have had a part.");
    if (summary.happened() > 0) {
      Wording.plain(summary.model()).exogenousNote(summary.effect()).ifPresent(all.notes::add);
    }
    return all.notes;
  }

  private void count(String before, long incidents, String after) {
    if (incidents > 0) {
      notes.add(before + Phrases.count(incidents, "incident") + after);
    }
  }

  private void scale() {
    notes.add(
        "An event is decisive if changing it alone would have prevented the effect. Its responsibility is"
            + " then 1; it is 1/2 if one more thing had to be changed"
            + (summary.definition() == Definition.BUT_FOR ? "" : " or held as it was")
            + ", and so on. Shares and means are over the "
            + Phrases.count(summary.happened(), "incident")
            + " with the effect"
            + (summary.isWeighted()
                ? ". They and the order of the causes go by weight; counts do not."
                : ".")
            + " One incident can count in several rows, so rows must not be added up.");
  }

  private void unknowns() {
    count(
        "With unknowns: ",
        summary.withUnknowns(),
        (summary.margin().isPresent()
                ? "."
                : ". There an event counts with the lowest responsibility that they allow, and the highest makes the upper end of its mean.")
            + " The commonest causes leave these incidents out.");
    if (summary.effectAssumed() > 0) {
      notes.add(
          "In "
              + Phrases.number(summary.effectAssumed())
              + (summary.whatIf().isPresent()
                  ? " of them it is not settled whether the effect would still have happened, and it is counted as if it would."
                  : " of them it is not settled whether the effect happened, and it is taken to have. A column for the effect would settle it."));
    }
  }

  private String sources() {
    CausalModel model = summary.model();
    return Wording.withNames(model)
        .list(
            model.exogenous().stream()
                .flatMap(name -> model.prior(model.contextName(name)).stream())
                .map(Prior::source)
                .distinct()
                .toList(),
            source -> source);
  }

  private void priors() {
    if (summary.margin().isPresent()) {
      double margin = summary.margin().getAsDouble();
      count(
          "Weighed by the priors from " + sources() + ": ",
          summary.weighed(),
          ". The figures are expectations, which take the unknowns to be independent"
              + Wording.missionTime(summary.model())
                  .map(time -> " and the mission time to be " + time)
                  .orElse("")
              + (margin == 0
                  ? ", and are exact for these priors."
                  : ". Each is within "
                      + new Precision(margin).points()
                      + " of the truth for these priors, with 99% confidence."));
    }
    count(
        "Ruled out by the priors: ",
        summary.ruledOut(),
        ". There a prior or the evidence is wrong.");
  }
}
