package org.culprit.explain.internal.answer;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.culprit.EventTotal;
import org.culprit.OnsetTotals;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Wording;

/**
 * What a journal adds to a summary: the usual trigger, and the causes that were already standing.
 */
final class SummaryTiming {
  private static final int MOST_NAMED = 3;

  private SummaryTiming() {}

  /** {@code events} are those of the summary, without the effect itself. */
  static List<String> sentences(OnsetTotals totals, List<EventTotal> events, Wording words) {
    List<String> sentences = new ArrayList<>();
    OnsetTotals.Group all = totals.all();
    if (all.ended() > 0) {
      sentences.add(
          "It was on for "
              + Phrases.duration(all.timeOn(), totals.isInSeconds())
              + (all.ended() == totals.incidents()
                  ? " in all."
                  : " in the " + Phrases.count(all.ended(), "incident") + " whose end is known."));
    }
    Function<EventTotal, OnsetTotals.Timing> timing = event -> totals.timing(event.variable());
    long most = events.stream().mapToLong(event -> timing.apply(event).triggered()).max().orElse(0);
    if (most > 0) {
      List<EventTotal> triggers =
          events.stream().filter(event -> timing.apply(event).triggered() == most).toList();
      sentences.add(
          "Most often the trigger: "
              + words.list(triggers, event -> SummaryAnswer.subject(event, words))
              + (triggers.size() == 1 ? ", in " : ", each in ")
              + Phrases.count(most, "incident")
              + ".");
    }
    List<EventTotal> latent =
        events.stream()
            .filter(event -> timing.apply(event).stood() > 0)
            .sorted(Comparator.comparingLong(event -> -timing.apply(event).stood()))
            .toList();
    if (!latent.isEmpty()) {
      sentences.add(
          "Already standing when it came on: "
              + words
                  .listing(MOST_NAMED)
                  .list(
                      latent,
                      event ->
                          SummaryAnswer.subject(event, words)
                              + standing(timing.apply(event), totals))
              + ".");
    }
    Map<String, OnsetTotals.Timing> late =
        Maps.filterValues(totals.timings(), one -> one.tooLate() > 0);
    if (!late.isEmpty()) {
      sentences.add(
          "Came too late to be a cause: "
              + words
                  .listing(MOST_NAMED)
                  .list(
                      late.entrySet().stream()
                          .sorted(Comparator.comparingLong(one -> -one.getValue().tooLate()))
                          .toList(),
                      one ->
                          words.variable(one.getKey())
                              + " ("
                              + Phrases.count(one.getValue().tooLate(), "incident")
                              + ")")
              + ".");
    }
    return sentences;
  }

  private static String standing(OnsetTotals.Timing timing, OnsetTotals totals) {
    return " ("
        + Phrases.count(timing.stood(), "incident")
        + (timing.stood() == 1 ? ", for " : ", typically for ")
        + typically(timing, totals).orElseThrow()
        + ")";
  }

  static Optional<String> typically(OnsetTotals.Timing timing, OnsetTotals totals) {
    return (timing.stood() == 1 ? timing.longestStanding() : timing.medianStanding())
        .map(span -> Phrases.duration(span, totals.isInSeconds()));
  }
}
