package org.culprit.dmn;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.culprit.InvalidInputException;
import org.culprit.dmn.Logic.Formula;
import org.culprit.dmn.Logic.Lambda;
import org.culprit.dmn.Term.Fields;
import org.culprit.dmn.Values.Failure;
import org.jspecify.annotations.Nullable;
import org.kie.dmn.feel.lang.ast.BaseNode;
import org.kie.dmn.feel.lang.ast.BetweenNode;
import org.kie.dmn.feel.lang.ast.ContextNode;
import org.kie.dmn.feel.lang.ast.DashNode;
import org.kie.dmn.feel.lang.ast.FunctionInvocationNode;
import org.kie.dmn.feel.lang.ast.IfExpressionNode;
import org.kie.dmn.feel.lang.ast.InNode;
import org.kie.dmn.feel.lang.ast.InfixOpNode;
import org.kie.dmn.feel.lang.ast.InfixOperator;
import org.kie.dmn.feel.lang.ast.ListNode;
import org.kie.dmn.feel.lang.ast.NameRefNode;
import org.kie.dmn.feel.lang.ast.NamedParameterNode;
import org.kie.dmn.feel.lang.ast.NumberNode;
import org.kie.dmn.feel.lang.ast.PathExpressionNode;
import org.kie.dmn.feel.lang.ast.QualifiedNameNode;
import org.kie.dmn.feel.lang.ast.RangeNode;
import org.kie.dmn.feel.lang.ast.SignedUnaryNode;
import org.kie.dmn.feel.lang.ast.StringNode;
import org.kie.dmn.feel.lang.ast.UnaryTestListNode;
import org.kie.dmn.feel.lang.ast.UnaryTestNode;
import org.kie.dmn.feel.lang.ast.UndefinedValueNode;

/**
 * Turns FEEL into terms. Text that reads only constants goes to the FEEL library whole. The rest is
 * taken apart, and a part that is not translated throws {@link Untranslatable} with its inputs.
 */
final class Formulas {
  private final Evaluator evaluator;
  private final Operations operations;
  private final Dialect dialect;
  private final Formula formula;

  Formulas(Evaluator evaluator, Formula formula) {
    this.evaluator = evaluator;
    this.formula = formula;
    operations = evaluator.operations;
    dialect = evaluator.dialect;
  }

  Term value(Scope scope) {
    return value(formula.syntax(), scope);
  }

  private Term value(Syntax syntax, Scope scope) {
    BaseNode node = syntax.node();
    if (node instanceof NumberNode || node instanceof StringNode) {
      return Term.of(
          node instanceof StringNode string ? string.getValue() : ((NumberNode) node).getValue());
    }
    Term named = node instanceof NameRefNode ? scope.find(syntax.text()) : null;
    if (named != null) {
      return named;
    }
    try {
      // Calls of the file's own functions are followed here, so that their tables are seen.
      boolean whole =
          syntax.calls().stream().allMatch(name -> scope.find(name) == null && !isCamundas(name))
              && behind(syntax, scope).isEmpty();
      Term translated = whole ? null : translate(syntax, scope);
      return translated == null ? evaluated(syntax, scope) : translated;
    } catch (Untranslatable e) {
      throw e.in(Feel.quote(syntax.text()) + " in " + evaluator.current(), behind(syntax, scope));
    }
  }

  private boolean isCamundas(String function) {
    return dialect == Dialect.CAMUNDA && Feel.CAMUNDA_FUNCTIONS.containsKey(function);
  }

  /** The inputs that a part depends on. A path depends only on the field that it selects. */
  private Set<String> behind(Syntax syntax, Scope scope) {
    if (syntax.names().isEmpty()) {
      return Set.of();
    }
    Set<String> inputs = new LinkedHashSet<>();
    boolean path = syntax.node() instanceof QualifiedNameNode;
    if (path || syntax.node() instanceof NameRefNode) {
      Term term = scope.find(syntax.names().iterator().next());
      for (String step : path ? syntax.steps() : List.<String>of()) {
        if (term != null && term.cases().size() == 1 && term.constant() instanceof Fields fields) {
          term = fields.entries().get(step);
        }
      }
      if (term != null) {
        inputs.addAll(
            term.constant() instanceof Closure closure ? closure.captured() : term.inputs());
      }
    } else {
      syntax.children().forEach(child -> inputs.addAll(behind(child, scope)));
    }
    return inputs;
  }

