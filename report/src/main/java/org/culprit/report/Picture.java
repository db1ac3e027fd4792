package org.culprit.report;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.culprit.CausalModel;
import org.culprit.Expression;
import org.culprit.explain.internal.Wording;

/** The two worlds of a scene side by side, in one layout so that the eye can compare them. */
final class Picture {
  private static final int ARROWHEAD = 7;
  private static final int WIDEST_EQUATION = 160;
  private static final double CAPTION_HEIGHT = 28;
  private static final double CAPTION_WIDTH = 340;

  private final CausalModel model;
  private final Counterfactual subject;
  private final Scene scene;
  private final List<NodeBox> boxes;
  private final Layout layout;

  Picture(ModelGraph graph, Counterfactual subject) {
    this.subject = subject;
    model = subject.actual().model();
    scene = new Scene(graph, subject);
    boxes = scene.nodes.stream().map(node -> NodeBox.of(node, model)).toList();
    layout = Layout.of(scene, boxes);
  }

  /** Adds the picture to a page, with its legend and its equations. */
  void draw(Markup page) {
    page.add("<div class='worlds'>");
    figure(subject.actualTitle(), false, page);
    figure(subject.title(), true, page);
    page.add("</div>\n");
    legend(page);
    if (scene.hidden > 0) {
      page.add(
          "<p class='note'>Drawn: the {} that matter most. Not drawn: {} (changed: {}{}).</p>\n",
          Wording.count(scene.nodes.size(), "variable"),
          Wording.count(scene.hidden, "other"),
          Wording.number(scene.hiddenChanged),
          scene.hiddenSet == 0 ? "" : "; set or held: " + scene.hiddenSet);
    }
    equations(page);
  }

  /** The picture as a document of its own. */
  String svg() {
    double column = Math.max(layout.width(), CAPTION_WIDTH);
    double height = layout.height() + CAPTION_HEIGHT;
    Markup out = new Markup();
    out.add(
        "<svg xmlns='http://www.w3.org/2000/svg' role='img' viewBox='0 0 {} {}' width='{}' font-family='sans-serif'>\n",
        2 * column,
        height,
        2 * column);
    out.add("<title>{}; {}</title>\n<style>\n", subject.actualTitle(), subject.title());
    out.resource("picture.css").add("</style>\n<rect width='100%' height='100%' fill='#fff'/>\n");
    for (int side = 0; side < 2; side++) {
      out.add(
          "<text class='caption' x='{}' y='20'>{}</text>\n<g transform='translate({} {})'>\n",
          (side + 0.5) * column,
          side == 0 ? subject.actualTitle() : subject.title(),
          side * column + (column - layout.width()) / 2,
          CAPTION_HEIGHT);
      world(side == 1, out);
      out.add("</g>\n");
    }
    return out.add("</svg>\n").toString();
  }

  private void figure(String title, boolean counterfactual, Markup page) {
    page.add("<figure><figcaption>{}</figcaption>", title);
    page.add(
        "<svg role='img' aria-label='{}' viewBox='0 0 {} {}' width='{}'>\n",
        title,
        layout.width(),
        layout.height(),
        layout.width());
    world(counterfactual, page);
    page.add("</svg></figure>");
  }

  private void world(boolean counterfactual, Markup page) {
    for (int i = 0; i < scene.arrows.size(); i++) {
      arrow(style(scene.arrows.get(i), counterfactual), layout.routes().get(i), page);
    }
    for (int i = 0; i < boxes.size(); i++) {
      node(boxes.get(i), layout.corners().get(i), counterfactual, page);
    }
  }

  private String style(Scene.Arrow arrow, boolean counterfactual) {
    Scene.Node target = scene.nodes.get(arrow.to());
    String style = arrow.direct() ? "arrow" : "arrow indirect";
    if (counterfactual && (target.cause() || target.held())) {
      return style + " cut";
    }
    return counterfactual && arrow.carries() ? style + " carries" : style;
  }

