package org.culprit.formats;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.culprit.CausalModel;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.formats.internal.WholeFile;
import org.culprit.internal.syntax.Names;

/** Writes models. Reading one back gives the same variables, labels and answers. */
public enum ModelWriter {
  /** Culprit's own {@code .causal} text. */
  CAUSAL,
  /** HP2SAT's {@code .causalmodel} JSON. */
  CAUSALMODEL,
  /** A Graphviz drawing, which cannot be read back. */
  DOT;

  private static final int NAMES_PER_LINE = 8;

  /**
   * Writes a UTF-8 file, whole or not at all.
   *
   * @throws InvalidInputException if the file cannot be written
   */
  public void write(CausalModel model, Path file) {
    WholeFile.write(file, out -> write(model, out));
  }

  /** Writes to a stream, and leaves it open. */
  public void write(CausalModel model, Writer out) throws IOException {
    switch (this) {
      case CAUSAL -> causal(model, out);
      case CAUSALMODEL -> CausalModelJson.write(model, out);
      case DOT -> dot(model, out);
    }
  }

  private static void causal(CausalModel model, Writer out) throws IOException {
    if (model.name().isPresent()) {
      out.write("model " + Names.quote(model.name().get().replaceAll("[\r\n]+", " ")) + "\n");
    }
    for (List<String> names : Lists.partition(model.exogenous(), NAMES_PER_LINE)) {
      StringJoiner line = new StringJoiner(", ", "exogenous ", "\n");
      for (String name : names) {
        line.add(
            Names.quote(name) + model.preset(name).map(value -> value ? "=1" : "=0").orElse(""));
      }
      out.write(line.toString());
    }
    for (String name : model.exogenous()) {
      annotate(model, name, out);
    }
    out.write('\n');
    for (String name : model.endogenous()) {
      annotate(model, name, out);
      out.write(Names.quote(name) + " = " + model.equation(name) + "\n");
    }
    List<String> tops = model.topEvents();
    if (tops.size() == 1) {
      out.write(CausalParser.ANNOTATION + "top " + Names.quote(tops.get(0)) + "\n");
    }
  }

  private static void annotate(CausalModel model, String name, Writer out) throws IOException {
    annotate("label", name, model.label(name), out);
    annotate("description", name, model.description(name), out);
  }

  private static void annotate(String kind, String name, Optional<String> text, Writer out)
      throws IOException {
    for (String line : text.stream().flatMap(String::lines).toList()) {
      out.write(CausalParser.ANNOTATION + kind + " " + Names.quote(name));
      out.write(" \"" + line.replace("\"", "\"\"") + "\"\n");
    }
  }

  private static void dot(CausalModel model, Writer out) throws IOException {
    out.write("digraph " + dotText(model.name().orElse("model")) + " {\n  node [shape=box];\n");
    for (String name : model.exogenous()) {
      out.write(dotNode(model, name) + ", style=dashed];\n");
    }
    for (String name : model.endogenous()) {
      Expression equation = model.equation(name);
      out.write(dotNode(model, name) + ", tooltip=" + dotText(equation.toString()) + "];\n");
      for (String parent : equation.variables()) {
        out.write("  " + dotText(parent) + " -> " + dotText(name) + ";\n");
      }
    }
    out.write("}\n");
  }

  private static String dotNode(CausalModel model, String name) {
    String label = name + model.label(name).map(text -> "\n" + text).orElse("");
    return "  " + dotText(name) + " [label=" + dotText(label);
  }

  /** Graphviz gives meaning to backslashes and to character entities, even inside quotes. */
  private static String dotText(String text) {
    String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
    return '"' + escaped.replaceAll("\r\n|[\r\n]", "\\\\n") + '"';
  }
}
