package org.culprit.encoding.solve;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.culprit.encoding.constraint.Constraints;
import org.culprit.encoding.constraint.Totalizer;

/**
 * The OLL algorithm (Morgado, Dodaro and Marques-Silva 2014): assume that nothing costs, and let
 * each refuted set of assumptions raise the lower bound by one. Disjoint cores are collected before
 * any is relaxed (Berg and Järvisalo 2017), which also yields good assignments on the way.
 */
final class CoreGuidedMinimizer extends Minimizer {
  // Before it is known that any assignment exists.
  private static final int HOPEFUL_STEPS = 6;

  private static final int LARGEST_COUNTED = 3;

  /** An assumption that fewer than {@code count} of a core's literals cost. */
  private record Cap(Totalizer sum, int count) {}

  /** Assumptions of which one must fail, and the weight that was taken off each for that. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, compared or hashed.
  private record Core(int[] assumptions, int share) {}

  // Each with what it still costs to break it.
  private final Map<Integer, Integer> assumptions = new LinkedHashMap<>();
  private final Map<Integer, Cap> caps = new HashMap<>();
  private final List<Core> unrelaxed = new ArrayList<>();

  CoreGuidedMinimizer(SolverSession session, int[] objective) {
    super(session, objective);
    for (int literal : objective) {
      assumptions.merge(-literal, 1, Integer::sum);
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
        step();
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
