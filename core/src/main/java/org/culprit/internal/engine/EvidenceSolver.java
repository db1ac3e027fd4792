package org.culprit.internal.engine;

import org.culprit.Definition;
import org.culprit.internal.circuit.Box;
import org.culprit.internal.circuit.Intervention;
import org.jspecify.annotations.Nullable;

/** A strategy for searching the fillings of an {@link OpenQuery}. */
public interface EvidenceSolver {
  /** Starts searching the fillings that meet the query's conditions. */
  Fillings fillings(OpenQuery query);

  /** Whether {@link #fillingWhere} works under a definition. If not, the fillings are listed. */
  default boolean decides(Definition definition) {
    return false;
  }

  /**
   * A possible filling in which a candidate is a cause, or one in which it is not; null if there is
   * none. The conditions include the effect.
   *
   * @param candidate the events, with {@link Intervention#ANY_OTHER} for "whatever it was"
   */
  default @Nullable Intervention fillingWhere(
      boolean cause, OpenQuery query, Intervention candidate) {
    throw new UnsupportedOperationException("deciding without listing");
  }

  /** A search that may be asked again and again. */
  interface Fillings extends AutoCloseable {
    /** A filling in the box that meets the conditions, or null if there is none. */
    @Nullable Intervention find(Box box);

    @Override
    default void close() {}
  }
}
