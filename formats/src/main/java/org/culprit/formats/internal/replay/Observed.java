package org.culprit.formats.internal.replay;

import org.culprit.CausalModel;
import org.culprit.Expression;
import org.culprit.Value;

/** Turns a value that a log reports for an endogenous variable into an observation. */
public final class Observed {
  private Observed() {}

  /** The formula that a variable has a value. */
  public static Expression formula(CausalModel model, String name, Value value) {
    Expression variable = Expression.variable(name);
    if (model.domain(name).isBoolean()) {
      return value.number() == 1 ? variable : Expression.not(variable);
    }
    return Expression.of(Expression.Operator.EQUAL, variable, Expression.of(value));
  }
}