  private Term evaluated(Syntax syntax, Scope scope) {
    if (!behind(syntax, scope).isEmpty()) {
      throw new Untranslatable(
          syntax.node() instanceof FunctionInvocationNode
              ? "the function " + syntax.child(0).text() + " is not translated"
              : syntax.node() instanceof InfixOpNode
                  ? "powers are not translated"
                  : "such FEEL is not translated");
    }
    Map<String, Object> names = constants(syntax, scope);
    for (Object value : names.values()) {
      if (value instanceof Failure) {
        return Term.of(value);
      }
    }
    try {
      return Term.of(Feel.evaluate(syntax, names, dialect));
    } catch (InvalidInputException e) {
      throw e.at(formula.place());
    }
  }

  private Map<String, Object> constants(Syntax syntax, Scope scope) {
    Map<String, Object> names = new HashMap<>();
    for (String name : syntax.names()) {
      Term term = scope.find(name);
      if (term != null) {
        names.put(name, term.actual());
      } else if (isCamundas(name)) {
        names.put(name, camundas(name));
      }
    }
    return names;
  }

  private Closure camundas(String name) {
    String text = requireNonNull(Feel.CAMUNDA_FUNCTIONS.get(name));
    Formula body = new Formula(0, text, Feel.operation(text), formula.place());
    return new Closure(
        new Lambda(name, List.of("a", "b"), body), new Scope(Map.of(), null, ""), evaluator);
  }

  private @Nullable Term translate(Syntax syntax, Scope scope) {
    BaseNode node = syntax.node();
    IntFunction<Term> child = index -> value(syntax.child(index), scope);
    if (node instanceof QualifiedNameNode || node instanceof PathExpressionNode) {
      Term term = child.apply(0);
      for (String step : syntax.steps()) {
        term = operations.field(term, step);
      }
      return term;
    }
    if (node instanceof InfixOpNode infix && infix.getOperator() != InfixOperator.POW) {
      String operator = infix.getOperator().getSymbol();
      Term left = child.apply(0);
      if (operator.equals("and") || operator.equals("or")) {
        Boolean decisive = operator.equals("or");
        Supplier<Term> right = Suppliers.memoize(() -> child.apply(1));
        return left.map(
            a ->
                a.equals(decisive)
                    ? Term.of(a)
                    : operations.infix(operator, left.only(a), right.get()));
      }
      return operations.infix(operator, left, child.apply(1));
    }
    if (node instanceof IfExpressionNode) {
      return Evaluator.choose(child.apply(0), () -> child.apply(1), () -> child.apply(2));
    }
    if (node instanceof SignedUnaryNode signed) {
      return signed.getSign() == SignedUnaryNode.Sign.NEGATIVE
          ? operations.unary("-", child.apply(0))
          : child.apply(0);
    }
    if (node instanceof BetweenNode) {
      Term low = child.apply(1);
      Term high = child.apply(2);
      Term subject = child.apply(0);
      Term nothing = Term.of(Feel.apply("a between b and b", Values.NULL, Values.NULL, dialect));
      Guard missing =
          Guard.any(Stream.of(subject, low, high).map(term -> term.when(Values::isNull)).toList());
      return nothing.onlyIf(missing, within(subject, ">=", low, "<=", high), behind(syntax, scope));
    }
    if (node instanceof InNode) {
      Term subject = child.apply(0);
      Syntax tests = syntax.child(1);
      if (Feel.isLogic(tests)) {
        return null;
      }
      if (behind(tests, scope).isEmpty() && !tests.names().contains("?")) {
        return subject.map(
            value ->
                Operations.isOpen(value)
                    ? test(tests, subject.only(value), scope)
                    : Term.of(
                        Feel.apply("a in b", value, evaluated(tests, scope).constant(), dialect)));
      }
      return test(tests, subject, scope);
    }
    if (node instanceof ContextNode) {
      Map<String, Term> entries = new LinkedHashMap<>();
      for (Syntax entry : syntax.children()) {
        entries.put(
            entry.child(0).key(), value(entry.child(1), scope.with(new HashMap<>(entries))));
      }
      return Term.context(entries);
    }
    return node instanceof FunctionInvocationNode ? call(syntax, scope) : null;
  }

