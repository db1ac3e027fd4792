package org.culprit.internal.engine;

/** A strategy for AC2 and AC3. */
public interface Checker {
  /**
   * Records findings as they come. On a normal return AC2 and AC3 are both decided.
   *
   * @param candidate ascending nodes that satisfy AC1
   */
  void check(CircuitQuery question, int[] candidate, Findings findings);
}
