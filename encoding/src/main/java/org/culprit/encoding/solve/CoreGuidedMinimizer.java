package org.culprit.encoding.solve;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.culprit.encoding.constraint.Constraints;
import org.culprit.encoding.constraint.Totalizer;

/**
 * The OLL algorithm (Morgado, Dodaro and Marques-Silva 2014): assume that nothing costs, and let
 * each refuted set of assumptions raise the lower bound by one. Disjoint cores are collected before
 * any is relaxed (Berg and Järvisalo 2017), which also yields good assignments on the way.
 */
final class CoreGuidedMinimizer extends Minimizer {
  /** An assumption that fewer than {@code count} of a core's literals cost. */
  private record Cap(Totalizer sum, int count) {}

  private final Set<Integer> assumptions = new LinkedHashSet<>();
  private final Map<Integer, Cap> caps = new HashMap<>();
  private final List<int[]> unrelaxed = new ArrayList<>();
  private int cores;
  private boolean started;

  CoreGuidedMinimizer(SolverSession session, int[] objective) {
    super(session, objective);
    for (int literal : objective) {
      assumptions.add(-literal);
    }
  }

  @Override
  void search() {
    // In an enumeration the next optimum usually costs the same, so that is tried first.
    if (started) {
      relax();
      step();
    }
    started = true;
    if (isOpen() && offer(session.solve())) {
      while (isOpen()) {
        step();
      }
    }
  }

  private void step() {
    if (offer(session.solve(Ints.toArray(assumptions)))) {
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
    for (int literal : core) {
      if (!assumptions.remove(literal)) {
        throw session.wrong("a core with a literal that was not assumed");
      }
    }
    session.constraints().clause(Constraints.negate(core));
    unrelaxed.add(core);
    raiseLowerBound(++cores);
  }

  private void relax() {
    for (int[] core : unrelaxed) {
      for (int literal : core) {
        Cap cap = caps.remove(literal);
        if (cap != null) {
          assume(new Cap(cap.sum(), cap.count() + 1));
        }
      }
      assume(new Cap(Totalizer.capping(session.constraints(), Constraints.negate(core)), 2));
    }
    unrelaxed.clear();
  }

  private void assume(Cap cap) {
    int exceeded = cap.sum().atLeast(cap.count());
    if (exceeded != Constraints.FALSE) {
      assumptions.add(-exceeded);
      caps.put(-exceeded, cap);
    }
  }
}
