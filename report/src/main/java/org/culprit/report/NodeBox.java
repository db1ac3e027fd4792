package org.culprit.report;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.culprit.CausalModel;
import org.culprit.explain.internal.Phrases;

/** The text in a variable's box, and the room that it needs in either world. */
record NodeBox(
    Scene.Node node, boolean isBoolean, String name, List<String> label, List<String> notes) {
  static final int LINE = 15;

  private static final int COLUMNS = 22;
  private static final int MOST_LINES = 3;
  private static final int FIRST_WIDE_CHARACTER = 0x2E80;

  static NodeBox of(Scene.Node node, CausalModel model) {
    List<String> notes = new ArrayList<>();
    GateKind.of(node.name(), model).ifPresent(notes::add);
    if (node.hiddenInputs() > 0) {
      notes.add(Phrases.count(node.hiddenInputs(), "input") + " not drawn");
    }
    return new NodeBox(
        node,
        model.domain(node.name()).isBoolean(),
        shorten(node.name()),
        model.label(node.name()).map(NodeBox::wrap).orElse(List.of()),
        notes);
  }

  /** The roles in words, so that nothing depends on colour. Nothing changes in the actual world. */
  String tag(String suspect, boolean counterfactual) {
    StringJoiner roles = new StringJoiner(", ");
    if (node.cause()) {
      roles.add(suspect);
    }
    if (node.held() && counterfactual) {
      roles.add(node.changed() ? "SET" : "HELD");
    }
    if (node.effect()) {
      roles.add("EFFECT");
    }
    return roles.setEmptyValue(node.changed() && counterfactual ? "CHANGES" : "").toString();
  }

  String value(boolean counterfactual) {
    return name
        + " = "
        + shorten(node.before().toString())
        + (counterfactual && node.changed() ? " → " + shorten(node.after().toString()) : "");
  }

  // Fonts differ, so these widths err on the generous side.
  int width() {
    double widest = 8.0 * Math.max(columns(value(true)), tag("SUSPECT", true).length());
    for (String line : label) {
      widest = Math.max(widest, 6.9 * columns(line));
    }
    for (String line : notes) {
      widest = Math.max(widest, 5.8 * columns(line));
    }
    return (int) widest + 22;
  }

  int height() {
    return LINE * lines(true) + 14;
  }

  int lines(boolean counterfactual) {
    return 1 + label.size() + notes.size() + (tag("SUSPECT", counterfactual).isEmpty() ? 0 : 1);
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
