package org.culprit.encoding.definition;

import com.google.common.primitives.Ints;
import java.util.Comparator;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import org.culprit.encoding.definition.WitnessSearch.Objective;
import org.culprit.encoding.setting.DecisiveFirst;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.internal.engine.Checker;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Defects;
import org.culprit.internal.engine.Findings;
import org.culprit.internal.engine.Inference;
import org.culprit.internal.engine.NodeWitness;
import org.jspecify.annotations.Nullable;

/**
 * Checks, causes and degrees under the original and the updated definition. There AC2 does not pass
 * from a set to its supersets, so AC2 and AC3 are separate searches. A smallest set that satisfies
 * AC2 and contains no earlier cause is still an actual cause, since none of its subsets satisfies
 * AC2.
 */
public final class QuantifiedStrategy implements Checker, Inference {
  private final ConfiguredBackend backend;

  /** The strategy on a backend. */
  public QuantifiedStrategy(ConfiguredBackend backend) {
    this.backend = backend;
  }

  @Override
  public void check(CircuitQuery query, int[] candidate, Findings findings) {
    // With an empty contingency, AC2(b) is about the actual world alone, where the effect holds.
    NodeWitness direct =
        backend.preprocess() ? DecisiveFirst.holdingNothing(query, candidate) : null;
    try (WitnessSearch whole =
        direct == null ? WitnessSearch.of(backend, query, candidate) : null) {
      NodeWitness witness = whole == null ? direct : whole.any();
      if (witness == null) {
        findings.ac2Fails();
      } else {
        findings.ac2Holds(witness);
      }
      NodeWitness smaller = smallestWithin(query, candidate);
      if (smaller == null) {
        findings.ac3Holds();
      } else {
        findings.ac3Fails(smaller);
        findings.smallerIsSmallest();
      }
      if (whole != null && witness != null && findings.wantsMinimal()) {
        findings.ac2Holds(minimal(whole, witness));
      }
      if (smaller != null && findings.wantsMinimal()) {
        findings.ac3Fails(minimal(query, smaller));
      }
    }
  }

  private @Nullable NodeWitness smallestWithin(CircuitQuery query, int[] candidate) {
    if (candidate.length == 1) {
      return null;
    }
    try (WitnessSearch subsets =
        WitnessSearch.within(backend, query, candidate, candidate.length, Objective.EVENTS)) {
      return subsets.least(candidate.length - 1);
    }
  }

  private NodeWitness minimal(CircuitQuery query, NodeWitness known) {
    if (known.minimal()) {
      return known;
    }
    try (WitnessSearch search = WitnessSearch.of(backend, query, known.cause())) {
      return minimal(search, known);
    }
  }

  private static NodeWitness minimal(WitnessSearch search, NodeWitness known) {
    NodeWitness better = search.least(known.held().length - 1);
    return better == null ? known.provedMinimal() : better;
  }

  @Override
  public Cursor causes(CircuitQuery query, int[] among) {
    return new Causes(query, among);
  }

  /**
   * The least {@code |X| + |W|} of a remaining set only rises, and no remaining cause costs less.
   * If that set is not minimal, the actual cause inside it waits until its own cost is reached.
   */
  @Override
  public void rank(CircuitQuery query, int[] among, int[] targets, Consumer<NodeWitness> found) {
    Set<Integer> unranked = new HashSet<>(Ints.asList(targets));
    Queue<NodeWitness> waiting = new PriorityQueue<>(Comparator.comparingInt(NodeWitness::cost));
    try (RemainingSets sets = new RemainingSets(backend, query, among, Objective.BOTH)) {
      for (int reached = 0; !unranked.isEmpty() && reached < Integer.MAX_VALUE; ) {
        NodeWitness cheapest = sets.search().least(Integer.MAX_VALUE);
        reached = cheapest == null ? Integer.MAX_VALUE : cheapest.cost();
        if (cheapest != null) {
          NodeWitness smaller = smallestWithin(query, cheapest.cause());
          NodeWitness cause = smaller == null ? cheapest : minimal(query, smaller);
          sets.exclude(cause);
          waiting.add(cause);
        }
        while (!waiting.isEmpty() && waiting.element().cost() <= reached) {
          NodeWitness cause = waiting.remove();
          if (unranked.removeAll(Ints.asList(cause.cause()))) {
            found.accept(cause);
          }
        }
      }
    }
  }

  /**
   * One search finds the next size, and a second gives the causes of that size, strongest first.
   */
  private final class Causes implements Cursor {
    private final RemainingSets all;
    private @Nullable RemainingSets oneSize;
    private int size;

    Causes(CircuitQuery query, int[] among) {
      all = new RemainingSets(backend, query, among, Objective.EVENTS);
    }

    @Override
    public boolean next(int maxSize, Consumer<NodeWitness> found) {
      if (size > maxSize) {
        return false;
      }
      if (reportStrongest(found)) {
        return true;
      }
      closeOneSize();
      NodeWitness smallest = all.search().least(maxSize);
      if (smallest == null) {
        return false;
      }
      found.accept(smallest);
      size = smallest.cause().length;
      oneSize = all.upTo(size);
      if (!reportStrongest(found)) {
        throw Defects.of("two searches disagree about the causes that remain");
      }
      return true;
    }

    private boolean reportStrongest(Consumer<NodeWitness> found) {
      RemainingSets sets = oneSize;
      NodeWitness cause = sets == null ? null : sets.search().least(Integer.MAX_VALUE);
      if (sets == null || cause == null) {
        return false;
      }
      sets.exclude(cause);
      all.exclude(cause);
      found.accept(cause);
      return true;
    }

    @Override
    public boolean hasMore() {
      return all.search().any() != null;
    }

    private void closeOneSize() {
      if (oneSize != null) {
        oneSize.close();
        oneSize = null;
      }
    }

    @Override
    public void close() {
      try (all) {
        closeOneSize();
      }
    }
  }
}
