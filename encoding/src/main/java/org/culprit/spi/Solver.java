package org.culprit.spi;

/**
 * One problem in a solver, used by one thread. As in DIMACS, variables count from 1 and a literal
 * is a variable or its negative. No array given to a solver has a variable twice, and the solver
 * may keep the array but not change it.
 *
 * <p>A solver that cannot decide must throw, never return false. Culprit checks every assignment,
 * but nothing can check "unsatisfiable", a core or an optimum. Solvers may differ in which
 * assignment they find, but each should find the same one on every run.
 */
public interface Solver extends AutoCloseable {
  /** Makes the variables up to {@code count} exist. Called before a constraint uses them. */
  void ensureVariables(int count);

  /** Requires one of the literals, of which there is at least one, to be true. */
  void addClause(int[] literals);

  /**
   * Requires {@code bound} or more of the literals to be true, where {@code 1 < bound <
   * literals.length}. Called only with {@link Capability#CARDINALITY}.
   */
  default void addAtLeast(int bound, int[] literals) {
    throw new UnsupportedOperationException("cardinality constraints");
  }

  /**
   * Whether the constraints can be met with all the assumptions true. The assumptions hold for this
   * call alone, and are empty without {@link Capability#ASSUMPTIONS}.
   */
  boolean solve(int[] assumptions);

  /**
   * As {@link #solve} with no assumptions, but finds an assignment with the fewest of the literals
   * true. Called only with {@link Capability#MINIMIZATION}.
   */
  default boolean minimize(int[] literals) {
    throw new UnsupportedOperationException("minimisation");
  }

  /**
   * As {@link #minimize(int[])}, but the true literals have the least weight together. Each weight
   * is positive, and they add up to a billion at most. Called only with {@link Capability#WEIGHTS}.
   *
   * @since 0.4.0
   */
  default boolean minimize(int[] literals, int[] weights) {
    throw new UnsupportedOperationException("weights");
  }

  /** A variable's value, right after a call that returned true. */
  boolean value(int variable);

  /**
   * Right after {@link #solve} returned false, some of its assumptions that the constraints alone
   * refute. Called only with {@link Capability#CORES}.
   */
  default int[] core() {
    throw new UnsupportedOperationException("unsatisfiable cores");
  }

  /** Releases whatever the garbage collector would not. */
  @Override
  default void close() {}
}
