package org.culprit.internal.engine;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.culprit.Fraction;
import org.culprit.internal.circuit.Intervention;
import org.jspecify.annotations.Nullable;

/**
 * The search for a <em>plan</em>: an intervention, with nothing held, that makes an effect false.
 * The effect is that the goal is missed, so a plan is a but-for witness with a cost.
 *
 * @param moves what may change, by ascending node. None is empty.
 * @param unit what one unit of cost comes to
 */
public record AdviceQuery(CircuitQuery base, List<Moves> moves, Fraction unit) {
  public int[] nodes() {
    return moves.stream().mapToInt(Moves::node).toArray();
  }

  /** The moves of one of the {@link #nodes}. */
  public Moves of(int node) {
    return moves.get(Collections.binarySearch(Lists.transform(moves, Moves::node), node));
  }

  /** The same question with other moves. A variable for which there are none is left out. */
  public AdviceQuery with(Function<Moves, @Nullable Moves> change) {
    return new AdviceQuery(
        base,
        moves.stream().map(change).filter(one -> one != null && !one.isEmpty()).toList(),
        unit);
  }

  /** What a number of units comes to. */
  public Fraction amount(long units) {
    return unit.times(Fraction.of(units, 1));
  }

  /** The same question with every move free, whose cheapest plan is any plan. */
  public AdviceQuery free() {
    return with(one -> one.at(Moves.Price.FREE));
  }

  public long cost(Intervention plan) {
    return Arrays.stream(plan.nodes()).mapToLong(node -> of(node).cost(plan.valueOf(node))).sum();
  }

  /** Whether a plan reaches the goal, by evaluation that no time limit stops. */
  public boolean works(Intervention plan) {
    return !Replay.effectHolds(base, plan, Intervention.NONE);
  }
}
