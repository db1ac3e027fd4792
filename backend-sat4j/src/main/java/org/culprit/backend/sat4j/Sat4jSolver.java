package org.culprit.backend.sat4j;

import java.util.Arrays;
import org.culprit.SolverException;
import org.culprit.spi.DeadlineWatch;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.minisat.core.LearnedConstraintsEvaluationType;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.TimeoutException;

/** One Sat4j instance. */
final class Sat4jSolver implements Solver {
  private final DeadlineWatch watch;
  private final ICDCL<?> solver = SolverFactory.newGlucose21();
  private int variables;
  private boolean contradictory;
  private int[] assumed = {};

  Sat4jSolver(SolverContext context) {
    watch = new DeadlineWatch(context);
    solver.setOrder(new WarmOrder(watch));
    solver.setLearnedConstraintsDeletionStrategy(
        new ForgettingSchedule(solver), LearnedConstraintsEvaluationType.LBD);
    // A limit in time would start a timer thread for every call.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
  }

  @Override
  public void ensureVariables(int count) {
    while (variables < count) {
      solver.registerLiteral(++variables);
      watch.step();
    }
  }

  @Override
  public void addClause(int[] literals) {
    if (contradictory) {
      return;
    }
    try {
      solver.addClause(new VecInt(literals));
    } catch (ContradictionException trivial) {
      contradictory = true;
    }
  }

  @Override
  public boolean solve(int[] assumptions) {
    assumed = assumptions;
    try {
      // With "global" set, Sat4j keeps one conflict counter and does not add one for each call.
      return !contradictory && solver.isSatisfiable(new VecInt(assumptions), true);
    } catch (TimeoutException e) {
      throw new SolverException("Sat4j gave up after 2^31 conflicts. Try another backend.", e);
    }
  }

  @Override
  public boolean value(int variable) {
    return solver.model(variable);
  }

  @Override
  public int[] core() {
    if (contradictory) {
      return new int[0];
    }
    IVecInt explanation = solver.unsatExplanation();
    return explanation == null ? assumed : Arrays.copyOf(explanation.toArray(), explanation.size());
  }
}
