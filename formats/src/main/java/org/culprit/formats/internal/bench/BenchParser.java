package org.culprit.formats.internal.bench;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.culprit.CausalModel;
import org.culprit.Expression;
import org.culprit.formats.internal.reading.Definitions;
import org.culprit.formats.internal.reading.Source;
import org.culprit.internal.syntax.Names;

/** Reads combinational circuits in the ISCAS {@code .bench} format. */
final class BenchParser {
  private static final Pattern STATEMENT =
      Pattern.compile("(?:([^\\s=(),]++)\\s*+=\\s*+)?(\\w++)\\s*+\\(([^()]*+)\\)");
  private static final Splitter OPERANDS = Splitter.on(',').trimResults();

  private BenchParser() {}

  static CausalModel parse(Source source) {
    Definitions<Integer> model = Definitions.byLine(source);
    Map<String, Integer> outputs = new LinkedHashMap<>();
    int number = 0;
    for (String line : (Iterable<String>) source.text().lines()::iterator) {
      number++;
      int comment = line.indexOf('#');
      String text =
          CharMatcher.whitespace().trimFrom(comment < 0 ? line : line.substring(0, comment));
      if (text.isEmpty()) {
        continue;
      }
      Matcher statement = STATEMENT.matcher(text);
      List<String> names =
          statement.matches() ? OPERANDS.splitToList(statement.group(3)) : List.of("");
      if (names.contains("")) {
        throw source.error(number, "expected INPUT(a), OUTPUT(a) or a gate such as c = AND(a, b)");
      }
      String kind = statement.group(2).toUpperCase(Locale.ROOT);
      if (statement.group(1) != null) {
        model.equation(statement.group(1), gate(kind, names, source, number), number);
      } else if (kind.equals("INPUT") && names.size() == 1) {
        model.input(names.get(0), number);
      } else if (kind.equals("OUTPUT") && names.size() == 1) {
        outputs.put(names.get(0), number);
      } else {
        throw source.error(
            number, "expected INPUT or OUTPUT with one name, or a name and = before " + kind);
      }
    }
    if (outputs.size() == 1) {
      outputs.keySet().forEach(model.builder::topEvent);
    }
    CausalModel circuit = model.build(outputs.values().stream().findFirst().orElse(1));
    outputs.forEach(
        (name, line) -> {
          if (!circuit.isEndogenous(name)) {
            throw source.error(line, "the output " + Names.quote(name) + " has no gate; add one");
          }
        });
    return circuit;
  }

  private static Expression gate(String kind, List<String> names, Source source, int line) {
    List<Expression> inputs = names.stream().map(Expression::variable).toList();
    if (inputs.size() > 1 && Set.of("NOT", "BUF", "BUFF").contains(kind)) {
      throw source.error(line, kind + " takes one input, not " + inputs.size());
    }
    return switch (kind) {
      case "AND", "BUF", "BUFF" -> Expression.and(inputs);
      case "NAND", "NOT" -> Expression.not(Expression.and(inputs));
      case "OR" -> Expression.or(inputs);
      case "NOR" -> Expression.not(Expression.or(inputs));
      case "XOR" -> Expression.xor(inputs);
      case "XNOR" -> Expression.not(Expression.xor(inputs));
      case "DFF" ->
          throw source.error(
              line,
              "DFF makes the circuit sequential. Make its output an INPUT, or unroll the circuit.");
      default ->
          throw source.error(
              line,
              "there is no gate " + kind + ". Use AND, NAND, OR, NOR, XOR, XNOR, NOT or BUFF.");
    };
  }
}
