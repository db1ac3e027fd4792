package org.culprit.backend.cpsat;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolveWrapper;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.culprit.SolverException;
import org.culprit.spi.SolverContext;

/**
 * One native search. Native code sees neither a deadline nor an interrupt, so it runs on a thread
 * of its own while the query's thread watches for both, and stops it. The thread never outlives the
 * call.
 */
final class NativeSearch {
  private static final long POLL_MILLIS = 5;

  // Taking a problem in cannot be stopped, and lasts at least this long for each constraint.
  private static final Duration LOADING = Duration.ofNanos(500);

  private static final SatParameters PARAMETERS =
      SatParameters.newBuilder()
          // One worker finds the same assignment on every run.
          .setNumWorkers(1)
          // Contingencies are small, so cores prove an optimum sooner than a linear relaxation.
          .setOptimizeWithCore(true)
          .setLinearizationLevel(0)
          // The search for symmetries cannot be stopped, and would overrun a deadline.
          .setSymmetryLevel(0)
          // The presolve of 9.15 can lose solutions (google/or-tools, reports 5274 and 5293), and
          // nothing can check "infeasible" or an optimum.
          .setCpModelPresolve(false)
          // Ctrl-C belongs to the program that embeds the solver.
          .setCatchSigintSignal(false)
          .build();

  private NativeSearch() {}

  /** Solves a model that states so many of Culprit's constraints. */
  static CpSolverResponse run(CpModelProto model, int constraints, SolverContext context) {
    context.checkDeadline();
    // A search with no time to load could answer nothing, and would only make the query late.
    Duration loading = LOADING.multipliedBy(constraints);
    while (context.remaining().filter(left -> left.compareTo(loading) < 0).isPresent()) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
      context.checkDeadline();
    }
    SolveWrapper solver = new SolveWrapper();
    solver.setParameters(PARAMETERS);
    FutureTask<CpSolverResponse> search = new FutureTask<>(() -> solver.solve(model));
    Thread thread = new Thread(search, "culprit-cpsat");
    thread.start();
    try {
      while (true) {
        try {
          return requireNonNull(
              Uninterruptibles.getUninterruptibly(search, POLL_MILLIS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException stillSearching) {
          context.checkDeadline();
        }
      }
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new SolverException("CP-SAT failed: " + e.getCause(), e);
    } finally {
      solver.stopSearch();
      Uninterruptibles.joinUninterruptibly(thread);
      solver.delete();
    }
  }
}