  private @Nullable Term call(Syntax syntax, Scope scope) {
    Syntax callee = syntax.child(0);
    String name = callee.text();
    List<Syntax> given = syntax.child(1).children();
    boolean own = callee.names().stream().anyMatch(root -> scope.find(root) != null);
    Object function =
        own ? value(callee, scope).constant() : isCamundas(name) ? camundas(name) : Values.NULL;
    if (function instanceof Closure closure) {
      List<String> parameters = closure.lambda.parameters();
      if (own && given.size() > parameters.size()) {
        return Term.of(new Failure(name + " is given too many arguments"));
      }
      Map<String, Term> arguments = new HashMap<>();
      for (int i = 0; i < Math.min(given.size(), parameters.size()); i++) {
        Syntax argument = given.get(i);
        boolean byName = argument.node() instanceof NamedParameterNode;
        arguments.put(
            byName && own ? argument.child(0).key() : parameters.get(i),
            value(byName ? argument.child(1) : argument, scope));
      }
      return evaluator.call(
          closure, arguments, scope.at(formula.id() + ":" + syntax.node().getStartChar()).site());
    }
    if (own || given.stream().anyMatch(argument -> argument.node() instanceof NamedParameterNode)) {
      return null;
    }
    if (given.size() == 1 && Set.of("not", "abs", "floor", "ceiling").contains(name)) {
      return operations.unary(name, value(given.get(0), scope));
    }
    if (given.size() == 1
        && name.equals("date")
        && value(given.get(0), scope).when(Ratio::isDay).always()) {
      return value(given.get(0), scope);
    }
    if (formula.place().equals(Recourse.GOAL)
        && name.equals("list contains")
        && given.size() == 2) {
      Term list = value(given.get(0), scope);
      Term item = value(given.get(1), scope);
      if (item.isConstant()) {
        return Term.truth(
            list.where(
                items ->
                    Values.isVoid(items) ? Guard.FALSE : Evaluator.has(items, item.constant())),
            list.inputs());
      }
    }
    boolean extreme = name.equals("min") || name.equals("max");
    if (extreme && given.size() == 1 && given.get(0).node() instanceof ListNode) {
      given = given.get(0).children();
    }
    if ((extreme && given.size() >= 2) || (name.equals("decimal") && given.size() == 2)) {
      return given.stream()
          .map(argument -> value(argument, scope))
          .reduce((a, b) -> operations.binary(name, a, b))
          .orElseThrow();
    }
    return null;
  }

  private Term within(Term subject, String above, Term low, String below, Term high) {
    return subject.map(
        value ->
            operations.infix(
                "and",
                operations.infix(above, subject.only(value), low),
                operations.infix(below, subject.only(value), high)));
  }

  /** Whether a value passes this formula, which is a cell's unary tests. */
  Term passedBy(Term subject, Scope outer) {
    Syntax tests = formula.syntax();
    if (tests.children().size() == 1 && tests.child(0).node() instanceof DashNode) {
      return Term.of(true);
    }
    Scope scope = outer.with(Map.of("?", subject));
    try {
      if (dialect == Dialect.CAMUNDA || !behind(tests, scope).isEmpty()) {
        return test(tests, subject, scope);
      }
      return subject.map(
          value -> {
            if (Operations.isOpen(value) || (value instanceof String && !subject.isConstant())) {
              return test(tests, subject.only(value), scope);
            }
            Map<String, Object> names = constants(tests, scope);
            names.put("?", value);
            try {
              return Term.of(Feel.passes(tests, names));
            } catch (InvalidInputException e) {
              throw e.at(formula.place());
            }
          });
    } catch (Untranslatable e) {
      throw e.in(
          "the test " + Feel.quote(formula.text()) + " in " + evaluator.current(),
          Sets.union(subject.inputs(), behind(tests, scope)));
    }
  }

