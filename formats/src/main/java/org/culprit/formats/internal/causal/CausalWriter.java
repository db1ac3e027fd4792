package org.culprit.formats.internal.causal;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.culprit.CausalModel;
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
}
