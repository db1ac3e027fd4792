package org.culprit.encoding.solve;

import java.util.Set;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Settings;
import org.culprit.spi.Backend;
import org.culprit.spi.Capability;

/** A backend with its settings. */
public record ConfiguredBackend(Backend backend, Set<Capability> capabilities, Settings settings) {
  /** Whether slicing and the shortcuts are on. */
  public boolean preprocess() {
    return settings.preprocess();
  }

  /** An empty problem for a query. */
  public SolverSession open(CircuitQuery query) {
    return new SolverSession(this, query.deadline(), query.meter());
  }
}
