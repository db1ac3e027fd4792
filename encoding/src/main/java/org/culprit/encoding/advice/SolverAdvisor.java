package org.culprit.encoding.advice;

import com.google.common.primitives.Ints;
import java.util.List;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.encoding.solve.Minimizer;
import org.culprit.encoding.solve.SolverSession;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.AdviceQuery;
import org.culprit.internal.engine.Advisor;

/**
 * Advice from a backend. With preprocessing, a model with numbers goes to {@link BranchAndBound}
 * first.
 */
public final class SolverAdvisor implements Advisor {
  private final ConfiguredBackend backend;

  public SolverAdvisor(ConfiguredBackend backend) {
    this.backend = backend;
  }

  @Override
  public void minimize(AdviceQuery whole, List<int[]> earlier, Incumbent best) {
    AdviceQuery query = backend.preprocess() ? UsefulMoves.of(whole) : whole;
    if (!backend.preprocess()
        || query.base().circuit().isBoolean()
        || !search(query, earlier, best)) {
      solve(query, earlier, best);
    }
  }

  private static boolean search(AdviceQuery query, List<int[]> earlier, Incumbent best) {
    // Any plan is quicker to find than the cheapest, and is worth having if time runs out.
    AdviceQuery free = query.free();
    Incumbent any = new Incumbent(free);
    if (!new BranchAndBound(new PlanSpace(free, earlier), query.base().deadline(), any).run()) {
      return false;
    }
    Intervention plan = any.plan();
    if (plan != null) {
      best.offer(plan);
    }
    return plan == null
        || best.atLeast() == best.cost()
        || new BranchAndBound(new PlanSpace(query, earlier), query.base().deadline(), best).run();
  }

  private void solve(AdviceQuery all, List<int[]> earlier, Incumbent best) {
    long budget = best.cost() - 1;
    AdviceQuery query =
        all.with(
            moves -> moves.between(moves.furthest(false, budget), moves.furthest(true, budget)));
    try (SolverSession session = backend.open(query.base())) {
      AdviceEncoding encoding = new AdviceEncoding(query, earlier, session.constraints());
      Minimizer minimizer = session.minimizer(encoding.objective());
      minimizer.raiseLowerBound(Ints.saturatedCast(best.atLeast()));
      minimizer.reportLowerBounds(best::raiseLowerBound);
      minimizer.minimizeLast(Ints.saturatedCast(budget), found -> best.offer(encoding.plan(found)));
    }
  }
}
