package org.culprit.backend.ilp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.culprit.spi.DeadlineWatch;
import org.culprit.spi.SolverContext;

/**
 * The linear relaxation at a node. The simplex result is never believed as it stands: the bound is
 * worked out again from its multipliers, and any non-negative multipliers give a valid bound. So a
 * numerical failure can cost time but cannot cut off a solution.
 */
final class LinearRelaxation {
  static final double TOLERANCE = 1e-6;

  // Rows join a large relaxation as they are violated. The cap keeps each simplex step short.
  private static final int ROWS_AT_ONCE = 300;
  private static final int MOST_ROWS = 900;
  private static final int MOST_CELLS = 2_000_000;
  private static final int MOST_ROUNDS = 12;

  private final List<Inequality> rows;
  private final SolverContext context;
  private final DeadlineWatch watch;
  private final int[] objective;
  private final int total;
  private final int[] weights;
  private final double[] point;
  private int bound;

  LinearRelaxation(
      int variableCount,
      List<Inequality> rows,
      int[] objective,
      int[] costs,
      SolverContext context) {
    this.rows = rows;
    this.objective = objective;
    this.context = context;
    watch = new DeadlineWatch(context);
    weights = new int[variableCount + 1];
    point = new double[variableCount + 1];
    for (int i = 0; i < objective.length; i++) {
      weights[Math.abs(objective[i])] = Integer.signum(objective[i]) * costs[i];
    }
    total = Arrays.stream(costs).sum();
  }

  /** No solution below the node costs less. */
  int bound() {
    return bound;
  }

  /** The relaxed optimum, by variable. */
  double[] point() {
    return point;
  }

  int cost(double[] whole) {
    return Arrays.stream(objective)
        .filter(literal -> (whole[Math.abs(literal)] == 1) == (literal > 0))
        .map(literal -> Math.abs(weights[Math.abs(literal)]))
        .sum();
  }

  /** Solves, or stops early once the bound reaches the cutoff. */
  void solve(Domains domains, int cutoff) {
    for (int variable = 1; variable < point.length; variable++) {
      boolean one = domains.isFree(variable) ? weights[variable] < 0 : domains.isTrue(variable);
      point[variable] = one ? 1 : 0;
    }
    int cheapest = cost(point);
    bound = cheapest;
    List<Inequality> waiting = residual(domains);
    List<Inequality> active = new ArrayList<>();
    for (int round = 0; round < MOST_ROUNDS && bound < cutoff; round++) {
      if (!activate(waiting, active)) {
        return;
      }
      Simplex simplex = new Simplex(active, weights, total + 1);
      if (active.size() > MOST_ROWS || simplex.cells() > MOST_CELLS || !simplex.solve(context)) {
        return;
      }
      simplex.copyPoint(point);
      // The error of a sum in doubles grows with its terms.
      double gain = Math.ceil(simplex.certifiedGain() - TOLERANCE * Math.max(1, total / 1000.0));
      bound = Math.max(bound, cheapest + (int) Math.min(gain, cutoff));
    }
  }

  /** The rows not yet met, over their free literals. */
  private List<Inequality> residual(Domains domains) {
    List<Inequality> residual = new ArrayList<>();
    for (Inequality row : rows) {
      watch.step();
      int missing = row.bound();
      for (int literal : row.literals()) {
        missing -= domains.isTrue(literal) ? 1 : 0;
      }
      if (missing > 0) {
        residual.add(
            new Inequality(
                missing, Arrays.stream(row.literals()).filter(domains::isFree).toArray()));
      }
    }
    return residual;
  }

  /** Moves rows into the relaxation, and returns false if the point violates none. */
  private boolean activate(List<Inequality> waiting, List<Inequality> active) {
    Predicate<Inequality> violated =
        row -> {
          watch.step();
          return row.shortfall(point) > TOLERANCE;
        };
    if (waiting.stream().noneMatch(violated)) {
      return false;
    }
    boolean all = waiting.size() <= ROWS_AT_ONCE;
    int limit = active.size() + ROWS_AT_ONCE;
    waiting.removeIf(
        row -> active.size() < limit && (all || violated.test(row)) && active.add(row));
    return true;
  }
}
