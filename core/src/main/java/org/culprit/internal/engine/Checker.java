package org.culprit.internal.engine;

/** A strategy for AC2 and AC3. */
public interface Checker {
  /**
   * Records findings as they come. On a normal return either {@code smaller} or {@code noSmaller}
   * is set, and {@code witness} is set if AC2 holds.
   *
   * @param candidate ascending nodes that satisfy AC1
   */
  void check(CircuitQuery question, int[] candidate, Findings findings);
}
