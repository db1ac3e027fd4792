package org.culprit.explain.internal.words;

import java.util.List;
import java.util.Optional;
import org.culprit.CausalModel;
import org.culprit.Cause;
import org.culprit.Events;
import org.culprit.Expression;

/**
 * An effect that is about one gate has that gate as a cause. The cause is trivial, so headlines and
 * charts pass over it, and must then not say that there is no cause at all.
 */
public final class EffectItself {
  private EffectItself() {}

  /** Whether a cause is the gate that the effect is about, and no more. */
  public static boolean is(Cause cause, Expression effect, CausalModel model) {
    return cause.events().size() == 1
        && model.isEffectItself(cause.events().variables().iterator().next(), effect);
  }

  /** Whether the effect, if it happened, is sure to be its own cause, asked about or not. */
  public static boolean isCause(Expression effect, CausalModel model) {
    return asEvent(effect)
        .map(event -> event.variables().iterator().next())
        .filter(gate -> model.isEffectItself(gate, effect) && model.domain(gate).size() > 1)
        .isPresent();
  }

  /** The words that except the effect from a statement about all causes, if that is needed. */
  public static String excepted(boolean isCause) {
    return isCause ? ", other than the effect itself," : "";
  }

  /** The event that an effect is, if it is just one. */
  static Optional<Events> asEvent(Expression effect) {
    List<Expression> operands = effect.operands();
    if (effect.operator() == Expression.Operator.VARIABLE) {
      return Optional.of(Events.of(effect.name(), true));
    }
    if (operands.isEmpty() || operands.get(0).operator() != Expression.Operator.VARIABLE) {
      return Optional.empty();
    }
    String name = operands.get(0).name();
    if (effect.operator() == Expression.Operator.NOT) {
      return Optional.of(Events.of(name, false));
    }
    Expression other = operands.get(operands.size() - 1);
    boolean constant =
        other.operator() == Expression.Operator.NUMBER
            || other.operator() == Expression.Operator.SYMBOL;
    return effect.operator() == Expression.Operator.EQUAL && constant
        ? Optional.of(Events.of(name, other.value()))
        : Optional.empty();
  }
}
