package org.culprit.internal.engine;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.culprit.internal.circuit.Box;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.World;

/**
 * A query about a context with unknowns. A <em>filling</em> is an {@link Intervention} that gives
 * each unknown a value.
 *
 * @param base the query in one filling, in which the effect need not hold
 * @param unknowns the exogenous nodes that are unknown, ascending
 * @param conditions what a filling must make true to be possible
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, compared or hashed.
public record OpenQuery(CircuitQuery base, int[] unknowns, List<Formula> conditions) {
  /** The model. */
  public Circuit circuit() {
    return base.circuit();
  }

  /** The same query with other conditions. */
  public OpenQuery where(List<Formula> others) {
    return new OpenQuery(base, unknowns, others);
  }

  /** Every filling. */
  public Box all() {
    return Box.whole(circuit(), unknowns);
  }

  /** The query in a filling. */
  public CircuitQuery in(Intervention filling) {
    base.deadline().check();
    World world =
        circuit()
            .evaluate(
                node -> filling.sets(node) ? filling.valueOf(node) : base.actual().value(node));
    return new CircuitQuery(world, base.effect(), base.definition(), base.deadline(), base.meter());
  }

  /** Whether a world meets the conditions. */
  public boolean allows(IntToLongFunction world) {
    return conditions.stream().allMatch(condition -> condition.holds(world));
  }

  /** The nodes that the conditions depend on. */
  public BitSet cone() {
    BitSet cone = new BitSet();
    conditions.forEach(condition -> cone.or(condition.cone(circuit())));
    return cone;
  }
}
