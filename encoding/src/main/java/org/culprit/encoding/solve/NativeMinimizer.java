package org.culprit.encoding.solve;

import org.culprit.encoding.constraint.Objective;

/**
 * Hands the objective to a solver that optimises. Its assignment is checked like any other, and its
 * word is taken that none is cheaper.
 */
final class NativeMinimizer extends Minimizer {
  NativeMinimizer(SolverSession session, Objective objective) {
    super(session, objective);
  }

  @Override
  void search() {
    offer(session.minimizeNatively(objective));
  }
}
