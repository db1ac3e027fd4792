package org.culprit.internal.query;

import java.util.Arrays;
import java.util.List;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.ValueSet;
import org.culprit.internal.engine.AdviceQuery;
import org.culprit.internal.engine.Advisor;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Defects;
import org.culprit.internal.engine.Moves;
import org.culprit.internal.engine.Prover;
import org.jspecify.annotations.Nullable;

/**
 * Asks a strategy for plans, and stands between it and the answer. Each plan is replayed on the
 * model, and then stripped of every change and every step of a number that it can do without.
 */
final class Planner {
  private final Prover prover;

  Planner(Prover prover) {
    this.prover = prover;
  }

  /**
   * Searches for the cheapest plan that changes all the nodes of none of the earlier ones.
   *
   * @return false if the search was stopped
   */
  boolean minimize(AdviceQuery query, List<int[]> earlier, Advisor.Incumbent best) {
    boolean complete =
        query
            .base()
            .deadline()
            .run(() -> prover.strategies().advisor().minimize(query, earlier, best));
    Intervention plan = best.plan();
    if (plan != null
        && (!query.works(plan)
            || !Arrays.stream(plan.nodes())
                .allMatch(node -> query.of(node).allows(plan.valueOf(node)))
            || earlier.stream().anyMatch(nodes -> Arrays.stream(nodes).allMatch(plan::sets)))) {
      throw Defects.of(prover.author() + " gave advice that is not allowed or does not work");
    }
    return complete;
  }

  /**
   * The cheapest plan, or null if there is none.
   *
   * @throws Deadline.Stopped when time is up
   */
  @Nullable Intervention cheapest(AdviceQuery query) {
    Advisor.Incumbent found = new Advisor.Incumbent(query);
    if (!minimize(query, List.of(), found)) {
      query.base().deadline().check();
    }
    return found.plan();
  }

  /** A plan without the changes that it can do without. No time limit stops this. */
  static Intervention withoutNeedless(AdviceQuery query, Intervention plan) {
    for (int node : plan.nodes()) {
      Intervention rest = plan.filter(other -> other != node);
      if (query.works(rest)) {
        return withoutNeedless(query, rest);
      }
    }
    return plan;
  }

  /**
   * A plan in which no change could be dropped and no number could be nearer.
   *
   * @throws Deadline.Stopped when time is up
   */
  Intervention tightened(AdviceQuery query, Intervention start) {
    Intervention plan = withoutNeedless(query, start);
    // Moving one number back can let another follow, so it takes a whole round without a move.
    for (int index = 0, settled = 0; settled < plan.size(); index++) {
      int node = plan.nodes()[index % plan.size()];
      long value = nearest(query, plan, node);
      settled = value == plan.valueOf(node) ? settled + 1 : 1;
      Intervention moved = withoutNeedless(query, plan.with(node, value));
      settled = moved.size() < plan.size() ? 0 : settled;
      plan = moved;
    }
    return plan;
  }

  /**
   * Asks, with the other changes built into the model, for any plan within ever shorter distances.
   */
  private long nearest(AdviceQuery query, Intervention plan, int node) {
    Circuit circuit = query.base().circuit();
    long best = plan.valueOf(node);
    if (!circuit.isNumber(node) || circuit.range(node).isSymbolic()) {
      return best;
    }
    CircuitQuery rest =
        query
            .base()
            .in(
                circuit
                    .fixing(plan.filter(other -> other != node))
                    .evaluate(query.base().actual()::value));
    Moves moves = query.of(node);
    boolean halving = false;
    for (long refuted = 0; refuted + 1 < Math.abs(best - moves.actual()); halving = !halving) {
      long far = Math.abs(best - moves.actual());
      long distance = halving ? refuted + (far - refuted) / 2 : far - 1;
      ValueSet range = circuit.range(node);
      Moves nearer =
          moves.between(
              moves.atLeast(moves.actual() - Math.min(distance, moves.actual() - range.low())),
              moves.atMost(moves.actual() + Math.min(distance, range.high() - moves.actual())));
      Intervention found =
          nearer == null
              ? null
              : cheapest(new AdviceQuery(rest, List.of(nearer), query.unit()).free());
      if (found == null) {
        refuted = distance;
      } else {
        best = found.valueOf(node);
      }
    }
    return best;
  }
}
