package org.culprit.spi;

/** Something that a {@link Solver} does natively. Later releases may add capabilities. */
public enum Capability {
  /** Takes more constraints and calls after solving. Otherwise each call gets a new solver. */
  INCREMENTAL,
  /** Solves under assumptions. Otherwise they are added to a new solver as unit clauses. */
  ASSUMPTIONS,
  /** Implements {@link Solver#core}. Otherwise minimisation searches over a bound. */
  CORES,
  /** Implements {@link Solver#addAtLeast}. Otherwise such constraints become clauses. */
  CARDINALITY,
  /** Implements {@link Solver#minimize(int[])}. Otherwise minimisation is a series of decisions. */
  MINIMIZATION,
  /**
   * Also implements {@link Solver#minimize(int[], int[])}. Otherwise an objective with weights is
   * minimised by a series of decisions.
   *
   * @since 0.4.0
   */
  WEIGHTS
}
