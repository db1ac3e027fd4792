package org.culprit.encoding.advice;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.Literals;
import org.culprit.internal.engine.Advisor;
import org.culprit.internal.engine.Cone;
import org.culprit.internal.engine.Moves;
import org.jspecify.annotations.Nullable;

/**
 * Finds a cheapest plan with no solver, by depth-first branch and bound over {@linkplain Subproblem
 * subproblems}. The bound is exact where the variables act independently, as in a scorecard, so the
 * search first takes apart what ties them together, and then walks straight to the optimum. Parts
 * that nothing ties together are solved one after another. It gives up after a fixed amount of
 * work, which keeps its answers the same on every machine.
 */
final class BranchAndBound {
  // Some seconds.
  private static final long MOST_WORK = 100_000_000;
  private static final int GROWTH = 3;
  private static final int FEW_VALUES = 16;

  private final PlanSpace space;
  private final Deadline deadline;
  private final Advisor.Incumbent best;
  private final boolean isFree;

  BranchAndBound(PlanSpace space, Deadline deadline, Advisor.Incumbent best) {
    this.space = space;
    this.deadline = deadline;
    this.best = best;
    isFree = space.moves.stream().allMatch(moves -> moves.dearest() == 0);
  }

  /** Returns false if it gave up. */
  boolean run() {
    long ceiling = Math.min(best.cost() - 1, space.moves.stream().mapToLong(Moves::dearest).sum());
    // A small budget makes for short ladders, so the budget grows until a plan fits.
    for (long budget = Math.min(ceiling, Math.max(GROWTH * best.atLeast(), 1));
        best.atLeast() < best.cost();
        budget = Math.min(ceiling, GROWTH * budget)) {
      Subproblem whole = new Subproblem(space).propagate(budget);
      best.raiseLowerBound(Math.min(budget + 1, whole.bound()));
      cheapest(whole, space.all(), budget, true);
      if (space.work > MOST_WORK) {
        return false;
      }
      best.raiseLowerBound(budget == ceiling ? Long.MAX_VALUE : budget + 1);
    }
    return true;
  }

  /**
   * The part whose corner meets the requirements on some variables at the least cost, or null if
   * none does within the budget for a whole plan.
   *
   * @param isWhole whether those are all the variables, so that a corner is a plan
   */
  private @Nullable Subproblem cheapest(
      Subproblem start, BitSet variables, long most, boolean isWhole) {
    Deque<Subproblem> open = new ArrayDeque<>(List.of(start));
    Subproblem found = null;
    long toBeat = Long.MAX_VALUE;
    while (!open.isEmpty() && best.atLeast() < best.cost() && space.work <= MOST_WORK) {
      deadline.check();
      space.work += space.cone.size();
      long budget = Math.min(most, best.cost() - 1);
      Subproblem part = open.pop();
      if (part.bound() > budget || part.bound(variables) >= toBeat) {
        continue;
      }
      List<BitSet> components = part.brokenComponents(variables);
      if (components.isEmpty()) {
        found = part;
        toBeat = part.cornerCost(variables);
        if (isWhole) {
          best.offer(corner(part));
        }
      } else {
        List<Subproblem> parts =
            new ArrayList<>(
                components.size() == 1
                    ? split(part, components.get(0), budget)
                    : settle(
                        part,
                        Collections.min(components, Comparator.comparingInt(BitSet::cardinality)),
                        budget));
        parts.forEach(one -> one.propagate(budget));
        parts.sort(Comparator.comparingLong(Subproblem::bound));
        Lists.reverse(parts).stream().filter(one -> one.bound() <= budget).forEach(open::push);
      }
    }
    return found;
  }

  /**
   * A subproblem with the variables of one component at their best values, unless there are none.
   */
  private List<Subproblem> settle(Subproblem part, BitSet component, long budget) {
    Subproblem solved = cheapest(part, component, budget, false);
    if (solved == null) {
      return List.of();
    }
    Subproblem rest = new Subproblem(part);
    component.stream().forEach(one -> rest.restrict(one, solved.nearest(one), solved.nearest(one)));
    return List.of(rest);
  }

