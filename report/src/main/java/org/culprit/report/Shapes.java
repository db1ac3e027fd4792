package org.culprit.report;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Set;

/** The outlines of boxes and arrows, and the legend that explains them. */
final class Shapes {
  private static final int ARROWHEAD = 7;

  private Shapes() {}

  static void arrow(String style, List<Layout.Point> route, Markup page) {
    page.add("<g class='{}'><polyline points='", style);
    route.forEach(point -> page.add("{},{} ", point.x(), point.y()));
    Layout.Point tip = route.get(route.size() - 1);
    Layout.Point from = route.get(route.size() - 2);
    double angle = Math.toDegrees(Math.atan2(tip.y() - from.y(), tip.x() - from.x()));
    page.add("'/><g transform='translate({} {}) rotate({})'>", tip.x(), tip.y(), angle);
    page.add(
        style.endsWith("cut")
            ? "<path d='M-{},-5 l0,10 m-4,0 l0,-10'/>"
            : "<polygon points='0,0 -{},-4 -7,4'/>",
        ARROWHEAD);
    page.add("</g></g>\n");
  }

  static void box(String role, int width, int height, Markup page) {
    if (role.equals("cause")) {
      page.add("<path d='M9,0 H{} l9,9 V{} l-9,9 H9 l-9,-9 V9 Z'/>", width - 9, height - 9);
      return;
    }
    boolean fixed = role.equals("held") || role.equals("set");
    page.add(
        "<rect width='{}' height='{}' rx='{}'/>",
        width,
        height,
        role.equals("effect") ? 16 : fixed ? 0 : 4);
    if (fixed) {
      page.add("<rect x='3' y='3' width='{}' height='{}'/>", width - 6, height - 6);
    }
  }

  /** The badge on a box whose value is supposed. */
  static void questionMark(int x, int y, Markup page) {
    page.add("<g class='badge' transform='translate({} {})'>", x, y);
    page.add("<circle r='9'/><text y='4.5'>?</text></g>");
  }

  /** Explains only the styles that are used. {@code cause} is what the boxes of the setting are. */
  static void legend(Set<String> used, String cause, Markup page) {
    page.add("<ul class='legend'>");
    ImmutableMap.of(
            "cause", cause,
            "held", "Held as it was",
            "set", "Set to another value",
            "changed", "Changes as a result",
            "effect", "Effect",
            "on", "Happened, or true (1)")
        .forEach(
            (role, meaning) -> {
              if (used.contains(role)) {
                page.add("<li><svg width='34' height='26' aria-hidden='true'>");
                page.add("<g class='node {}' transform='translate(2 2)'>", role);
                box(role, 30, 22, page);
                page.add("</g></svg>{}</li>", meaning);
              }
            });
    if (used.contains("supposed")) {
      page.add("<li><svg width='22' height='26' aria-hidden='true'>");
      questionMark(11, 13, page);
      page.add("</svg>Supposed for this case, not known</li>");
    }
    ImmutableMap.of(
            "carries", "Carries the change",
            "indirect", "Through variables not drawn",
            "cut", "Overridden")
        .forEach(
            (style, meaning) -> {
              if (used.contains(style)) {
                page.add("<li><svg width='40' height='24' aria-hidden='true'>");
                arrow(
                    "arrow " + style,
                    List.of(new Layout.Point(2, 12), new Layout.Point(38, 12)),
                    page);
                page.add("</svg>{}</li>", meaning);
              }
            });
    page.add("</ul>\n");
  }
}
