package org.culprit.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.culprit.CausalModel;
import org.culprit.Definition;
import org.culprit.Situation;
import org.culprit.explain.internal.answer.IncidentFacts;
import org.culprit.explain.internal.words.Phrases;
import org.jspecify.annotations.Nullable;

/** A page under construction: the parts that every kind of answer uses, and the frame. */
final class Page {
  /** Laying a picture out takes time, and a page with more would not be read. */
  private static final int MOST_PICTURES = 60;

  final Markup body = new Markup();
  final Markup styles = new Markup();

  private final boolean draws;
  private final String source;
  private final List<String> notes;
  private final Map<CausalModel, ModelGraph> graphs = new HashMap<>();
  private String title = "";
  private @Nullable WorldPair first;
  private int pictures;
  private int ids;

  private Page(boolean draws, String source, List<String> notes) {
    this.source = source;
    this.notes = notes;
    this.draws = draws;
  }

  static Page withPictures(String source, List<String> notes) {
    return new Page(true, source, notes);
  }

  /** For finding out what would be drawn. */
  static Page withoutPictures() {
    return new Page(false, "", List.of());
  }

  /**
   * Opens an answer.
   *
   * @param opening a word such as "Yes." that goes before the headline, or nothing
   * @param more the sentences that stand under the headline
   */
  void lead(String question, String opening, String sentence, List<String> more) {
    String answer = Phrases.opening(sentence);
    title = title.isEmpty() ? answer : title;
    body.add("<article><header><p class='question'>{}</p>\n<h1>", question);
    if (!opening.isEmpty()) {
      body.add("<b>{}</b> ", opening);
    }
    body.add("{}</h1>", answer);
    more.forEach(this::paragraph);
    body.add("</header>\n");
    if (!source.isEmpty() || !notes.isEmpty()) {
      body.add(
          "<p class='note'>{} <b>{}</b></p>\n",
          source,
          notes.isEmpty() ? "" : "See the notes about the data below.");
    }
  }

  /** Closes an answer with its own small print, so that it can be handed on alone. */
  void end(String subject, List<Definition> definitions) {
    body.add("<footer>");
    if (!notes.isEmpty()) {
      body.add("<h2>About the data</h2><ul>");
      notes.forEach(note -> body.add("<li>{}</li>", note));
      body.add("</ul>\n");
    }
    body.add("<p>{}Decided by Culprit.", subject);
    definitions.forEach(definition -> body.add(" {}", SmallPrint.meaning(definition)));
    body.add("</p></footer></article>\n");
  }

  /** {@code example} is any context that the evidence allows. */
  void end(IncidentFacts incident, Optional<Situation> example) {
    end(SmallPrint.subject(incident, example), List.of(incident.definition()));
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

  /** A list under a heading, or nothing if it is empty. */
  void section(String heading, List<String> items) {
    if (!items.isEmpty()) {
      heading(heading);
      list(items);
    }
  }

  void list(List<String> items) {
    body.add("<ul class='points'>");
    items.forEach(item -> body.add("<li>{}</li>", item));
    body.add("</ul>\n");
  }

  boolean hasRoomForPictures(int more) {
    return pictures + more <= MOST_PICTURES;
  }

  void picture(WorldPair subject) {
    layOut(subject, Scene.Detail.FULL).ifPresent(picture -> picture.draw(body));
  }

  /** A picture to draw, unless this page draws none or is full. */
  Optional<Picture> layOut(WorldPair subject, Scene.Detail detail) {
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

  Optional<WorldPair> firstPicture() {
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
    page.add("<title>{}</title>\n<style>\n", title).resource("picture.css").resource("page.css");
    page.resource("phone.css").resource("dark.css").resource("print.css");
    return page.append(styles)
        .add("</style></head><body>\n")
        .append(body)
        .add("</body></html>\n")
        .toString();
  }
}
