package org.culprit.encoding.solve;

import java.util.function.Supplier;
import org.culprit.encoding.constraint.Assignment;
import org.jspecify.annotations.Nullable;

/**
 * Decides "is there a choice such that, for every challenge, ..." with a solver that knows only "is
 * there" (counterexample-guided refinement, as in Janota et al. 2012). The solver proposes a choice
 * that survives the challenges seen so far. A refuter looks for a challenge that beats it, and adds
 * a copy of the model under that challenge to the constraints.
 *
 * <p>A good choice survives every challenge, so no copy rules one out. If the solver finds nothing,
 * there is none; and a cheapest proposal that the refuter cannot beat is a cheapest good choice.
 */
public final class RefinementLoop {
  /** The second player. */
  public interface Refuter {
    /** Returns false if the proposal is good, and otherwise adds constraints that it breaks. */
    boolean refutes(Assignment proposal);
  }

  private final SolverSession proposer;
  private final Refuter refuter;

  /** The refuter adds to the proposer's constraints. */
  public RefinementLoop(SolverSession proposer, Refuter refuter) {
    this.proposer = proposer;
    this.refuter = refuter;
  }

  /** A good choice, or null if there is none. */
  public @Nullable Assignment solve() {
    return refine(proposer::solve);
  }

  /** A cheapest good choice, or null if none costs {@code limit} or less. */
  public @Nullable Assignment minimize(Minimizer minimizer, int limit) {
    return refine(() -> minimizer.minimize(limit, unverified -> {}));
  }

  private @Nullable Assignment refine(Supplier<@Nullable Assignment> propose) {
    while (true) {
      Assignment proposal = propose.get();
      if (proposal == null || !refuter.refutes(proposal)) {
        return proposal;
      }
    }
  }
}
