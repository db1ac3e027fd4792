package org.culprit.backend.ipasir;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.culprit.InvalidInputException;
import org.culprit.encoding.exchange.Trial;
import org.culprit.spi.Backend;
import org.culprit.spi.Capability;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;

/**
 * Offers any solver that has IPASIR, the SAT competitions' interface for incremental solvers.
 * Neither JNA nor the solver is loaded until a library is asked for.
 */
public final class IpasirBackend implements Backend {
  static final String KEY = "solver-library";

  @Override
  public String name() {
    return "ipasir";
  }

  @Override
  public String description() {
    return "any incremental SAT solver with IPASIR, given by solver-library";
  }

  @Override
  public Optional<String> signature(Function<String, Optional<String>> options) {
    return options.apply(KEY).map(path -> SolverLibrary.at(path).signature());
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.INCREMENTAL, Capability.ASSUMPTIONS, Capability.CORES);
  }

  @Override
  public void validate(Function<String, Optional<String>> options) {
    String signature = library(options).signature();
    new Trial(this, options, KEY, signature, "It must implement IPASIR.").run();
  }

  @Override
  public Solver open(SolverContext context) {
    return new IpasirSolver(library(context::option), context);
  }

  private static SolverLibrary library(Function<String, Optional<String>> options) {
    return SolverLibrary.at(
        options
            .apply(KEY)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "the backend ipasir needs a solver's shared library.",
                        "Give one with Culprit.Builder.option(\"solver-library\", PATH), or the setting"
                            + " culprit.solver-library.")));
  }

  @Override
  public Optional<Set<String>> settings() {
    return Optional.of(Set.of(KEY));
  }
}
