package org.culprit.dmn;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kie.dmn.feel.lang.ast.BaseNode;
import org.kie.dmn.feel.lang.ast.NumberNode;
import org.kie.dmn.feel.lang.ast.RangeNode;
import org.kie.dmn.feel.lang.ast.RangeNode.IntervalBoundary;
import org.kie.dmn.feel.lang.ast.UnaryTestListNode;
import org.kie.dmn.feel.lang.ast.UnaryTestNode;
import org.kie.dmn.feel.lang.ast.UndefinedValueNode;

/**
 * Builds the library's tree for a cell that is one comparison or range of plain numbers. Large
 * tables have thousands of those, and the library's parser takes a millisecond for each.
 */
final class PlainTests {
  private static final String NUMBER = "\\s*+(\\d{1,18}(?:\\.\\d{1,15})?)\\s*+";
  private static final Pattern COMPARISON = Pattern.compile("([<>])(=?)" + NUMBER);
  private static final Pattern RANGE =
      Pattern.compile("([\\[(])" + NUMBER + "\\.\\." + NUMBER + "([\\])])");

  private PlainTests() {}

  static Optional<Syntax> parse(String text) {
    Matcher range = RANGE.matcher(text);
    if (range.matches()) {
      return tests(
          new RangeNode(
              end(range.group(1).equals("[")),
              end(range.group(4).equals("]")),
              number(range.group(2)),
              number(range.group(3)),
              text));
    }
    Matcher comparison = COMPARISON.matcher(text);
    if (!comparison.matches()) {
      return Optional.empty();
    }
    IntervalBoundary own = end(!comparison.group(2).isEmpty());
    BaseNode bound = number(comparison.group(3));
    return tests(
        comparison.group(1).equals("<")
            ? new RangeNode(IntervalBoundary.OPEN, own, new UndefinedValueNode(), bound, text)
            : new RangeNode(own, IntervalBoundary.OPEN, bound, new UndefinedValueNode(), text));
  }

  private static IntervalBoundary end(boolean closed) {
    return closed ? IntervalBoundary.CLOSED : IntervalBoundary.OPEN;
  }

  private static BaseNode number(String digits) {
    return new NumberNode(new BigDecimal(digits), digits);
  }

  private static Optional<Syntax> tests(RangeNode range) {
    BaseNode test = new UnaryTestNode(UnaryTestNode.UnaryOperator.IN, range, range.getText());
    return Optional.of(
        Syntax.of(
            new UnaryTestListNode(
                List.of(test), UnaryTestListNode.State.Positive, range.getText())));
  }
}
