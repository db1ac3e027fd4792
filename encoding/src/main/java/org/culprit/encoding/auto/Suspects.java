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

  private final ConfiguredBackend tools;
  private final CircuitQuery question;

  Suspects(ConfiguredBackend tools, CircuitQuery question, int[] among) {
    this.tools = tools;
    this.question = question;
    slice = Slice.ofChoice(question, among, tools.preprocess());
    analysis = Analysis.of(slice, false, tools.preprocess(), question.deadline());
    possible = analysis.isContradictory() ? new int[0] : slice.modelNodes(analysis::mayFlip);
    necessary = analysis.isContradictory() ? possible : slice.modelNodes(analysis::mustFlip);
  }

  /** The same causes, on a slice without the variables that cannot be in one. */
  Suspects narrowed() {
    Suspects current = this;
    for (int round = 0; round < ROUNDS && current.hasIdleVariables(); round++) {
      current = new Suspects(tools, question, current.possible);
    }
    return current;
  }

  private boolean hasIdleVariables() {
    return possible.length > 0
        && possible.length < slice.modelNodes(node -> slice.role(node) == Role.FREE).length;
  }
}
