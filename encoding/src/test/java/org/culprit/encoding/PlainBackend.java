package org.culprit.encoding;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.culprit.spi.Backend;
import org.culprit.spi.Capability;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.TimeoutException;

/**
 * A backend with no capabilities, unless plain.cores gives it those of the usual one. The setting
 * plain.fault makes it misbehave.
 */
public final class PlainBackend implements Backend {
  /** How many calls this thread may still make before plain.fault=interrupt strikes. */
  static final ThreadLocal<AtomicInteger> CALLS_LEFT = ThreadLocal.withInitial(AtomicInteger::new);

  @Override
  public String name() {
    return "plain";
  }

  @Override
  public String description() {
    return "clauses, once";
  }

  @Override
  public Set<Capability> capabilities(Function<String, Optional<String>> options) {
    return options.apply("plain.cores").isPresent()
        ? Set.of(Capability.INCREMENTAL, Capability.ASSUMPTIONS, Capability.CORES)
        : Set.of();
  }

  @Override
  public Solver open(SolverContext context) {
    boolean assumes = context.option("plain.cores").isPresent();
    String fault = context.option("plain.fault").orElse("");
    ISolver solver = SolverFactory.newDefault();
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    return new Solver() {
      boolean consistent = true;
      int[] assumed = {};

      @Override
      public void ensureVariables(int count) {
        IntStream.rangeClosed(1, count).forEach(solver::registerLiteral);
      }

      @Override
      public void addClause(int[] literals) {
        try {
          solver.addClause(new VecInt(literals));
        } catch (ContradictionException e) {
          consistent = false;
        }
      }

      @Override
      public boolean solve(int[] assumptions) {
        if (fault.equals("throw") || (assumptions.length > 0 && !assumes)) {
          throw new IllegalStateException("boom");
        }
        if (fault.equals("interrupt") && CALLS_LEFT.get().getAndDecrement() <= 0) {
          Thread.currentThread().interrupt();
          return false;
        }
        try {
          assumed = assumptions;
          return consistent && solver.isSatisfiable(new VecInt(assumptions), true);
        } catch (TimeoutException e) {
          throw new IllegalStateException(e);
        }
      }

      @Override
      public int[] core() {
        IVecInt core = consistent ? solver.unsatExplanation() : VecInt.EMPTY;
        return core == null ? assumed : IntStream.range(0, core.size()).map(core::get).toArray();
      }

      @Override
      public boolean value(int variable) {
        return solver.model(variable) != fault.equals("lie");
      }
    };
  }
}
