package org.culprit.internal.evidence;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterators;
import com.google.common.math.LongMath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import org.culprit.internal.circuit.Bounds;
import org.culprit.internal.circuit.Box;
import org.culprit.internal.circuit.Counterfactual;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.ValueSet;
import org.culprit.internal.circuit.World;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Defects;
import org.culprit.internal.engine.EvidenceSolver;
import org.culprit.internal.engine.OpenQuery;
import org.jspecify.annotations.Nullable;

/**
 * The fillings that the evidence and the effect allow.
 *
 * <p>An unknown that the effect does not depend on changes no cause, so fillings are listed only as
 * far as they differ in the others, the <em>relevant</em> ones. The list is made by halving the
 * space of those. A part in which interval arithmetic shows the conditions to hold throughout is
 * taken whole, and a part in which the search finds nothing is dropped, so the list is counted in
 * far fewer steps than it has entries.
 */
public final class PossibleFillings implements AutoCloseable {
  /** The most fillings that are listed. */
  public static final int LIMIT = 65_536;

  // In a part of up to this many fillings, trying each is cheaper than a search.
  private static final int MOST_TRIED = 16;

  private final OpenQuery query;
  private final EvidenceSolver.Fillings search;
  private final @Nullable Intervention first;

  /** Finds out whether there are any. */
  public PossibleFillings(OpenQuery query, EvidenceSolver solver) {
    this.query = query;
    search = solver.fillings(query);
    boolean failed = true;
    try {
      first = find(query.all());
      failed = false;
    } finally {
      if (failed) {
        search.close();
      }
    }
  }

  /** One of them, or null if there is none. */
  public @Nullable Intervention first() {
    return first;
  }

  private @Nullable Intervention find(Box box) {
    Intervention found = search.find(box);
    if (found != null && !(box.contains(found) && query.allows(query.in(found).actual()::value))) {
      throw Defects.of("the search gave a context that the evidence rules out");
    }
    return found;
  }

  /** The unknowns that have one value in all of them, with that value. There must be some. */
  public Intervention forced() {
    Intervention reference = requireNonNull(first);
    BitSet open = new BitSet();
    Arrays.stream(query.unknowns()).forEach(open::set);
    dropMovable(open, reference);
    for (int node = open.nextSetBit(0); node >= 0; node = open.nextSetBit(node + 1)) {
      ValueSet domain = query.circuit().range(node);
      long value = reference.valueOf(node);
      for (ValueSet others :
          Arrays.asList(
              domain.within(domain.low(), value - 1), domain.within(value + 1, domain.high()))) {
        Intervention other =
            others == null || !open.get(node) ? null : find(query.all().with(node, others));
        if (other != null) {
          Arrays.stream(query.unknowns())
              .filter(unknown -> other.valueOf(unknown) != reference.valueOf(unknown))
              .forEach(open::clear);
          dropMovable(open, other);
        }
      }
    }
    return reference.filter(open::get);
  }

  /** Drops the unknowns that can be changed on their own in a filling, which needs no search. */
  private void dropMovable(BitSet open, Intervention filling) {
    World world = query.in(filling).actual();
    for (int node = open.nextSetBit(0); node >= 0; node = open.nextSetBit(node + 1)) {
      long other = query.circuit().range(node).nearestOther(world.value(node));
      Intervention moved = new Intervention(new int[] {node}, new long[] {other});
      if (other != world.value(node)
          && query.allows(
              new Counterfactual(
                      world,
                      query.circuit().size() - 1,
                      moved,
                      Intervention.NONE,
                      query.base().deadline())
                  ::value)) {
        open.clear(node);
      }
    }
  }

  /**
   * One filling for each way to fill in the relevant unknowns, or null if there are more than the
   * limit. The list makes each entry when it is asked for.
   */
  public @Nullable Listing list(BitSet relevant, Intervention forced) {
    Box whole = query.all();
    for (int node : forced.nodes()) {
      whole = whole.with(node, ValueSet.of(forced.valueOf(node)));
    }
    CircuitQuery base = query.base();
    List<Bounds> conditions =
        query.conditions().stream()
            .map(
                condition ->
                    new Bounds(condition, base.actual(), query.unknowns(), base.deadline()))
            .toList();
    List<Box> parts = new ArrayList<>();
    long count = 0;
    Intervention known = requireNonNull(first);
    Deque<Box> pending = new ArrayDeque<>(List.of(whole));
    while (!pending.isEmpty()) {
      base.deadline().check();
      Box box = pending.pop();
      Box part = withOthersFrom(known, box, relevant);
      if (!holdThroughout(conditions, part)) {
        // If no other unknown is open, a small box is settled by evaluation alone.
        if (box.size() > MOST_TRIED || box.size() != part.size()) {
          Intervention found = box.contains(known) ? known : find(box);
          if (found == null) {
            continue;
          }
          known = found;
          part = withOthersFrom(known, box, relevant);
        } else if (box.size() == 1) {
          continue;
        }
        if (part.size() > 1) {
          split(box, relevant, known, pending);
          continue;
        }
      }
      parts.add(part);
      count = LongMath.saturatedAdd(count, part.size());
      if (count > LIMIT) {
        return null;
      }
    }
    return new Listing(parts, count);
  }

  private static Box withOthersFrom(Intervention filling, Box box, BitSet relevant) {
    ValueSet[] sides = box.sides().clone();
    for (int i = 0; i < sides.length; i++) {
      sides[i] = relevant.get(box.nodes()[i]) ? sides[i] : ValueSet.of(filling.values()[i]);
    }
    return new Box(box.nodes(), sides);
  }

  private static boolean holdThroughout(List<Bounds> conditions, Box box) {
    return conditions.stream().allMatch(condition -> condition.in(box).low() == 1);
  }

  /** The half with the known filling comes first, as it needs no search. */
  private static void split(Box box, BitSet relevant, Intervention known, Deque<Box> pending) {
    int node =
        Arrays.stream(box.nodes())
            .filter(unknown -> relevant.get(unknown) && !box.side(unknown).isSingle())
            .findFirst()
            .orElseThrow();
    boolean upper = box.side(node).half(true).contains(known.valueOf(node));
    pending.push(box.with(node, box.side(node).half(!upper)));
    pending.push(box.with(node, box.side(node).half(upper)));
  }

  @Override
  public void close() {
    search.close();
  }

  /** Fillings, as the boxes that they fill. */
  public record Listing(List<Box> parts, long count) implements Iterable<Intervention> {
    @Override
    public Iterator<Intervention> iterator() {
      return Iterators.concat(
          Iterators.transform(
              parts.iterator(),
              part -> LongStream.range(0, part.size()).mapToObj(part::get).iterator()));
    }
  }
}
