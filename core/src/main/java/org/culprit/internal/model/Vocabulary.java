package org.culprit.internal.model;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.culprit.Domain;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.Value;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.compile.BoundFormula;
import org.culprit.internal.compile.CompiledModel;
import org.culprit.internal.syntax.Names;

/**
 * Translates the names, values and formulas of a query to a model's nodes and numbers, and back. It
 * is where a wrong name or value becomes an error; a {@code role} says where it was written.
 */
public final class Vocabulary {
  private final CompiledModel compiled;
  private final UnaryOperator<Expression> spelling;

  /** {@code spelling} settles what text alone leaves open, such as whether 0.5 is a name. */
  public Vocabulary(CompiledModel compiled, UnaryOperator<Expression> spelling) {
    this.compiled = compiled;
    this.spelling = spelling;
  }

  public CompiledModel compiled() {
    return compiled;
  }

  /**
   * Whether two models come from one build, as a model does with other priors or an intervention.
   */
  @SuppressWarnings("ReferenceEquality")
  public boolean isOfSameEquations(Vocabulary other) {
    return compiled == other.compiled;
  }

  public int find(String variable) {
    return compiled.find(variable);
  }

  public String nameOf(int node) {
    return compiled.name(node);
  }

  public List<String> names(int[] nodes) {
    return Collections.unmodifiableList(Lists.transform(Ints.asList(nodes), compiled::name));
  }

  public boolean isExogenous(int node) {
    return node >= 0 && node < compiled.circuit().inputCount();
  }

  public int variableNode(String variable, String role) {
    int node = find(variable);
    return node >= 0 ? node : endogenousNode(variable, role);
  }

  public int endogenousNode(String variable, String role) {
    int node = find(variable);
    if (node < compiled.circuit().inputCount()) {
      throw compiled.notEndogenous(variable, role);
    }
    return node;
  }

  /** The ascending nodes of endogenous variables; {@code role} says where they were named. */
  public int[] endogenousNodes(Set<String> variables, String role) {
    int[] nodes = new int[variables.size()];
    int next = 0;
    for (String variable : variables) {
      nodes[next++] = endogenousNode(variable, role);
    }
    Arrays.sort(nodes);
    return nodes;
  }

  public int[] candidateNodes(Events cause) {
    if (cause.isEmpty()) {
      throw new InvalidInputException(
          "the cause is empty.", "Give at least one event, such as X=1.");
    }
    return endogenousNodes(cause.variables(), "the cause");
  }

  /** The exogenous node that a name in a context stands for, or -1. */
  public int contextNode(String name) {
    int node = find(name);
    node = isExogenous(node) ? node : find(name + Names.EXOGENOUS_SUFFIX);
    return isExogenous(node) ? node : -1;
  }

  /** The exogenous variable that a name in a context stands for. */
  public Optional<String> exogenousName(String name) {
    int node = contextNode(name);
    return node < 0 ? Optional.empty() : Optional.of(nameOf(node));
  }

  public List<String> contextNames(int[] nodes) {
    return Lists.transform(names(nodes), this::contextName);
  }

  /**
   * A value for a node as the circuit has it; {@code name} is what the user called the variable.
   */
  public long encode(int node, String name, Value value) {
    Value member = convert(node, name, value);
    return member.isSymbol() || domain(node).places() > 0
        ? compiled.encode(member)
        : member.number();
  }

  /** The value of a node's domain that an object means. */
  public Value convert(int node, String name, Object value) {
    Domain domain = compiled.domain(node);
    try {
      return value instanceof Value typed ? domain.member(typed) : domain.parse(value.toString());
    } catch (InvalidInputException e) {
      throw e.at(Names.quote(name));
    }
  }

  public Domain domain(int node) {
    return compiled.domain(node);
  }

  /**
   * The error for a name that is no {@link #contextNode}. The {@code remedy} leads to a list of the
   * names that are.
   */
  public InvalidInputException notExogenous(String name, String role, String remedy) {
    int[] exogenous = IntStream.range(0, compiled.circuit().inputCount()).toArray();
    List<String> known = contextNames(exogenous);
    String hint = Names.didYouMean(name, known);
    boolean equation = find(name) >= 0;
    return new InvalidInputException(
        role
            + " names "
            + Names.quote(name)
            + (equation ? ", which has an equation." : ", which is not in the model."),
        ((equation || !hint.isEmpty() ? hint : Names.didYouMean(name, names(exogenous)))
                + " "
                + remedy
                + " "
                + Names.list(known)
                + ".")
            .strip(),
        List.of(name));
  }

  public Value decode(int node, long value) {
    return compiled.decode(node, value);
  }

  public Events events(Intervention values) {
    if (values.size() == 0) {
      return Events.none();
    }
    ImmutableMap.Builder<String, Value> events =
        ImmutableMap.builderWithExpectedSize(values.size());
    for (int i = 0; i < values.size(); i++) {
      events.put(nameOf(values.nodes()[i]), decode(values.nodes()[i], values.values()[i]));
    }
    return Events.ofValues(events.buildOrThrow());
  }

  public Formula effect(Expression effect) {
    boolean negated = effect.operator() == Expression.Operator.NOT;
    Expression inner = negated ? effect.operands().get(0) : effect;
    int node = inner.operator() == Expression.Operator.VARIABLE ? find(inner.name()) : -1;
    if (node >= compiled.circuit().inputCount() && !compiled.circuit().isNumber(node)) {
      return Formula.event(node, !negated);
    }
    return formula(effect, "the effect", name -> endogenousNode(name, "the effect"));
  }

  public Formula goal(Expression goal) {
    return formula(goal, "the goal", name -> endogenousNode(name, "the goal"));
  }

  public Formula observation(Expression given) {
    return formula(given, "what is given", name -> variableNode(name, "what is given"));
  }

  private Formula formula(Expression expression, String role, ToIntFunction<String> node) {
    BoundFormula bound = bind(expression, node);
    try {
      return bound.compile();
    } catch (InvalidInputException e) {
      throw new InvalidInputException("in " + role + ", " + e.problem(), e.remedy().orElse(""));
    }
  }

  /** A formula with its symbols marked as such. */
  public Expression resolve(Expression formula) {
    return bind(formula, name -> variableNode(name, "the formula")).resolved();
  }

  private BoundFormula bind(Expression expression, ToIntFunction<String> node) {
    return new BoundFormula(compiled, spelling.apply(expression), node);
  }

  public String contextName(String exogenous) {
    String event =
        exogenous.substring(0, Math.max(0, exogenous.length() - Names.EXOGENOUS_SUFFIX.length()));
    return exogenous.endsWith(Names.EXOGENOUS_SUFFIX)
            && find(event) >= compiled.circuit().inputCount()
        ? event
        : exogenous;
  }
}
