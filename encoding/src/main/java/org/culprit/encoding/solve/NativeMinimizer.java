package org.culprit.encoding.solve;

/** Hands the objective to a solver that optimises. */
final class NativeMinimizer extends Minimizer {
  NativeMinimizer(SolverSession session, int[] objective) {
    super(session, objective);
  }

  @Override
  void search() {
    offer(session.minimizeNatively(objective));
  }
}
