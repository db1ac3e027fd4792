package org.culprit.dmn;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.culprit.InvalidInputException;
import org.culprit.dmn.Element.Requirement;
import org.culprit.dmn.Logic.Column;
import org.culprit.dmn.Logic.Conditional;
import org.culprit.dmn.Logic.Entries;
import org.culprit.dmn.Logic.Formula;
import org.culprit.dmn.Logic.Invocation;
import org.culprit.dmn.Logic.Lambda;
import org.culprit.dmn.Logic.Output;
import org.culprit.dmn.Logic.Refused;
import org.culprit.dmn.Logic.Rule;
import org.culprit.dmn.Logic.Table;
import org.culprit.dmn.Term.Case;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;
import org.kie.dmn.feel.lang.ast.AtLiteralNode;
import org.kie.dmn.feel.lang.ast.BaseNode;
import org.kie.dmn.feel.lang.ast.BetweenNode;
import org.kie.dmn.feel.lang.ast.ContextNode;
import org.kie.dmn.feel.lang.ast.FilterExpressionNode;
import org.kie.dmn.feel.lang.ast.FormalParameterNode;
import org.kie.dmn.feel.lang.ast.FunctionDefNode;
import org.kie.dmn.feel.lang.ast.FunctionInvocationNode;
import org.kie.dmn.feel.lang.ast.IfExpressionNode;
import org.kie.dmn.feel.lang.ast.InNode;
import org.kie.dmn.feel.lang.ast.InfixOpNode;
import org.kie.dmn.feel.lang.ast.InfixOperator;
import org.kie.dmn.feel.lang.ast.IterationContextNode;
import org.kie.dmn.feel.lang.ast.ListNode;
import org.kie.dmn.feel.lang.ast.NameRefNode;
import org.kie.dmn.feel.lang.ast.NamedParameterNode;
import org.kie.dmn.feel.lang.ast.PathExpressionNode;
import org.kie.dmn.feel.lang.ast.QualifiedNameNode;
import org.kie.dmn.feel.lang.ast.RangeNode;
import org.kie.dmn.feel.lang.ast.SignedUnaryNode;
import org.kie.dmn.feel.lang.ast.TypeNode;
import org.kie.dmn.feel.lang.ast.UnaryTestListNode;
import org.kie.dmn.feel.lang.ast.UnaryTestNode;

/**
 * Follows the data through a decision without any request, to find its inputs and what each is
 * compared with. It also meets whatever would refuse the decision.
 */
final class Survey {
  /** What may reach an expression: inputs as they are, in sums and in products, and constants. */
  private static final class Flow {
    final Set<Input> direct = new LinkedHashSet<>();
    final Set<Input> summed = new LinkedHashSet<>();
    final Set<Input> scaled = new LinkedHashSet<>();
    final Set<Object> constants = new LinkedHashSet<>();
    final Map<String, Flow> fields = new LinkedHashMap<>();
    @Nullable Lambda function;
    Map<String, Flow> scope = Map.of();

    Flow add(Flow other) {
      direct.addAll(other.direct);
      summed.addAll(other.summed);
      scaled.addAll(other.scaled);
      constants.addAll(other.constants);
      other.fields.forEach(
          (name, flow) -> fields.computeIfAbsent(name, key -> new Flow()).add(flow));
      return this;
    }
  }

  private static final ImmutableSet<String> CLOCKS = ImmutableSet.of("now", "today");

  private final Dialect dialect;
  private final Map<List<String>, Input> all = new LinkedHashMap<>();
  private final Set<Input> read = new LinkedHashSet<>();
  private final Set<Lambda> calling = Sets.newIdentityHashSet();
  private final Map<Element, Flow> flows = new HashMap<>();
  private String place = "";
  final List<Input> inputs;

  /** The contexts that are read as a whole, and also by their fields. */
  final List<Input> wholes;

  /** The paths of the input data that Apache KIE insists on, if only as null. */
  final Set<List<String>> required = new LinkedHashSet<>();

  /** What is not translated, whatever the request. */
  final Set<String> evaluated = new LinkedHashSet<>();

  boolean readsClock;

