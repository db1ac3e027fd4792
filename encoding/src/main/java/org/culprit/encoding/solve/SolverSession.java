package org.culprit.encoding.solve;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.culprit.InvalidInputException;
import org.culprit.SolverException;
import org.culprit.encoding.constraint.Assignment;
import org.culprit.encoding.constraint.Cardinality;
import org.culprit.encoding.constraint.Constraints;
import org.culprit.encoding.constraint.Objective;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.engine.Defects;
import org.culprit.internal.engine.Meter;
import org.culprit.spi.Capability;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;
import org.jspecify.annotations.Nullable;

/**
 * Constraints and the solver behind them. Callers may add constraints, assume literals and solve
 * again on any backend: what the solver lacks is made up for here.
 */
public final class SolverSession implements AutoCloseable {
  private static final int[] NONE = {};

  private final ConfiguredBackend backend;
  private final Deadline deadline;
  private final Meter meter;
  private final Constraints constraints;
  private @Nullable Solver solver;
  private boolean reusable;
  private int restated;
  private int loaded;
  private int countedVariables;

  SolverSession(ConfiguredBackend backend, Deadline deadline, Meter meter) {
    this.backend = backend;
    this.deadline = deadline;
    this.meter = meter;
    constraints = new Constraints(deadline);
  }

  /** The problem. What is added reaches the solver at the next call. */
  public Constraints constraints() {
    return constraints;
  }

  /** An assignment that meets the constraints, or null if there is none. */
  public @Nullable Assignment solve() {
    return solve(NONE);
  }

  /** As {@link #solve()}, with any literals or constants assumed for this call. */
  public @Nullable Assignment solveAssuming(int... literals) {
    Set<Integer> assumed = new LinkedHashSet<>(Ints.asList(literals));
    assumed.remove(Constraints.TRUE);
    boolean absurd =
        assumed.stream()
            .anyMatch(literal -> literal == Constraints.FALSE || assumed.contains(-literal));
    return absurd ? null : solve(Ints.toArray(assumed));
  }

  /** As {@link #solve()}, with literals of distinct variables assumed. */
  @Nullable Assignment solve(int[] assumptions) {
    boolean asUnits = assumptions.length > 0 && !can(Capability.ASSUMPTIONS);
    if (asUnits) {
      close();
    }
    Assignment found =
        call(
            solver -> {
              if (!asUnits) {
                return solver.solve(assumptions);
              }
              for (int literal : assumptions) {
                solver.addClause(new int[] {literal});
              }
              return solver.solve(NONE);
            });
    reusable &= !asUnits;
    if (found != null && found.count(assumptions) < assumptions.length) {
      throw wrong("an assignment that breaks an assumption");
    }
    return found;
  }

  /** Visits assignments that differ on the projection, until the visitor returns false. */
  public void enumerate(int[] projection, Predicate<Assignment> visitor) {
    for (Assignment found; (found = solve()) != null && visitor.test(found); ) {
      int[] different = new int[projection.length];
      for (int i = 0; i < different.length; i++) {
        different[i] = found.isTrue(projection[i]) ? -projection[i] : projection[i];
      }
      constraints.clause(different);
    }
  }

  /** The best way this backend has to make few of the literals true. None may negate another. */
  public Minimizer minimizer(int[] literals) {
    return minimizer(Objective.counting(literals));
  }

  /** The best way this backend has to minimise an objective. */
  public Minimizer minimizer(Objective objective) {
    if (can(Capability.MINIMIZATION) && (can(Capability.WEIGHTS) || !objective.isWeighted())) {
      return new NativeMinimizer(this, objective);
    }
    return can(Capability.CORES) && can(Capability.ASSUMPTIONS)
        ? new CoreGuidedMinimizer(this, objective)
        : new BisectingMinimizer(this, objective);
  }

  @Nullable Assignment minimizeNatively(Objective objective) {
    return call(
        solver ->
            objective.isWeighted()
                ? solver.minimize(objective.literals(), objective.weights())
                : solver.minimize(objective.literals()));
  }

  /** The refuted assumptions of the last call. */
  int[] core() {
    return guarded(requireNonNull(solver)::core);
  }

  private boolean can(Capability capability) {
    return backend.capabilities().contains(capability);
  }

  private boolean isNative(int index) {
    return constraints.bound(index) == 1
        || (can(Capability.CARDINALITY) && constraints.guard(index) == Constraints.TRUE);
  }

  private @Nullable Assignment call(Predicate<Solver> action) {
    deadline.check();
    if (constraints.variableCount() == 0) {
      // Everything was folded to constants that hold, so there is no problem to solve or to count.
      return new Assignment(0, variable -> false);
    }
    for (; restated < constraints.size(); restated++) {
      if (isNative(restated)) {
        meter.constraints++;
      } else if (can(Capability.CARDINALITY)) {
        Cardinality.addUnguarded(constraints, restated);
      } else {
        Cardinality.addAsClauses(constraints, restated);
      }
    }
    int variables = constraints.variableCount();
    meter.variables += variables - countedVariables;
    countedVariables = variables;
    meter.solverCalls++;
    Assignment found =
        guarded(
                () -> {
                  Solver ready = load();
                  return Optional.ofNullable(
                      action.test(ready) ? new Assignment(variables, ready::value) : null);
                })
            .orElse(null);
    if (found == null) {
      // Some solvers report a search that was cut short as unsatisfiable.
      deadline.check();
    } else if (!constraints.areMetBy(found)) {
      throw wrong("an assignment that breaks a constraint");
    }
    return found;
  }

  private Solver load() {
    if (solver == null || !reusable) {
      close();
      solver = backend.backend().open(new Budget());
      loaded = 0;
    }
    reusable = can(Capability.INCREMENTAL);
    Solver target = solver;
    target.ensureVariables(constraints.variableCount());
    for (; loaded < constraints.size(); loaded++) {
      deadline.tick();
      if (constraints.bound(loaded) == 1) {
        target.addClause(constraints.literals(loaded));
      } else if (isNative(loaded)) {
        target.addAtLeast(constraints.bound(loaded), constraints.literals(loaded));
      }
    }
    return target;
  }

  /** Times a call into the backend and turns its failures into one exception. */
  private <T> T guarded(Supplier<T> work) {
    long start = System.nanoTime();
    try {
      return work.get();
    } catch (Deadline.Stopped | SolverException | InvalidInputException understood) {
      throw understood;
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError failure) {
      deadline.check();
      throw new SolverException(
          "the backend "
              + backend.backend().name()
              + " failed: "
              + failure
              + ". Try another backend.",
          failure);
    } finally {
      meter.solvingNanos += System.nanoTime() - start;
    }
  }

  /** The failure to report when the backend has contradicted itself or the constraints. */
  public SolverException wrong(String what) {
    return Defects.of("the backend " + backend.backend().name() + " returned " + what);
  }

  @Override
  public void close() {
    Solver open = solver;
    solver = null;
    if (open != null) {
      try {
        open.close();
      } catch (RuntimeException failure) {
        throw new SolverException(
            "the backend " + backend.backend().name() + " failed to close: " + failure, failure);
      }
    }
  }

  private final class Budget implements SolverContext {
    @Override
    public void checkDeadline() {
      deadline.check();
    }

    @Override
    public Optional<Duration> remaining() {
      long nanos = deadline.remainingNanos();
      return nanos == Deadline.UNLIMITED ? Optional.empty() : Optional.of(Duration.ofNanos(nanos));
    }

    @Override
    public Optional<String> option(String key) {
      return backend.settings().options().apply(key);
    }
  }
}
