package org.culprit.internal.engine;

/** Counts the work of one query. */
public final class Meter {
  /** Calls to the backend that solve or minimise. */
  public long solverCalls;

  /** Variables given to the backend. */
  public long variables;

  /** Clauses and cardinality constraints given to the backend. */
  public long constraints;

  /** Time inside the backend, loading constraints or solving. */
  public long solvingNanos;
}
