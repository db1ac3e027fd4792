package org.culprit.internal.engine;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.culprit.internal.circuit.Counterfactual;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.World;

/**
 * When many events share the responsibility, a reader wants to know where their effects meet. This
 * walks back from the effect through the gates that a cause changes, and keeps each gate whose
 * change alone prevents the effect. Every gate found is thus decisive, by evaluation, but others
 * may be too.
 */
public final class DecisiveGates {
  // Each try evaluates what lies between the gate and the effect.
  private static final int MOST_TRIES = 24;

  private DecisiveGates() {}

  /**
   * The gates, those nearest to the cause first.
   *
   * @param witness the cause's setting and contingency together
   * @param gatesIn the gates that a gate's equation reads
   */
  public static List<Integer> after(
      Intervention witness,
      World actual,
      Formula effect,
      List<Integer> start,
      IntFunction<List<Integer>> gatesIn) {
    Function<Intervention, Counterfactual> under =
        change ->
            new Counterfactual(
                actual, effect.lastVariable(), change, Intervention.NONE, Deadline.never());
    Counterfactual other = under.apply(witness);
    List<Integer> decisive = new ArrayList<>();
    Set<Integer> seen = new HashSet<>(start);
    Deque<Integer> waiting = new ArrayDeque<>(start);
    for (int tries = 0; tries < MOST_TRIES && !waiting.isEmpty(); ) {
      int gate = waiting.remove();
      if (other.value(gate) == actual.value(gate)) {
        continue;
      }
      tries++;
      if (!effect.holds(under.apply(Intervention.of(new int[] {gate}, other::value))::value)) {
        decisive.add(gate);
        gatesIn.apply(gate).stream().filter(seen::add).forEach(waiting::add);
      }
    }
    return Lists.reverse(decisive);
  }
}
