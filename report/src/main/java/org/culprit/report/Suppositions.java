package org.culprit.report;

import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.culprit.CausalModel;
import org.culprit.Expression;
import org.culprit.Situation;
import org.culprit.Value;
import org.culprit.explain.internal.answer.IncidentFacts;

/**
 * Finds the variables whose value, in one possible context, is only supposed.
 *
 * <p>A value is known if it was observed, if an observation plainly implies it (both inputs of an
 * AND gate that is 1), or if known values settle its equation under Kleene's three-valued logic (an
 * OR gate with an input that is known to be 1). That takes one pass over the model in each
 * direction. It may call a value supposed that a deeper search would prove, but never the reverse.
 */
final class Suppositions {
  private final Situation possible;
  private final CausalModel model;
  private final Set<String> observed = new HashSet<>();
  private final Set<String> supposed = new HashSet<>();

  private Suppositions(Situation possible) {
    this.possible = possible;
    model = possible.model();
  }

  /** The supposed variables of a context that the evidence of an incident allows. */
  static Set<String> in(Situation possible, IncidentFacts incident) {
    return incident.unknowns().isEmpty() ? Set.of() : new Suppositions(possible).find(incident);
  }

  private Set<String> find(IncidentFacts incident) {
    // Every possible context has the effect, and the page says if that is only assumed.
    observe(incident.effect(), true);
    incident.observations().forEach(observation -> observe(observation, true));
    for (String name : Lists.reverse(model.endogenous())) {
      if (observed.contains(name) && model.domain(name).isBoolean()) {
        observe(model.equation(name), possible.isTrue(name));
      }
    }
    for (String name : model.exogenous()) {
      String input = model.contextName(name);
      if (incident.unknowns().contains(input)
          && !incident.forced().variables().contains(input)
          && !observed.contains(name)) {
        supposed.add(name);
      }
    }
    for (String name : model.endogenous()) {
      Expression equation = model.equation(name);
      if (!observed.contains(name) && isOpen(equation) && truth(equation).isEmpty()) {
        supposed.add(name);
      }
    }
    return supposed;
  }

  private void observe(Expression formula, boolean truth) {
    List<Expression> operands = formula.operands();
    switch (formula.operator()) {
      case VARIABLE -> observed.add(formula.name());
      case NOT -> observe(operands.get(0), !truth);
      case AND, OR -> {
        if (truth == (formula.operator() == Expression.Operator.AND)) {
          operands.forEach(operand -> observe(operand, truth));
        }
      }
      case EQUAL -> {
        if (truth
            && operands.get(0).operator() == Expression.Operator.VARIABLE
            && operands.get(1).variables().isEmpty()) {
          observed.add(operands.get(0).name());
        }
      }
      default -> {}
    }
  }

  private boolean isOpen(Expression formula) {
    return formula.variables().stream().anyMatch(supposed::contains);
  }

  /** The truth of a formula, if the known values settle it. */
  private Optional<Boolean> truth(Expression formula) {
    List<Expression> operands = formula.operands();
    return switch (formula.operator()) {
      case AND -> atLeast(operands.size(), operands);
      case OR -> atLeast(1, operands);
      case AT_LEAST -> atLeast(formula.threshold(), operands);
      case NOT -> truth(operands.get(0)).map(operand -> !operand);
      case VARIABLE ->
          isOpen(formula)
              ? Optional.empty()
              : Optional.of(possible.value(formula.name()).equals(Value.of(true)));
      default ->
          isOpen(formula) || formula.variables().stream().anyMatch(model::isExogenous)
              ? Optional.empty()
              : Optional.of(possible.holds(formula));
    };
  }

  private Optional<Boolean> atLeast(int needed, List<Expression> operands) {
    List<Optional<Boolean>> truths = operands.stream().map(this::truth).toList();
    long certain = truths.stream().filter(truth -> truth.orElse(false)).count();
    long atMost = truths.stream().filter(truth -> truth.orElse(true)).count();
    return certain < needed && needed <= atMost ? Optional.empty() : Optional.of(certain >= needed);
  }
}
