package org.culprit.encoding.auto;

import org.culprit.encoding.slice.Analysis;
import org.culprit.encoding.slice.Role;
import org.culprit.encoding.slice.Slice;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.internal.engine.CircuitQuery;

/**
 * The variables that can be in an actual cause, and those that must be.
 *
 * <p>Both come from the {@link Analysis} of the slice in which every suspect may be flipped. If
 * nothing gains from a variable's deviating, or it deviates anyway, a set that flips it still works
 * without that flip, so the set is not minimal. If a variable deviates in every witness and its
 * equation in none, every cause flips it. Dropping variables that are in no cause changes no cause
 * and no contingency, since they can still be held, so the analysis can be repeated on the smaller
 * slice that the others span.
 */
public final class Suspects {
  // Dropping variables shrinks the slice, which can expose more to drop.
  private static final int ROUNDS = 4;

  public final Slice slice;
  final Analysis analysis;

  /** Every cause lies within these. */
  public final int[] possible;

  /** Every cause contains these. */
  final int[] necessary;

  private final ConfiguredBackend backend;
  private final CircuitQuery query;

  public Suspects(ConfiguredBackend backend, CircuitQuery query, int[] among) {
    this.backend = backend;
    this.query = query;
    slice = Slice.ofChoice(query, among, backend.preprocess());
    analysis = Analysis.of(slice, false, backend.preprocess(), query.deadline());
    possible = analysis.isContradictory() ? new int[0] : slice.modelNodes(analysis::mayFlip);
    necessary = analysis.isContradictory() ? possible : slice.modelNodes(analysis::mustFlip);
  }

  /** The same causes, on a slice without the variables that cannot be in one. */
  public Suspects narrowed() {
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
