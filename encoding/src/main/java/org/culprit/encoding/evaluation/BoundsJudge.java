package org.culprit.encoding.evaluation;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Set;
import org.culprit.Definition;
import org.culprit.encoding.auto.ContingencySearch;
import org.culprit.encoding.lowering.Arithmetic;
import org.culprit.encoding.setting.CaseSplit;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.internal.circuit.Bounds;
import org.culprit.internal.circuit.Directions;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.ValueSet;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.NodeWitness;
import org.jspecify.annotations.Nullable;

/**
 * Decides AC2 for sets of suspects in a model with numbers, by interval arithmetic where it can. A
 * set has a bit for each suspect, and is asked about only when its subsets are known to fail.
 *
 * <p>A set fails if the {@link Bounds} show that the effect survives whatever values its variables
 * take. Most others work with each variable at an end of its domain. For the rest, {@link
 * Directions} fix the variables that help in one direction only, and the others are {@linkplain
 * CaseSplit split into cases} under ever larger contingencies. A solver gets a set that is still
 * open then.
 */
final class BoundsJudge {
  // One solver for all sets is slow on wide numbers alone, so only they earn much patience.
  private static final int PATIENCE_IF_WIDE = 1024;
  private static final int PATIENCE_IF_NARROW = 32;
  // A failing set that cannot be widened takes an effort of 1.
  private static final int EFFORT_OF_SOLVER = 400;

  private final ConfiguredBackend backend;
  private final CircuitQuery query;
  private final int[] suspects;
  private final Bounds bounds;
  private final boolean mayHold;
  // The most probes in one search, and the most effort in all.
  private final int patience;
  // The suspects that read only the context, and so keep their values unless they are set.
  private long independent;
  // The suspects of the last set that had to be split into cases.
  private long split;
  private int effort;

  BoundsJudge(ConfiguredBackend backend, CircuitQuery query, int[] suspects) {
    this.backend = backend;
    this.query = query;
    this.suspects = suspects;
    bounds = bounds(suspects);
    mayHold = query.definition() == Definition.MODIFIED;
    boolean wide = false;
    for (int i = 0; i < suspects.length; i++) {
      independent |= query.circuit().readsOnlyInputs(suspects[i]) ? 1L << i : 0;
      wide |= query.circuit().range(suspects[i]).size() > Arithmetic.MOST_UNARY;
    }
    patience = wide ? PATIENCE_IF_WIDE : PATIENCE_IF_NARROW;
  }

  /** Whether intervals have settled so little that one solver for all sets would do better. */
  boolean isOutdone() {
    return effort > patience;
  }

  /** The minimal witness for a set, or null if it has none or the judge is now outdone. */
  @Nullable NodeWitness witness(long set) {
    split = 0;
    @Nullable ValueSet[] sides = open(set);
    if (bounds.in(sides, false).low() == 1) {
      return null;
    }
    if (worksAtEnds(sides)) {
      return new NodeWitness(setting(set, sides), Intervention.NONE, 0);
    }
    sides = open(set);
    Directions directions = narrow(sides);
    for (int i : places(set)) {
      ValueSet side = sides[i];
      if (side == null) {
        split = set;
        return null;
      }
      boolean rises = directions.helps(suspects[i], true);
      if (contains(independent, i) && rises != directions.helps(suspects[i], false)) {
        sides[i] = ValueSet.of(rises ? side.high() : side.low());
      } else {
        split |= 1L << i;
      }
    }
    return search(set, sides, mayHold ? directions.worthHolding() : new int[0]);
  }

  /**
   * Gives each variable in turn an end of its domain at which the effect may still be prevented.
   */
  private boolean worksAtEnds(@Nullable ValueSet[] sides) {
    for (int i = 0; i < sides.length; i++) {
      ValueSet side = sides[i];
      if (side != null
          && !mightWorkAt(sides, i, side.low())
          && !mightWorkAt(sides, i, side.high())) {
        return false;
      }
    }
    // The last bounds were for one intervention, and so were exact.
    return true;
  }

  private boolean mightWorkAt(@Nullable ValueSet[] sides, int i, long value) {
    sides[i] = ValueSet.of(value);
    return value != query.actual().value(suspects[i]) && bounds.in(sides, false).low() == 0;
  }

