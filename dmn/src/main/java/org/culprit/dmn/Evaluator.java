package org.culprit.dmn;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.culprit.InvalidInputException;
import org.culprit.dmn.Element.Requirement;
import org.culprit.dmn.Logic.Conditional;
import org.culprit.dmn.Logic.Entries;
import org.culprit.dmn.Logic.Formula;
import org.culprit.dmn.Logic.Invocation;
import org.culprit.dmn.Logic.Lambda;
import org.culprit.dmn.Logic.Output;
import org.culprit.dmn.Logic.Refused;
import org.culprit.dmn.Logic.Table;
import org.culprit.dmn.Term.Case;
import org.culprit.dmn.Term.Items;
import org.culprit.dmn.Values.Failure;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a decision and those that it requires. Given {@link Variables} and inputs that may
 * change, it builds the causal model. Given constants, it runs the request through the FEEL library
 * and leaves a trace of each table, which is how results and counterfactuals are replayed.
 */
final class Evaluator {
  private static final int DEEPEST_CALL = 150;

  final Dialect dialect;
  final Operations operations;
  final Map<String, Trace> traces = new LinkedHashMap<>();
  final Map<Element, Term> results = new LinkedHashMap<>();
  private final Map<String, Term> request;
  private final @Nullable Variables variables;
  private final Map<String, Object> held;
  private final Deque<Closure> calls = new ArrayDeque<>();
  private String current = "";

  /** {@code held} has the values at which a replay keeps some of the model's variables. */
  Evaluator(
      Dialect dialect,
      Map<String, Term> request,
      @Nullable Variables variables,
      Map<String, Object> held) {
    this.dialect = dialect;
    this.request = request;
    this.variables = variables;
    this.held = held;
    operations = new Operations(dialect);
  }

  /** The decision that is being evaluated. */
  String current() {
    return current;
  }

  Term decide(Element decision) {
    // Camunda has one set of variables, to which each decision adds its outputs.
    Map<String, Term> shared = new HashMap<>(request);
    for (Element element : decision.withRequired()) {
      if (!results.containsKey(element)) {
        current = element.name;
        results.put(element, evaluate(element, shared));
      }
      if (dialect == Dialect.CAMUNDA
          && element.kind == Element.Kind.DECISION
          && !element.equals(decision)) {
        publish(element, shared);
      }
    }
    return result(decision);
  }

  /** Where a formula over the inputs and the decisions is true, and no decision fails. */
  Guard holds(Formula goal) {
    Map<String, Term> names = new HashMap<>(request);
    List<Guard> conditions = new ArrayList<>();
    results.forEach(
        (element, term) -> {
          if (element.kind == Element.Kind.DECISION) {
            conditions.add(term.fails().not());
            if (dialect == Dialect.CAMUNDA) {
              publish(element, names);
            }
            names.put(element.name, term);
          }
        });
    current = "the goal";
    conditions.add(evaluate(goal, new Scope(names, null, "goal")).isTrue());
    return Guard.all(conditions);
  }

  private Term result(Element element) {
    return requireNonNull(results.get(element));
  }

  private Term evaluate(Element element, Map<String, Term> shared) {
    if (element.kind == Element.Kind.INPUT) {
      Term term = request.getOrDefault(element.path.get(0), Term.NULL);
      for (String step : element.path.subList(1, element.path.size())) {
        term = operations.field(term, step);
      }
      return term;
    }
    Map<String, Term> names = new HashMap<>(dialect == Dialect.CAMUNDA ? shared : Map.of());
    Scope scope = new Scope(names, null, "decision " + element.name);
    List<Term> required = new ArrayList<>();
    Map<String, Map<String, Term>> imports = new HashMap<>();
    for (Requirement requirement : element.requirements) {
      Element other = requirement.element();
      Term term = results.get(other);
      if (term != null) {
        required.add(term);
        if (dialect == Dialect.STANDARD) {
          (requirement.alias().isEmpty()
                  ? names
                  : imports.computeIfAbsent(requirement.alias(), alias -> new HashMap<>()))
              .put(other.variable, withoutFailure(term));
        }
      }
    }
    imports.forEach((alias, members) -> names.put(alias, Term.record(members)));
    if (element.kind == Element.Kind.KNOWLEDGE) {
      Term function = evaluate(element.logic, scope);
      names.put(element.variable, function);
      return function;
    }
    try {
      Term term = evaluate(element.logic, scope);
      if (dialect == Dialect.STANDARD
          && !element.type.isList()
          && !element.type.equals(ItemType.ANY)) {
        term = unwrapped(term);
      } else if (!(element.logic instanceof Table)) {
        term = operations.converted(term, element.type.base());
      }
      if (!(element.logic instanceof Table)) {
        term = named(scope.site() + " result", element.name, term.cases(), term.inputs());
      }
      for (Term other : required) {
        term = term.unlessFailed(other);
      }
      return term;
    } catch (Untranslatable e) {
      throw e.in(element.name, scope.inputs());
    }
  }

