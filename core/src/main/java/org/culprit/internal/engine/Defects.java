package org.culprit.internal.engine;

import org.culprit.SolverException;

/**
 * The error for a result that fails one of the checks which stand between a solver and an answer.
 */
public final class Defects {
  private Defects() {}

  /** {@code what} says who gave what. */
  public static SolverException of(String what) {
    return new SolverException(
        what + ". No answer is given; try another backend and report this defect.");
  }
}
