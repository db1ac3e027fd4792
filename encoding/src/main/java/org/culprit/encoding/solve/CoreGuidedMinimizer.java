package org.culprit.encoding.solve;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.culprit.encoding.constraint.Constraints;
import org.culprit.encoding.constraint.Objective;
import org.culprit.encoding.constraint.Totalizer;
import org.culprit.internal.circuit.IntList;

/**
 * Minimises by cores, with the OLL algorithm (Morgado, Dodaro and Marques-Silva 2014).
 *
 * <p>The solver is asked to assume that nothing costs. If it cannot, it names a core: assumptions
 * of which one must fail. Their least weight is then certain to be paid, so it is added to the
 * lower bound and taken off each of them, and a new assumption says that no second one fails. At
 * all times an assignment costs the bound plus the weights of the assumptions that it breaks, so
 * one that breaks none is optimal. Each round collects disjoint cores before it relaxes any (Berg
 * and Järvisalo 2017), which also yields good assignments on the way.
 *
 * <p>Later cores grow ever harder to find when the optimum is a large part of a small objective. If
 * the session is not needed again, the search then turns round: it caps what the assumptions may
 * still cost, below the best assignment, until there is none.
 */
final class CoreGuidedMinimizer extends Minimizer {
  // How many cores are sought before it is checked that any assignment exists.
  private static final int HOPEFUL_STEPS = 6;

  // Up to this optimum, a counter confines the assignments at less cost than finding the cores.
  private static final int LARGEST_COUNTED = 3;

  // When to descend. A counter over the whole objective has a size quadratic in its length.
  private static final int ROUNDS_BEFORE_DESCENT = 2;
  private static final int SMALLEST_GAP_FOR_DESCENT = 4;
  private static final int LONGEST_OBJECTIVE_FOR_DESCENT = 256;

  /** An assumption that fewer than {@code count} of a core's literals cost. */
  private record Cap(Totalizer sum, int count) {}

  /** Assumptions of which one must fail, and the weight that was taken off each for that. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, compared or hashed.
  private record Core(int[] assumptions, int share) {}

  // Each with what it still costs to break it.
  private final Map<Integer, Integer> assumptions = new LinkedHashMap<>();
  private final Map<Integer, Cap> caps = new HashMap<>();
  private final List<Core> unrelaxed = new ArrayList<>();
  private int rounds;

  CoreGuidedMinimizer(SolverSession session, Objective objective) {
    super(session, objective);
    for (int i = 0; i < objective.size(); i++) {
      assumptions.put(-objective.literals()[i], objective.weights()[i]);
    }
  }

  @Override
  public void addCore(int[] literals, int share) {
    super.addCore(literals, share);
    int[] core = Constraints.negate(literals);
    for (int assumption : core) {
      assumptions.computeIfPresent(
          assumption, (literal, weight) -> weight == share ? null : weight - share);
    }
    unrelaxed.add(new Core(core, share));
  }

  @Override
  void search() {
    // After earlier cores, the optimum is usually near what they prove, so that is tried first.
    relax();
    for (int step = 0; accounted > 0 && step < HOPEFUL_STEPS && isOpen(); step++) {
      step();
    }
    if (isOpen() && offer(session.solve())) {
      while (isOpen()) {
        if (shouldDescend()) {
          descend();
        } else {
          step();
        }
      }
    }
  }

  private boolean shouldDescend() {
    return isLast
        && rounds >= ROUNDS_BEFORE_DESCENT
        && upper() - lower >= SMALLEST_GAP_FOR_DESCENT
        && objective.total() <= LONGEST_OBJECTIVE_FOR_DESCENT;
  }

  private void descend() {
    relax();
    IntList excess = new IntList();
    assumptions.forEach(
        (assumption, weight) -> {
          for (int unit = 0; unit < weight; unit++) {
            addExcess(assumption, excess);
          }
        });
    Totalizer total = Totalizer.capping(session.constraints(), excess.toArray());
    while (isOpen()) {
      int before = upper();
      session.constraints().clause(-total.atLeast(before - accounted));
      if (!offer(session.solve())) {
        raiseLowerBound(before);
      } else if (upper() == before) {
        throw session.wrong("cores that contradict its assignments");
      }
    }
  }

  /** Adds the literal that breaks an assumption, and for a cap those that break it further. */
  private void addExcess(int assumption, IntList excess) {
    excess.add(-assumption);
    Cap cap = caps.get(assumption);
    for (int more = 1; cap != null && more < upper() - accounted; more++) {
      int exceeded = cap.sum().atLeast(cap.count() + more);
      if (exceeded != Constraints.FALSE) {
        excess.add(exceeded);
      }
    }
  }

  /** Once the cores prove the optimum, the assumptions say the same far better than a counter. */
  @Override
  public void confineTo(int optimum) {
    if (optimum <= LARGEST_COUNTED) {
      super.confineTo(optimum);
      return;
    }
    minimize(optimum, better -> {});
    relax();
    assumptions.keySet().forEach(session.constraints()::clause);
  }

  private void step() {
    if (offer(session.solve(Ints.toArray(assumptions.keySet())))) {
      if (isOpen() && unrelaxed.isEmpty()) {
        throw session.wrong("cores that contradict its assignments");
      }
      rounds++;
      relax();
      return;
    }
    int[] core = Arrays.stream(session.core()).distinct().toArray();
    if (core.length == 0) {
      raiseLowerBound(Integer.MAX_VALUE);
      return;
    }
    int share = Integer.MAX_VALUE;
    for (int literal : core) {
      Integer weight = assumptions.get(literal);
      if (weight == null) {
        throw session.wrong("a core with a literal that was not assumed");
      }
      share = Math.min(share, weight);
    }
    addCore(Constraints.negate(core), share);
  }

  private void relax() {
    for (Core core : unrelaxed) {
      for (int literal : core.assumptions()) {
        Cap cap = caps.get(literal);
        if (cap != null) {
          assume(new Cap(cap.sum(), cap.count() + 1), core.share());
        }
      }
      if (core.assumptions().length > 1) {
        int[] costs = Constraints.negate(core.assumptions());
        assume(new Cap(Totalizer.capping(session.constraints(), costs), 2), core.share());
      }
    }
    unrelaxed.clear();
  }

  private void assume(Cap cap, int weight) {
    int exceeded = cap.sum().atLeast(cap.count());
    if (exceeded != Constraints.FALSE) {
      assumptions.merge(-exceeded, weight, Integer::sum);
      caps.put(-exceeded, cap);
    }
  }
}
