package org.culprit.dmn;

import com.google.common.html.HtmlEscapers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.culprit.dmn.Logic.Rule;
import org.culprit.dmn.Logic.Table;
import org.culprit.dmn.Passage.Point;
import org.culprit.dmn.Passage.Section;

/**
 * Shows answers as a page with no script: the sentences, and the tables with their cells marked.
 */
final class Page {
  private static final int MOST_ROWS = 40;
  private static final String STYLE =
      """
      :root { color-scheme: light dark }
      body { font: 16px/1.45 system-ui, sans-serif; max-width: 1240px; margin: 0 auto; padding: 20px 28px; overflow-wrap: break-word }
      header { padding: 14px 20px; background: #8881; border-left: 6px solid #c25a0a }
      header p { margin: 0 0 4px }
      article + article { margin-top: 48px }
      h1 { font-size: 22px; font-weight: 600; margin: 0 }
      h2 { font-size: 18px; margin: 22px 0 6px }
      ul { margin: 0; padding: 0; list-style: none }
      li { margin: 4px 0 }
      li li { margin: 0 0 0 28px; font-size: 14px }
      figure { margin: 18px 0; overflow-x: auto }
      figcaption { margin-bottom: 4px }
      table { border-collapse: collapse; font-size: 14px }
      th, td { border: 1px solid #8886; padding: 3px 10px; text-align: left; vertical-align: top }
      thead { background: #8881 }
      .first { border-left: 3px double #8886 }
      .fired { background: #2da44e38 }
      .failed { background: #e5484d45; font-weight: 600 }
      @media print { * { print-color-adjust: exact } }
      """;

  private Page() {}

  static String of(String articles) {
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n<title>Decisions explained</title>\n<style>\n"
        + STYLE
        + "</style>\n"
        + articles
        + "</html>\n";
  }

  private static String escaped(String text) {
    return HtmlEscapers.htmlEscaper().escape(text);
  }

  private static String tag(String name, String style, String text) {
    return "<"
        + name
        + (style.isBlank() ? "" : " class=\"" + style.strip() + "\"")
        + ">"
        + escaped(text)
        + "</"
        + name
        + ">";
  }

  static String passages(List<Passage> passages, String caption) {
    StringBuilder html = new StringBuilder();
    for (Passage passage : passages) {
      html.append("<header>")
          .append(caption.isEmpty() ? "" : tag("p", "", caption))
          .append(tag("h1", "", passage.headline()))
          .append("</header>\n");
      for (Section section : passage.sections()) {
        html.append(tag("h2", "", section.title())).append("<ul>\n");
        for (Point point : section.points()) {
          html.append("<li>").append(escaped(point.sentence())).append("<ul>");
          point.details().forEach(detail -> html.append(tag("li", "", detail)));
          html.append("</ul></li>\n");
        }
        html.append("</ul>\n");
      }
    }
    return html.toString();
  }

  static String article(DmnAnswer answer, String caption) {
    List<NearMiss> misses = new ArrayList<>();
    for (Finding finding : answer.findings) {
      finding
          .reasons()
          .forEach(
              reason ->
                  misses.addAll(NearMiss.between(finding.translation().actual, reason.replay())));
    }
    Recourse recourse = answer.recourse;
    if (recourse != null) {
      recourse
          .plans()
          .forEach(
              plan ->
                  misses.addAll(NearMiss.between(recourse.translation().actual, plan.replay())));
    }
    Map<String, Trace> traces = new LinkedHashMap<>();
    answer.translations.forEach(one -> traces.putAll(one.actual.evaluator().traces));
    StringBuilder html =
        new StringBuilder("<article>\n").append(passages(Story.of(answer), caption));
    html.append(traces.isEmpty() ? "" : tag("h2", "", "The tables"));
    for (Trace trace : traces.values()) {
      BitSet nearly = new BitSet();
      misses.stream()
          .filter(miss -> miss.trace().equals(trace))
          .forEach(miss -> nearly.set(miss.index()));
      table(trace, nearly, html);
    }
    return html.append("</article>\n").toString();
  }

  private static void table(Trace trace, BitSet nearly, StringBuilder html) {
    Table table = trace.table();
    html.append("<figure><figcaption>")
        .append(tag("b", "", trace.title()))
        .append(escaped(" gives " + Story.brief(trace.result()) + Story.fired(trace)))
        .append("</figcaption>\n<table><thead><tr>")
        .append(tag("th", "", table.policy().title()));
    table.inputs().forEach(column -> html.append(tag("th", "", column.label())));
    for (int i = 0; i < table.outputs().size(); i++) {
      html.append(tag("th", i == 0 ? "first" : "", table.outputs().get(i).label()));
    }
    html.append(tag("th", "first", "Annotation"))
        .append("</tr>\n<tr>")
        .append(tag("td", "", "This request"));
    trace.values().forEach(value -> html.append(tag("td", "", Story.brief(value))));
    html.append("</tr></thead>\n");
    int hidden = 0;
    for (int r = 0; r < table.rules().size(); r++) {
      if (table.rules().size() > MOST_ROWS && !trace.matched(r) && !nearly.get(r)) {
        hidden++;
        continue;
      }
      Rule rule = table.rules().get(r);
      String state =
          trace.fired().get(r)
              ? ": applies"
              : trace.matched(r) ? ": matches" : nearly.get(r) ? ": nearly" : "";
      html.append(trace.fired().get(r) ? "<tr class=\"fired\">" : "<tr>")
          .append(tag("td", "", rule.number() + state));
      for (int i = 0; i < rule.tests().size(); i++) {
        boolean failed = nearly.get(r) && trace.failed().get(r).get(i);
        html.append(
            tag("td", failed ? "failed" : "", (failed ? "✗ " : "") + rule.tests().get(i).text()));
      }
      for (int i = 0; i < rule.results().size(); i++) {
        html.append(tag("td", i == 0 ? "first" : "", rule.results().get(i).text()));
      }
      html.append(tag("td", "first", rule.annotation())).append("</tr>\n");
    }
    html.append("</table>")
        .append(
            hidden == 0
                ? ""
                : tag("p", "", "Rules that do not match and are not shown: " + hidden + "."))
        .append("</figure>\n");
  }
}
