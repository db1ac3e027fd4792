package org.culprit.report;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.culprit.EventTotal;
import org.culprit.Fraction;
import org.culprit.RecurringCause;
import org.culprit.Summary;
import org.culprit.explain.internal.answer.Proof;
import org.culprit.explain.internal.answer.Share;
import org.culprit.explain.internal.answer.SummaryAnswer;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Wording;

/** The part of a page that sums up a log: the counts, a ranked chart and the commonest causes. */
final class SummarySection {
  private static final int CAUSES_LISTED = 6;
  private static final int CAUSES_DRAWN = 3;

  /** In print, the height in pixels of the captions and the legend around the pictures. */
  private static final int AROUND_THE_PICTURES = 125;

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
    page.lead(answer.question(), "", answer.headline(), answer.lead());
    counts();
    if (!answer.events().isEmpty()) {
      chart();
    }
    answer.notes().forEach(page::note);
    answer.pointerToFixes().ifPresent(page::note);
    summary.onsets().ifPresent(totals -> Histogram.draw(totals, page));

    List<RecurringCause> causes = answer.causes(CAUSES_LISTED);
    if (!causes.isEmpty()) {
      list(causes);
      draw(causes.subList(0, Math.min(causes.size(), CAUSES_DRAWN)));
    }

    summary.onsets().ifPresent(totals -> new IncidentTables(totals, words, page).draw());
    page.end(SmallPrint.model(summary.model()), List.of(summary.definition()));
  }

  private void counts() {
    out.add("<ul class='counts'>");
    boolean journal = summary.onsets().isPresent();
    // A journal's bad rows are changes, not incidents, and each of its incidents has the effect.
    long incidents = summary.incidents() - (journal ? summary.errors() : 0);
    count(incidents, incidents == 1 ? "incident" : "incidents");
    if (journal) {
      count(summary.happened() - answer.unconfirmed(), "explained");
      if (answer.unconfirmed() > 0) {
        count(answer.unconfirmed(), "unconfirmed");
      }
      count(answer.unexplained(), "reported but unexplained");
      count(summary.errors(), summary.errors() == 1 ? "row with an error" : "rows with an error");
    } else {
      count(summary.happened(), "with the effect");
      count(answer.withoutEffect(), "without it");
      count(summary.errors(), "left out for an error");
    }
    count(summary.unanswered(), "not answered in full");
    out.add("</ul>\n");
  }

  private void count(long number, String meaning) {
    out.add("<li><b>{}</b> {}</li>", Phrases.number(number), meaning);
  }

  private void chart() {
    page.heading("The events that bear the most responsibility");
    List<Bar> bars = answer.events().stream().map(this::bar).toList();
    double longest = bars.stream().mapToDouble(Bar::open).max().orElse(0);
    boolean ranges = bars.stream().anyMatch(bar -> bar.open() > bar.pale());
    if (summary.margin().isPresent()) {
      Bar.legend("Decisive, as expected by the priors", "Shared", ranges ? "Margin" : "", out);
    } else {
      Bar.legend("Decisive", "Shared", ranges ? "Perhaps" : "", out);
    }
    new Chart("Event", answer.events().stream().map(event -> row(event, longest)).toList())
        .draw(page);
  }

  private Chart.Row row(EventTotal event, double longest) {
    Share share = answer.share(event);
    boolean labelled = summary.model().label(event.variable()).isPresent();
    return new Chart.Row(
        SummaryAnswer.subject(event, words),
        (labelled ? event.variable() + " " : "") + share.remark(),
        bar(event).outOf(longest),
        Chart.figures(share),
        Optional.empty());
  }

  private Bar bar(EventTotal event) {
    if (summary.margin().isPresent()) {
      return Bar.estimate(
          event.expectedDecisive().orElseThrow(),
          event.expectedResponsibility().orElseThrow(),
          summary.margin().getAsDouble());
    }
    return new Bar(
        size(event.decisiveShare()),
        size(event.meanResponsibility()),
        size(event.meanResponsibilityAtMost()));
  }

  private static double size(Optional<Fraction> share) {
    return share.orElse(Fraction.ZERO).doubleValue();
  }

  private void list(List<RecurringCause> causes) {
    page.heading("The commonest causes");
    out.add("<ol class='causes'>");
    List<String> described = answer.describe(causes);
    for (int i = 0; i < causes.size(); i++) {
      out.add(
          "<li><b>{}</b>, in {}</li>",
          Phrases.opening(described.get(i)),
          answer.times(causes.get(i)));
    }
    out.add("</ol>\n");
  }

  private void draw(List<RecurringCause> causes) {
    int id = page.reserveIds(1);
    out.add("<div class='drawn'><div id='cards{}'><div class='cards'>", id);
    Set<String> styles = new HashSet<>();
    double tallest = 0;
    for (int i = 0; i < causes.size(); i++) {
      Proof proof = answer.example(causes.get(i));
      Optional<Picture> picture = page.layOut(WorldPair.of(proof), Scene.Detail.BRIEF);
      if (picture.isPresent()) {
        String incident = causes.get(i).exampleIncident();
        picture
            .get()
            .drawCard(
                "Cause "
                    + (i + 1)
                    + ", in "
                    + (incident.isEmpty() ? "one of its incidents" : "incident “" + incident + "”"),
                words.counterfactual(proof.cause().witness(), proof.situation(), summary.effect()),
                out);
        styles.addAll(picture.get().styles(true));
        tallest = Math.max(tallest, picture.get().printedHeight());
      }
    }
    out.add("</div>\n");
    Shapes.legend(styles, "Cause", out);
    page.note(
        "Each picture is an excerpt of the model. 1 → 0 means that "
            + words.either(
                "an event happened, and would not have.",
                "something was true, and would have been false."));
    answer.notAdvice(causes).ifPresent(page::note);
    out.add("</div></div>\n");
    // The printed summary is one sheet, which has the pictures only if they fit at a readable size.
    page.styles.add(
        "@media print { @container (max-height: {}px) { #cards{} { display: none } } }\n",
        tallest + AROUND_THE_PICTURES,
        id);
  }
}