  /** A decision fails if one that it requires does, so its own logic need not meet the error. */
  private static Term withoutFailure(Term term) {
    return term.fails().never()
        ? term
        : Term.of(
            term.cases().stream()
                .map(
                    one ->
                        one.value() instanceof Failure ? new Case(one.guard(), Values.NULL) : one)
                .toList(),
            term.inputs());
  }

  /** FEEL takes a list of one item for that item, where the type is not a list. */
  private static Term unwrapped(Term term) {
    return term.map(
        value -> {
          if (value instanceof Items items) {
            List<Guard> guards = Lists.transform(items.hits(), Case::guard);
            Guard single = Guard.any(guards).and(Guard.atLeast(2, guards).not());
            List<Case> cases = new ArrayList<>(List.of(new Case(single.not(), value)));
            items.hits().forEach(hit -> cases.add(new Case(single.and(hit.guard()), hit.value())));
            return Term.of(cases, term.inputs());
          }
          return term.only(value instanceof List<?> list && list.size() == 1 ? list.get(0) : value);
        });
  }

  /**
   * Adds a decision's outputs to Camunda's variables. If no rule matched, they stay as they were.
   */
  private void publish(Element decision, Map<String, Term> shared) {
    Term result = withoutFailure(result(decision));
    if (!(decision.logic instanceof Table table)) {
      shared.put(decision.variable, result);
      return;
    }
    for (Output output : table.outputs()) {
      Term before = shared.getOrDefault(output.name(), Term.NULL);
      UnaryOperator<Term> select =
          term -> table.outputs().size() == 1 ? term : operations.field(term, output.name());
      shared.put(
          output.name(),
          result.map(
              value -> {
                if (!table.policy().givesList() || Values.isNull(value)) {
                  return select
                      .apply(result.only(value))
                      .map(own -> Values.isNull(own) ? before : result.only(own));
                }
                List<Case> hits = new ArrayList<>();
                for (Case hit : hits(value)) {
                  select.apply(result.only(hit.value())).cases().stream()
                      .filter(one -> !Values.isNull(one.value()))
                      .forEach(
                          one -> hits.add(new Case(hit.guard().and(one.guard()), one.value())));
                }
                return Term.list(hits, result.inputs())
                    .onlyIf(Guard.any(Lists.transform(hits, Case::guard)), before, result.inputs());
              }));
    }
  }

  /** The items that a list may have. Any other value is its own one item. */
  static List<Case> hits(Object value) {
    return value instanceof Items items
        ? items.hits()
        : (value instanceof List<?> list ? list : List.of(value))
            .stream().map(item -> new Case(Guard.TRUE, item)).toList();
  }

  /** Where a list has an item. */
  static Guard has(Object list, Object item) {
    return Guard.any(
        hits(list).stream().map(hit -> hit.guard().and(Term.is(hit.value(), item))).toList());
  }

