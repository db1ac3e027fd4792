package org.culprit;

/**
 * A backend failed, or its answer did not survive a replay on the model. Only the query that threw
 * is affected; the checker remains usable.
 */
public final class SolverException extends RuntimeException {
  /** Reports a failure. */
  public SolverException(String message) {
    super(message);
  }

  /** Reports a failure that another exception revealed. */
  public SolverException(String message, Throwable cause) {
    super(message, cause);
  }
}
