package org.culprit.encoding.auto;

import org.culprit.encoding.slice.Analysis;
import org.culprit.encoding.slice.Role;
import org.culprit.encoding.slice.Slice;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.internal.engine.CircuitQuery;

/** The variables that can be in an actual cause, and those that must be. */
final class Suspects {
  // Dropping variables shrinks the slice, which can expose more to drop.
  private static final int ROUNDS = 4;

  final Slice slice;
  final Analysis analysis;

  /** Every cause lies within these. */
  final int[] possible;

  /** Every cause contains these. */
  final int[] necessary;

  private final ConfiguredBackend backend;
  private final CircuitQuery query;

  Suspects(ConfiguredBackend backend, CircuitQuery query, int[] among) {
    this.backend = backend;
    this.query = query;
    slice = Slice.ofChoice(query, among, backend.preprocess());
    analysis = Analysis.of(slice, false, backend.preprocess(), query.deadline());
    possible = analysis.isContradictory() ? new int[0] : slice.modelNodes(analysis::mayFlip);
    necessary = analysis.isContradictory() ? possible : slice.modelNodes(analysis::mustFlip);
  }

  /** The same causes, on a slice without the variables that cannot be in one. */
  Suspects narrowed() {
    Suspects current = this;
    for (int round = 0; round < ROUNDS && current.hasIdleVariables(); round++) {
      current = new Suspects(backend, query, current.possible);
    }
    return current;
  }

  private boolean hasIdleVariables() {
    return possible.length > 0
        && possible.length < slice.modelNodes(node -> slice.role(node) == Role.FREE).length;
  }
}
