package org.culprit.backend.logicng;

import org.culprit.SolverException;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;
import org.logicng.collections.LNGIntVector;
import org.logicng.datastructures.Tristate;
import org.logicng.handlers.SATHandler;
import org.logicng.solvers.sat.MiniCard;
import org.logicng.solvers.sat.MiniSatStyleSolver;

/** Feeds integer clauses to a LogicNG solver core, bypassing the formula factory. */
final class LogicNgSolver implements Solver {
  private final SolverContext context;
  private final MiniSatStyleSolver solver;

  LogicNgSolver(SolverContext context, MiniSatStyleSolver solver) {
    this.context = context;
    this.solver = solver;
    // Variable 0 is spare. It aligns the numbering, and Glucose needs a slot more than its levels.
    solver.newVar(true, false);
  }

  @Override
  public void ensureVariables(int count) {
    while (solver.nVars() <= count) {
      if (solver.newVar(true, true) % 4096 == 0) {
        context.checkDeadline();
      }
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
    SATHandler watch =
        new SATHandler() {
          @Override
          public boolean detectedConflict() {
            context.checkDeadline();
            return true;
          }
        };
    Tristate result = solver.solve(watch, vector(assumptions, false));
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
