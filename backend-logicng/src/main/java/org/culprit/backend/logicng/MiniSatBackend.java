package org.culprit.backend.logicng;

import org.culprit.spi.DeadlineWatch;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;
import org.logicng.solvers.datastructures.MSClause;
import org.logicng.solvers.sat.MiniSat2Solver;

/** Offers LogicNG's MiniSat. */
public final class MiniSatBackend extends LogicNgBackend {
  /** Called by ServiceLoader. */
  public MiniSatBackend() {
    super("logicng", "LogicNG's MiniSat 2.2");
  }

  @Override
  public Solver open(SolverContext context) {
    DeadlineWatch watch = new DeadlineWatch(context);
    return new LogicNgSolver(
        watch,
        new MiniSat2Solver(config()) {
          @Override
          protected void uncheckedEnqueue(int literal, MSClause reason) {
            watch.step();
            super.uncheckedEnqueue(literal, reason);
          }
        });
  }
}
