package org.culprit.internal.bruteforce;

import java.util.Arrays;
import java.util.List;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.AdviceQuery;
import org.culprit.internal.engine.Advisor;
import org.culprit.internal.engine.Moves;

/** Advice by trying every plan that is cheaper than the best so far. */
public final class EveryPlan implements Advisor {
  @Override
  public void minimize(AdviceQuery query, List<int[]> earlier, Incumbent best) {
    extend(query, earlier, best, Intervention.NONE, 0);
  }

  private static void extend(
      AdviceQuery query, List<int[]> earlier, Incumbent best, Intervention plan, int first) {
    query.base().deadline().tick();
    if (query.cost(plan) >= best.cost()
        || earlier.stream().anyMatch(nodes -> Arrays.stream(nodes).allMatch(plan::sets))) {
      return;
    }
    if (query.works(plan)) {
      best.offer(plan);
      return;
    }
    for (int next = first; next < query.moves().size(); next++) {
      Moves moves = query.moves().get(next);
      for (long position = moves.lowest(); position <= moves.highest(); position++) {
        if (position != 0) {
          Intervention change =
              new Intervention(new int[] {moves.node()}, new long[] {moves.value(position)});
          extend(query, earlier, best, plan.and(change), next + 1);
        }
      }
    }
  }
}
