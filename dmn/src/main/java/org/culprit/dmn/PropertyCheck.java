package org.culprit.dmn;

import java.time.Duration;
import java.time.chrono.ChronoPeriod;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kie.dmn.feel.lang.EvaluationContext;
import org.kie.dmn.feel.lang.ast.ASTNode;
import org.kie.dmn.feel.lang.ast.BaseNode;
import org.kie.dmn.feel.lang.ast.FilterExpressionNode;
import org.kie.dmn.feel.lang.ast.NameRefNode;
import org.kie.dmn.feel.lang.ast.PathExpressionNode;
import org.kie.dmn.feel.lang.ast.QualifiedNameNode;
import org.kie.dmn.feel.util.EvalHelper;
import org.kie.dmn.feel.util.StringEvalHelper;

/**
 * Keeps the FEEL library to the properties that FEEL defines: those of contexts, dates, times,
 * durations and ranges. For any other value, the library would call the Java method of that name.
 * It has no setting against that, so this node stands in each path and filter, where it sees the
 * value first.
 */
final class PropertyCheck extends NameRefNode {
  /** An {@link Error}, because the library turns every exception into null. */
  static final class Refusal extends Error {
    private static final long serialVersionUID = 1;

    Refusal(String property) {
      super(property);
    }
  }

  private final BaseNode original;
  private final Function<EvaluationContext, @Nullable Object> checked;

  private PropertyCheck(BaseNode original, Function<EvaluationContext, @Nullable Object> checked) {
    super(original.getResultType(), original.getText());
    this.original = original;
    this.checked = checked;
  }

  /** Puts a check into the library's node, if that reads properties. */
  static void install(Syntax syntax) {
    if (syntax.node() instanceof PathExpressionNode path) {
      path.setExpression(start(syntax));
    } else if (syntax.node() instanceof QualifiedNameNode path) {
      List<NameRefNode> parts = new ArrayList<>(path.getParts());
      parts.set(0, start(syntax));
      path.setParts(parts);
    } else if (syntax.node() instanceof FilterExpressionNode filter) {
      filter.setFilter(condition(syntax.child(1)));
    }
  }

  private static PropertyCheck start(Syntax path) {
    BaseNode start = path.child(0).node();
    List<String> steps = path.steps();
    boolean qualified = path.node() instanceof QualifiedNameNode;
    return new PropertyCheck(
        start,
        context -> {
          Object value = start.evaluate(context);
          follow(value, steps, qualified, true);
          return value;
        });
  }

  /** A qualified name looks into a list at each step, and any other path at its first alone. */
  private static void follow(
      @Nullable Object value, List<String> steps, boolean qualified, boolean first) {
    if (value == null || steps.isEmpty()) {
      return;
    }
    for (Object item :
        (first || qualified) && value instanceof Collection<?> items ? items : List.of(value)) {
      if (item != null && hasProperties(item)) {
        follow(
            EvalHelper.getDefinedValue(item, steps.get(0)).getValueResult().getOrElse(null),
            steps.subList(1, steps.size()),
            qualified,
            false);
      } else if (item != null) {
        refuseMethod(item, steps.get(0));
      }
    }
  }

  /** In a filter, the library tries each name as a property of the item. */
  private static PropertyCheck condition(Syntax condition) {
    return new PropertyCheck(
        condition.node(),
        context -> {
          Object item = context.getRootObject();
          if (item != null && !hasProperties(item)) {
            condition.names().forEach(name -> refuseMethod(item, name));
            context.setRootObject(Map.of());
          }
          return condition.node().evaluate(context);
        });
  }

  private static boolean hasProperties(Object value) {
    return value instanceof Map
        || value instanceof TemporalAccessor
        || value instanceof ChronoPeriod
        || value instanceof Duration
        || value instanceof org.kie.dmn.feel.runtime.Range;
  }

  private static void refuseMethod(Object value, String name) {
    String property = StringEvalHelper.normalizeVariableName(name);
    if (EvalHelper.getGenericAccessor(value.getClass(), property) != null) {
      throw new Refusal(name);
    }
  }

  @Override
  public @Nullable Object evaluate(EvaluationContext context) {
    return checked.apply(context);
  }

  @Override
  public ASTNode[] getChildrenNode() {
    return new ASTNode[] {original};
  }
}
