package org.culprit.formats.internal.openpsa;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.formats.internal.reading.XmlElement;
import org.culprit.internal.syntax.ExpressionParser;

/** Reads an Open-PSA formula. */
final class OpenPsaFormula {
  private static final Set<String> REFERENCES =
      Set.of("event", "gate", "basic-event", "house-event");

  private OpenPsaFormula() {}

  /** {@code resolve} gives the variable for a reference. */
  static Expression read(XmlElement element, Function<XmlElement, String> resolve) {
    return read(element, resolve, 0);
  }

  private static Expression read(
      XmlElement element, Function<XmlElement, String> resolve, int depth) {
    boolean isLeaf = REFERENCES.contains(element.name) || element.name.equals("constant");
    for (XmlElement child : element.children) {
      if (isLeaf && !child.name.equals("label") && !child.name.equals("attributes")) {
        throw child.error(
            "<"
                + child.name
                + "> is inside <"
                + element.name
                + ">, which takes no operands. End that with />.");
      }
    }
    if (REFERENCES.contains(element.name)) {
      return Expression.variable(resolve.apply(element));
    }
    if (element.name.equals("constant")) {
      return Expression.constant(constant(element));
    }
    if (depth >= Expression.MAX_DEPTH) {
      throw element.error(ExpressionParser.TOO_DEEP);
    }
    List<Expression> operands = new ArrayList<>();
    for (XmlElement child : element.children) {
      operands.add(read(child, resolve, depth + 1));
    }
    try {
      return connect(element, operands);
    } catch (InvalidInputException e) {
      throw element.error(e.getMessage());
    }
  }

  private static Expression connect(XmlElement element, List<Expression> operands) {
    Expression formula =
        switch (element.name) {
          case "and" -> Expression.and(operands);
          case "or" -> Expression.or(operands);
          case "nand" -> Expression.not(Expression.and(operands));
          case "nor" -> Expression.not(Expression.or(operands));
          case "xor" -> Expression.xor(operands);
          case "not" -> Expression.not(exactly(1, element, operands).get(0));
          case "imply" -> Expression.implies(exactly(2, element, operands).get(0), operands.get(1));
          case "iff" -> iff(operands);
          case "atleast" -> Expression.atLeast(number(element, "min"), operands);
          case "cardinality" -> between(number(element, "min"), number(element, "max"), operands);
          default ->
              throw new InvalidInputException(
                  "<"
                      + element.name
                      + "> is not a formula. Use and, or, not, xor, iff, nand, nor,"
                      + " atleast, cardinality, imply, constant or an event.");
        };
    if (operands.isEmpty()) {
      throw new InvalidInputException("<" + element.name + "> has no operands; add some");
    }
    return formula;
  }

  /** The format chains iff like xor, so it is true when an even number of operands is false. */
  private static Expression iff(List<Expression> operands) {
    if (operands.size() == 2) {
      return Expression.iff(operands.get(0), operands.get(1));
    }
    Expression odd = Expression.xor(operands);
    return operands.size() % 2 == 1 ? odd : Expression.not(odd);
  }

  private static Expression between(int min, int max, List<Expression> operands) {
    if (min > max) {
      throw new InvalidInputException("min is above max in <cardinality>; swap them");
    }
    Expression enough = Expression.atLeast(min, operands);
    if (max >= operands.size()) {
      return enough;
    }
    Expression notTooMany = Expression.not(Expression.atLeast(max + 1, operands));
    return min == 0 ? notTooMany : Expression.and(enough, notTooMany);
  }

  private static List<Expression> exactly(
      int count, XmlElement element, List<Expression> operands) {
    if (operands.size() != count) {
      throw new InvalidInputException(
          "<" + element.name + "> takes " + count + " operands, not " + operands.size());
    }
    return operands;
  }

  private static int number(XmlElement element, String key) {
    Integer number = Ints.tryParse(element.attribute(key).orElse(""));
    if (number == null || number < 0) {
      throw new InvalidInputException(
          "<" + element.name + "> needs " + key + ", a whole number of 0 or more");
    }
    return number;
  }

  static boolean constant(XmlElement element) {
    return switch (element.required("value").toLowerCase(Locale.ROOT)) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default -> throw element.error("a constant's value must be true or false");
    };
  }
}
