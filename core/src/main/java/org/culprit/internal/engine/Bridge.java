package org.culprit.internal.engine;

import static java.util.Objects.requireNonNull;

import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Situation;
import org.jspecify.annotations.Nullable;

/** Lets Culprit's other modules reach inside the public types without widening them. */
public abstract class Bridge {
  private static volatile @Nullable Bridge instance;

  /** Called by {@link Situation} as it loads. */
  protected Bridge() {}

  /** Sets the one implementation. */
  public static void install(Bridge bridge) {
    instance = bridge;
  }

  /** The implementation, which exists once any situation does. */
  public static Bridge get() {
    return requireNonNull(instance);
  }

  /** A question with no time limit. The effect is validated, but need not hold. */
  public abstract CircuitQuery question(Situation situation, Expression effect);

  /** The validated candidate's nodes, ascending. */
  public abstract int[] candidate(Situation situation, Events cause);

  /** The name of a variable's node. */
  public abstract String name(Situation situation, int node);
}
