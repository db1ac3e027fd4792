package org.culprit.backend.external;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.culprit.SolverException;
import org.culprit.encoding.constraint.Objective;
import org.culprit.encoding.exchange.ProblemWriter;
import org.culprit.encoding.exchange.Row;
import org.culprit.spi.Solver;

/**
 * Hands one problem to the program, and believes its answer only if the {@code s} line, the exit
 * status, the assignment and the cost all agree. Nothing later can check "unsatisfiable" or an
 * optimum, so anything doubtful is an error.
 */
final class ExternalSolver implements Solver {
  private static final int SATISFIABLE_STATUS = 10;
  private static final int UNSATISFIABLE_STATUS = 20;
  // An optimum, or with clasp any assignment after which the search was exhausted.
  private static final int EXHAUSTED_STATUS = 30;

  private final Program program;
  private final SolverFormat format;
  private final Runnable checkDeadline;
  private final List<Row> rows = new ArrayList<>();
  private int variableCount;
  private BitSet values = new BitSet();

  ExternalSolver(Program program, SolverFormat format, Runnable checkDeadline) {
    this.program = program;
    this.format = format;
    this.checkDeadline = checkDeadline;
  }

  @Override
  public void ensureVariables(int count) {
    variableCount = Math.max(variableCount, count);
  }

  @Override
  public void addClause(int[] literals) {
    addAtLeast(1, literals);
  }

  @Override
  public void addAtLeast(int bound, int[] literals) {
    rows.add(new Row(Row.ALWAYS, bound, literals));
  }

  @Override
  public boolean solve(int[] assumptions) {
    return minimize(new int[0]);
  }

  @Override
  public boolean minimize(int[] literals) {
    return minimize(Objective.counting(literals));
  }

  @Override
  public boolean minimize(int[] literals, int[] weights) {
    return minimize(new Objective(literals, weights));
  }

  private boolean minimize(Objective objective) {
    ProblemWriter problem = new ProblemWriter(variableCount, rows, objective);
    SolverOutput output = program.run(problem, format, checkDeadline);
    try {
      if (!isSatisfiable(output)) {
        return false;
      }
      values = ValueLines.read(output.valueLines(), problem.usedVariables(), variableCount);
      if (objective.size() > 0) {
        requireOptimum(output, objective.literals(), problem.cost(format.file, values));
      }
      return true;
    } catch (DoubtfulAnswer doubt) {
      program.ruleOutInterrupt(checkDeadline);
      throw new SolverException(
          "the solver "
              + program.name()
              + " "
              + doubt.getMessage()
              + " (exit status "
              + output.status()
              + ")"
              + (output.complaint().isEmpty() ? "" : ": " + output.complaint())
              + ". It must "
              + format.duty
              + "; solver-format chooses another format.",
          doubt);
    }
  }

  private static boolean isSatisfiable(SolverOutput output) throws DoubtfulAnswer {
    List<String> answers = output.answers();
    boolean satisfiable =
        output.says(SolverOutput.SATISFIABLE) || output.says(SolverOutput.OPTIMUM);
    if (!satisfiable && !output.says(SolverOutput.UNSATISFIABLE)) {
      throw new DoubtfulAnswer(answers.isEmpty() ? "printed no 's' line" : "answered " + answers);
    }
    List<Integer> normal =
        satisfiable
            ? List.of(0, SATISFIABLE_STATUS, EXHAUSTED_STATUS)
            : List.of(0, UNSATISFIABLE_STATUS);
    if (!normal.contains(output.status())) {
      throw new DoubtfulAnswer("answered " + answers.get(0) + " but did not end normally");
    }
    return satisfiable;
  }

  private void requireOptimum(SolverOutput output, int[] objective, int cost)
      throws DoubtfulAnswer {
    boolean free = Arrays.stream(objective).allMatch(one -> value(Math.abs(one)) != (one > 0));
    if (!free && !output.says(SolverOutput.OPTIMUM)) {
      throw new DoubtfulAnswer(
          "stopped before it proved an optimum, perhaps at a limit given in its command");
    }
    if (output.cost() != null && !output.cost().equals(String.valueOf(cost))) {
      throw new DoubtfulAnswer(
          "claimed the cost " + output.cost() + " for an assignment that costs " + cost);
    }
  }

  @Override
  public boolean value(int variable) {
    return values.get(variable);
  }
}