  Survey(Element decision, Dialect dialect) {
    this.dialect = dialect;
    Map<String, Flow> shared = new HashMap<>();
    decision.withRequired().forEach(element -> flows.put(element, flow(element, shared)));
    use(requireNonNull(flows.get(decision)));
    Set<List<String>> parents = new HashSet<>();
    read.forEach(
        input ->
            IntStream.range(1, input.path.size())
                .forEach(n -> parents.add(input.path.subList(0, n))));
    wholes = read.stream().filter(input -> parents.contains(input.path)).toList();
    inputs =
        all.values().stream()
            .filter(input -> read.contains(input) && !parents.contains(input.path))
            .toList();
  }

  private Flow flow(Element element, Map<String, Flow> shared) {
    if (element.kind == Element.Kind.INPUT) {
      required.add(element.path);
      return input(element.path, element.type);
    }
    Map<String, Flow> names = dialect == Dialect.CAMUNDA ? shared : new HashMap<>();
    for (Requirement requirement :
        dialect == Dialect.CAMUNDA ? List.<Requirement>of() : element.requirements) {
      (requirement.alias().isEmpty()
              ? names
              : names.computeIfAbsent(requirement.alias(), alias -> new Flow()).fields)
          .put(requirement.element().variable, requireNonNull(flows.get(requirement.element())));
    }
    Flow flow = flow(element.logic, names);
    if (dialect == Dialect.CAMUNDA && element.logic instanceof Table table) {
      table
          .outputs()
          .forEach(
              output ->
                  names.put(
                      output.name(),
                      table.outputs().size() == 1 ? flow : field(flow, output.name())));
    } else {
      names.put(element.variable, flow);
    }
    return flow;
  }

  private Flow input(List<String> path, ItemType type) {
    Flow flow = new Flow();
    flow.direct.add(
        all.computeIfAbsent(
            path,
            key -> {
              Input input = new Input(path);
              input.type = type;
              input.declared =
                  type.isList() || !type.fields().isEmpty()
                      ? Input.Kind.OTHER
                      : Input.Kind.ofType(type.base());
              if (!type.allowed().isEmpty()) {
                try {
                  input.allowed.add(Feel.parse(type.allowed(), true, Map.of()));
                } catch (InvalidInputException e) {
                  throw e.at("the allowed values of " + input.name);
                }
              }
              return input;
            }));
    return flow;
  }

  private Flow field(Flow whole, String name) {
    Flow flow = new Flow().add(whole.fields.getOrDefault(name, new Flow()));
    for (Input input : whole.direct) {
      if (input.type.isList() || (input.declared != null && input.declared != Input.Kind.OTHER)) {
        read.add(input);
        evaluated.add(place + ": the property " + name + " of " + input.name);
      } else {
        flow.add(
            input(
                ImmutableList.<String>builder().addAll(input.path).add(name).build(),
                input.type.fields().getOrDefault(name, ItemType.ANY)));
      }
    }
    Flow member = whole.fields.get(name);
    return member != null && member.function != null ? member : flow;
  }

  private Flow use(Flow flow) {
    read.addAll(flow.direct);
    flow.fields.values().forEach(this::use);
    return flow;
  }

  private Flow use(Flow flow, Input.Kind kind) {
    flow.direct.forEach(input -> input.likely = input.likely == null ? kind : input.likely);
    return use(flow);
  }

  private void compare(Flow a, Flow b) {
    for (List<Flow> pair : List.of(List.of(a, b), List.of(b, a))) {
      Flow own = use(pair.get(0));
      Flow other = pair.get(1);
      other.constants.stream().findFirst().ifPresent(constant -> use(own, Input.Kind.of(constant)));
      if (!other.summed.isEmpty() || !other.scaled.isEmpty()) {
        use(own, Input.Kind.NUMBER);
      }
      own.scaled.forEach(input -> input.comparedScaled.addAll(other.constants));
      for (Input input : Iterables.concat(own.direct, own.summed)) {
        input.compared.addAll(other.constants);
        Iterables.addAll(input.peers, Iterables.concat(other.direct, other.summed, other.scaled));
      }
    }
  }

