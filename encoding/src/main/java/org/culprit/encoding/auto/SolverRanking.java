package org.culprit.encoding.auto;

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
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.NodeWitness;

/**
 * Degrees of responsibility by optimisation. One solver minimises {@code |X| + |W|} over the sets
 * that need some variable not yet ranked. The optimum only rises, so variables are ranked from the
 * highest degree down. A set that proves not to be minimal is replaced by an actual cause inside
 * it, which waits until the optimum has reached its own cost.
 */
final class SolverRanking {
  private final ConfiguredBackend tools;
  private final CircuitQuery question;
  private final Constraints constraints;
  private final SliceEncoding encoding;
  private final Map<Integer, Integer> unranked;
  private final Queue<NodeWitness> waiting =
      new PriorityQueue<>(Comparator.comparingInt(NodeWitness::cost));

  private SolverRanking(
      ConfiguredBackend tools,
      CircuitQuery question,
      Constraints constraints,
      Slice slice,
      int[] targets) {
    this.tools = tools;
    this.question = question;
    this.constraints = constraints;
    Analysis analysis = Analysis.of(slice, true, tools.preprocess(), question.deadline());
    encoding = new SliceEncoding(analysis, constraints);
    unranked = Necessity.select(encoding, constraints, targets);
  }

  static void rank(
      ConfiguredBackend tools,
      CircuitQuery question,
      Slice slice,
      int[] targets,
      Consumer<NodeWitness> found) {
    try (SolverSession session = tools.open(question)) {
      new SolverRanking(tools, question, session.constraints(), slice, targets).run(session, found);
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
      NodeWitness cause = actualCauseWithin(encoding.witness(question, cheapest));
      encoding.forbidSupersets(cause.cause());
      waiting.add(cause);
      release(cost.of(cheapest), found);
    }
  }

  private NodeWitness actualCauseWithin(NodeWitness optimum) {
    int[] set = optimum.cause();
    NodeWitness smaller =
        set.length == 1
            ? null
            : new SmallerCauseSearch(tools, question, set, new Suspects(tools, question, set))
                .find(better -> {});
    if (smaller == null) {
      return optimum.provedMinimal();
    }
    NodeWitness[] minimal = {smaller};
    ContingencySearch.improve(tools, question, smaller, better -> minimal[0] = better);
    return minimal[0];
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
      }
    }
  }
}
