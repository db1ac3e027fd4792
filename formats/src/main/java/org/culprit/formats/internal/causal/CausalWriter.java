package org.culprit.formats.internal.causal;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.culprit.CausalModel;
import org.culprit.internal.syntax.ExpressionPrinter;
import org.culprit.internal.syntax.Names;

/** Writes the {@code .causal} format. */
public final class CausalWriter {
  private static final int NAMES_PER_LINE = 8;

  private CausalWriter() {}

  /** Writes to a stream, and leaves it open. */
  public static void write(CausalModel model, Writer out) throws IOException {
    if (model.name().isPresent()) {
      out.write("model " + Names.quote(model.name().get().replaceAll("[\r\n]+", " ")) + "\n");
    }
    exogenous(model, out);
    for (String name : model.exogenous()) {
      annotate(model, name, out);
    }
    out.write('\n');
    for (String name : model.endogenous()) {
      annotate(model, name, out);
      String equation =
          ExpressionPrinter.print(model.equation(name), !model.domain(name).isBoolean());
      out.write(Names.quote(name) + domain(model, name) + " = " + equation + "\n");
    }
    List<String> tops = model.topEvents();
    if (tops.size() == 1) {
      out.write(CausalParser.ANNOTATION + "top " + Names.quote(tops.get(0)) + "\n");
    }
  }

  /** Neighbours with one domain share a line, since a domain covers the names before it. */
  private static void exogenous(CausalModel model, Writer out) throws IOException {
    List<String> names = model.exogenous();
    for (int next = 0; next < names.size(); ) {
      String domain = domain(model, names.get(next));
      StringJoiner line = new StringJoiner(", ", "exogenous ", domain + "\n");
      int end = Math.min(names.size(), next + NAMES_PER_LINE);
      for (; next < end && domain(model, names.get(next)).equals(domain); next++) {
        String name = names.get(next);
        line.add(Names.quote(name) + model.presetValue(name).map(value -> "=" + value).orElse(""));
      }
      out.write(line.toString());
    }
  }

  private static String domain(CausalModel model, String name) {
    return model.domain(name).isBoolean() ? "" : " in " + model.domain(name);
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
}
