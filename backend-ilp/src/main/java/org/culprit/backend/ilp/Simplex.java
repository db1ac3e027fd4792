package org.culprit.backend.ilp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.culprit.spi.SolverContext;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.ConstraintType;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.type.keyvalue.EntryPair;
import org.ojalgo.type.keyvalue.EntryPair.KeyedPrimitive;

/**
 * One linear program in ojAlgo. A costly slack variable keeps it feasible, so that a node with no
 * solution shows as a high bound, which can be checked, and not as a state, which cannot.
 */
final class Simplex {
  private static final int SLACK_PENALTY = 64;

  // ojAlgo can cycle. After this many steps for each row and column, branching takes over.
  private static final int STEPS_PER_LINE = 20;

  private final List<Inequality> rows;
  private final int[] weights;
  private final int infeasibleCost;
  private final int[] variables;
  private final double[] multipliers;
  private final double[] values;

  Simplex(List<Inequality> rows, int[] weights, int infeasibleCost) {
    this.rows = rows;
    this.weights = weights;
    this.infeasibleCost = infeasibleCost;
    BitSet used = new BitSet();
    rows.forEach(row -> Arrays.stream(row.literals()).map(Math::abs).forEach(used::set));
    variables = used.stream().toArray();
    multipliers = new double[rows.size()];
    values = new double[variables.length];
  }

  /** The size of the tableau. */
  long cells() {
    return (long) rows.size() * (rows.size() + variables.length);
  }

  private int column(int literal) {
    return Arrays.binarySearch(variables, Math.abs(literal));
  }

  /** Returns false if ojAlgo found no optimum. It heeds an interrupt by itself. */
  boolean solve(SolverContext context) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    for (int variable : variables) {
      model.addVariable().lower(0).upper(1).weight(weights[variable]);
    }
    Variable slack = model.addVariable().lower(0).weight((long) SLACK_PENALTY * infeasibleCost);
    for (int index = 0; index < rows.size(); index++) {
      Expression row = model.addExpression(Integer.toString(index)).set(slack, 1);
      int right = rows.get(index).bound();
      for (int literal : rows.get(index).literals()) {
        row.set(column(literal), Integer.signum(literal));
        right -= literal < 0 ? 1 : 0;
      }
      row.lower(right);
      context.checkDeadline();
    }
    model.options.iterations_abort = STEPS_PER_LINE * (rows.size() + variables.length);
    context.remaining().ifPresent(left -> model.options.time_abort = left.toMillis() + 1);
    // Not model.minimise(), whose presolver is slow and cannot be stopped.
    Optimisation.Result result = LinearSolver.newSolver(model).solve();
    context.checkDeadline();
    if (!result.getState().isOptimal()) {
      return false;
    }
    Arrays.setAll(values, i -> clamp(result.doubleValue(i), 1));
    for (KeyedPrimitive<EntryPair<ModelEntity<?>, ConstraintType>> multiplier :
        result.getMatchedMultipliers()) {
      if (multiplier.getKey().getKey() instanceof Expression row) {
        multipliers[Integer.parseInt(row.getName())] =
            clamp(Math.abs(multiplier.doubleValue()), Integer.MAX_VALUE);
      }
    }
    return true;
  }

  private static double clamp(double value, double most) {
    return value > 0 ? Math.min(value, most) : 0;
  }

  void copyPoint(double[] point) {
    for (int i = 0; i < variables.length; i++) {
      point[variables[i]] = values[i];
    }
  }

  /** By weak duality, the least that meeting the rows adds to the cheapest point's cost. */
  double certifiedGain() {
    double[] reduced = new double[variables.length];
    double gain = 0;
    double magnitude = 0;
    for (int index = 0; index < rows.size(); index++) {
      Inequality row = rows.get(index);
      double multiplier = multipliers[index];
      gain += multiplier * row.bound();
      magnitude += multiplier * row.literals().length;
      for (int literal : row.literals()) {
        reduced[column(literal)] -= multiplier * Integer.signum(literal);
        gain -= literal < 0 ? multiplier : 0;
      }
    }
    for (int i = 0; i < variables.length; i++) {
      int weight = weights[variables[i]];
      gain += Math.min(0, weight + reduced[i]) - Math.min(0, weight);
    }
    // Far more than the rounding error of these sums.
    return gain - 1e-9 * magnitude;
  }
}