  private static void arrow(String style, List<Layout.Point> route, Markup page) {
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

  private static String role(NodeBox box, boolean counterfactual) {
    Scene.Node node = box.node();
    if (node.cause()) {
      return "cause";
    }
    if (node.held() && counterfactual) {
      return node.changed() ? "set" : "held";
    }
    if (node.effect()) {
      return "effect";
    }
    if (node.changed() && counterfactual) {
      return "changed";
    }
    return box.isBoolean() && node.before().number() == 1 ? "on" : "off";
  }

  private void node(NodeBox box, Layout.Point corner, boolean counterfactual, Markup page) {
    Scene.Node node = box.node();
    String role = role(box, counterfactual);
    page.add("<g class='node {}' transform='translate({} {})'>", role, corner.x(), corner.y());
    page.add(
        "<title>{}</title>",
        node.name() + model.label(node.name()).map(label -> ": " + label).orElse(""));
    shape(role, box.width(), box.height(), page);
    List<String> lines = new ArrayList<>();
    String tag = box.tag(subject.proved() ? "CAUSE" : "SUSPECT", counterfactual);
    if (!tag.isEmpty()) {
      lines.add(tag);
    }
    lines.addAll(box.label());
    int value = lines.size();
    lines.add(box.value(counterfactual));
    lines.addAll(box.notes());
    double top = 3 + NodeBox.LINE * (box.lines(true) - lines.size()) / 2.0;
    for (int i = 0; i < lines.size(); i++) {
      page.add(
          "<text class='{}' x='{}' y='{}'>{}</text>",
          i == value ? "value" : i > value ? "more" : i == 0 && !tag.isEmpty() ? "tag" : "label",
          box.width() / 2.0,
          top + NodeBox.LINE * (i + 1),
          lines.get(i));
    }
    page.add("</g>\n");
  }

  private static void shape(String role, int width, int height, Markup page) {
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

  /** Explains only what this picture has. */
  private void legend(Markup page) {
    Set<String> used = new HashSet<>();
    for (boolean counterfactual : new boolean[] {false, true}) {
      boxes.forEach(box -> used.add(role(box, counterfactual)));
      for (Scene.Arrow arrow : scene.arrows) {
        used.addAll(Splitter.on(' ').splitToList(style(arrow, counterfactual)));
      }
    }
    page.add("<ul class='legend'>");
    ImmutableMap.of(
            "cause", subject.proved() ? "Cause" : "Suspect",
            "held", "Held as it was",
            "set", "Set to another value",
            "changed", "Changes as a result",
            "effect", "Effect",
            "on", "Happened (1)")
        .forEach(
            (role, meaning) -> {
              if (used.contains(role)) {
                page.add("<li><svg width='34' height='26' aria-hidden='true'>");
                page.add("<g class='node {}' transform='translate(2 2)'>", role);
                shape(role, 30, 22, page);
                page.add("</g></svg>{}</li>", meaning);
              }
            });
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

  private void equations(Markup page) {
    page.add(
        "<details><summary>The equations behind this picture</summary><table class='equations'>");
    page.add("<tr><th>Variable</th><th>Equation</th><th>Actual</th><th>Counterfactual</th></tr>\n");
    for (Scene.Node node : scene.nodes) {
      page.add("<tr><td><code>{}</code>", node.name());
      model.label(node.name()).ifPresent(label -> page.add(" {}", label));
      model
          .description(node.name())
          .ifPresent(text -> page.add("<div class='note'>{}</div>", text));
      Expression equation = model.equation(node.name());
      boolean given =
          equation.operator() == Expression.Operator.VARIABLE && model.isExogenous(equation.name());
      page.add(
          given ? "</td><td>{}" : "</td><td><code>{}</code>",
          given ? "from the context" : Ascii.truncate(equation.toString(), WIDEST_EQUATION, "…"));
      boolean set = node.cause() || (node.held() && node.changed());
      page.add(
          "</td><td>{}</td><td>{} {}</td></tr>\n",
          node.before(),
          node.after(),
          set ? "(set)" : node.held() ? "(held)" : node.changed() ? "(changed)" : "");
    }
    page.add("</table></details>\n");
  }
}
