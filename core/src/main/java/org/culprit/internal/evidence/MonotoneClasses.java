package org.culprit.internal.evidence;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.culprit.Definition;
import org.culprit.internal.circuit.Bounds;
import org.culprit.internal.circuit.Box;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.Directions;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.ValueSet;
import org.culprit.internal.circuit.World;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.NodeWitness;
import org.culprit.internal.engine.OpenQuery;
import org.culprit.internal.engine.Prover;
import org.culprit.internal.model.Candidates;
import org.jspecify.annotations.Nullable;

/**
 * Finds classes for a wide unknown that arithmetic mixes with other wide numbers, where {@link
 * ValueClasses} finds none. They hold only for the causes among some candidates.
 *
 * <p>Suppose that over a stretch of values, {@link Directions} show that for each set of candidates
 * a greater value only helps to prevent the effect, or only harms. Whether a set works under a
 * contingency then changes at most once within the stretch. So if both ends have the same causes at
 * the same costs, every value between them has those too. The range is halved into such stretches,
 * and bisection finds the values within each at which the causes change.
 */
final class MonotoneClasses {
  // With fewer values for each context that is looked at, ranking every value is as quick.
  private static final int VALUES_PER_LOOK = 16;
  private static final int MOST_LOOKS = 1 << 15;
  private static final int CAUSES_PER_LOOK = 16;

  /** All that must be the same throughout a class: causes with their costs, and true candidates. */
  private record Look(boolean possible, Set<List<Object>> causes, BitSet trueCandidates) {}

  private final OpenQuery query;
  private final Prover prover;
  private final Candidates among;
  private final int unknown;
  // The unknown, and then the candidates that the effect depends on.
  private final int[] nodes;
  private final NavigableSet<Long> starts = new TreeSet<>();
  private long looks;

  private MonotoneClasses(OpenQuery query, Prover prover, Candidates among, int unknown) {
    this.query = query;
    this.prover = prover;
    this.among = among;
    this.unknown = unknown;
    BitSet cone = query.base().effect().cone(query.circuit());
    nodes =
        Ints.concat(new int[] {unknown}, Arrays.stream(among.ever()).filter(cone::get).toArray());
    looks = Math.min(MOST_LOOKS, query.all().side(unknown).size() / VALUES_PER_LOOK);
  }

  /** Adds the classes of the unknown that has most values left, if they can be found. */
  static Partition refine(
      Partition classes,
      OpenQuery query,
      Prover prover,
      Candidates among,
      IntFunction<long[]> cuts) {
    if (query.circuit().isBoolean()) {
      return classes;
    }
    BitSet cone = query.cone();
    BitSet relevant = query.base().effect().cone(query.circuit());
    Box others = classes.representatives(query.all());
    int widest = -1;
    for (int node : others.nodes()) {
      if (!cone.get(node)) {
        others = others.with(node, ValueSet.of(others.side(node).low()));
      } else if (relevant.get(node)
          && (widest < 0 || others.side(node).size() > others.side(widest).size())) {
        widest = node;
      }
    }
    if (widest < 0
        || others.side(widest).size() < query.all().side(widest).size()
        || !ValueClasses.isWide(others.side(widest))) {
      return classes;
    }
    ValueSet domain = others.side(widest);
    others = others.with(widest, ValueSet.of(domain.low()));
    MonotoneClasses search = new MonotoneClasses(query, prover, among, widest);
    if (others.size() > search.looks / 2) {
      return classes;
    }
    for (long i = 0; i < others.size(); i++) {
      if (!search.cut(others.get(i), domain)) {
        return classes;
      }
    }
    search.starts.add(domain.low());
    Arrays.stream(cuts.apply(widest)).filter(domain::contains).forEach(search.starts::add);
    return classes.with(widest, search.starts);
  }

  /** Notes where classes start, with the other unknowns filled in. Returns false to give up. */
  private boolean cut(Intervention filling, ValueSet domain) {
    // The proofs come first, because they are cheaper than looks and show when it is hopeless.
    List<Long> ends = new ArrayList<>();
    if (!halve(query.world(filling), domain.low(), domain.high(), ends)) {
      return false;
    }
    long from = domain.low();
    Look low = look(filling, from);
    for (long to : ends) {
      Look high = look(filling, to);
      if (!bisect(filling, from, low, to, high)) {
        return false;
      }
      from = to;
      low = high;
    }
    return true;
  }

