package org.culprit.encoding.advice;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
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

/**
 * Finds a cheapest plan with no solver, by depth-first branch and bound over {@linkplain Subproblem
 * subproblems}. The bound is exact where the variables act independently, as in a scorecard, so the
 * search first takes apart what ties them together, and then walks straight to the optimum. It
 * gives up after a fixed amount of work, which keeps its answers the same on every machine.
 */
final class BranchAndBound {
  // Some seconds.
  private static final long MOST_WORK = 100_000_000;
  private static final int GROWTH = 3;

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
      if (!search(budget)) {
        return false;
      }
      best.raiseLowerBound(budget == ceiling ? Long.MAX_VALUE : budget + 1);
    }
    return true;
  }

  private boolean search(long most) {
    Deque<Subproblem> open = new ArrayDeque<>(List.of(new Subproblem(space).propagate(most)));
    best.raiseLowerBound(Math.min(most + 1, open.element().bound()));
    while (!open.isEmpty() && best.atLeast() < best.cost()) {
      deadline.check();
      long budget = Math.min(most, best.cost() - 1);
      Subproblem part = open.pop();
      space.work += space.cone.size();
      if (space.work > MOST_WORK) {
        return false;
      } else if (part.bound() <= budget && part.cornerWorks()) {
        best.offer(corner(part));
      } else if (part.bound() <= budget) {
        List<Subproblem> parts = new ArrayList<>(split(part, budget));
        parts.forEach(one -> one.propagate(budget));
        parts.sort(Comparator.comparingLong(Subproblem::bound));
        Lists.reverse(parts).stream().filter(one -> one.bound() <= budget).forEach(open::push);
      }
    }
    return true;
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
  private List<Subproblem> split(Subproblem part, long budget) {
    Cone cone = space.cone;
    BitSet live = new BitSet();
    BitSet helpful = new BitSet();
    // How many ways lead from each variable to an open requirement.
    int[] ties = new int[space.moves.size()];
    int tie = -1;
    for (int place = cone.size() - 1; place >= 0; place--) {
      Reach own = part.own(place);
      if (part.isOpen(place)) {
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
    for (int[] plan : space.earlier) {
      if (Arrays.stream(plan)
          .allMatch(variable -> part.lowest[variable] != 0 || part.highest[variable] != 0)) {
        Arrays.stream(plan)
            .filter(part::mayStay)
            .forEach(variable -> ties[variable] += ties.length);
      }
    }
    int chosen =
        helpful.stream()
            .boxed()
            .min(
                Comparator.comparingInt((Integer variable) -> -ties[variable])
                    .thenComparingInt(variable -> part.own(space.place(variable)).size()))
            .orElseThrow();
    return split(part, chosen, budget);
  }

  private List<Subproblem> split(Subproblem part, int variable, long budget) {
    Moves moves = space.moves.get(variable);
    long affordable = budget - part.cornerCost() + space.cost(variable, part.nearest(variable));
    long low = Math.max(part.lowest[variable], moves.furthest(false, affordable));
    long high = Math.min(part.highest[variable], moves.furthest(true, affordable));
    BiFunction<Long, Long, Subproblem> between =
        (from, to) -> new Subproblem(part).restrict(variable, from, to);
    if (part.mayStay(variable)) {
      return List.of(between.apply(0L, 0L), between.apply(low, -1L), between.apply(1L, high));
    }
    long middle = low + (high - low) / 2;
    List<Subproblem> halves = List.of(between.apply(low, middle), between.apply(middle + 1, high));
    // The further half is likelier to work, but a search for any plan is one for a near plan.
    return (low > 0) == isFree ? halves : Lists.reverse(halves);
  }
}
