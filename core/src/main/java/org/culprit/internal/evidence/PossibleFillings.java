package org.culprit.internal.evidence;

import static java.util.Objects.requireNonNull;

import com.google.common.math.LongMath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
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
 * The {@linkplain OpenQuery fillings} that the evidence and the effect allow.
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
  private static final int MOST_MISSES = 256;

  private final OpenQuery query;
  private final EvidenceSolver solver;
  private final @Nullable Intervention first;
  private EvidenceSolver.@Nullable Fillings search;
  private List<Bounds> bounds = List.of();

  /** Finds out whether there are any. */
  public PossibleFillings(OpenQuery query, EvidenceSolver solver) {
    this.query = query;
    this.solver = solver;
    boolean failed = true;
    try {
      first = find(query.all());
      failed = false;
    } finally {
      if (failed) {
        close();
      }
    }
  }

  /** One of them, or null if there is none. */
  public @Nullable Intervention first() {
    return first;
  }

  /** In a model without negation one of two corners will do, so most boxes need no solver. */
  private @Nullable Intervention find(Box box) {
    for (boolean high : new boolean[] {false, true}) {
      long[] values =
          Arrays.stream(box.sides()).mapToLong(side -> high ? side.high() : side.low()).toArray();
      Intervention corner = new Intervention(box.nodes(), values);
      if (query.allows(corner)) {
        return corner;
      }
    }
    if (box.size() <= 2 || !canHold(box)) {
      return null;
    }
    if (search == null) {
      search = solver.fillings(query);
    }
    Intervention found = search.find(box);
    if (found != null && !(box.contains(found) && query.allows(found))) {
      throw Defects.of("the search gave a context that the evidence rules out");
    }
    return found;
  }

  private boolean canHold(Box box) {
    return bounds().stream().allMatch(condition -> condition.in(box).high() == 1);
  }

  private boolean holdThroughout(Box box) {
    return bounds().stream().allMatch(condition -> condition.in(box).low() == 1);
  }

  private List<Bounds> bounds() {
    if (bounds.isEmpty()) {
      CircuitQuery base = query.base();
      bounds =
          query.conditions().stream()
              .map(one -> new Bounds(one, base.actual(), query.unknowns(), base.deadline()))
              .toList();
    }
    return bounds;
  }

  /** The unknowns that have one value in all of them, with that value. There must be some. */
  public Intervention forced() {
    Intervention reference = requireNonNull(first);
    BitSet open = new BitSet();
    Arrays.stream(query.unknowns()).forEach(open::set);
    dropMovable(open, reference);
    for (int node = open.nextSetBit(0); node >= 0; node = open.nextSetBit(node + 1)) {
      ValueSet domain = query.all().side(node);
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
      long other = query.all().side(node).nearestOther(world.value(node));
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
   * One filling for each way to give the relevant unknowns their classes, or null if there are more
   * than {@code limit}.
   */
  public @Nullable Listing list(
      BitSet relevant, Intervention forced, Partition classes, int limit) {
    Box whole = classes.representatives(query.all());
    for (int node : forced.nodes()) {
      whole = whole.with(node, ValueSet.of(forced.valueOf(node)));
    }
    Intervention known = tidy(requireNonNull(first), relevant, classes);
    if (isPlainlyMore(withOthersFrom(known, whole, relevant), known, limit)) {
      return null;
    }
    List<Box> parts = new ArrayList<>();
    long count = 0;
    Deque<Box> pending = new ArrayDeque<>(List.of(whole));
    while (!pending.isEmpty()) {
      query.base().deadline().check();
      Box box = pending.pop();
      Box part = withOthersFrom(known, box, relevant);
      if (!holdThroughout(part)) {
        // If no other unknown is open, a small box is settled by evaluation alone.
        if (box.size() > MOST_TRIED || box.size() != part.size()) {
          Intervention found = box.contains(known) ? known : find(hull(box));
          if (found == null) {
            continue;
          }
          known = tidy(found, relevant, classes);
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
      if (count > limit) {
        return null;
      }
    }
    return new Listing(parts, classes, relevant);
  }

  /** A box of representatives, with the values between them. */
  private Box hull(Box box) {
    ValueSet[] sides = box.sides().clone();
    for (int i = 0; i < sides.length; i++) {
      sides[i] = requireNonNull(query.all().sides()[i].within(sides[i].low(), sides[i].high()));
    }
    return new Box(box.nodes(), sides);
  }

  /**
   * A filling's representative, with no needless failure among the unknowns that are not listed.
   */
  private Intervention tidy(Intervention filling, BitSet relevant, Partition classes) {
    return FewestFailures.of(
        query, classes.representative(filling), node -> !relevant.get(node), plainer -> true);
  }

  /** Widens one filling, unknown by unknown, in the hope of a single box that is over the limit. */
  private boolean isPlainlyMore(Box whole, Intervention filling, int limit) {
    if (whole.size() <= limit) {
      return false;
    }
    Box box = Box.of(query.circuit(), filling);
    for (int i = 0, misses = 0; i < filling.size() && misses < MOST_MISSES; i++) {
      if (!whole.sides()[i].isSingle()) {
        Box wider = box.with(filling.nodes()[i], whole.sides()[i]);
        if (!holdThroughout(wider)) {
          misses++;
        } else if (wider.size() > limit) {
          return true;
        } else {
          box = wider;
        }
      }
    }
    return false;
  }

  private static Box withOthersFrom(Intervention filling, Box box, BitSet relevant) {
    ValueSet[] sides = box.sides().clone();
    for (int i = 0; i < sides.length; i++) {
      sides[i] = relevant.get(box.nodes()[i]) ? sides[i] : ValueSet.of(filling.values()[i]);
    }
    return new Box(box.nodes(), sides);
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
    if (search != null) {
      search.close();
    }
  }
}
