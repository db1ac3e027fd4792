package org.culprit.backend.logicng;

import org.culprit.SolverException;
import org.culprit.spi.DeadlineWatch;
import org.culprit.spi.Solver;
import org.logicng.collections.LNGIntVector;
import org.logicng.datastructures.Tristate;
import org.logicng.solvers.sat.MiniCard;
import org.logicng.solvers.sat.MiniSatStyleSolver;

/**
 * Feeds integer clauses to a LogicNG solver core, bypassing the formula factory. The core must step
 * the watch as it assigns variables: LogicNG's own handler hears only of conflicts, which can be
 * seconds apart.
 */
final class LogicNgSolver implements Solver {
  private final DeadlineWatch watch;
  private final MiniSatStyleSolver solver;

  LogicNgSolver(DeadlineWatch watch, MiniSatStyleSolver solver) {
    this.watch = watch;
    this.solver = solver;
    // Variable 0 is spare. It aligns the numbering, and Glucose needs a slot more than its levels.
    solver.newVar(true, false);
  }

  @Override
  public void ensureVariables(int count) {
    while (solver.nVars() <= count) {
      solver.newVar(true, true);
      watch.step();
    }
  }

  private static LNGIntVector vector(int[] literals, boolean negate) {
    LNGIntVector vector = new LNGIntVector(Math.max(1, literals.length));
    for (int literal : literals) {
      vector.push(MiniSatStyleSolver.mkLit(Math.abs(literal), (literal < 0) != negate));
    }
    return vector;
  }

  @Override
  public void addClause(int[] literals) {
    solver.addClause(vector(literals, false), null);
  }

  @Override
  public void addAtLeast(int bound, int[] literals) {
    ((MiniCard) solver).addAtMost(vector(literals, true), literals.length - bound);
  }

  @Override
  public boolean solve(int[] assumptions) {
    Tristate result = solver.solve(null, vector(assumptions, false));
    if (result == Tristate.UNDEF) {
      throw new SolverException("LogicNG stopped without an answer. Try another backend.");
    }
    return result == Tristate.TRUE;
  }

  @Override
  public boolean value(int variable) {
    return solver.model().get(variable);
  }

  @Override
  public int[] core() {
    LNGIntVector conflict = solver.conflict();
    int[] core = new int[conflict.size()];
    for (int i = 0; i < core.length; i++) {
      // The conflict is a clause, so it has the assumptions negated.
      int variable = MiniSatStyleSolver.var(conflict.get(i));
      core[i] = MiniSatStyleSolver.sign(conflict.get(i)) ? variable : -variable;
    }
    return core;
  }
}
