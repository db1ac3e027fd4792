package org.culprit.encoding.evidence;

import java.util.Arrays;
import java.util.BitSet;
import org.culprit.Definition;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.Checker;
import org.culprit.internal.engine.EvidenceSolver;
import org.culprit.internal.engine.OpenQuery;
import org.jspecify.annotations.Nullable;

/** Searches the possible contexts with a backend. */
public final class SolverEvidence implements EvidenceSolver {
  private final ConfiguredBackend backend;
  private final Checker checker;

  /** {@code checker} decides a candidate in one context. */
  public SolverEvidence(ConfiguredBackend backend, Checker checker) {
    this.backend = backend;
    this.checker = checker;
  }

  @Override
  public Fillings fillings(OpenQuery query) {
    return new SymbolicContext(backend, query, query.cone());
  }

  @Override
  public boolean decides(Definition definition) {
    return !definition.changesContingency();
  }

  @Override
  public @Nullable Intervention fillingWhere(
      boolean cause, OpenQuery query, Intervention candidate) {
    BitSet cone = query.cone();
    Arrays.stream(candidate.nodes()).forEach(cone::set);
    query.circuit().markAncestors(cone);
    try (SymbolicContext context = new SymbolicContext(backend, query, cone)) {
      return new ContextSearch(context, checker, query, candidate).find(cause);
    }
  }
}
