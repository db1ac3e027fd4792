package org.culprit.backend.logicng;

import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;
import org.logicng.solvers.sat.MiniSat2Solver;

/** Offers LogicNG's MiniSat. */
public final class MiniSatBackend extends LogicNgBackend {
  /** Called by ServiceLoader. */
  public MiniSatBackend() {
    super("logicng", "LogicNG's MiniSat 2.2");
  }

  @Override
  public Solver open(SolverContext context) {
    return new LogicNgSolver(context, new MiniSat2Solver(config()));
  }
}
