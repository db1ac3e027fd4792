package org.culprit.internal.engine;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.culprit.internal.circuit.Box;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.World;

/**
 * A query about a context with unknowns. A <em>filling</em> is one way to fill the unknowns in: an
 * {@link Intervention} that gives each of them a value. It is <em>possible</em> if the conditions
 * hold in the world that it leads to.
 *
 * @param base the query in one filling, in which the effect need not hold
 * @param all the exogenous nodes that are unknown, each with the values that it may have
 * @param conditions what a filling must make true to be possible
 */
public record OpenQuery(CircuitQuery base, Box all, List<Formula> conditions) {
  /** The model. */
  public Circuit circuit() {
    return base.circuit();
  }

  /** The unknowns, ascending. */
  public int[] unknowns() {
    return all.nodes();
  }

  /** The same query with other conditions. */
  public OpenQuery where(List<Formula> others) {
    return new OpenQuery(base, all, others);
  }

  /** The same query over some of its fillings. */
  public OpenQuery within(Box part) {
    return new OpenQuery(base, part, conditions);
  }

  /** The same query with a deadline that comes no later than this. */
  public OpenQuery hurried(Duration limit) {
    Deadline sooner = Deadline.after(Math.min(limit.toNanos(), base.deadline().remainingNanos()));
    return new OpenQuery(
        new CircuitQuery(base.actual(), base.effect(), base.definition(), sooner, base.meter()),
        all,
        conditions);
  }

  /** The query in a filling. */
  public CircuitQuery in(Intervention filling) {
    base.deadline().check();
    return in(world(filling));
  }

  /** The query in a world. */
  public CircuitQuery in(World world) {
    return base.in(world);
  }

  /** The world that a filling leads to. */
  public World world(Intervention filling) {
    return base.actual().filled(filling);
  }

  /** Whether a world meets the conditions. */
  public boolean allows(IntToLongFunction world) {
    for (Formula condition : conditions) {
      if (!condition.holds(world)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a filling is possible. */
  public boolean allows(Intervention filling) {
    return allows(in(filling).actual()::value);
  }

  /** The nodes that the conditions depend on. */
  public BitSet cone() {
    BitSet cone = new BitSet();
    conditions.forEach(condition -> cone.or(condition.cone(circuit())));
    return cone;
  }
}