  private Term test(Syntax syntax, Term subject, Scope scope) {
    BaseNode node = syntax.node();
    if (node instanceof DashNode) {
      return Term.of(true);
    }
    if (node instanceof UnaryTestListNode || node instanceof ListNode) {
      List<Term> parts =
          syntax.children().stream().map(part -> test(part, subject, scope)).toList();
      Set<String> inputs = Term.inputsOf(parts);
      Guard any = Guard.any(Lists.transform(parts, Term::isTrue));
      Term result = Term.truth(any, inputs);
      if (node instanceof UnaryTestListNode list && list.isNegated()) {
        // A test that is neither true nor false cannot be negated.
        Guard unknown =
            Guard.any(Lists.transform(parts, part -> part.when(Values::isNull))).and(any.not());
        Object instead =
            dialect == Dialect.CAMUNDA
                ? false
                : new Failure(Feel.quote(formula.text()) + " cannot be applied to its value");
        result = Term.of(instead).onlyIf(unknown, Term.truth(any.not(), inputs), inputs);
      }
      for (Term part : parts) {
        result = result.unlessFailed(part);
      }
      return result;
    }
    if (node instanceof RangeNode range) {
      String above = range.getLowerBound() == RangeNode.IntervalBoundary.OPEN ? ">" : ">=";
      String below = range.getUpperBound() == RangeNode.IntervalBoundary.OPEN ? "<" : "<=";
      // The parser makes a range with one end of a test such as < 5.
      Term inside =
          range.getStart() instanceof UndefinedValueNode
              ? operations.infix(below, subject, value(syntax.child(1), scope))
              : range.getEnd() instanceof UndefinedValueNode
                  ? operations.infix(above, subject, value(syntax.child(0), scope))
                  : within(
                      subject,
                      above,
                      value(syntax.child(0), scope),
                      below,
                      value(syntax.child(1), scope));
      return dialect == Dialect.CAMUNDA
          ? inside
          : Term.of(false).onlyIf(subject.when(Values::isNull), inside, subject.inputs());
    }
    if (!(node instanceof UnaryTestNode unary)) {
      return equal(subject, value(syntax, scope));
    }
    if (dialect == Dialect.CAMUNDA && syntax.text().matches("!?=.*")) {
      return Term.of(new Failure("Camunda does not accept the test " + Feel.quote(syntax.text())));
    }
    return switch (unary.getOperator()) {
      case TEST ->
          value(syntax.child(0), scope)
              .map(
                  value ->
                      Term.of(
                          value instanceof Boolean || dialect == Dialect.CAMUNDA
                              ? value
                              : new Failure(
                                  Feel.quote(formula.text()) + " is neither true nor false")));
      case IN, NOT -> test(syntax.child(0), subject, scope);
      case EQ -> equal(subject, value(syntax.child(0), scope));
      default ->
          operations.infix(unary.getOperator().symbol, subject, value(syntax.child(0), scope));
    };
  }

  /** A bare value as a test. A list stands for its items, and in Camunda a condition for itself. */
  private Term equal(Term subject, Term wanted) {
    return subject.with(
        wanted,
        (a, b) -> {
          if (b instanceof List<?> items) {
            return Term.truth(
                Guard.any(
                    items.stream()
                        .map(item -> operations.infix("=", subject.only(a), Term.of(item)).isTrue())
                        .toList()),
                subject.inputs());
          }
          if (dialect == Dialect.CAMUNDA
              && b instanceof Boolean
              && !(a instanceof Boolean)
              && wanted.inputs().size() + formula.syntax().names().size() > 0) {
            return Term.of(b);
          }
          return operations.infix("=", subject.only(a), wanted.only(b));
        });
  }
}
