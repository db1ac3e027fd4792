package org.culprit.encoding.auto;

import org.culprit.encoding.slice.Analysis;
import org.culprit.encoding.slice.Role;
import org.culprit.encoding.slice.Slice;
import org.culprit.encoding.solve.Toolbox;
import org.culprit.internal.Question;

/** The variables that can be in an actual cause, after dropping those whose flip cannot help. */
final class Suspects {
  // Dropping variables shrinks the slice, which can expose more to drop.
  private static final int ROUNDS = 4;

  final Slice slice;
  final Analysis analysis;

  /** Every cause lies within these. */
  final int[] possible;

  /** Every cause contains these. */
  final int[] necessary;

  Suspects(Toolbox tools, Question question, int[] among) {
    int[] left = among;
    Slice narrowed;
    Analysis facts;
    int round = 0;
    boolean dropped;
    do {
      narrowed = Slice.ofChoice(question, left, tools.preprocess());
      facts = Analysis.of(narrowed, false, tools.preprocess(), question.deadline());
      left = facts.isContradictory() ? new int[0] : narrowed.modelNodes(facts::mayFlip);
      dropped = left.length > 0 && left.length < countFree(narrowed);
    } while (dropped && ++round < ROUNDS);
    slice = narrowed;
    analysis = facts;
    possible = left;
    necessary = facts.isContradictory() ? left : narrowed.modelNodes(facts::mustFlip);
  }

  private static int countFree(Slice slice) {
    return slice.modelNodes(node -> slice.role(node) == Role.FREE).length;
  }
}
