package org.culprit.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.culprit.explain.internal.answer.AdviceAnswer;
import org.culprit.explain.internal.answer.Change;
import org.culprit.explain.internal.answer.FixesAnswer;

/** The part of a page that says what to change: a table for each plan, or a chart of fixes. */
final class AdviceSection {
  private AdviceSection() {}

  static void add(AdviceAnswer answer, Page page) {
    page.lead(answer.question(), "", answer.headline(), answer.lead());
    for (AdviceAnswer.Option option : answer.options()) {
      page.heading(option.title());
      page.body.add("<table class='changes'><thead><tr>");
      Change.TITLES.forEach(title -> page.body.add("<th>{}</th>", title));
      page.body.add("</tr></thead>\n");
      for (Change change : option.changes()) {
        page.body.add(
            "<tr><th scope='row'>{}</th><td data-title='From'>{}</td><td data-title='To'><b>{}</b></td><td data-title='Cost'>{}</td></tr>\n",
            change.cells().toArray());
      }
      page.body.add("</table>\n");
      page.paragraph(option.result());
    }
    page.section("What was assumed", answer.assumptions());
    answer.notes().forEach(page::note);
    page.end(
        SmallPrint.model(answer.model())
            + (answer.options().isEmpty()
                ? ""
                : "Each plan was replayed on it, with nothing else held. "),
        List.of());
  }

  static void add(FixesAnswer answer, Page page) {
    page.lead(answer.question(), "", answer.headline(), answer.fixes().doubts());
    List<Chart.Row> rows = new ArrayList<>();
    double saved = 0;
    for (FixesAnswer.Gain gain : answer.gains()) {
      double before = saved;
      saved += gain.gain().dividedBy(answer.fixes().weight()).doubleValue();
      rows.add(
          new Chart.Row(
              gain.allowed() + ": " + answer.deeds(gain),
              "",
              new Bar(before, saved, saved),
              answer.figures(gain),
              Optional.empty()));
    }
    if (!rows.isEmpty()) {
      page.heading("What each further fix saves");
      Bar.legend("Saved with fewer fixes", "Further gain", "", page.body);
      new Chart("Fixes", rows).draw(page);
      page.note(
          "A full bar would mean that none of the incidents that the model explains remains.");
    }
    answer.remarks().forEach(page::paragraph);
    answer.notes().forEach(page::note);
    page.end(SmallPrint.model(answer.fixes().model()), List.of());
  }
}
