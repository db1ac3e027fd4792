package org.culprit.internal.engine;

import org.jspecify.annotations.Nullable;

/** What a check has established so far, so that a time limit loses none of it. */
public final class Findings {
  /** Proves AC2 for the whole candidate. */
  public @Nullable NodeWitness witness;

  /** Proves that AC3 fails. */
  public @Nullable NodeWitness smaller;

  /** Whether {@link #smaller} has the fewest events possible, and so is an actual cause. */
  public boolean smallest;

  /** Whether it is proved that no strict subset of the candidate satisfies AC2. */
  public boolean noSmaller;
}
