package org.culprit.encoding.auto;

import org.culprit.internal.engine.NodeWitness;
import org.jspecify.annotations.Nullable;

/** Actual causes, smallest first, each with some witness. */
interface CauseSource extends AutoCloseable {
  /** The next cause, or null if there is none of at most {@code maxSize} events. */
  @Nullable NodeWitness next(int maxSize);

  /** Whether a cause of any size is left. */
  boolean hasMore();

  @Override
  default void close() {}
}
