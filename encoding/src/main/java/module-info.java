/** The solver-based strategies, the interface for backends, and exports for other solvers. */
module org.culprit.encoding {
  requires com.google.common;
  requires transitive org.culprit.core;

  exports org.culprit.export;
  exports org.culprit.spi;
  exports org.culprit.encoding.constraint to
      org.culprit.backend.external;
  exports org.culprit.encoding.exchange to
      org.culprit.backend.external,
      org.culprit.backend.ipasir;

  uses org.culprit.spi.Backend;

  provides org.culprit.internal.engine.Engine with
      org.culprit.encoding.SolverEngine;
}
