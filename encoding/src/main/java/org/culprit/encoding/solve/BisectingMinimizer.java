package org.culprit.encoding.solve;

import java.util.function.IntUnaryOperator;
import org.culprit.encoding.constraint.Cardinality;
import org.culprit.encoding.constraint.Objective;
import org.jspecify.annotations.Nullable;

/**
 * Searches over a bound on the cost, for solvers that give no cores. A counter over the objective
 * lets one assumption cap the cost. An assignment lowers the upper bound and a refusal raises the
 * lower one. The cap is only assumed, so later searches on the session lose no assignment.
 */
final class BisectingMinimizer extends Minimizer {
  private @Nullable IntUnaryOperator reaches;

  BisectingMinimizer(SolverSession session, Objective objective) {
    super(session, objective);
  }

  @Override
  void search() {
    if (!offer(session.solve())) {
      return;
    }
    // Steps double from below, which keeps the totalizer small when the optimum is.
    for (int step = 0; isOpen(); step = Math.min(2 * step + 1, objective.total())) {
      if (reaches == null) {
        reaches = Cardinality.reaching(session.constraints(), objective);
      }
      int bound = Math.min(lower + step, (lower + upper() - 1) / 2);
      if (!offer(session.solveAssuming(-reaches.applyAsInt(bound + 1)))) {
        raiseLowerBound(bound + 1);
      }
    }
  }
}
