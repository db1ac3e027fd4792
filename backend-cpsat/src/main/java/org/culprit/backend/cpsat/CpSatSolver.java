package org.culprit.backend.cpsat;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import java.util.Arrays;
import org.culprit.SolverException;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;

/**
 * States the problem as CP-SAT's message. There, variables count from 0, the negation of {@code v}
 * is {@code -v - 1}, and a sum takes variables only, so a negative literal enters as {@code 1 - v}.
 */
final class CpSatSolver implements Solver {
  private static final IntegerVariableProto BOOLEAN =
      IntegerVariableProto.newBuilder().addDomain(0).addDomain(1).build();

  private final SolverContext context;
  private final CpModelProto.Builder model = CpModelProto.newBuilder();
  private final Implications implications = new Implications();
  private int constraints;
  private CpSolverResponse response = CpSolverResponse.getDefaultInstance();

  CpSatSolver(SolverContext context) {
    this.context = context;
  }

  @Override
  public void ensureVariables(int count) {
    for (int i = model.getVariablesCount(); i < count; i++) {
      model.addVariables(BOOLEAN);
    }
  }

  @Override
  public void addClause(int[] literals) {
    constraints++;
    if (literals.length == 2) {
      implications.add(translate(literals[0]), translate(literals[1]));
      return;
    }
    BoolArgumentProto.Builder clause = BoolArgumentProto.newBuilder();
    for (int literal : literals) {
      clause.addLiterals(translate(literal));
    }
    model.addConstraints(ConstraintProto.newBuilder().setBoolOr(clause));
  }

  private static int translate(int literal) {
    return literal > 0 ? literal - 1 : literal;
  }

  @Override
  public void addAtLeast(int bound, int[] literals) {
    constraints++;
    LinearConstraintProto.Builder sum = LinearConstraintProto.newBuilder();
    int negative = 0;
    for (int literal : literals) {
      sum.addVars(Math.abs(literal) - 1).addCoeffs(Integer.signum(literal));
      negative += literal < 0 ? 1 : 0;
    }
    sum.addDomain(bound - negative).addDomain(literals.length - negative);
    model.addConstraints(ConstraintProto.newBuilder().setLinear(sum));
  }

  @Override
  public boolean solve(int[] assumptions) {
    implications.addTo(model, context);
    response = NativeSearch.run(model.build(), constraints, context);
    return switch (response.getStatus()) {
      // Without an objective, too, a finished search is called optimal.
      case OPTIMAL -> true;
      case INFEASIBLE -> false;
      default ->
          throw new SolverException(
              "CP-SAT ended with the status "
                  + response.getStatus()
                  + ", which proves nothing. Try another backend. "
                  + response.getSolutionInfo());
    };
  }

  @Override
  public boolean minimize(int[] literals) {
    return minimize(literals, Arrays.stream(literals).map(literal -> 1).toArray());
  }

  @Override
  public boolean minimize(int[] literals, int[] weights) {
    if (literals.length > 0) {
      CpObjectiveProto.Builder objective = CpObjectiveProto.newBuilder();
      for (int i = 0; i < literals.length; i++) {
        objective
            .addVars(Math.abs(literals[i]) - 1)
            .addCoeffs(literals[i] > 0 ? weights[i] : -weights[i]);
      }
      model.setObjective(objective);
    }
    return solve(new int[0]);
  }

  @Override
  public boolean value(int variable) {
    return response.getSolution(variable - 1) == 1;
  }
}