  /** Lists the upper ends of stretches in which nothing changes twice. Neighbours share an end. */
  private boolean halve(World world, long from, long to, List<Long> ends) {
    if (to - from == 1 || changesOnce(world, ValueSet.range(from, to))) {
      ends.add(to);
      return ends.size() < looks / 2;
    }
    long middle = from + (to - from) / 2;
    return halve(world, from, middle, ends) && halve(world, middle, to, ends);
  }

  private boolean bisect(
      Intervention filling, long from, @Nullable Look low, long to, @Nullable Look high) {
    if (low == null || high == null) {
      return false;
    }
    if (low.equals(high)) {
      return true;
    }
    if (to - from == 1) {
      starts.add(to);
      return true;
    }
    long middle = from + (to - from) / 2;
    Look between = look(filling, middle);
    return bisect(filling, from, low, middle, between)
        && bisect(filling, middle, between, to, high);
  }

  private @Nullable Look look(Intervention filling, long value) {
    if (--looks < 0) {
      return null;
    }
    CircuitQuery there = query.in(filling.with(unknown, value));
    if (!query.allows(there.actual()::value)) {
      return new Look(false, Set.of(), new BitSet());
    }
    List<NodeWitness> causes =
        prover.strategies().inference().allCauses(there, among.in(there.actual()));
    if (causes == null) {
      return null;
    }
    looks -= causes.size() / CAUSES_PER_LOOK;
    Look look = new Look(true, new HashSet<>(), new BitSet());
    causes.forEach(
        cause ->
            look.causes.add(
                List.of(Ints.asList(prover.replayed(there, cause).cause()), cause.cost())));
    for (int node : nodes) {
      look.trueCandidates.set(node, !query.circuit().isNumber(node) && there.actual().isTrue(node));
    }
    return look;
  }

  /** Whether it is proved that nothing in a look can change within a stretch and change back. */
  private boolean changesOnce(World world, ValueSet values) {
    @Nullable ValueSet[] sides = new ValueSet[nodes.length];
    sides[0] = values;
    boolean possible = true;
    for (Formula condition : query.conditions()) {
      ValueSet truth = bounds(condition, world, sides).in(sides, false);
      if (truth.high() == 0) {
        return true;
      }
      possible &= truth.isSingle();
    }
    if (!possible) {
      return false;
    }
    Formula effect = query.base().effect();
    Bounds actual = bounds(effect, world, sides);
    Circuit circuit = query.circuit();
    IntList varying = new IntList();
    for (int i = 1; i < nodes.length; i++) {
      sides[i] = circuit.range(nodes[i]);
      if (!actual.of(nodes[i]).isSingle()) {
        // But-for must avoid the actual value, which is harmless only where it is the default.
        boolean avoided =
            query.base().definition() == Definition.BUT_FOR && !circuit.readsOnlyInputs(nodes[i]);
        if (avoided || !circuit.isNumber(nodes[i])) {
          return false;
        }
        varying.add(i);
      }
    }
    // As a rule one candidate copies the unknown, and the sets with it and without it may differ.
    int copy = varying.size() == 1 ? nodes[varying.get(0)] : -1;
    IntPredicate isSet = node -> node == copy;
    Bounds open = bounds(effect, world, sides);
    Directions with = new Directions(open, open, isSet);
    with.followHolds(actual, isSet);
    if (copy >= 0) {
      sides[varying.get(0)] = null;
      open.in(sides, false);
    }
    return isOneWay(with) && isOneWay(new Directions(open, open, node -> false));
  }

  private boolean isOneWay(Directions directions) {
    return !directions.helps(unknown, true) || !directions.helps(unknown, false);
  }

  private Bounds bounds(Formula formula, World world, @Nullable ValueSet[] sides) {
    Bounds bounds = new Bounds(formula, world, nodes, query.base().deadline());
    bounds.in(sides, false);
    return bounds;
  }
}
