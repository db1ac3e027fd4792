package org.culprit.backend.external;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.culprit.encoding.exchange.Trial;
import org.culprit.spi.Backend;
import org.culprit.spi.Capability;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;

/** Offers any program that reads and answers as in the SAT, MaxSAT or pseudo-Boolean contests. */
public final class ExternalBackend implements Backend {
  // Some milliseconds are usual. The wait only delays the report of a solver that really failed.
  private static final Duration SIGNAL_DELAY = Duration.ofSeconds(1);

  private final Map<SolverCommand, Program> programs = new ConcurrentHashMap<>();

  @Override
  public String name() {
    return "external";
  }

  @Override
  public String description() {
    return "any SAT, MaxSAT or pseudo-Boolean solver, given by solver-command";
  }

  @Override
  public Set<Capability> capabilities(Function<String, Optional<String>> options) {
    return SolverFormat.from(options).capabilities;
  }

  @Override
  public void validate(Function<String, Optional<String>> options) {
    SolverCommand.from(options).requireProgram();
    String remedy = "It must " + SolverFormat.from(options).duty + ".";
    new Trial(this, options, SolverCommand.KEY, program(options).name(), remedy).run();
  }

  @Override
  public Solver open(SolverContext context) {
    return new ExternalSolver(
        program(context::option), SolverFormat.from(context::option), context::checkDeadline);
  }

  private Program program(Function<String, Optional<String>> options) {
    return programs.computeIfAbsent(
        SolverCommand.from(options), command -> new Program(command, SIGNAL_DELAY));
  }

  @Override
  public Optional<Set<String>> settings() {
    return Optional.of(Set.of(SolverCommand.KEY, "solver-format"));
  }
}
