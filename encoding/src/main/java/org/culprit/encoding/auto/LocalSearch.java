package org.culprit.encoding.auto;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.culprit.encoding.slice.Analysis;
import org.culprit.encoding.slice.Cost;
import org.culprit.encoding.slice.Slice;
import org.culprit.encoding.slice.SliceEncoding;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.encoding.solve.SolverSession;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.NodeWitness;

/**
 * Finds a small contingency in a large slice quickly, for when time runs out before the smallest is
 * proved.
 *
 * <p>A {@link BeamSearch} is good at carrying a deviation through a deep slice, and poor at the
 * last steps, where several deviations must come together. A solver is good at those, if the
 * problem is small. So what the search holds far from the effect is kept, which makes that part of
 * the slice constant, and a solver chooses what to hold in a window before the effect. Any solution
 * of such a restricted problem is a witness, but its optimum proves nothing about the whole.
 */
final class LocalSearch {
  // Each round has a window twice as large as the last, and for a few rounds a wider beam.
  private static final int FIRST_WINDOW = 500;
  private static final int[] BEAM_WIDTHS = {1, 4, 16};
  private static final int WINDOWS_PER_ROUND = 4;

  // A solver soon closes a gap as small as this by itself.
  private static final int SMALL_GAP = 2;

  private final ConfiguredBackend backend;
  private final CircuitQuery query;
  private final Intervention setting;
  private final Analysis analysis;
  private final Slice slice;
  private final Consumer<NodeWitness> found;
  private int fewestHeld;

  /** {@code found} hears of each witness that is smaller than all before it. */
  LocalSearch(
      ConfiguredBackend backend,
      CircuitQuery query,
      Intervention setting,
      Analysis analysis,
      Consumer<NodeWitness> found) {
    this.backend = backend;
    this.query = query;
    this.setting = setting;
    this.analysis = analysis;
    this.found = found;
    slice = analysis.slice();
  }

  /** Whether a slice leaves no numbers to choose, and is much larger than a window. */
  static boolean suits(Slice slice) {
    return !slice.hasChoices() && slice.size() > 2 * FIRST_WINDOW;
  }

  /** Tries to do better than a witness. */
  void improve(NodeWitness known) {
    fewestHeld = known.held().length;
    int enough = known.fewest() + SMALL_GAP;
    if (fewestHeld <= enough) {
      return;
    }
    BeamSearch search = new BeamSearch(slice, analysis, query.deadline());
    int forced = slice.modelNodes(analysis::mustHold).length;
    List<int[]> attempts = List.of();
    for (int round = 0, size = FIRST_WINDOW; fewestHeld > enough; round++, size *= 2) {
      if (round < BEAM_WIDTHS.length) {
        attempts = search.run(BEAM_WIDTHS[round], fewestHeld - forced - 1);
        attempts.stream().limit(1).forEach(this::evaluate);
      } else if (fewestHeld < known.held().length || 2 * size > slice.size()) {
        return;
      }
      BitSet window = new BitSet();
      Arrays.stream(search.nearestFirst())
          .limit(Math.min(size, slice.size() / 2))
          .forEach(window::set);
      Set<BitSet> tried = new HashSet<>();
      for (int[] attempt : attempts) {
        BitSet held = new BitSet();
        Arrays.stream(attempt).filter(node -> !window.get(node)).forEach(held::set);
        if (fewestHeld > enough && tried.size() < WINDOWS_PER_ROUND && tried.add(held)) {
          solveWindow(held, window);
        }
      }
    }
  }

  private void evaluate(int[] attempt) {
    int[] held =
        slice.simulate(
            node -> false, node -> analysis.mustStay(node) || Ints.contains(attempt, node));
    if (held != null) {
      offer(slice.witness(query, setting, node -> false, held));
    }
  }

  private void solveWindow(BitSet held, BitSet window) {
    Slice restricted = slice.holding(held, node -> window.get(node) || analysis.mustStay(node));
    Intervention before = query.holding(slice.modelNodes(held::get));
    try (SolverSession session = backend.open(query)) {
      SliceEncoding encoding =
          new SliceEncoding(
              Analysis.of(restricted, true, true, query.deadline()), session.constraints());
      Cost cost = encoding.holds();
      session
          .minimizer(cost.literals())
          .minimize(
              fewestHeld - 1 - before.size() - cost.fixed(),
              assignment -> {
                NodeWitness rest = encoding.witness(query, setting, assignment);
                offer(new NodeWitness(rest.setting(), rest.contingency().and(before), 0));
              });
    }
  }

  private void offer(NodeWitness witness) {
    if (witness.held().length < fewestHeld) {
      fewestHeld = witness.held().length;
      found.accept(witness);
    }
  }
}
