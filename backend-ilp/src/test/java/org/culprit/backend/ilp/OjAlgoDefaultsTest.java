package org.culprit.backend.ilp;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Set;
import org.culprit.kit.BackendContract;
import org.culprit.spi.Backend;
import org.culprit.spi.Capability;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.opentest4j.AssertionFailedError;

/** Shows that the contract's differential test catches ojAlgo's own integer solver. */
class OjAlgoDefaultsTest {
  @Test
  void differentialTestRejectsThem() {
    BackendContract contract =
        new BackendContract("ojalgo-defaults") {
          @Override
          protected Backend backend() {
            return new Defaults();
          }
        };
    assertThatThrownBy(contract::solverAgreesWithEnumeration)
        .isInstanceOf(AssertionFailedError.class)
        .hasMessageContaining("seed");
  }

  private static final class Defaults implements Backend {
    @Override
    public String name() {
      return "ojalgo-defaults";
    }

    @Override
    public String description() {
      return "ojAlgo as it comes";
    }

    @Override
    public Set<Capability> capabilities() {
      return Set.of(Capability.MINIMIZATION);
    }

    @Override
    public Solver open(SolverContext context) {
      return new DefaultSolver();
    }
  }

  private static final class DefaultSolver implements Solver {
    private final ExpressionsBasedModel model = new ExpressionsBasedModel();
    private Optimisation.Result result;

    @Override
    public void ensureVariables(int count) {
      while (model.countVariables() < count) {
        model.addVariable().binary();
      }
    }

    @Override
    public void addClause(int[] literals) {
      Expression row = model.addExpression();
      Arrays.stream(literals).forEach(l -> row.set(Math.abs(l) - 1, Integer.signum(l)));
      row.lower(1 - Arrays.stream(literals).filter(l -> l < 0).count());
    }

    @Override
    public boolean solve(int[] assumptions) {
      return minimize(new int[0]);
    }

    @Override
    public boolean minimize(int[] literals) {
      Arrays.stream(literals)
          .forEach(l -> model.getVariable(Math.abs(l) - 1).weight(Integer.signum(l)));
      result = model.minimise();
      return result.getState().isOptimal();
    }

    @Override
    public boolean value(int variable) {
      return result.doubleValue(variable - 1) > 0.5;
    }
  }
}
