package org.culprit.formats.internal.causal;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.culprit.CausalModel;
import org.culprit.Domain;
import org.culprit.Prior;
import org.culprit.formats.internal.Controls;
import org.culprit.internal.syntax.ChangeRule;
import org.culprit.internal.syntax.ExpressionPrinter;
import org.culprit.internal.syntax.Names;
import org.culprit.internal.syntax.Numerals;

/** Writes the {@code .causal} format. */
public final class CausalWriter {
  private static final int NAMES_PER_LINE = 8;

  private CausalWriter() {}

  /** Writes to a stream, and leaves it open. */
  public static void write(CausalModel model, Writer out) throws IOException {
    if (model.name().isPresent()) {
      out.write(
          "model "
              + Names.quote(
                  Controls.spelled(model.name().get(), "<", ">").replaceAll("[\r\n]+", " "))
              + "\n");
    }
    exogenous(model, out);
    for (String name : model.exogenous()) {
      annotate(model, name, out);
    }
    priors(model, out);
    out.write('\n');
    Predicate<String> isName = names(model)::contains;
    for (String name : model.endogenous()) {
      annotate(model, name, out);
      String equation =
          ExpressionPrinter.printEquation(
              model.equation(name), !model.domain(name).isBoolean(), isName);
      out.write(Names.quote(name) + domain(model, name) + " = " + equation + "\n");
    }
    for (Map.Entry<String, String> rule : model.changeRules().entrySet()) {
      String name =
          rule.getKey().equals(ChangeRule.OTHERS) ? ChangeRule.OTHERS : Names.quote(rule.getKey());
      out.write(
          Annotations.MARK
              + "change "
              + name
              + " "
              + rule.getValue().replaceAll("\\p{Cntrl}+", " ")
              + "\n");
    }
    List<String> tops = model.topEvents();
    if (tops.size() == 1) {
      out.write(Annotations.MARK + "top " + Names.quote(tops.get(0)) + "\n");
    } else if (!tops.equals(model.sinks())) {
      out.write(Annotations.MARK + "tops ");
      out.write(tops.stream().map(Names::quote).collect(Collectors.joining(", ", "", "\n")));
    }
  }

  /** The names of variables and symbols that a constant could be taken for. */
  private static Set<String> names(CausalModel model) {
    Set<String> names = new HashSet<>();
    for (String variable : Iterables.concat(model.exogenous(), model.endogenous())) {
      Domain domain = model.domain(variable);
      if (Numerals.isNumeral(variable)) {
        names.add(variable);
      }
      for (long i = 0; domain.isSymbolic() && i < domain.size(); i++) {
        names.add(domain.get(i).symbol());
      }
    }
    return names;
  }

  private static void priors(CausalModel model, Writer out) throws IOException {
    for (String exogenous : model.exogenous()) {
      String name = model.contextName(exogenous);
      Optional<Prior> prior = model.prior(exogenous);
      if (prior.isPresent()) {
        out.write("P(" + Names.quote(name) + ") = " + prior.get() + "\n");
      }
      annotate("prior-problem", name, model.priorProblem(exogenous), out);
    }
    if (model.missionTime().isPresent()) {
      BigDecimal time = BigDecimal.valueOf(model.missionTime().getAsDouble());
      out.write(Annotations.MARK + "mission-time " + time.stripTrailingZeros().toPlainString());
      out.write(model.missionTimeUnit().map(unit -> " " + inQuotes(unit)).orElse("") + "\n");
    }
  }

  /** The format has no escapes, and a file with a NUL in it could not be read back. */
  private static String inQuotes(String text) {
    return '"' + Controls.spelled(text, "<", ">").replace("\"", "\"\"") + '"';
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
    String input = model.isExogenous(name) ? model.contextName(name) : name;
    if (input.equals(name) || !model.unit(input).equals(model.unit(name))) {
      annotate("unit", name, model.unit(name), out);
    }
  }

  private static void annotate(String kind, String name, Optional<String> text, Writer out)
      throws IOException {
    for (String line : text.stream().flatMap(String::lines).toList()) {
      out.write(Annotations.MARK + kind + " " + Names.quote(name));
      out.write(" " + inQuotes(line) + "\n");
    }
  }
}
