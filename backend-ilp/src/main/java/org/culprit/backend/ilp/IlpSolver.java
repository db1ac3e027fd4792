package org.culprit.backend.ilp;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first branch and bound over ojAlgo's linear relaxations.
 *
 * <p>ojAlgo's own integer solver is not used: it loses solutions with its default cuts, takes a
 * relaxation that failed for an infeasible one, cannot be stopped in its presolver, and leaves pool
 * threads behind.
 */
final class IlpSolver implements Solver {
  private final SolverContext context;
  private final List<Inequality> rows = new ArrayList<>();
  private int variableCount;
  private double @Nullable [] best;
  private int bestCost;

  IlpSolver(SolverContext context) {
    this.context = context;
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
    rows.add(new Inequality(bound, literals));
  }

  @Override
  public boolean solve(int[] assumptions) {
    return minimize(new int[0]);
  }

  @Override
  public boolean minimize(int[] objective) {
    return minimize(objective, Arrays.stream(objective).map(literal -> 1).toArray());
  }

  @Override
  public boolean minimize(int[] objective, int[] weights) {
    Domains domains = new Domains(variableCount, rows, context);
    LinearRelaxation relaxation =
        new LinearRelaxation(variableCount, rows, objective, weights, context);
    Deque<Branch> untried = new ArrayDeque<>();
    bestCost = Arrays.stream(weights).sum() + 1;
    boolean feasible = domains.propagateRoot();
    while (bestCost > 0) {
      context.checkDeadline();
      int literal = feasible ? explore(domains, relaxation) : 0;
      if (literal != 0) {
        untried.push(new Branch(domains.mark(), -literal));
        feasible = domains.fix(literal);
      } else if (untried.isEmpty()) {
        break;
      } else {
        Branch branch = untried.pop();
        domains.undoTo(branch.mark());
        feasible = domains.fix(branch.literal());
      }
    }
    return best != null;
  }

  private record Branch(int mark, int literal) {}

  /** Returns the literal to try first below this node, or 0 if nothing better lies there. */
  private int explore(Domains domains, LinearRelaxation relaxation) {
    relaxation.solve(domains, bestCost);
    if (relaxation.bound() >= bestCost) {
      return 0;
    }
    double[] point = relaxation.point();
    double[] rounded = Arrays.stream(point).map(Math::rint).toArray();
    Inequality broken =
        rows.stream().filter(row -> row.shortfall(rounded) > 0).findFirst().orElse(null);
    if (broken == null && relaxation.cost(rounded) < bestCost) {
      best = rounded;
      bestCost = relaxation.cost(rounded);
      if (relaxation.bound() >= bestCost) {
        return 0;
      }
    }
    return branch(domains, point, broken);
  }

  /** The most fractional variable, or else one that helps a broken row, or else any. */
  private int branch(Domains domains, double[] point, @Nullable Inequality broken) {
    int chosen = 0;
    double furthest = -1;
    for (int variable = 1; variable <= variableCount; variable++) {
      double distance = Math.abs(point[variable] - Math.rint(point[variable]));
      if (domains.isFree(variable) && distance > furthest) {
        furthest = distance;
        chosen = point[variable] >= 0.5 ? variable : -variable;
      }
    }
    if (broken == null || furthest > LinearRelaxation.TOLERANCE) {
      return chosen;
    }
    return Arrays.stream(broken.literals()).filter(domains::isFree).findFirst().orElse(chosen);
  }

  @Override
  public boolean value(int variable) {
    return requireNonNull(best)[variable] == 1;
  }
}
