package org.culprit.explain.internal.answer;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.culprit.Advice;
import org.culprit.CausalModel;
import org.culprit.Domain;
import org.culprit.Fraction;
import org.culprit.Value;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Wording;

/**
 * One variable's part in a plan.
 *
 * @param from its actual value
 * @param to its new value
 */
public record Change(CausalModel model, String variable, Value from, Value to, Fraction cost) {
  /** The titles of {@link #cells}. */
  public static final ImmutableList<String> TITLES =
      ImmutableList.of("Change", "From", "To", "Cost");

  /** The changes of a plan. */
  public static List<Change> of(Advice.Plan plan, CausalModel model) {
    return plan.costs().entrySet().stream()
        .map(
            cost ->
                new Change(
                    model,
                    cost.getKey(),
                    plan.before().get(cost.getKey()),
                    plan.changes().get(cost.getKey()),
                    cost.getValue()))
        .toList();
  }

  /** As a row of a table. */
  public List<String> cells() {
    Wording words = Wording.withLabels(model);
    return List.of(
        words.variable(variable),
        words.shown(variable, from),
        words.shown(variable, to),
        Phrases.amount(cost));
  }

  /** As something to do, such as "raise income from 900 to 950". */
  String deed(Wording words) {
    if (model.isBoolean()) {
      return (words.isAbsence(variable, to) ? "prevent " : "bring about ")
          + words.variable(variable);
    }
    Domain domain = model.domain(variable);
    String verb =
        domain.isBoolean() || domain.isSymbolic()
            ? "change "
            : to.decimal().compareTo(from.decimal()) > 0 ? "raise " : "lower ";
    return verb
        + words.variable(variable)
        + " from "
        + words.shown(variable, from)
        + " to "
        + words.shown(variable, to);
  }
}
