package org.culprit.encoding.exchange;

import com.google.common.primitives.Ints;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.culprit.InvalidInputException;
import org.culprit.SolverException;
import org.culprit.internal.circuit.SignedLiterals;
import org.culprit.spi.Backend;
import org.culprit.spi.Capability;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;

/**
 * Tries a solver that the user supplies on tiny problems whose answers are known. Most queries need
 * no solver, so one that cannot work would otherwise go unnoticed until the first hard query. A
 * solver that is only slow is not refused: the trial ends at the time limit for a query, or after a
 * few seconds.
 */
public final class Trial {
  private static final double PATIENCE_SECONDS = 5;
  private static final int[] NONE = {};

  private final Backend backend;
  private final Function<String, Optional<String>> options;
  private final String setting;
  private final String solverName;
  private final String remedy;
  private final long end;

  /**
   * Prepares a trial.
   *
   * @param setting the setting that names the solver, which an error blames
   * @param remedy a sentence that says what the solver has to do
   */
  public Trial(
      Backend backend,
      Function<String, Optional<String>> options,
      String setting,
      String solverName,
      String remedy) {
    this.backend = backend;
    this.options = options;
    this.setting = setting;
    this.solverName = solverName;
    this.remedy = remedy;
    double limit = options.apply("timeout").map(Double::valueOf).orElse(PATIENCE_SECONDS);
    end = System.nanoTime() + (long) (Math.min(limit, PATIENCE_SECONDS) * 1e9);
  }

  /**
   * Tries each ability that the backend claims.
   *
   * @throws InvalidInputException if the solver fails or answers wrongly
   */
  public void run() {
    Set<Capability> claimed = backend.capabilities(options);
    try {
      decide();
      if (claimed.contains(Capability.MINIMIZATION)) {
        minimize();
      }
      if (claimed.contains(Capability.WEIGHTS)) {
        minimizeWeights();
      }
      if (claimed.containsAll(
          Set.of(Capability.INCREMENTAL, Capability.ASSUMPTIONS, Capability.CORES))) {
        solveIncrementally();
      }
    } catch (SolverException e) {
      throw new InvalidInputException(String.valueOf(e.getMessage()), e).at(setting);
    } catch (CancellationException slow) {
      // Nothing is known against the solver, and each query has its own deadline.
    }
  }

  private void decide() {
    try (Solver solver = open(new int[][] {{1, 2}, {1, 3}, {-1, -2}, {2}})) {
      expect(solver.solve(NONE) && has(solver, -1, 2, 3), "missed the one solution of");
    }
    try (Solver solver = open(new int[][] {{1, 2}, {-1}, {-2, 3}, {-3}})) {
      expect(!solver.solve(NONE), "claimed to solve the contradiction in");
    }
  }

  private void minimize() {
    try (Solver solver = open(new int[][] {{1, 2}, {2, 3}})) {
      expect(
          solver.minimize(new int[] {1, 2, 3}) && has(solver, -1, 2, -3), "missed the optimum of");
    }
  }

  private void minimizeWeights() {
    try (Solver solver = open(new int[][] {{1, 2}, {2, 3}})) {
      expect(
          solver.minimize(new int[] {1, 2, 3}, new int[] {2, 6, 3}) && has(solver, 1, -2, 3),
          "ignored the weights of");
    }
  }

  private void solveIncrementally() {
    try (Solver solver = open(new int[][] {{1, 2}, {-2, 3}})) {
      expect(!solver.solve(new int[] {-1, -3}), "ignored the assumptions of");
      int[] core = solver.core();
      expect(Ints.contains(core, -1) && Ints.contains(core, -3), "named the wrong assumptions of");
      solver.addClause(new int[] {-1});
      expect(solver.solve(NONE) && has(solver, -1, 2, 3), "failed on the second call of");
    }
  }

  private Solver open(int[][] clauses) {
    Solver solver = backend.open(new Patience());
    solver.ensureVariables(3);
    for (int[] clause : clauses) {
      solver.addClause(clause);
    }
    return solver;
  }

  private static boolean has(Solver solver, int... literals) {
    return Ints.asList(literals).stream()
        .allMatch(
            one -> solver.value(SignedLiterals.variable(one)) == SignedLiterals.isPositive(one));
  }

  private void expect(boolean right, String fault) {
    if (!right) {
      throw new InvalidInputException(
              "the solver " + solverName + " " + fault + " a trial problem.", remedy)
          .at(setting);
    }
  }

  private final class Patience implements SolverContext {
    @Override
    public void checkDeadline() {
      if (System.nanoTime() - end >= 0 || Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
    }

    @Override
    public Optional<Duration> remaining() {
      return Optional.of(Duration.ofNanos(Math.max(0, end - System.nanoTime())));
    }

    @Override
    public Optional<String> option(String key) {
      return options.apply(key);
    }
  }
}
