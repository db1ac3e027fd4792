package org.culprit.encoding.solve;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.culprit.encoding.constraint.Assignment;
import org.culprit.encoding.constraint.Constraints;
import org.culprit.encoding.constraint.Objective;
import org.jspecify.annotations.Nullable;

/**
 * Finds assignments that cost least by an objective. Constraints may be added between calls; since
 * that can only raise the optimum, what a call has proved serves the next.
 */
public abstract class Minimizer {
  final SolverSession session;
  final Objective objective;

  /** No assignment costs less. */
  int lower;

  /** The sum of the shares of the cores so far. */
  int accounted;

  /** Whether the session is of no more use after this search. */
  boolean isLast;

  private @Nullable Assignment best;
  private int upper;
  private Consumer<Assignment> listener = found -> {};
  private IntConsumer boundListener = bound -> {};

  Minimizer(SolverSession session, Objective objective) {
    this.session = session;
    this.objective = objective;
  }

  /** Declares that no assignment costs less than this. */
  public final void raiseLowerBound(int cost) {
    if (cost > lower) {
      lower = cost;
      boundListener.accept(cost);
    }
  }

  /** From now on, tells a listener of each higher lower bound, for when time runs out. */
  public final void reportLowerBounds(IntConsumer listener) {
    boundListener = listener;
  }

  /**
   * Declares, before the first search, that one of some literals of the objective is true, which
   * accounts for {@code share} of the weight of each. The shares declared for a literal must not
   * add up to more than its weight.
   */
  public void addCore(int[] literals, int share) {
    session.constraints().clause(literals);
    raiseLowerBound(accounted += share);
  }

  /**
   * An optimal assignment, or null if none costs {@code limit} or less.
   *
   * @param improved hears of each better assignment within the limit, for when time runs out
   */
  public final @Nullable Assignment minimize(int limit, Consumer<Assignment> improved) {
    best = null;
    upper = Math.min(limit, objective.total()) + 1;
    listener = improved;
    if (isOpen()) {
      search();
    }
    return best;
  }

  /**
   * As {@link #minimize}, as the last use of the session. That leaves the search free to rule out
   * assignments for good as soon as it has a better one.
   */
  public final @Nullable Assignment minimizeLast(int limit, Consumer<Assignment> improved) {
    isLast = true;
    return minimize(limit, improved);
  }

  /**
   * Requires from now on that no assignment cost more than the optimum, which the caller knows.
   * This minimizer must be new, and is of no use afterwards.
   */
  public void confineTo(int optimum) {
    session
        .constraints()
        .atLeast(
            Constraints.TRUE,
            objective.total() - optimum,
            Constraints.negate(objective.repeated()));
  }

  /** Runs until the search is no longer open, or no assignment exists at all. */
  abstract void search();

  /** Whether a better assignment within the limit may exist. */
  final boolean isOpen() {
    return lower < upper;
  }

  /** Only assignments that cost less than this are of interest. */
  final int upper() {
    return upper;
  }

  /** Takes the result of a call, and returns whether it was an assignment. */
  final boolean offer(@Nullable Assignment found) {
    if (found != null && objective.cost(found::isTrue) < upper) {
      best = found;
      upper = objective.cost(found::isTrue);
      listener.accept(found);
    }
    return found != null;
  }
}
