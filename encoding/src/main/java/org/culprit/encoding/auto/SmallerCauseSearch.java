package org.culprit.encoding.auto;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.function.Consumer;
import org.culprit.encoding.monotone.Tree;
import org.culprit.encoding.monotone.TreeCauses;
import org.culprit.encoding.slice.Cost;
import org.culprit.encoding.slice.SliceEncoding;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.encoding.solve.Minimizer;
import org.culprit.encoding.solve.SolverSession;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.NodeWitness;
import org.jspecify.annotations.Nullable;

/**
 * AC3: finds a cause with the fewest events among the strict subsets of a candidate.
 *
 * <p>A smallest subset that works has no subset that does, so it is an actual cause. It contains
 * the necessary events, so those are tried first, alone and then with one more. A size counts as
 * ruled out only if all its subsets were refuted. After that a solver minimises the flips, with
 * flipping the whole candidate forbidden.
 */
final class SmallerCauseSearch {
  private static final int MOST_PROBES = 16;

  private final ConfiguredBackend backend;
  private final CircuitQuery query;
  private final int[] candidate;
  private Suspects suspects;
  private @Nullable NodeWitness best;
  private int lowerBound = 1;

  /** {@code suspects} are those within the candidate. */
  SmallerCauseSearch(
      ConfiguredBackend backend, CircuitQuery query, int[] candidate, Suspects suspects) {
    this.backend = backend;
    this.query = query;
    this.candidate = candidate;
    this.suspects = suspects;
  }

  /**
   * Returns the cause with some witness, or null if AC3 holds.
   *
   * @param progress hears of subsets that satisfy AC2 but are not yet proved smallest
   */
  @Nullable NodeWitness find(Consumer<NodeWitness> progress) {
    if (backend.preprocess()) {
      if (suspects.possible.length == 0 || suspects.necessary.length == candidate.length) {
        return null;
      }
      probe();
      if (best != null || lowerBound >= candidate.length) {
        return best;
      }
      suspects = suspects.narrowed();
      if (Tree.isTree(suspects.slice)) {
        return new TreeCauses(suspects.slice, query).next(candidate.length - 1);
      }
    }
    try (SolverSession session = backend.open(query)) {
      SliceEncoding encoding = new SliceEncoding(suspects.analysis, session.constraints());
      encoding.forbidSupersets(candidate);
      Cost cost = encoding.flips();
      Minimizer minimizer = session.minimizer(cost.literals());
      minimizer.raiseLowerBound(lowerBound - cost.fixed());
      minimizer.minimize(
          Integer.MAX_VALUE,
          found -> {
            best = encoding.witness(query, found);
            progress.accept(best);
          });
    }
    return best;
  }

  /** Tries the necessary events alone and then with one more, as far as shortcuts can tell. */
  private void probe() {
    int[] necessary = suspects.necessary;
    if (necessary.length > 0 && !refutes(necessary)) {
      lowerBound = necessary.length;
      return;
    }
    lowerBound = necessary.length + 1;
    if (lowerBound == candidate.length) {
      return;
    }
    boolean allRefuted = true;
    int probes = 0;
    for (int node : suspects.possible) {
      if (Arrays.binarySearch(necessary, node) < 0) {
        if (best != null || ++probes > MOST_PROBES) {
          return;
        }
        int[] subset = Ints.concat(necessary, new int[] {node});
        Arrays.sort(subset);
        allRefuted &= refutes(subset);
      }
    }
    lowerBound += allRefuted ? 1 : 0;
  }

  private boolean refutes(int[] subset) {
    try (ContingencySearch search = new ContingencySearch(backend, query, subset, suspects)) {
      if (!search.isDecided()) {
        return false;
      }
      best = search.find();
      return best == null;
    }
  }
}
