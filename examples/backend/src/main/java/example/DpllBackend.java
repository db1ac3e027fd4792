package example;

import org.culprit.spi.Backend;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;

/** The least that a backend can be. */
public final class DpllBackend implements Backend {
  @Override
  public String name() {
    return "dpll";
  }

  @Override
  public String description() {
    return "a textbook DPLL solver";
  }

  @Override
  public Solver open(SolverContext context) {
    return new DpllSolver(context);
  }
}
