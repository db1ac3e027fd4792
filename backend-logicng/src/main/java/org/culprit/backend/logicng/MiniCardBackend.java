package org.culprit.backend.logicng;

import org.culprit.spi.Capability;
import org.culprit.spi.DeadlineWatch;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;
import org.logicng.solvers.datastructures.MSClause;
import org.logicng.solvers.sat.MiniCard;

/** Offers LogicNG's MiniCard. */
public final class MiniCardBackend extends LogicNgBackend {
  /** Called by ServiceLoader. */
  public MiniCardBackend() {
    super(
        "logicng-minicard",
        "LogicNG's MiniCard, with native cardinality constraints",
        Capability.CARDINALITY);
  }

  @Override
  public Solver open(SolverContext context) {
    DeadlineWatch watch = new DeadlineWatch(context);
    return new LogicNgSolver(
        watch,
        new MiniCard(config()) {
          @Override
          protected void uncheckedEnqueue(int literal, MSClause reason) {
            watch.step();
            super.uncheckedEnqueue(literal, reason);
          }
        });
  }
}