  private Flow flow(Logic logic, Map<String, Flow> names) {
    Flow flow = new Flow();
    if (logic instanceof Formula formula) {
      place = formula.place();
      return flow(formula.syntax(), names);
    } else if (logic instanceof Table table) {
      return table(table, names);
    } else if (logic instanceof Lambda lambda) {
      flow.function = lambda;
      flow.scope = names;
    } else if (logic instanceof Conditional branch) {
      use(flow(branch.condition(), names), Input.Kind.BOOLEAN);
      flow.add(flow(branch.then(), names)).add(flow(branch.otherwise(), names));
    } else if (logic instanceof Invocation invocation) {
      return call(
          flow(invocation.function(), names),
          new HashMap<>(Maps.transformValues(invocation.arguments(), one -> flow(one, names))));
    } else if (logic instanceof Entries context) {
      Map<String, Flow> inner = new HashMap<>(names);
      context
          .entries()
          .forEach(
              (name, entry) -> {
                Flow own = flow(entry, inner);
                inner.put(name, own);
                flow.fields.put(name, own);
              });
      return context.result() == null ? flow : flow(context.result(), inner);
    } else {
      throw new InvalidInputException(((Refused) logic).message());
    }
    return flow;
  }

  private Flow call(Flow callee, Map<String, Flow> arguments) {
    Lambda function = callee.function;
    if (function == null || !calling.add(function)) {
      arguments.values().forEach(this::use);
      return new Flow();
    }
    Map<String, Flow> names = new HashMap<>(callee.scope);
    function
        .parameters()
        .forEach(name -> names.put(name, arguments.getOrDefault(name, new Flow())));
    String caller = place;
    Flow result = flow(function.body(), names);
    place = caller;
    calling.remove(function);
    return result;
  }

  private Flow table(Table table, Map<String, Flow> names) {
    Set<Formula> seen = Sets.newIdentityHashSet();
    for (int i = 0; i < table.inputs().size(); i++) {
      Column column = table.inputs().get(i);
      Flow subject = use(flow(column.expression(), names));
      if (subject.direct.size() == 1 && subject.constants.isEmpty()) {
        describe(subject.direct.iterator().next(), column);
      }
      Map<String, Flow> inner = new HashMap<>(names);
      inner.put("?", subject);
      inner.put(column.variable(), subject);
      for (Rule rule : table.rules()) {
        Formula cell = rule.tests().get(i);
        if (seen.add(cell)) {
          place = cell.place();
          test(cell.syntax(), subject, inner);
        }
      }
    }
    Flow result = new Flow();
    for (int i = 0; i < table.outputs().size(); i++) {
      Output output = table.outputs().get(i);
      Flow own =
          table.outputs().size() == 1
              ? result
              : result.fields.computeIfAbsent(output.name(), name -> new Flow());
      for (Rule rule : table.rules()) {
        if (seen.add(rule.results().get(i))) {
          own.add(flow(rule.results().get(i), names));
        }
      }
      if (output.fallback() != null && dialect == Dialect.STANDARD) {
        own.add(flow(output.fallback(), names));
      }
    }
    return use(result);
  }

  private void describe(Input input, Column column) {
    if (input.label.isEmpty() && !column.label().equals(Feel.name(column.expression().text()))) {
      input.label = column.label();
    }
    Input.Kind kind = Input.Kind.ofType(column.type());
    // Camunda makes a string of anything, so that type demands nothing.
    if (dialect == Dialect.CAMUNDA && kind != Input.Kind.STRING && input.declared == null) {
      input.declared = kind;
    }
    input.likely = kind == null ? input.likely : kind;
    input.whole |=
        dialect == Dialect.CAMUNDA
            && (column.type().equals("integer") || column.type().equals("long"));
    if (column.allowed() != null) {
      input.allowed.add(column.allowed().syntax());
    }
  }

  private void test(Syntax tests, Flow subject, Map<String, Flow> names) {
    BaseNode node = tests.node();
    if (node instanceof UnaryTestListNode
        || node instanceof UnaryTestNode
        || node instanceof ListNode
        || node instanceof RangeNode) {
      tests.children().forEach(part -> test(part, subject, names));
    } else {
      compare(subject, flow(tests, names));
    }
  }

