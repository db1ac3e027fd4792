package org.culprit.backend.external;

import java.util.Optional;
import java.util.function.Function;
import org.culprit.spi.Backend;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;

/** Offers any program that reads DIMACS CNF and answers in the SAT competition's format. */
public final class ExternalBackend implements Backend {
  @Override
  public String name() {
    return "external";
  }

  @Override
  public String description() {
    return "any DIMACS solver, given by solver-command";
  }

  @Override
  public void validate(Function<String, Optional<String>> options) {
    SolverCommand.from(options).requireProgram();
  }

  @Override
  public Solver open(SolverContext context) {
    return new ExternalSolver(context, SolverCommand.from(context::option));
  }
}