  private Intervention corner(Subproblem part) {
    int[] moved =
        IntStream.range(0, space.moves.size())
            .filter(variable -> !part.mayStay(variable))
            .toArray();
    return new Intervention(
        Arrays.stream(moved).map(variable -> space.moves.get(variable).node()).toArray(),
        Arrays.stream(moved)
            .mapToLong(variable -> space.moves.get(variable).value(part.nearest(variable)))
            .toArray());
  }

  /** Parts that cover a subproblem, in the order in which to try those with equal bounds. */
  private List<Subproblem> split(Subproblem part, BitSet component, long budget) {
    Cone cone = space.cone;
    BitSet live = new BitSet();
    BitSet helpful = new BitSet();
    // How many ways lead from each variable to an open requirement.
    int[] ties = new int[space.moves.size()];
    int tie = -1;
    for (int place = cone.size() - 1; place >= 0; place--) {
      Reach own = part.own(place);
      if (part.isOpen(place) && own.support.intersects(component)) {
        live.set(place);
        own.support.stream().forEach(variable -> ties[variable]++);
        if (part.isBroken(place)) {
          helpful.or(own.support);
        }
      }
      for (int i = 0; live.get(place) && i < cone.operands(place).length; i++) {
        int operand = Literals.node(cone.operands(place)[i]);
        BitSet support = part.reach(operand).support;
        live.set(operand, live.get(operand) || !support.isEmpty());
        if (!cone.isNumber(operand)
            && support.intersects(helpful)
            && support.cardinality() > (tie < 0 ? 1 : part.reach(tie).support.cardinality())) {
          tie = operand;
        }
      }
    }
    if (tie >= 0) {
      return List.of(
          new Subproblem(part).require(tie, 0, 0), new Subproblem(part).require(tie, 1, 1));
    }
    for (BitSet undecided : part.undecidedOfEarlier()) {
      if (undecided.intersects(helpful)) {
        undecided.and(helpful);
        return split(part, undecided.nextSetBit(0), budget);
      }
    }
    int chosen =
        helpful.stream()
            .boxed()
            .min(
                Comparator.comparing((Integer variable) -> isFine(part, variable))
                    .thenComparingInt(variable -> -ties[variable])
                    .thenComparingInt(variable -> part.own(space.place(variable)).size()))
            .orElseThrow();
    return split(part, chosen, budget);
  }

  /**
   * Whether a variable has many values at one cost. Choosing among those can wait until the cost is
   * settled.
   */
  private boolean isFine(Subproblem part, int variable) {
    return part.own(space.place(variable)).size() == 1
        && part.highest[variable] - part.lowest[variable] > FEW_VALUES;
  }

  private List<Subproblem> split(Subproblem part, int variable, long budget) {
    Moves moves = space.moves.get(variable);
    long affordable =
        budget - part.cornerCost(space.all()) + space.cost(variable, part.nearest(variable));
    long low = Math.max(part.lowest[variable], moves.furthest(false, affordable));
    long high = Math.min(part.highest[variable], moves.furthest(true, affordable));
    BiFunction<Long, Long, Subproblem> between =
        (from, to) -> new Subproblem(part).restrict(variable, from, to);
    if (part.mayStay(variable)) {
      return List.of(between.apply(0L, 0L), between.apply(low, -1L), between.apply(1L, high));
    }
    long middle = low + (high - low) / 2;
    long cheaper = Math.min(space.cost(variable, low), space.cost(variable, high));
    long dearer = Math.max(space.cost(variable, low), space.cost(variable, high));
    if (cheaper < dearer) {
      middle = moves.furthest(low > 0, (cheaper + dearer) / 2) - (low > 0 ? 0 : 1);
    }
    List<Subproblem> halves = List.of(between.apply(low, middle), between.apply(middle + 1, high));
    // The further half is likelier to work, but a search for any plan is one for a near plan.
    return (low > 0) == isFree ? halves : Lists.reverse(halves);
  }
}
