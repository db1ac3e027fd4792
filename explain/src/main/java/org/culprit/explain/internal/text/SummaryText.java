package org.culprit.explain.internal.text;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.culprit.EventTotal;
import org.culprit.OnsetTotals;
import org.culprit.RecurringCause;
import org.culprit.Summary;
import org.culprit.explain.internal.answer.Share;
import org.culprit.explain.internal.answer.SummaryAnswer;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Wording;

/** A log's summary: the conclusion, the events, the commonest causes and the counts. */
final class SummaryText {
  private static final int EVENTS = 20;
  private static final int CAUSES = 5;
  private static final int PERIODS = 14;
  private static final double LONGEST_BAR = 40;

  private SummaryText() {}

  static void write(SummaryAnswer answer, TextOut out) {
    Summary summary = answer.summary();
    out.line(answer.headline());
    answer.lead().forEach(out::line);
    // What such a log calls incidents may be no more than its bad rows.
    if (!summary.doubts().isEmpty() && summary.incidents() == summary.errors()) {
      return;
    }
    out.line("");
    if (!answer.events().isEmpty()) {
      events(answer, out);
    }
    List<RecurringCause> causes = answer.causes(CAUSES);
    if (!causes.isEmpty()) {
      out.line("Commonest causes:");
      List<String> described = answer.describe(causes);
      out.table(
          IntStream.range(0, causes.size())
              .mapToObj(i -> List.of(answer.times(causes.get(i)), described.get(i)))
              .toList());
      out.line("");
    }
    summary.onsets().ifPresent(totals -> overTime(totals, out));
    out.line(summary.onsets().isPresent() ? journalCounts(answer) : counts(answer));
    answer.notes().forEach(out::line);
  }

  private static String journalCounts(SummaryAnswer answer) {
    Summary summary = answer.summary();
    return Phrases.count(summary.incidents() - summary.errors(), "incident")
        + ": "
        + Phrases.number(summary.happened() - answer.unconfirmed())
        + " explained, "
        + (answer.unconfirmed() == 0 ? "" : Phrases.number(answer.unconfirmed()) + " unconfirmed, ")
        + Phrases.number(answer.unexplained())
        + " reported but unexplained; "
        + Phrases.number(summary.unanswered())
        + " not answered in full. "
        + Phrases.count(summary.errors(), "row")
        + " had an error.";
  }

  /** A bar for each period, or for each few of them if there are many. */
  private static void overTime(OnsetTotals totals, TextOut out) {
    List<OnsetTotals.Period> periods = totals.overTime();
    if (periods.size() < 2) {
      return;
    }
    int together = (periods.size() + PERIODS - 1) / PERIODS;
    Map<String, Long> counts = new LinkedHashMap<>();
    for (List<OnsetTotals.Period> group : Lists.partition(periods, together)) {
      counts.put(
          Phrases.range(group.get(0).label(), group.get(group.size() - 1).label()),
          group.stream().mapToLong(OnsetTotals.Period::incidents).sum());
    }
    double scale = Math.min(1, LONGEST_BAR / Collections.max(counts.values()));
    List<List<String>> rows = new ArrayList<>();
    counts.forEach(
        (label, count) ->
            rows.add(
                List.of(label, Phrases.number(count), "#".repeat((int) Math.ceil(count * scale)))));
    out.line("Incidents over time:");
    out.table(rows);
    out.line("");
  }

  private static String counts(SummaryAnswer answer) {
    Summary summary = answer.summary();
    return Phrases.count(summary.incidents(), "incident")
        + ": "
        + Phrases.number(summary.happened())
        + " with the effect, "
        + Phrases.number(answer.withoutEffect())
        + " without it, "
        + Phrases.number(summary.errors())
        + " with an error; "
        + Phrases.number(summary.unanswered())
        + " not answered in full.";
  }

  private static void events(SummaryAnswer answer, TextOut out) {
    Wording words = Wording.withLabels(answer.summary().model());
    List<EventTotal> events = answer.events().subList(0, Math.min(answer.events().size(), EVENTS));
    List<Share> shares = events.stream().map(answer::share).toList();
    out.figures(
        shares,
        share ->
            (share.value().isPresent()
                    ? words.absence(share.variable())
                    : words.variable(share.variable()))
                + (share.remark().isEmpty() ? "" : ", " + share.remark()));
    out.more(answer.events().size() - events.size(), "event");
    out.line("");
  }
}
