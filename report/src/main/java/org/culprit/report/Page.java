package org.culprit.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.culprit.CausalModel;
import org.culprit.Definition;
import org.culprit.Situation;
import org.culprit.Value;
import org.culprit.explain.internal.Phrases;
import org.culprit.explain.internal.Wording;
import org.jspecify.annotations.Nullable;

/** A page under construction: the parts that every kind of answer uses, and the frame. */
final class Page {
  /** Laying a picture out takes time, and a page with more would not be read. */
  private static final int MOST_PICTURES = 60;

  final Markup body = new Markup();
  final Markup styles = new Markup();

  private final boolean draws;
  private final List<String> notes;
  private final Map<CausalModel, ModelGraph> graphs = new HashMap<>();
  private final Set<Definition> definitions = EnumSet.noneOf(Definition.class);
  private String title = "";
  private @Nullable Counterfactual first;
  private int pictures;
  private int ids;

  private Page(boolean draws, List<String> notes) {
    this.notes = notes;
    this.draws = draws;
  }

  static Page withPictures(List<String> notes) {
    return new Page(true, notes);
  }

  /** For finding out what would be drawn. */
  static Page withoutPictures() {
    return new Page(false, List.of());
  }

  /** Opens an answer. {@code opening} is a word such as "Yes." that goes before the sentence. */
  void lead(String question, String opening, String sentence) {
    String answer = Phrases.opening(sentence);
    boolean opensPage = title.isEmpty();
    title = opensPage ? answer : title;
    body.add("<header><p class='question'>{}</p>\n<h1>", question);
    if (!opening.isEmpty()) {
      body.add("<b>{}</b> ", opening);
    }
    body.add("{}</h1></header>\n", answer);
    if (opensPage && !notes.isEmpty()) {
      body.add("<ul class='data'>");
      notes.forEach(note -> body.add("<li>{}</li>", note));
      body.add("</ul>\n");
    }
  }

  void heading(String text) {
    body.add("<h2>{}</h2>\n", text);
  }

  void paragraph(String text) {
    body.add("<p>{}</p>\n", text);
  }

  void note(String text) {
    body.add("<p class='note'>{}</p>\n", text);
  }

  void list(List<String> items) {
    body.add("<ul class='conditions'>");
    items.forEach(item -> body.add("<li>{}</li>", item));
    body.add("</ul>\n");
  }

  /** Says which model an answer is about, and notes its definition for the foot of the page. */
  void source(CausalModel model, Definition definition, String facts) {
    definitions.add(definition);
    body.add(
        "<p class='source'>Model{} with {}. {}</p>\n",
        model.name().map(name -> " “" + name + "”").orElse(""),
        Phrases.count(model.endogenous().size(), "variable"),
        facts);
  }

  void source(Situation situation, Definition definition) {
    source(situation.model(), definition, context(situation));
  }

  void follows(Definition definition) {
    definitions.add(definition);
  }

  /** The numbers and symbols of a context, and the events that happened. */
  private static String context(Situation situation) {
    CausalModel model = situation.model();
    Map<String, Value> values = new LinkedHashMap<>();
    List<String> happened = new ArrayList<>();
    int events = 0;
    for (String variable : model.exogenous()) {
      String name = model.contextName(variable);
      if (!model.domain(variable).isBoolean()) {
        values.put(name, situation.value(variable));
      } else {
        events++;
        if (situation.isTrue(variable)) {
          happened.add(name);
        }
      }
    }
    Wording words = Wording.withLabels(model);
    String amounts =
        values.isEmpty()
            ? ""
            : "Values: "
                + words.list(
                    values.keySet(), name -> words.event(name, requireNonNull(values.get(name))))
                + ". ";
    if (happened.isEmpty() || happened.size() == events) {
      return amounts
          + (events == 0
              ? ""
              : happened.isEmpty()
                  ? "None of the yes-or-no inputs happened."
                  : "Every input event happened.");
    }
    return amounts
        + "Of "
        + Phrases.count(events, "input event")
        + ", these happened: "
        + words.variables(happened)
        + ".";
  }

  boolean hasRoomForPictures(int more) {
    return pictures + more <= MOST_PICTURES;
  }

  void picture(Counterfactual subject) {
    layOut(subject, Scene.Detail.FULL).ifPresent(picture -> picture.draw(body));
  }

  /** A picture to draw, unless this page draws none or is full. */
  Optional<Picture> layOut(Counterfactual subject, Scene.Detail detail) {
    first = first == null ? subject : first;
    if (pictures++ >= MOST_PICTURES) {
      note("The page has no room for this picture.");
      return Optional.empty();
    }
    return draws
        ? Optional.of(
            new Picture(
                graphs.computeIfAbsent(subject.actual().model(), ModelGraph::new), subject, detail))
        : Optional.empty();
  }

  Optional<Counterfactual> firstPicture() {
    return Optional.ofNullable(first);
  }

  /** The first of {@code count} numbers that no element of the page has yet. */
  int reserveIds(int count) {
    ids += count;
    return ids - count;
  }

  String html() {
    Markup page = new Markup();
    page.add("<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>\n");
    page.add("<meta name='viewport' content='width=device-width, initial-scale=1'>\n");
    page.add("<title>{}</title>\n<style>\n", title).resource("page.css").resource("picture.css");
    page.append(styles)
        .add("</style></head><body>\n")
        .append(body)
        .add("<footer>Decided by Culprit.");
    definitions.forEach(definition -> page.add(" {}", meaning(definition)));
    return page.add("</footer>\n</body></html>\n").toString();
  }

  private static String meaning(Definition definition) {
    return "Under the "
        + definition
        + (definition == Definition.BUT_FOR ? "" : " Halpern–Pearl")
        + " definition, a cause happened (AC1); "
        + switch (definition) {
          case MODIFIED ->
              "changing it, perhaps with other variables held as they were, prevents the effect";
          case BUT_FOR -> "changing it, and nothing else, prevents the effect";
          case ORIGINAL ->
              "with other variables perhaps set to any values, changing it prevents the effect and"
                  + " keeping it ensures the effect";
          case UPDATED ->
              "with other variables perhaps set to any values, changing it prevents the effect, and"
                  + " keeping it ensures the effect whichever of them are set";
        }
        + " (AC2); and no part of it would do (AC3).";
  }
}
