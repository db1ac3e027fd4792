package org.culprit.backend.ilp;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.culprit.SolverException;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;

/** One 0/1 program, solved once. */
final class IlpSolver implements Solver {
  private static final long POLL_MILLIS = 10;
  private static final long GRACE_MILLIS = 200;

  // ojAlgo dives by recursion, one frame for each branching.
  private static final long STACK_BYTES = 64L << 20;

  private final SolverContext context;
  private final ExpressionsBasedModel model = new ExpressionsBasedModel();
  private Optimisation.@Nullable Result result;

  IlpSolver(SolverContext context, IntegerStrategy strategy) {
    this.context = context;
    model.options.integer(strategy);
    // ojAlgo takes a relaxation that ran out of time for an infeasible one, so it gets no limit.
    model.options.time_abort = Long.MAX_VALUE;
    model.options.time_suffice = Long.MAX_VALUE;
  }

  /** Gomory cuts make ojAlgo lose solutions. One worker makes it find the same one every time. */
  static IntegerStrategy withoutCuts() {
    return IntegerStrategy.newConfigurable()
        .withGMICutConfiguration(new IntegerStrategy.GMICutConfiguration().withFractionality(0.5))
        .withParallelism(() -> 1);
  }

  @Override
  public void ensureVariables(int count) {
    while (model.countVariables() < count) {
      context.checkDeadline();
      model.addVariable().binary();
    }
  }

  @Override
  public void addClause(int[] literals) {
    addAtLeast(1, literals);
  }

  @Override
  public void addAtLeast(int bound, int[] literals) {
    Expression row = model.addExpression();
    int negated = 0;
    for (int literal : literals) {
      row.set(model.getVariable(Math.abs(literal) - 1), Integer.signum(literal));
      negated += literal < 0 ? 1 : 0;
    }
    row.lower(bound - negated);
  }

  @Override
  public boolean solve(int[] assumptions) {
    return minimize(new int[0]);
  }

  @Override
  public boolean minimize(int[] literals) {
    for (int literal : literals) {
      model.getVariable(Math.abs(literal) - 1).weight(Integer.signum(literal));
    }
    if (model.countVariables() == 0) {
      return true;
    }
    result = search();
    context.checkDeadline();
    Optimisation.State state = result.getState();
    if (state != Optimisation.State.INFEASIBLE && !state.isOptimal()) {
      throw new SolverException("ojAlgo ended in the state " + state + ". Try another backend.");
    }
    return state.isOptimal();
  }

  /** An interrupt is the only way to stop ojAlgo, so it runs on a thread that can be given one. */
  private Optimisation.Result search() {
    FutureTask<Optimisation.Result> task = new FutureTask<>(model::minimise);
    Thread worker = new Thread(null, task, "culprit-ilp", STACK_BYTES);
    worker.setDaemon(true);
    worker.start();
    try {
      while (!task.isDone()) {
        context.checkDeadline();
        join(worker, POLL_MILLIS);
      }
      return task.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof OutOfMemoryError full) {
        throw full;
      }
      throw new SolverException("ojAlgo failed: " + e.getCause() + ". Try another backend.", e);
    } catch (InterruptedException e) {
      throw new AssertionError("a finished task does not wait", e);
    } finally {
      task.cancel(true);
      boolean interrupted = Thread.interrupted();
      join(worker, GRACE_MILLIS);
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static void join(Thread worker, long millis) {
    try {
      worker.join(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public boolean value(int variable) {
    return requireNonNull(result).doubleValue(variable - 1) > 0.5;
  }
}
