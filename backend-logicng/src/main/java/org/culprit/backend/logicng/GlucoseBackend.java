package org.culprit.backend.logicng;

import org.culprit.spi.DeadlineWatch;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;
import org.logicng.solvers.datastructures.MSClause;
import org.logicng.solvers.sat.GlucoseConfig;
import org.logicng.solvers.sat.GlucoseSyrup;

/** Offers LogicNG's Glucose. */
public final class GlucoseBackend extends LogicNgBackend {
  /** Called by ServiceLoader. */
  public GlucoseBackend() {
    super("logicng-glucose", "LogicNG's Glucose");
  }

  @Override
  public Solver open(SolverContext context) {
    DeadlineWatch watch = new DeadlineWatch(context);
    return new LogicNgSolver(
        watch,
        new GlucoseSyrup(config(), GlucoseConfig.builder().build()) {
          @Override
          protected void uncheckedEnqueue(int literal, MSClause reason) {
            watch.step();
            super.uncheckedEnqueue(literal, reason);
          }
        });
  }
}