  /** Tries the contingencies among some variables, smallest first. */
  private @Nullable NodeWitness search(long set, @Nullable ValueSet[] sides, int[] worthHolding) {
    if (new CaseSplit(bounds, i -> true, patience).survivor(sides, mayHold) == null) {
      return null;
    }
    Intervention changing = query.changing(members(set));
    Set<Integer> others =
        Sets.difference(
                ImmutableSet.copyOf(Ints.asList(worthHolding)),
                Set.copyOf(Ints.asList(changing.nodes())))
            .immutableCopy();
    int[] nodes =
        Ints.concat(
            suspects, Ints.toArray(Sets.difference(others, Set.copyOf(Ints.asList(suspects)))));
    CaseSplit cases = new CaseSplit(bounds(nodes), i -> true, patience);
    for (int size = 0; size <= others.size(); size++) {
      for (Set<Integer> held : Sets.combinations(others, size)) {
        @Nullable ValueSet[] box = Arrays.copyOf(sides, nodes.length);
        held.forEach(
            node -> box[Ints.indexOf(nodes, node)] = ValueSet.of(query.actual().value(node)));
        @Nullable ValueSet[] found = cases.survivor(box, false);
        if (cases.isSpent() || (found != null && !query.changesAll(setting(set, found)))) {
          return solve(changing);
        }
        if (found != null) {
          return new NodeWitness(setting(set, found), query.holding(Ints.toArray(held)), size);
        }
      }
    }
    return null;
  }

  private @Nullable NodeWitness solve(Intervention changing) {
    effort += EFFORT_OF_SOLVER;
    if (isOutdone()) {
      return null;
    }
    try (ContingencySearch search = new ContingencySearch(backend, query, changing)) {
      NodeWitness[] best = {search.find()};
      if (best[0] != null) {
        search.minimize(better -> best[0] = better);
      }
      return best[0];
    }
  }

  /**
   * The last set, which failed, with as many of some other suspects as can be shown not to help.
   */
  long widen(long set, long others) {
    if (!fails(set)) {
      effort++;
      return set;
    }
    long wider = set;
    for (int i : places(others & ~set)) {
      wider |= fails(wider | 1L << i) ? 1L << i : 0;
    }
    return wider;
  }

  private boolean fails(long set) {
    return new CaseSplit(bounds, i -> contains(split, i), patience / 4).survivor(open(set), mayHold)
        == null;
  }

  /** Some suspects, without those that can be shown to be in no cause among them. */
  long useful(long set) {
    @Nullable ValueSet[] sides = open(set);
    narrow(sides);
    return Arrays.stream(places(set)).mapToLong(i -> sides[i] == null ? 0 : 1L << i).sum();
  }

  /**
   * Drops the values that are no better than a suspect's actual one, and the suspects that are best
   * left alone. Each drop narrows the bounds, which can show more. Returns the last directions.
   */
  private Directions narrow(@Nullable ValueSet[] sides) {
    Bounds without = bounds(suspects);
    while (true) {
      bounds.in(sides, false);
      Directions directions = new Directions(bounds, bounds, node -> false);
      boolean narrowed = false;
      for (int i = 0; i < sides.length; i++) {
        ValueSet side = sides[i];
        if (side == null) {
          continue;
        }
        boolean up = directions.helps(suspects[i], true);
        boolean down = directions.helps(suspects[i], false);
        ValueSet kept;
        if (contains(independent, i) && !(up && down)) {
          long actual = query.actual().value(suspects[i]);
          kept = side.within(down ? side.low() : actual, up ? side.high() : actual);
        } else {
          sides[i] = null;
          without.in(sides, false);
          Directions back = new Directions(bounds, without, node -> false);
          kept = back.helps(suspects[i], true) || back.helps(suspects[i], false) ? side : null;
        }
        sides[i] = kept == null || kept.isSingle() ? null : kept;
        narrowed |= kept == null || kept.isSingle() || kept.size() < side.size();
      }
      if (!narrowed) {
        return directions;
      }
    }
  }

  private Bounds bounds(int[] nodes) {
    return new Bounds(query.effect(), query.actual(), nodes, query.deadline());
  }

  /**
   * By suspect, its domain, or null if it is not in the set. The bounds then cover any holds too.
   */
  private @Nullable ValueSet[] open(long set) {
    @Nullable ValueSet[] sides = new ValueSet[suspects.length];
    Arrays.setAll(sides, i -> contains(set, i) ? query.circuit().range(suspects[i]) : null);
    return sides;
  }

  private Intervention setting(long set, @Nullable ValueSet[] sides) {
    return Intervention.of(
        members(set), node -> requireNonNull(sides[Arrays.binarySearch(suspects, node)]).low());
  }

  /** The variables of a set, ascending. */
  int[] members(long set) {
    int[] members = places(set);
    Arrays.setAll(members, i -> suspects[members[i]]);
    return members;
  }

  private static int[] places(long set) {
    int[] places = new int[Long.bitCount(set)];
    long rest = set;
    for (int i = 0; rest != 0; rest &= rest - 1) {
      places[i++] = Long.numberOfTrailingZeros(rest);
    }
    return places;
  }

  private static boolean contains(long set, int place) {
    return (set >>> place & 1) != 0;
  }
}
