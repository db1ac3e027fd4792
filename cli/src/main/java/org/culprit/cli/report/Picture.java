package org.culprit.cli.report;

import com.google.common.base.Ascii;
import java.util.List;
import org.culprit.CausalModel;
import org.culprit.cli.answer.Wording;

/** The two worlds of a scene side by side, in one layout so that the eye can compare them. */
final class Picture {
  private static final int ARROWHEAD = 7;
  private static final int WIDEST_EQUATION = 160;

  private final CausalModel model;
  private final Scene scene;
  private final String suspect;
  private final List<NodeBox> boxes;
  private final Layout layout;

  /** {@code proved} says whether the variables that are set are known to be a cause. */
  Picture(CausalModel model, Scene scene, boolean proved) {
    this.model = model;
    this.scene = scene;
    suspect = proved ? "CAUSE" : "SUSPECT";
    boxes = scene.nodes.stream().map(node -> NodeBox.of(node, model)).toList();
    layout = Layout.of(scene, boxes);
  }

  void draw(String counterfactualTitle, Markup page) {
    page.add("<div class='worlds'>");
    world("What happened", false, page);
    world(counterfactualTitle, true, page);
    page.add("</div>\n");
    if (scene.hidden > 0) {
      page.add(
          "<p class='note'>Drawn: the {} that matter most. Not drawn: {} (changed: {}{}).</p>\n",
          Wording.count(scene.nodes.size(), "variable"),
          Wording.count(scene.hidden, "other"),
          scene.hiddenChanged,
          scene.hiddenSet == 0 ? "" : "; flipped or held: " + scene.hiddenSet);
    }
    legend(page);
    equations(page);
  }

  private void world(String title, boolean counterfactual, Markup page) {
    page.add("<figure><figcaption>{}</figcaption>", title);
    page.add(
        "<svg role='img' aria-label='{}' viewBox='0 0 {} {}' width='{}'>\n",
        title,
        layout.width(),
        layout.height(),
        layout.width());
    for (int i = 0; i < scene.arrows.size(); i++) {
      Scene.Arrow arrow = scene.arrows.get(i);
      Scene.Node target = scene.nodes.get(arrow.to());
      String style = arrow.direct() ? "arrow" : "arrow indirect";
      if (counterfactual && (target.cause() || target.held())) {
        style += " cut";
      } else if (counterfactual && arrow.carries()) {
        style += " carries";
      }
      arrow(style, layout.routes().get(i), page);
    }
    for (int i = 0; i < boxes.size(); i++) {
      node(boxes.get(i), layout.corners().get(i), counterfactual, page);
    }
    page.add("</svg></figure>");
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

  private void node(NodeBox box, Layout.Point corner, boolean counterfactual, Markup page) {
    Scene.Node node = box.node();
    String role =
        node.cause()
            ? "cause"
            : node.held() ? "held" : node.effect() ? "effect" : node.changed() ? "changed" : "same";
    page.add("<g class='node {}' transform='translate({} {})'>", role, corner.x(), corner.y());
    page.add(
        "<title>{}</title>",
        node.name() + model.label(node.name()).map(label -> ": " + label).orElse(""));
    shape(role, box.width(), box.height(), page);
    double middle = box.width() / 2.0;
    int y = 3;
    if (!box.tag().isEmpty()) {
      y += NodeBox.LINE;
      page.add(
          "<text class='tag' x='{}' y='{}'>{}</text>",
          middle,
          y - 1,
          box.tag().replace("SUSPECT", suspect));
    }
    for (String line : box.label()) {
      y += NodeBox.LINE;
      page.add("<text class='label' x='{}' y='{}'>{}</text>", middle, y, line);
    }
    y += NodeBox.LINE;
    String value =
        bit(node.before()) + (counterfactual && node.changed() ? " → " + bit(node.after()) : "");
    page.add("<text class='value' x='{}' y='{}'>{} = {}</text>", middle, y, box.name(), value);
    if (!box.footnote().isEmpty()) {
      page.add(
          "<text class='more' x='{}' y='{}'>{}</text>",
          middle,
          y + NodeBox.LINE - 1,
          box.footnote());
    }
    page.add("</g>\n");
  }

  private static void shape(String role, int width, int height, Markup page) {
    if (role.equals("cause")) {
      page.add("<path d='M9,0 H{} l9,9 V{} l-9,9 H9 l-9,-9 V9 Z'/>", width - 9, height - 9);
      return;
    }
    int radius = role.equals("effect") ? 16 : role.equals("held") ? 0 : 4;
    page.add("<rect width='{}' height='{}' rx='{}'/>", width, height, radius);
    if (role.equals("held")) {
      page.add("<rect x='3' y='3' width='{}' height='{}'/>", width - 6, height - 6);
    }
  }

  private void legend(Markup page) {
    page.add("<ul class='legend'>");
    key("cause", suspect.equals("CAUSE") ? "Cause: flipped" : "Suspect: flipped", page);
    key("held", "Held at its actual value", page);
    key("changed", "Changes as a result", page);
    key("effect", "Effect", page);
    key("same", "Stays the same", page);
    for (List<String> entry :
        List.of(
            List.of("arrow", "Direct influence"),
            List.of("arrow carries", "Carries the change"),
            List.of("arrow indirect", "Through variables not drawn"),
            List.of("arrow cut", "Overridden"))) {
      page.add("<li><svg width='40' height='24' aria-hidden='true'>");
      arrow(entry.get(0), List.of(new Layout.Point(2, 12), new Layout.Point(38, 12)), page);
      page.add("</svg>{}</li>", entry.get(1));
    }
    page.add("<li>1 is true, 0 is false</li></ul>\n");
  }

  private static void key(String role, String meaning, Markup page) {
    page.add(
        "<li><svg width='40' height='30' aria-hidden='true'><g class='node {}' transform='translate(2 2)'>",
        role);
    shape(role, 36, 26, page);
    page.add("</g></svg>{}</li>", meaning);
  }

  private void equations(Markup page) {
    page.add(
        "<table class='equations'><tr><th>Variable</th><th>Equation</th><th>Actual</th><th>Counterfactual</th></tr>\n");
    for (Scene.Node node : scene.nodes) {
      page.add("<tr><td><code>{}</code>", node.name());
      model.label(node.name()).ifPresent(label -> page.add(" {}", label));
      model
          .description(node.name())
          .ifPresent(text -> page.add("<div class='note'>{}</div>", text));
      page.add(
          "</td><td><code>{}</code></td><td>{}</td><td>{} {}</td></tr>\n",
          Ascii.truncate(model.equation(node.name()).toString(), WIDEST_EQUATION, "…"),
          bit(node.before()),
          bit(node.after()),
          node.cause() ? "(set)" : node.held() ? "(held)" : node.changed() ? "(changed)" : "");
    }
    page.add("</table>\n");
  }

  private static String bit(boolean value) {
    return value ? "1" : "0";
  }
}
