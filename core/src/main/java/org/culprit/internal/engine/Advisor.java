package org.culprit.internal.engine;

import java.util.List;
import org.culprit.internal.circuit.Intervention;
import org.jspecify.annotations.Nullable;

/** A strategy for finding cheapest plans. */
public interface Advisor {
  /**
   * Offers ever cheaper plans. On a normal return the best one is the cheapest, or there is none.
   *
   * @param earlier sets of ascending nodes, of none of which a plan may change all
   */
  void minimize(AdviceQuery query, List<int[]> earlier, Incumbent best);

  /** What a search has established so far, so that a time limit loses none of it. */
  final class Incumbent {
    private final AdviceQuery query;
    private @Nullable Intervention plan;
    private long cost = Long.MAX_VALUE;
    private long atLeast;

    public Incumbent(AdviceQuery query) {
      this.query = query;
    }

    /** Takes a plan that works, if it is cheaper than the best so far. */
    public void offer(Intervention found) {
      long itsCost = query.cost(found);
      if (itsCost < cost) {
        plan = found;
        cost = itsCost;
      }
    }

    /** Notes that no plan costs less than this. */
    public void raiseLowerBound(long bound) {
      atLeast = Math.max(atLeast, bound);
    }

    public @Nullable Intervention plan() {
      return plan;
    }

    /** The cost of the best plan, or the greatest long if there is none. */
    public long cost() {
      return cost;
    }

    public long atLeast() {
      return Math.min(atLeast, cost);
    }
  }
}
