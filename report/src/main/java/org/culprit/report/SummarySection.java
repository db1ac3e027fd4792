package org.culprit.report;

import java.util.List;
import org.culprit.EventTotal;
import org.culprit.RecurringCause;
import org.culprit.Summary;
import org.culprit.Witness;
import org.culprit.explain.internal.SummaryAnswer;
import org.culprit.explain.internal.Wording;

/** The part of a page that sums up a log: the counts, a ranked chart and the commonest causes. */
final class SummarySection {
  private static final int EVENTS_CHARTED = 12;
  private static final int MOST_EVENTS = 500;
  private static final int CAUSES_LISTED = 5;
  private static final int CAUSES_DRAWN = 3;

  private final SummaryAnswer answer;
  private final Summary summary;
  private final Page page;
  private final Markup out;
  private final Wording words;

  SummarySection(SummaryAnswer answer, Page page) {
    this.answer = answer;
    this.page = page;
    summary = answer.summary();
    out = page.body;
    words = Wording.plain(summary.model());
  }

  void add() {
    page.lead(
        "Why does " + Wording.withLabels(summary.model()).effect(summary.effect()) + " happen?",
        "",
        answer.headline());
    counts();
    List<EventTotal> events = answer.events();
    if (!events.isEmpty()) {
      chart(events);
    }
    answer.notes().forEach(page::note);
    causes(answer.causes(CAUSES_LISTED));
    page.source(summary.model(), summary.definition(), "");
  }

  private void counts() {
    out.add("<ul class='counts'>");
    count(summary.incidents(), summary.incidents() == 1 ? "incident" : "incidents");
    count(summary.happened(), "with the effect");
    count(answer.withoutEffect(), "without it");
    if (summary.withUnknowns() > 0) {
      count(summary.withUnknowns(), "with the effect and unknowns");
    }
    count(summary.unanswered(), "not answered in full");
    count(summary.errors(), "with an error");
    out.add("</ul>\n");
  }

  private void count(long number, String meaning) {
    out.add("<li><b>{}</b> {}</li>", Wording.number(number), meaning);
  }

  private void chart(List<EventTotal> events) {
    page.heading("The events, most often decisive first");
    double longest =
        events.stream()
            .mapToDouble(event -> event.partOfCauseShare().doubleValue())
            .max()
            .orElse(0);
    int charted = Math.min(events.size(), EVENTS_CHARTED);
    table(events.subList(0, charted), longest);
    if (events.size() > charted) {
      int listed = Math.min(events.size(), MOST_EVENTS);
      out.add(
          "<details><summary>{}{}</summary>",
          Wording.count(events.size() - charted, "more event"),
          listed < events.size() ? ", of which the first " + (listed - charted) + " are here" : "");
      table(events.subList(charted, listed), longest);
      out.add("</details>\n");
    }
  }

  private void table(List<EventTotal> events, double longest) {
    out.add("<table class='chart'><tr><th>Event</th><th class='bars'>");
    out.add(
        "<span class='key bar'></span> Decisive alone <span class='key bar shared'></span> Only with others</th>");
    out.add("<th>Decisive</th><th>Part of a cause</th><th>Mean responsibility</th></tr>\n");
    double scale = longest == 0 ? 0 : 100 / longest;
    for (EventTotal event : events) {
      double decisive = event.decisiveShare().doubleValue();
      boolean labelled = summary.model().label(event.variable()).isPresent();
      out.add(
          "<tr><td>{} <i>{} {}</i></td>",
          SummaryAnswer.subject(event, words),
          labelled ? event.variable() : "",
          SummaryAnswer.absences(event));
      out.add(
          "<td><span class='track'><span class='bar' style='width:{}%'></span>"
              + "<span class='bar shared' style='width:{}%'></span></span></td>",
          scale * decisive, scale * (event.partOfCauseShare().doubleValue() - decisive));
      out.add(
          "<td><b>{}</b> <i>{}</i></td><td>{} <i>{}</i></td><td>{}</td></tr>\n",
          Wording.number(event.decisive()),
          SummaryAnswer.percent(event.decisiveShare()),
          Wording.number(event.partOfCause()),
          SummaryAnswer.percent(event.partOfCauseShare()),
          SummaryAnswer.mean(event));
    }
    out.add("</table>\n");
  }

  private void causes(List<RecurringCause> causes) {
    if (causes.isEmpty()) {
      return;
    }
    page.heading("The commonest causes");
    out.add("<ol class='causes'>");
    for (RecurringCause cause : causes) {
      out.add(
          "<li><b>{}</b>{}, in {}</li>",
          answer.describe(cause, words),
          cause.example().events().size() > 1 ? " together" : "",
          answer.times(cause));
    }
    out.add("</ol>\n");
    for (int i = 0; i < Math.min(causes.size(), CAUSES_DRAWN); i++) {
      RecurringCause cause = causes.get(i);
      Witness witness = cause.example().witness();
      out.add(
          "<section class='drawn'><h3>{}. {}, in one of its incidents</h3>\n",
          i + 1,
          answer.describe(cause, words));
      page.paragraph(words.counterfactual(witness, cause.situation(), summary.effect()));
      page.picture(Counterfactual.of(cause.situation(), witness, summary.effect(), true));
      out.add("</section>\n");
    }
  }
}
