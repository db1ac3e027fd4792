package org.culprit.bench.results;

import java.util.List;

/** A contest as one HTML page, which has no script and loads nothing. */
public final class ResultsPage {
  // The pairs grow with the square of this.
  private static final int PAIRED = 6;

  private ResultsPage() {}

  public static String html(Results results) {
    StringBuilder page =
        new StringBuilder("<!DOCTYPE html>\n<html lang='en'>\n<meta charset='utf-8'>\n")
            .append("<meta name='viewport' content='width=device-width, initial-scale=1'>\n")
            .append("<title>Culprit benchmark</title>\n")
            .append("<style>" + Plot.style("plot.css") + Plot.style("page.css") + "</style>\n")
            .append("<main>\n<h1>Culprit benchmark</h1>\n");
    section(page, results.ranking());
    heading(
        page,
        "Cactus plot",
        "A point says that so many queries were each solved within that time. A lower and longer curve is better.");
    page.append(
        "<div class='plots cactus'>\n" + String.join("", CactusPlot.panels(results)) + "</div>\n");
    if (results.scores().size() > 1) {
      pairs(page, results);
    }
    results.details().forEach(section -> section(page, section));
    return page.append("</main>\n</html>\n").toString();
  }

  private static void pairs(StringBuilder page, Results results) {
    List<Score> scores = results.scores();
    heading(
        page,
        "Pairs",
        "Each point is a query. Above the diagonal, the competitor named below the plot was faster. A point on a line marked \"none\" got no answer."
            + (scores.size() > PAIRED
                ? " These are the pairs among the best " + PAIRED + "."
                : ""));
    page.append("<div class='plots'>\n");
    for (int second = 1; second < Math.min(PAIRED, scores.size()); second++) {
      for (int first = 0; first < second; first++) {
        Score one = scores.get(first);
        Score other = scores.get(second);
        page.append("<figure>" + ScatterPlot.draw(results, one, other))
            .append("<figcaption>" + Plot.escape(one.against(other)) + "</figcaption></figure>\n");
      }
    }
    page.append("</div>\n");
  }

  private static void section(StringBuilder page, Results.Section section) {
    heading(page, section.heading(), section.text());
    page.append(section.table().html());
  }

  private static void heading(StringBuilder page, String heading, String text) {
    page.append("<h2>" + Plot.escape(heading) + "</h2>\n");
    if (!text.isEmpty()) {
      page.append("<p>" + Plot.escape(text) + "</p>\n");
    }
  }
}
