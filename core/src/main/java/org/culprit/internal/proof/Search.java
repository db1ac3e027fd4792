package org.culprit.internal.proof;

import com.google.common.math.LongMath;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.Operation;
import org.culprit.internal.circuit.ValueSet;
import org.culprit.internal.circuit.World;
import org.jspecify.annotations.Nullable;

/**
 * Looks for inputs of a {@link EquationCone} for which its guards hold and its target is not
 * allowed, by branch and prune. A case is closed if {@link Intervals} or a {@link Relaxation}
 * refutes it. Otherwise it is split: on a condition, then on the sign of a factor, then by halving
 * a variable. That can take exponential time, so the search has a {@link Budget}. An example is
 * always found by evaluating the circuit, so it is real.
 */
final class Search {
  // The steps that a search may take, and the further ones for each node.
  private static final long STEPS = 4_000_000;
  private static final long STEPS_PER_NODE = 400;
  private static final int SAMPLES = 48;

  private final Circuit circuit;
  private final int target;
  private final ValueSet allowed;
  private final int[] guards;
  private final Budget budget;
  private final Intervals intervals;
  // The nodes about which something is assumed.
  private final IntList roots = new IntList();
  private ValueSet bounds;
  private @Nullable World example;

  Search(Circuit circuit, int target, ValueSet allowed, int[] guards) {
    this.circuit = circuit;
    this.target = target;
    this.allowed = allowed;
    this.guards = guards;
    budget = new Budget(STEPS + STEPS_PER_NODE * circuit.size());
    intervals = new Intervals(circuit, budget);
    bounds = intervals.range(target);
  }

  /** A range that the target stays in wherever the guards hold. */
  ValueSet bounds() {
    return bounds;
  }

  /** Values for which the target is not allowed, if some have been found. */
  @Nullable World example() {
    return example;
  }

  /** Whether the bounds, with each guard and branch taken into account, prove the claim. */
  boolean proveByBounds() {
    for (int guard : guards) {
      roots.add(guard);
      if (!intervals.assume(guard, 1, 1)) {
        return true;
      }
    }
    roots.add(target);
    if (branchesFit(target, 0) || !intervals.refresh(roots)) {
      return true;
    }
    bounds = intervals.range(target);
    return fits(bounds);
  }

  private boolean fits(ValueSet values) {
    // The ends come first, because the size of a very wide range does not fit in a long.
    return allowed.contains(values.low())
        && allowed.contains(values.high())
        && allowed.containsAll(values);
  }

  /** A table's range forgets the gaps between many values, so its rows are looked at. */
  private boolean branchesFit(int node, int depth) {
    if (fits(circuit.range(node))) {
      return true;
    }
    int first = circuit.operandStart(node);
    return depth < Budget.DEEPEST
        && !circuit.isGate(node)
        && circuit.operation(node) == Operation.IF
        && branchesFit(circuit.operandNode(first + 1), depth + 1)
        && branchesFit(circuit.operandNode(first + 2), depth + 1);
  }

  /** Whether a search proves the claim. It follows {@link #proveByBounds}. */
  boolean proveByCases() {
    if (tryCorners()) {
      return false;
    }
    boolean proved =
        refute(target, allowed.high() + 1, Long.MAX_VALUE, 0)
            && refute(target, Long.MIN_VALUE, allowed.low() - 1, 0)
            && (allowed.isRange() || refute(target, allowed.low(), allowed.high(), 0));
    if (!proved && example == null) {
      trySamples();
    }
    return proved;
  }

  /** Whether no example has a node between two bounds. */
  private boolean refute(int node, long from, long to, int depth) {
    if (depth > Budget.DEEPEST || budget.isSpent()) {
      return false;
    }
    Intervals.Mark mark = intervals.mark();
    roots.add(node);
    boolean refuted =
        !intervals.assume(node, from, to)
            || !intervals.refresh(roots)
            || !intervals.refresh(roots)
            || fits(intervals.range(target))
            || split(depth);
    roots.pop();
    intervals.undo(mark);
    return refuted;
  }

  private boolean split(int depth) {
    if (tryCorners()) {
      return false;
    }
    Relaxation relaxation = new Relaxation(circuit, intervals, roots, budget);
    if (relaxation.refute()) {
      return true;
    }
    int node = relaxation.openTruth();
    long middle = 0;
    if (node == Relaxation.NONE && relaxation.unsignedFactor() != Relaxation.NONE) {
      node = relaxation.unsignedFactor();
      middle = -1;
    } else if (node == Relaxation.NONE) {
      node = widest(relaxation.liveInputs());
      if (node == Relaxation.NONE) {
        // Every input is fixed, and the corner that was tried is no example.
        return true;
      }
      middle = LongMath.mean(intervals.low(node), intervals.high(node));
    }
    return refute(node, Long.MIN_VALUE, middle, depth + 1)
        && refute(node, middle + 1, Long.MAX_VALUE, depth + 1);
  }

  /** The input that has been narrowed least, and a live one if any of those is still open. */
  private int widest(BitSet live) {
    int best = Relaxation.NONE;
    double bestShare = 0;
    for (int input = 0; input < circuit.inputCount(); input++) {
      ValueSet whole = circuit.range(input);
      double width = (double) intervals.high(input) - intervals.low(input);
      double share = (live.get(input) ? 1 : 0) + width / ((double) whole.high() - whole.low());
      if (!intervals.isFixed(input) && (best == Relaxation.NONE || share > bestShare)) {
        best = input;
        bestShare = share;
      }
    }
    return best;
  }

  private boolean tryCorners() {
    return tryPoint(intervals::low) || tryPoint(intervals::high);
  }

  /** Faults that bounds cannot close in on, as a value's places, are seldom rare. */
  private void trySamples() {
    SplittableRandom random = new SplittableRandom(0);
    for (int i = 0; i < SAMPLES && example == null; i++) {
      tryPoint(input -> circuit.range(input).get(random.nextLong(circuit.range(input).size())));
    }
  }

  /** Whether some values of the inputs are an example. If so, it is kept. */
  boolean tryPoint(IntToLongFunction inputs) {
    budget.spend(circuit.size() / 4 + 1);
    World world = circuit.evaluate(inputs);
    if (allowed.contains(world.value(target)) || !IntStream.of(guards).allMatch(world::isTrue)) {
      return false;
    }
    example = world;
    return true;
  }
}
