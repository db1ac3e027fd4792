package org.culprit.dmn;

import java.util.List;
import org.culprit.explain.Explanation;

/** Sentences under a headline, which the text and the page both show. */
record Passage(String headline, List<Section> sections) {
  record Section(String title, List<Point> points) {}

  record Point(String sentence, List<String> details) {
    Point(String sentence) {
      this(sentence, List.of());
    }
  }

  Passage {
    sections = sections.stream().filter(section -> !section.points.isEmpty()).toList();
  }

  static String text(List<Passage> passages) {
    StringBuilder text = new StringBuilder();
    for (Passage passage : passages) {
      text.append(text.isEmpty() ? "" : "\n").append(passage.headline).append('\n');
      for (Section section : passage.sections) {
        text.append('\n').append(section.title).append(":\n");
        for (Point point : section.points) {
          text.append("  ").append(point.sentence).append('\n');
          point.details.forEach(detail -> text.append("      ").append(detail).append('\n'));
        }
      }
    }
    return text.toString();
  }

  /** An answer that is these sentences and this JSON. */
  record Told(List<Passage> passages, String json, boolean isComplete) implements Explanation {
    @Override
    public String headline() {
      return passages.get(0).headline;
    }

    @Override
    public String text() {
      return Passage.text(passages);
    }

    @Override
    public boolean wasStopped() {
      return !isComplete;
    }
  }
}
