package org.culprit.report;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.Sets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.culprit.CausalModel;
import org.culprit.Expression;
import org.culprit.explain.internal.words.Phrases;

/**
 * The two worlds of a scene, in one layout so that the eye can compare them.
 *
 * <p>A picture that is shrunk to fit a phone cannot be read. So a wide one is laid out a second
 * time, narrow and tall, and the style sheet shows whichever suits the screen.
 */
final class Picture {
  private static final int WIDEST_EQUATION = 160;
  private static final double CAPTION_HEIGHT = 28;
  private static final double CAPTION_WIDTH = 340;
  private static final double HALF_A_PAGE = 640;
  private static final double TABLET = 760;
  private static final double PHONE = 350;
  private static final double CARD = 310;

  /** The scale of a picture on paper, as in print.css. */
  private static final double PRINTED = 0.75;

  /** Two narrow worlds that are no taller than this take less paper than two wide ones. */
  private static final double SHORT = 800;

  private final CausalModel model;
  private final WorldPair subject;
  private final Scene scene;
  private final List<NodeBox> boxes;
  private final Layout layout;

  Picture(ModelGraph graph, WorldPair subject, Scene.Detail detail) {
    this.subject = subject;
    model = subject.actual().model();
    scene = new Scene(graph, subject, detail);
    boxes = scene.nodes.stream().map(node -> NodeBox.of(node, model)).toList();
    layout =
        detail == Scene.Detail.FULL
            ? Layout.within(HALF_A_PAGE, TABLET, scene, boxes)
            : Layout.within(CARD, CARD, scene, boxes);
  }

  double printedHeight() {
    return PRINTED * layout.height();
  }

  /** Adds the picture to a page, with its legend and its equations. */
  void draw(Markup page) {
    Layout narrow = layout.width() <= PHONE ? layout : Layout.within(PHONE, PHONE, scene, boxes);
    page.add(
        "<div class='worlds{}' style='--width:{}px'>",
        narrow.width() < layout.width() && narrow.width() <= PHONE && narrow.height() <= SHORT
            ? " short"
            : "",
        layout.width());
    figure(subject.actualTitle(), false, narrow, page);
    figure(subject.title(), true, narrow, page);
    page.add("</div>\n");
    Shapes.legend(
        Sets.union(styles(false), styles(true)),
        (subject.proved() ? "Cause" : "Suspect") + together(),
        page);
    if (scene.hidden > 0) {
      page.add(
          "<p class='note'>Drawn: {}, around the cause and the effect. Not drawn: {} (changing: {}{}).</p>\n",
          Phrases.count(scene.nodes.size(), "variable"),
          Phrases.count(scene.hidden, "other"),
          Phrases.number(scene.hiddenChanged),
          scene.hiddenSet == 0 ? "" : "; part of the cause, held or set: " + scene.hiddenSet);
    }
    equations(page);
  }

  /**
   * Adds the changed world alone, whose boxes show both values, between a caption and a sentence.
   */
  void drawCard(String caption, String sentence, Markup page) {
    page.add("<figure><figcaption>{}</figcaption><p>{}</p>", caption, sentence);
    image(subject.title(), true, layout, "only", page);
    page.add("</figure>\n");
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
      world(side == 1, layout, out);
      out.add("</g>\n");
    }
    return out.add("</svg>\n").toString();
  }

  /** Changing only the boxes in sight may do nothing, so the legend says if there are more. */
  private String together() {
    Set<String> events = subject.setting().variables();
    long drawn = scene.nodes.stream().filter(node -> events.contains(node.name())).count();
    if (drawn < events.size()) {
      return " ("
          + Phrases.number(events.size())
          + " events together, "
          + Phrases.number(drawn)
          + " of them drawn)";
    }
    return events.size() > 1 ? " (these together)" : "";
  }

  private void figure(String title, boolean counterfactual, Layout narrow, Markup page) {
    page.add("<figure><figcaption>{}</figcaption>", title);
    if (narrow.width() < layout.width()) {
      image(title, counterfactual, layout, "wide", page);
      image(title, counterfactual, narrow, "narrow", page);
    } else {
      image(title, counterfactual, layout, "only", page);
    }
    page.add("</figure>");
  }

  private void image(
      String title, boolean counterfactual, Layout layout, String style, Markup page) {
    page.add(
        "<svg class='{}' role='img' aria-label='{}' viewBox='0 0 {} {}' style='--width:{}px'>\n",
        style,
        title,
        layout.width(),
        layout.height(),
        layout.width());
    world(counterfactual, layout, page);
    page.add("</svg>");
  }

  private void world(boolean counterfactual, Layout layout, Markup page) {
    for (int i = 0; i < scene.arrows.size(); i++) {
      Shapes.arrow(style(scene.arrows.get(i), counterfactual), layout.routes().get(i), page);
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
    page.add(
        "<g class='node {}' transform='translate({} {})'>",
        node.supposed() ? role + " supposed" : role,
        corner.x(),
        corner.y());
    page.add(
        "<title>{}</title>",
        node.name() + model.label(node.name()).map(label -> ": " + label).orElse(""));
    Shapes.box(role, box.width(), box.height(), page);
    if (node.supposed()) {
      Shapes.questionMark(box.width() - 3, 3, page);
    }
    List<NodeBox.Line> lines = box.lines(subject.proved() ? "CAUSE" : "SUSPECT", counterfactual);
    double top = (box.height() - NodeBox.LINE * lines.size()) / 2.0 - 4;
    for (int i = 0; i < lines.size(); i++) {
      page.add(
          "<text class='{}' x='{}' y='{}'>{}</text>",
          Ascii.toLowerCase(lines.get(i).style().name()),
          box.width() / 2.0,
          top + NodeBox.LINE * (i + 1),
          lines.get(i).text());
    }
    page.add("</g>\n");
  }

  /** The roles of the boxes and the styles of the arrows that one world has. */
  Set<String> styles(boolean counterfactual) {
    Set<String> used = new HashSet<>();
    boxes.forEach(box -> used.add(role(box, counterfactual)));
    if (scene.nodes.stream().anyMatch(Scene.Node::supposed)) {
      used.add("supposed");
    }
    for (Scene.Arrow arrow : scene.arrows) {
      used.addAll(Splitter.on(' ').splitToList(style(arrow, counterfactual)));
    }
    return used;
  }

  private void equations(Markup page) {
    page.add(
        "<details><summary>The equations behind this picture</summary><table class='equations'>");
    page.add(
        "<thead><tr><th>Variable</th><th>Equation</th><th>Actual</th><th>Counterfactual</th></tr></thead>\n");
    for (NodeBox box : boxes) {
      Scene.Node node = box.node();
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
          "</td><td data-title='Actual'>{}{}</td><td data-title='Counterfactual'>{} {}</td></tr>\n",
          box.before(),
          node.supposed() ? " (supposed)" : "",
          box.after(),
          set ? "(set)" : node.held() ? "(held)" : node.changed() ? "(changed)" : "");
    }
    page.add("</table></details>\n");
  }
}
