package org.culprit.spi;

import java.time.Duration;
import java.util.Optional;

/** The deadline and settings of the query that a solver works for. */
public interface SolverContext {
  /**
   * Throws an unchecked exception if the time is up or the calling thread is interrupted. Call it
   * from the query's thread at least every few milliseconds, and let the exception pass. The solver
   * is then closed and never used again.
   */
  void checkDeadline();

  /** The time left, or empty if there is no limit. */
  Optional<Duration> remaining();

  /** A setting, by the usual precedence. Name your own with a dot, as in {@code mysolver.seed}. */
  Optional<String> option(String key);
}