  private Flow flow(Syntax syntax, Map<String, Flow> names) {
    BaseNode node = syntax.node();
    IntFunction<Flow> child = index -> flow(syntax.child(index), names);
    Flow flow = new Flow();
    if (syntax.calls().containsAll(syntax.names())
        && syntax.calls().stream()
            .allMatch(
                name -> Feel.isBuiltIn(name) && !CLOCKS.contains(name) && !names.containsKey(name))
        && (syntax.children().isEmpty()
            || node instanceof SignedUnaryNode
            || node instanceof InfixOpNode
            || node instanceof AtLiteralNode
            || node instanceof FunctionInvocationNode)) {
      try {
        Evaluator.hits(Feel.evaluate(syntax, Map.of(), dialect)).stream()
            .map(Case::value)
            .filter(constant -> Input.Kind.of(constant) != Input.Kind.OTHER)
            .forEach(flow.constants::add);
      } catch (InvalidInputException e) {
        throw e.at(place);
      }
    } else if (node instanceof NameRefNode) {
      return named(syntax.text(), names);
    } else if (node instanceof QualifiedNameNode || node instanceof PathExpressionNode) {
      flow = child.apply(0);
      for (String step : syntax.steps()) {
        flow = field(flow, step);
      }
    } else if (node instanceof InfixOpNode infix) {
      return infix(infix.getOperator(), child.apply(0), child.apply(1), syntax);
    } else if (node instanceof SignedUnaryNode) {
      return computed(false, List.of(child.apply(0)));
    } else if (node instanceof IfExpressionNode) {
      use(child.apply(0), Input.Kind.BOOLEAN);
      flow.add(child.apply(1)).add(child.apply(2));
    } else if (node instanceof InNode || node instanceof BetweenNode) {
      Flow subject = child.apply(0);
      syntax.children().stream().skip(1).forEach(tests -> test(tests, subject, names));
    } else if (node instanceof FunctionInvocationNode) {
      return invocation(syntax, names);
    } else {
      return other(syntax, names);
    }
    return flow;
  }

  private Flow named(String name, Map<String, Flow> names) {
    Flow known = names.get(name);
    if (known != null || name.equals("?")) {
      return known == null ? new Flow() : known;
    }
    if (dialect == Dialect.CAMUNDA) {
      return input(List.of(name), ItemType.ANY);
    }
    if (!Feel.isBuiltIn(name) && !names.containsKey("item")) {
      throw new InvalidInputException(
          place
              + ": the name "
              + name
              + " is unknown here."
              + Names.didYouMean(name, names.keySet()),
          "Check its spelling, and that the decision requires it.");
    }
    return new Flow();
  }

  private Flow infix(InfixOperator operator, Flow a, Flow b, Syntax syntax) {
    switch (operator) {
      case AND, OR -> {
        use(a, Input.Kind.BOOLEAN);
        use(b, Input.Kind.BOOLEAN);
      }
      case ADD, SUB, MULT, DIV -> {
        boolean text =
            Stream.concat(a.constants.stream(), b.constants.stream())
                .anyMatch(String.class::isInstance);
        if (!text) {
          return computed(
              operator == InfixOperator.MULT || operator == InfixOperator.DIV, List.of(a, b));
        }
        onlyEvaluated(syntax, List.of(use(a, Input.Kind.STRING), use(b, Input.Kind.STRING)));
      }
      case POW -> onlyEvaluated(syntax, List.of(computed(true, List.of(a, b))));
      default -> compare(a, b);
    }
    return new Flow();
  }

  private Flow computed(boolean product, List<Flow> operands) {
    Flow flow = new Flow();
    for (Flow operand : operands) {
      use(operand, Input.Kind.NUMBER);
      Iterables.addAll(
          product ? flow.scaled : flow.summed, Iterables.concat(operand.direct, operand.summed));
      flow.scaled.addAll(operand.scaled);
    }
    return flow;
  }

