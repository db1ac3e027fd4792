package org.culprit.internal.query;

import org.culprit.Definition;
import org.culprit.Expression;
import org.culprit.internal.model.CompiledContext;

/**
 * What a result remembers of its question, so that it can be explained with nothing else at hand.
 *
 * @param written the effect as it was given
 * @param happened whether it holds in the context's {@linkplain CompiledContext#world world}
 */
public record Question(
    CompiledContext context, Expression written, Definition definition, boolean happened) {
  /** The effect, resolved in the model. */
  public Expression effect() {
    return context.model().vocabulary().resolve(written);
  }

  /** Results from different situations are equal if they say the same about the same effect. */
  public boolean isAlike(Question other) {
    return definition == other.definition
        && happened == other.happened
        && effect().equals(other.effect());
  }
}
