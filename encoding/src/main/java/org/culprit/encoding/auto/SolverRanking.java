package org.culprit.encoding.auto;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import org.culprit.encoding.constraint.Assignment;
import org.culprit.encoding.constraint.Constraints;
import org.culprit.encoding.slice.Analysis;
import org.culprit.encoding.slice.Cost;
import org.culprit.encoding.slice.Necessity;
import org.culprit.encoding.slice.Slice;
import org.culprit.encoding.slice.SliceEncoding;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.encoding.solve.Minimizer;
import org.culprit.encoding.solve.SolverSession;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.NodeWitness;

/**
 * Degrees of responsibility on any slice, by optimisation.
 *
 * <p>One solver minimises {@code |X| + |W|} over the sets that need some variable not yet ranked
 * and contain no cause found so far. The optimum only rises, and no other cause of an unranked
 * variable costs less. If the set passes AC3, it therefore gives its unranked variables their
 * degree. If not, it is replaced by an actual cause inside it, which waits until the optimum has
 * reached its own cost. So variables are ranked from the highest degree down.
 *
 * <p>Variables that lie next to each other tend to have causes that differ only in them. After each
 * cause, its {@link Neighbours} are tried on the model, which costs far less than a call to the
 * solver. One that works costs no more than the optimum, and is treated just as the solver's are.
 */
final class SolverRanking {
  private final ConfiguredBackend backend;
  private final CircuitQuery query;
  private final Constraints constraints;
  private final SliceEncoding encoding;
  private final Neighbours neighbours;
  private final Map<Integer, Integer> unranked;
  // The variables of the causes found so far. Neighbours are tried only for the others.
  private final BitSet covered = new BitSet();
  private final Queue<NodeWitness> waiting =
      new PriorityQueue<>(Comparator.comparingInt(NodeWitness::cost));

  private SolverRanking(
      ConfiguredBackend backend,
      CircuitQuery query,
      Constraints constraints,
      Slice slice,
      int[] targets) {
    this.backend = backend;
    this.query = query;
    this.constraints = constraints;
    Analysis analysis = Analysis.of(slice, true, backend.preprocess(), query.deadline());
    encoding = new SliceEncoding(analysis, constraints);
    unranked = Necessity.select(encoding, constraints, targets);
    neighbours = new Neighbours(slice);
  }

  static void rank(
      ConfiguredBackend backend,
      CircuitQuery query,
      Slice slice,
      int[] targets,
      Consumer<NodeWitness> found) {
    try (SolverSession session = backend.open(query)) {
      new SolverRanking(backend, query, session.constraints(), slice, targets).run(session, found);
    }
  }

  private void run(SolverSession session, Consumer<NodeWitness> found) {
    Cost cost = encoding.flips().plus(encoding.holds());
    Minimizer minimizer = session.minimizer(cost.literals());
    while (!unranked.isEmpty()) {
      Assignment cheapest = minimizer.minimize(Integer.MAX_VALUE, better -> {});
      if (cheapest == null) {
        release(Integer.MAX_VALUE, found);
        return;
      }
      admit(encoding.witness(query, cheapest));
      release(cost.of(cheapest), found);
    }
  }

  /** Queues the actual cause within a set that no cause of its unranked variables undercuts. */
  private void admit(NodeWitness cheapest) {
    int[] set = cheapest.cause();
    NodeWitness smaller =
        set.length == 1
            ? null
            : new SmallerCauseSearch(backend, query, set, new Suspects(backend, query, set))
                .find(better -> {});
    NodeWitness[] cause = {cheapest.provedMinimal()};
    if (smaller != null) {
      ContingencySearch.improve(backend, query, smaller, better -> cause[0] = better);
    }
    Arrays.stream(cause[0].cause()).forEach(covered::set);
    encoding.forbidSupersets(cause[0].cause());
    waiting.add(cause[0]);
  }

  private void release(int optimum, Consumer<NodeWitness> found) {
    while (!waiting.isEmpty() && waiting.element().cost() <= optimum) {
      NodeWitness cause = waiting.remove();
      boolean ranksSome = false;
      for (int node : cause.cause()) {
        Integer selector = unranked.remove(node);
        if (selector != null) {
          constraints.clause(-selector);
          ranksSome = true;
        }
      }
      if (ranksSome) {
        found.accept(cause);
        if (backend.preprocess()) {
          tryNeighbours(cause);
        }
      }
    }
  }

  private void tryNeighbours(NodeWitness cause) {
    for (int place = 0; place < cause.cause().length; place++) {
      for (int other : neighbours.of(cause.cause()[place])) {
        if (!unranked.containsKey(other) || covered.get(other) || cause.contingency().sets(other)) {
          continue;
        }
        int[] set = cause.cause().clone();
        set[place] = other;
        Arrays.sort(set);
        Intervention setting = query.changing(set);
        if (setting.isConcrete() && query.prevents(setting, cause.contingency())) {
          admit(new NodeWitness(setting, cause.contingency(), 0));
        }
      }
    }
  }
}
