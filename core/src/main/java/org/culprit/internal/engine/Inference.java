package org.culprit.internal.engine;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A strategy for finding causes when no candidate is given. Arrays hold ascending nodes. */
public interface Inference {
  /** Starts listing the actual causes within {@code among}. */
  Cursor causes(CircuitQuery question, int[] among);

  /**
   * Reports actual causes within {@code among}, each with a minimal contingency, by falling
   * responsibility. The first one reported with a target in it gives that target's degree; a target
   * in none has degree 0.
   */
  void rank(CircuitQuery question, int[] among, int[] targets, Consumer<NodeWitness> found);

  /**
   * All the actual causes within {@code among}, each with a minimal contingency and any setting, or
   * null unless the strategy has a quick way to them.
   */
  default @Nullable List<NodeWitness> allCauses(CircuitQuery question, int[] among) {
    return null;
  }

  /** This strategy for many worlds of one model and effect, on one thread. It may share work. */
  default Inference sharingWork() {
    return this;
  }

  /** Actual causes, smallest first, and those of one size by the size of their contingency. */
  interface Cursor extends AutoCloseable {
    /**
     * Finds the next cause, if it has at most {@code maxSize} events. Before it, other witnesses
     * and other causes of its size may be reported, for when time runs out. On a normal return the
     * last report is the cause, with a minimal witness.
     */
    boolean next(int maxSize, Consumer<NodeWitness> found);

    /** Whether a cause of any size is yet to be reported. */
    boolean hasMore();

    @Override
    default void close() {}
  }
}
