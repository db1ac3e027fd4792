package org.culprit.backend.external;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.culprit.InvalidInputException;
import org.culprit.SolverException;
import org.culprit.spi.Capability;
import org.culprit.spi.Solver;

/**
 * Tries a program on tiny problems whose answers are known. Most queries need no solver, so a
 * command that cannot work would otherwise go unnoticed until the first hard one. A program that is
 * only slow is not refused: the trial ends at the time limit for a query, or after a few seconds.
 */
final class Trial {
  private static final double PATIENCE_SECONDS = 5;

  private final Program program;
  private final SolverFormat format;
  private final long end;

  Trial(Program program, SolverFormat format, Function<String, Optional<String>> options) {
    this.program = program;
    this.format = format;
    double limit = options.apply("timeout").map(Double::valueOf).orElse(PATIENCE_SECONDS);
    end = System.nanoTime() + (long) (Math.min(limit, PATIENCE_SECONDS) * 1e9);
  }

  void run() {
    try {
      Solver possible = open(new int[] {1, 2}, new int[] {1, 3}, new int[] {-1, -2}, new int[] {2});
      expect(
          possible.solve(new int[0])
              && !possible.value(1)
              && possible.value(2)
              && possible.value(3),
          "missed the one solution of");
      Solver impossible = open(new int[] {1, 2}, new int[] {-1}, new int[] {-2, 3}, new int[] {-3});
      expect(!impossible.solve(new int[0]), "claimed to solve the contradiction in");
      if (format.capabilities.contains(Capability.MINIMIZATION)) {
        Solver cover = open(new int[] {1, 2}, new int[] {2, 3});
        expect(
            cover.minimize(new int[] {1, 2, 3})
                && !cover.value(1)
                && cover.value(2)
                && !cover.value(3),
            "missed the optimum of");
      }
    } catch (SolverException e) {
      throw new InvalidInputException("solver-command: " + e.getMessage(), e);
    } catch (CancellationException slow) {
      // Nothing is known against the program, and each query has its own deadline.
    }
  }

  private Solver open(int[]... clauses) {
    Solver solver = new ExternalSolver(program, format, this::checkDeadline);
    solver.ensureVariables(3);
    for (int[] clause : clauses) {
      solver.addClause(clause);
    }
    return solver;
  }

  private void checkDeadline() {
    if (System.nanoTime() - end > 0 || Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  private void expect(boolean right, String fault) {
    if (!right) {
      throw new SolverException(
          "the solver "
              + program.name()
              + " "
              + fault
              + " a trial problem. It must "
              + format.duty
              + ".");
    }
  }
}