  Term evaluate(Logic logic, Scope scope) {
    if (logic instanceof Formula formula) {
      return new Formulas(this, formula).value(scope);
    }
    if (logic instanceof Table table) {
      return new TableEvaluator(this, table, scope).result();
    }
    if (logic instanceof Lambda lambda) {
      return Term.of(new Closure(lambda, scope, this));
    }
    if (logic instanceof Conditional branch) {
      return choose(
          evaluate(branch.condition(), scope.at("if")),
          () -> evaluate(branch.then(), scope.at("then")),
          () -> evaluate(branch.otherwise(), scope.at("else")));
    }
    if (logic instanceof Invocation invocation) {
      Map<String, Term> arguments = new LinkedHashMap<>();
      invocation
          .arguments()
          .forEach((name, argument) -> arguments.put(name, evaluate(argument, scope.at(name))));
      if (evaluate(invocation.function(), scope).constant() instanceof Closure closure) {
        return call(closure, arguments, scope.at("" + invocation.function().id()).site());
      }
      throw new InvalidInputException(
          invocation.function().place()
              + ": "
              + Feel.quote(invocation.function().text())
              + " is not a knowledge model.",
          "Call other functions from a literal expression.");
    }
    if (logic instanceof Entries context) {
      Map<String, Term> entries = new LinkedHashMap<>();
      context
          .entries()
          .forEach(
              (name, entry) ->
                  entries.put(name, evaluate(entry, scope.with(new HashMap<>(entries)).at(name))));
      if (context.result() == null) {
        return Term.context(entries);
      }
      Term result = evaluate(context.result(), scope.with(entries));
      for (Term entry : entries.values()) {
        result = result.unlessFailed(entry);
      }
      return result;
    }
    throw new InvalidInputException(((Refused) logic).message());
  }

  static Term choose(Term condition, Supplier<Term> then, Supplier<Term> otherwise) {
    Guard holds = condition.isTrue();
    Term chosen =
        holds.never()
            ? otherwise.get()
            : holds.always()
                ? then.get()
                : then.get().onlyIf(holds, otherwise.get(), condition.inputs());
    return chosen.unlessFailed(condition);
  }

  /** Calls a function. The site is empty where the FEEL library calls it, which leaves no trace. */
  Term call(Closure closure, Map<String, Term> arguments, String site) {
    Set<String> inputs = Term.inputsOf(arguments.values());
    if (calls.contains(closure) && !inputs.isEmpty()) {
      throw new Untranslatable(
          closure.lambda.name() + " is only evaluated, because it calls itself", inputs);
    }
    if (calls.size() == DEEPEST_CALL) {
      throw new InvalidInputException(
          "the calls of "
              + closure.lambda.name()
              + " in "
              + current
              + " are nested more than "
              + DEEPEST_CALL
              + " deep.");
    }
    Map<String, Term> names = new HashMap<>();
    closure
        .lambda
        .parameters()
        .forEach(name -> names.put(name, withoutFailure(arguments.getOrDefault(name, Term.NULL))));
    calls.push(closure);
    try {
      Term result = evaluate(closure.lambda.body(), new Scope(names, closure.scope, site));
      for (Term argument : arguments.values()) {
        result = result.unlessFailed(argument);
      }
      return result;
    } finally {
      calls.pop();
    }
  }

  /** Makes the matching of a rule a variable. */
  Guard rule(String name, String title, Guard matches) {
    return held.get(name) instanceof Boolean kept
        ? Guard.of(kept)
        : variables == null ? matches : variables.rule(name, title, matches);
  }

  /** Makes the value of the first row that applies a variable. */
  Term named(String name, String title, List<Case> rows, Set<String> inputs) {
    Object kept = held.get(name);
    if (kept != null) {
      return Term.of(kept);
    }
    List<Case> reachable = new ArrayList<>();
    for (Case row : rows) {
      if (!row.guard().never()) {
        reachable.add(row);
      }
      if (row.guard().always()) {
        break;
      }
    }
    Case last = reachable.remove(reachable.size() - 1);
    reachable.add(new Case(Guard.TRUE, last.value()));
    return variables == null
        ? Variables.inlined(reachable, inputs)
        : variables.result(name, title, reachable, inputs);
  }

  boolean isReplay() {
    return variables == null;
  }
}
