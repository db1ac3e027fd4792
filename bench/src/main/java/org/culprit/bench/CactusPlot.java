package org.culprit.bench;

import com.google.common.xml.XmlEscapers;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * For each strategy a panel, and in it for each backend how many scenarios it answers within a
 * time.
 */
final class CactusPlot {
  private static final int PANEL_WIDTH = 440;
  private static final int PANEL_HEIGHT = 320;
  private static final int LEFT = 60;
  private static final int TOP = 30;
  private static final int WIDTH = 360;
  private static final int HEIGHT = 240;
  private static final int DECADES = 8;
  private static final int LEGEND_LINE = 18;

  // Okabe and Ito's colours, with dashes as well for print.
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#000000", "#e69f00", "#56b4e9");
  private static final List<String> DASHES = List.of("none", "7 3", "2 3", "9 3 2 3");

  private final StringBuilder svg = new StringBuilder();
  private final List<String> backends;
  private final int scenarios;

  private CactusPlot(Results results) {
    backends =
        List.copyOf(Results.group(results.cells(), cell -> cell.competitor().backend()).keySet());
    scenarios = Results.group(results.cells(), cell -> cell.scenario().id()).size();
  }

  static String draw(Results results) {
    return new CactusPlot(results).panels(results.byGroup());
  }

  private String panels(Map<String, List<Cell>> groups) {
    int legend = LEGEND_LINE * ((backends.size() + 3) / 4) + 10;
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='12'>",
        2 * PANEL_WIDTH, legend + PANEL_HEIGHT * ((groups.size() + 1) / 2));
    add("<rect width='100%%' height='100%%' fill='white'/>");
    for (int i = 0; i < backends.size(); i++) {
      int x = LEFT + 200 * (i % 4);
      int y = LEGEND_LINE * (i / 4 + 1);
      line(backends.get(i), x + "," + y + " " + (x + 36) + "," + y);
      text(x + 42, y + 4, "start", backends.get(i));
    }
    int index = 0;
    for (Map.Entry<String, List<Cell>> group : groups.entrySet()) {
      add(
          "<g transform='translate(%d %d)'>",
          LEFT + PANEL_WIDTH * (index % 2), legend + TOP + PANEL_HEIGHT * (index / 2));
      axes(group.getKey());
      Results.group(group.getValue(), cell -> cell.competitor().backend()).forEach(this::curve);
      add("</g>");
      index++;
    }
    return svg.append("</svg>\n").toString();
  }

  private void axes(String title) {
    text(WIDTH / 2, -10, "middle", title);
    for (int decade = 0; decade <= DECADES; decade++) {
      int y = HEIGHT - HEIGHT * decade / DECADES;
      add("<path d='M0,%d H%d' stroke='#ddd'/>", y, WIDTH);
      text(-6, y + 4, "end", Table.time(Math.pow(10, decade - 1)));
    }
    for (int count = 0; count <= scenarios; count += Math.max(1, scenarios / 7)) {
      text(WIDTH * count / scenarios, HEIGHT + 16, "middle", String.valueOf(count));
    }
    text(WIDTH / 2, HEIGHT + 32, "middle", "scenarios answered, each within the time shown");
  }

  private void curve(String backend, List<Cell> cells) {
    double[] times =
        cells.stream()
            .map(Cell::timing)
            .filter(Objects::nonNull)
            .mapToDouble(Stopwatch.Timing::micros)
            .sorted()
            .toArray();
    StringJoiner points = new StringJoiner(" ");
    for (int i = 0; i < times.length; i++) {
      long y = Math.round(HEIGHT - HEIGHT * (Math.log10(times[i]) + 1) / DECADES);
      points.add(WIDTH * (i + 1) / scenarios + "," + y);
    }
    line(backend, points.toString());
  }

  private void line(String backend, String points) {
    int style = backends.indexOf(backend);
    add(
        "<polyline points='%s' fill='none' stroke='%s' stroke-width='2' stroke-dasharray='%s'/>",
        points, COLOURS.get(style % COLOURS.size()), DASHES.get(style % DASHES.size()));
  }

  private void text(int x, int y, String anchor, String text) {
    add(
        "<text x='%d' y='%d' text-anchor='%s'>%s</text>",
        x, y, anchor, XmlEscapers.xmlContentEscaper().escape(text));
  }

  @SuppressWarnings(
      "AnnotateFormatMethod") // The annotation would be this module's only use of its library.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
