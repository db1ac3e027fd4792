package org.culprit.internal.model;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.culprit.Domain;
import org.culprit.Expression;
import org.culprit.Prior;
import org.culprit.Value;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.syntax.Names;

/**
 * The values to which a model's priors give some probability. An incident with another is doubtful.
 */
public final class PriorSupport {
  private final Vocabulary vocabulary;
  // By exogenous node, the priors that leave some value out.
  private final Map<Integer, List<Prior.Part>> narrow = new LinkedHashMap<>();

  PriorSupport(StructuralModel model) {
    vocabulary = model.vocabulary();
    for (String name : model.exogenous()) {
      Domain domain = model.domain(name);
      model
          .prior(name)
          .filter(prior -> !(prior.probability().orElse(0) % 1 > 0))
          .map(prior -> prior.parts(domain))
          .filter(parts -> covered(parts, domain) < domain.size())
          .ifPresent(parts -> narrow.put(model.vocabulary().find(name), parts));
    }
  }

  private static long covered(List<Prior.Part> parts, Domain domain) {
    return parts.stream()
        .mapToLong(part -> domain.indexOf(part.high()) - domain.indexOf(part.low()) + 1)
        .sum();
  }

  /** For each unknown whose prior leaves values out, the formula that it has one of the others. */
  public List<Formula> formulas(int[] unknowns) {
    List<Formula> formulas = new ArrayList<>();
    for (int node : unknowns) {
      List<Prior.Part> parts = narrow.get(node);
      if (parts != null) {
        Expression variable = Expression.variable(vocabulary.nameOf(node));
        formulas.add(
            vocabulary.observation(
                Expression.or(Lists.transform(parts, part -> isIn(variable, part)))));
      }
    }
    return formulas;
  }

  private static Expression isIn(Expression variable, Prior.Part part) {
    Expression low = Expression.of(part.low());
    return part.low().equals(part.high())
        ? Expression.of(Expression.Operator.EQUAL, variable, low)
        : Expression.of(Expression.Operator.IN_RANGE, variable, low, Expression.of(part.high()));
  }

  /** A tool may write a constant as a probability of 0 or 1, which a context then overrides. */
  public List<String> warnings(CompiledContext evidence) {
    StructuralModel model = evidence.model();
    List<String> warnings = new ArrayList<>();
    narrow.forEach(
        (node, parts) -> {
          String name = model.vocabulary().nameOf(node);
          Domain domain = model.domain(name);
          Value value = evidence.value(name);
          long index = domain.indexOf(value);
          if (Arrays.binarySearch(evidence.unknowns(), node) < 0
              && parts.stream()
                  .noneMatch(
                      part ->
                          domain.indexOf(part.low()) <= index
                              && index <= domain.indexOf(part.high()))) {
            Prior prior = model.prior(name).orElseThrow();
            String event = Names.quote(model.vocabulary().contextName(name));
            warnings.add(
                "the context has %s=%s, which contradicts its probability %s from %s. The context was followed; correct it if %s is meant as a constant."
                    .formatted(event, value, prior, prior.source(), event));
          }
        });
    return warnings;
  }
}
