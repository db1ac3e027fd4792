package org.culprit.cli.report;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.culprit.CausalModel;
import org.culprit.cli.answer.Wording;

/** The text in a variable's box, and the room that it needs. */
record NodeBox(Scene.Node node, String name, List<String> label, String footnote) {
  static final int LINE = 15;

  private static final int COLUMNS = 20;
  private static final int MOST_LINES = 3;
  private static final int FIRST_WIDE_CHARACTER = 0x2E80;

  static NodeBox of(Scene.Node node, CausalModel model) {
    return new NodeBox(
        node,
        shorten(node.name()),
        model.label(node.name()).map(NodeBox::wrap).orElse(List.of()),
        node.hiddenInputs() == 0 ? "" : Wording.count(node.hiddenInputs(), "input") + " not drawn");
  }

  /** The roles in words, so that nothing depends on colour. */
  String tag() {
    StringJoiner roles = new StringJoiner(", ");
    if (node.cause()) {
      roles.add("SUSPECT");
    }
    if (node.held()) {
      roles.add("HELD");
    }
    if (node.effect()) {
      roles.add("EFFECT");
    }
    return roles.setEmptyValue(node.changed() ? "CHANGES" : "").toString();
  }

  // Fonts differ, so these widths err on the generous side.
  int width() {
    double widest =
        Math.max(8.0 * (columns(name) + (node.changed() ? 8 : 4)), 8.0 * tag().length());
    for (String line : label) {
      widest = Math.max(widest, 6.9 * columns(line));
    }
    return (int) Math.max(widest, 5.8 * footnote.length()) + 22;
  }

  int height() {
    return LINE * (1 + label.size() + (tag().isEmpty() ? 0 : 1) + (footnote.isEmpty() ? 0 : 1))
        + 14;
  }

  private static int columns(String text) {
    return text.codePoints().map(c -> c >= FIRST_WIDE_CHARACTER ? 2 : 1).sum();
  }

  /** The end of the longest prefix that fits a line. */
  private static int fit(String text) {
    int end = 0;
    while (end < text.length()
        && columns(text.substring(0, text.offsetByCodePoints(end, 1))) <= COLUMNS) {
      end = text.offsetByCodePoints(end, 1);
    }
    return end;
  }

  private static String shorten(String text) {
    int end = fit(text);
    return end == text.length() ? text : text.substring(0, end) + "…";
  }

  private static List<String> wrap(String label) {
    List<String> lines = new ArrayList<>();
    String rest = CharMatcher.whitespace().trimAndCollapseFrom(label, ' ');
    while (lines.size() < MOST_LINES - 1 && fit(rest) < rest.length()) {
      int space = rest.lastIndexOf(' ', fit(rest));
      int end = space > 0 ? space : fit(rest);
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    lines.add(shorten(rest));
    return lines;
  }
}
