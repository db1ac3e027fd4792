package org.culprit.explain.internal.json;

import java.math.BigDecimal;
import java.util.Set;
import org.culprit.Moment;
import org.culprit.OnsetTotals;
import org.culprit.RecurringCause;
import org.culprit.Summary;
import org.culprit.WhatIf;
import org.culprit.explain.internal.answer.SummaryAnswer;

/** The fields of a log's summary. */
final class SummaryJson {
  private static final int CAUSES = 20;

  private SummaryJson() {}

  static void write(SummaryAnswer answer, JsonOut out) {
    Summary summary = answer.summary();
    SharedFields shared = new SharedFields(out);
    out.field("incidents", summary.incidents());
    out.field("happened", summary.happened());
    out.field("unanswered", summary.unanswered());
    out.field("errors", summary.errors());
    shared.unlessEmpty("set", summary.model().intervention());
    summary.whatIf().ifPresent(change -> whatIf(change, summary.isWeighted(), out));
    out.beginArray("events");
    summary
        .events()
        .forEach(event -> shared.entry(event.variable(), answer.share(event).figures()));
    out.endArray();
    out.beginArray("causes");
    for (RecurringCause cause : answer.causes(CAUSES)) {
      out.beginObject();
      out.field("variables", cause.example().events().variables());
      out.field(
          summary.areCauseCountsExact() ? "incidents" : "incidentsAtLeast", cause.incidents());
      out.beginObject("example");
      shared.cause(answer.example(cause));
      out.endObject();
      out.endObject();
    }
    out.endArray();
    out.field("withDecisiveEvent", summary.withDecisiveEvent());
    if (summary.withUnknowns() > 0) {
      out.field("withUnknowns", summary.withUnknowns());
      out.field("effectAssumed", summary.effectAssumed());
    }
    if (summary.weighed() + summary.ruledOut() > 0) {
      out.field("weighed", summary.weighed());
      out.field("ruledOut", summary.ruledOut());
      out.field("withoutRanges", summary.withoutRanges());
      summary
          .margin()
          .ifPresent(
              margin -> out.field("margin", BigDecimal.valueOf(margin).stripTrailingZeros()));
    }
    summary.onsets().ifPresent(totals -> timing(totals, out));
    if (!summary.doubts().isEmpty()) {
      out.field("doubts", summary.doubts());
    }
    if (!answer.caveats().isEmpty()) {
      out.field("caveats", answer.caveats());
    }
    shared.presets(summary.presets());
    shared.passedOver(summary.passedOver());
    if (summary.isCutShort()) {
      out.field("stopped", true);
    }
    out.field("effect", summary.effect().toString());
    shared.definition(summary.definition());
    shared.notAdvice(answer.notAdvice(answer.causes(CAUSES)));
  }

  private static void whatIf(WhatIf change, boolean weighted, JsonOut out) {
    out.field("actuallyHappened", change.actual());
    out.field("prevented", change.prevented());
    out.field("broughtAbout", change.broughtAbout());
    out.field("undecided", change.undecided());
    if (weighted) {
      out.field("preventedWeight", change.preventedWeight());
      out.field("broughtAboutWeight", change.broughtAboutWeight());
    }
  }

  /** The figures that only following each incident to its end can give. */
  private static void aftermath(OnsetTotals.Group group, OnsetTotals totals, JsonOut out) {
    if (!totals.isProvisional()) {
      out.field("unconfirmed", group.unconfirmed());
      out.field("ended", group.ended());
      out.field("timeOn", group.timeOn());
    }
  }

  private static void timing(OnsetTotals totals, JsonOut out) {
    out.field("unexplained", totals.unexplained());
    aftermath(totals.all(), totals, out);
    if (!Set.of("").containsAll(totals.byUnit().keySet())) {
      out.beginArray("units");
      totals
          .byUnit()
          .forEach(
              (unit, group) -> {
                out.beginObject();
                out.field("unit", unit);
                out.field("incidents", group.incidents());
                out.field("unexplained", group.unexplained());
                aftermath(group, totals, out);
                out.endObject();
              });
      out.endArray();
    }
    out.field("first", totals.first().map(Moment::text));
    out.field("last", totals.last().map(Moment::text));
    out.field("inSeconds", totals.isInSeconds());
    out.field("period", totals.periodLength());
    out.beginObject("overTime");
    totals.overTime().forEach(period -> out.field(period.label(), period.incidents()));
    out.endObject();
  }
}
