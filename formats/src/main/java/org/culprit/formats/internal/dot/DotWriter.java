package org.culprit.formats.internal.dot;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.StringJoiner;
import org.culprit.CausalModel;
import org.culprit.Domain;
import org.culprit.Expression;
import org.culprit.formats.internal.Controls;

/** Writes a model as a Graphviz graph. */
public final class DotWriter {
  // Graphviz 2 refuses a quoted string of over 16 KiB, and an escape is up to 14 bytes.
  private static final int LONGEST_PIECE = 1000;

  private DotWriter() {}

  /** Writes to a stream, and leaves it open. */
  public static void write(CausalModel model, Writer out) throws IOException {
    out.write("digraph " + quoted(model.name().orElse("model")) + " {\n  node [shape=box];\n");
    if (model.missionTime().isPresent()) {
      String time =
          BigDecimal.valueOf(model.missionTime().getAsDouble())
              .stripTrailingZeros()
              .toPlainString();
      String unit = model.missionTimeUnit().map(text -> " " + text).orElse("");
      out.write("  label=" + quoted("Priors at the mission time " + time + unit) + ";\n");
    }
    for (String name : model.exogenous()) {
      out.write(node(model, name) + ", style=dashed];\n");
    }
    for (String name : model.endogenous()) {
      Expression equation = model.equation(name);
      out.write(node(model, name) + ", tooltip=" + quoted(equation.toString()) + "];\n");
      for (String parent : equation.variables()) {
        out.write("  " + quoted(parent) + " -> " + quoted(name) + ";\n");
      }
    }
    out.write("}\n");
  }

  private static String node(CausalModel model, String name) {
    Domain domain = model.domain(name);
    String label =
        name
            + (domain.isBoolean() ? "" : " in " + domain)
            + model.unit(name).map(unit -> " (" + unit + ")").orElse("")
            + model.label(name).map(text -> "\n" + text).orElse("")
            + model
                .prior(name)
                .filter(prior -> model.isExogenous(name))
                .map(prior -> "\nP = " + prior)
                .orElse("");
    return "  " + quoted(name) + " [label=" + quoted(label);
  }

  private static String quoted(String text) {
    StringJoiner pieces = new StringJoiner("\" + \"", "\"", "\"");
    for (int start = 0, end; start < text.length(); start = end) {
      end = Math.min(text.length(), start + LONGEST_PIECE);
      end += end < text.length() && Character.isLowSurrogate(text.charAt(end)) ? 1 : 0;
      pieces.add(escaped(text.substring(start, end)));
    }
    return pieces.toString();
  }

  /** Graphviz gives meaning to backslashes and to character entities, even inside quotes. */
  private static String escaped(String text) {
    String plain = text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
    // No other text gives these entities, so two names stay two nodes.
    return Controls.spelled(plain, "&lt;", "&gt;").replaceAll("\r\n|[\r\n]", "\\\\n");
  }
}
