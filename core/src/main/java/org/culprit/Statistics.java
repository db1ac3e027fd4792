package org.culprit;

import java.time.Duration;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.engine.Meter;
import org.culprit.internal.engine.Prover;
import org.culprit.internal.query.QueryRun;

/** What a query cost. */
public final class Statistics {
  private final Strategy strategy;
  private final String backend;
  private final long solverCalls;
  private final long variables;
  private final long constraints;
  private final long solvingNanos;
  private final long totalNanos;

  /** What a query has cost so far. */
  Statistics(QueryRun run) {
    this(run.prover(), run.query().meter(), run.query().deadline());
  }

  Statistics(Prover prover, Meter meter, Deadline deadline) {
    strategy = prover.strategy();
    backend = prover.backend();
    solverCalls = meter.solverCalls;
    variables = meter.variables;
    constraints = meter.constraints;
    solvingNanos = meter.solvingNanos;
    totalNanos = deadline.elapsedNanos();
  }

  /** The strategy that ran. The paper's SAT strategies only check; for the rest it is auto. */
  public Strategy strategy() {
    return strategy;
  }

  /** The backend's name, or {@code none} for brute force. */
  public String backend() {
    return backend;
  }

  /** How often the backend was asked to solve: 0 when preprocessing settled the query. */
  public long solverCalls() {
    return solverCalls;
  }

  /** The variables given to the backend, summed over the query's instances. */
  public long variables() {
    return variables;
  }

  /** The clauses and cardinality constraints given to the backend, summed likewise. */
  public long constraints() {
    return constraints;
  }

  /** The time outside the backend: slicing, shortcuts, encoding and replay. */
  public Duration encodingTime() {
    return Duration.ofNanos(Math.max(0, totalNanos - solvingNanos));
  }

  /** The time inside the backend, loading constraints or solving. */
  public Duration solvingTime() {
    return Duration.ofNanos(solvingNanos);
  }

  /** The time for the whole query. */
  public Duration totalTime() {
    return Duration.ofNanos(totalNanos);
  }

  @Override
  public String toString() {
    return strategy + " on " + backend + ", " + solverCalls + " solver calls, " + totalTime();
  }
}