  private void onlyEvaluated(Syntax syntax, List<Flow> operands) {
    operands.forEach(this::use);
    if (operands.stream()
        .anyMatch(one -> one.direct.size() + one.summed.size() + one.scaled.size() > 0)) {
      evaluated.add(place + ": " + Feel.quote(syntax.text()));
    }
  }

  private Flow invocation(Syntax syntax, Map<String, Flow> names) {
    Syntax callee = syntax.child(0);
    String name = callee.text();
    boolean builtIn = callee.node() instanceof NameRefNode && !names.containsKey(name);
    if (builtIn
        && !Feel.isBuiltIn(name)
        && !(dialect == Dialect.CAMUNDA && Feel.CAMUNDA_FUNCTIONS.containsKey(name))) {
      throw new InvalidInputException(
          place + ": the function " + name + " is unknown.", "Use a function of standard FEEL.");
    }
    Flow function = builtIn ? new Flow() : flow(callee, names);
    List<String> parameters =
        function.function == null ? List.of() : function.function.parameters();
    Map<String, Flow> arguments = new LinkedHashMap<>();
    boolean extreme = builtIn && (name.equals("min") || name.equals("max"));
    List<Syntax> given = syntax.child(1).children();
    for (Syntax argument :
        extreme && given.size() == 1 && given.get(0).node() instanceof ListNode
            ? given.get(0).children()
            : given) {
      int i = arguments.size();
      boolean byName = argument.node() instanceof NamedParameterNode;
      arguments.put(
          byName ? argument.child(0).key() : i < parameters.size() ? parameters.get(i) : "" + i,
          flow(byName ? argument.child(1) : argument, names));
    }
    if (!builtIn) {
      return call(function, arguments);
    }
    List<Flow> operands = List.copyOf(arguments.values());
    readsClock |= CLOCKS.contains(name);
    if (extreme && operands.size() > 1) {
      operands.forEach(operand -> compare(operands.get(0), operand));
      return computed(false, operands);
    }
    switch (name) {
      case "abs", "floor", "ceiling", "decimal" -> {
        return computed(false, operands);
      }
      case "not" -> operands.forEach(operand -> use(operand, Input.Kind.BOOLEAN));
      case "is defined", "get or else" -> {
        return use(operands.stream().reduce(new Flow(), Flow::add));
      }
      default -> {
        if (name.equals("date")
            && operands.size() == 1
            && operands.get(0).direct.stream()
                .allMatch(input -> input.declared == Input.Kind.DATE)) {
          return use(operands.get(0));
        }
        onlyEvaluated(syntax, operands);
      }
    }
    return new Flow();
  }

  /** A context, or something that is only evaluated and may define names of its own. */
  private Flow other(Syntax syntax, Map<String, Flow> names) {
    Map<String, Flow> inner = new HashMap<>(names);
    Flow flow = new Flow();
    if (syntax.node() instanceof ContextNode) {
      for (Syntax entry : syntax.children()) {
        // A function may call itself. Any other entry still sees the outer meaning of its key.
        if (entry.child(1).node() instanceof FunctionDefNode) {
          inner.put(entry.child(0).key(), new Flow());
        }
        Flow own = flow(entry.child(1), inner);
        inner.put(entry.child(0).key(), own);
        flow.fields.put(entry.child(0).key(), own);
      }
      return flow;
    }
    inner.put("partial", flow);
    if (syntax.node() instanceof FilterExpressionNode) {
      inner.put("item", flow);
    }
    List<Flow> operands = new ArrayList<>();
    for (Syntax part : syntax.children()) {
      if (part.node() instanceof IterationContextNode
          || part.node() instanceof FormalParameterNode) {
        part.children().stream().skip(1).forEach(values -> operands.add(flow(values, inner)));
        inner.put(part.child(0).text(), flow);
      } else if (!(part.node() instanceof TypeNode)) {
        operands.add(flow(part, inner));
      }
    }
    operands.stream()
        .filter(operand -> operand.function != null)
        .forEach(function -> call(function, Map.of()));
    onlyEvaluated(syntax, operands);
    if (syntax.node() instanceof ListNode) {
      operands.forEach(item -> flow.constants.addAll(item.constants));
    }
    return flow;
  }
}
