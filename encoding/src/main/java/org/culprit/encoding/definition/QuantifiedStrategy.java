package org.culprit.encoding.definition;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.internal.engine.Checker;
import org.culprit.internal.engine.CircuitQuery;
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
    try (WitnessSearch whole = WitnessSearch.of(backend, query, candidate)) {
      NodeWitness witness = whole.any();
      if (witness == null) {
        findings.ac2Fails();
      } else {
        findings.ac2Holds(witness);
      }
      NodeWitness smaller = candidate.length == 1 ? null : smallestWithin(query, candidate);
      if (smaller == null) {
        findings.ac3Holds();
      } else {
        findings.ac3Fails(smaller);
        findings.smallerIsSmallest();
      }
      if (witness != null && findings.wantsMinimal()) {
        findings.ac2Holds(minimal(whole, witness));
      }
      if (smaller != null && findings.wantsMinimal()) {
        findings.ac3Fails(minimal(query, smaller));
      }
    }
  }

  private @Nullable NodeWitness smallestWithin(CircuitQuery query, int[] candidate) {
    try (WitnessSearch subsets = WitnessSearch.within(backend, query, candidate)) {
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

  @Override
  public void rank(CircuitQuery query, int[] among, int[] targets, Consumer<NodeWitness> found) {
    Set<Integer> unranked = new HashSet<>(Ints.asList(targets));
    Queue<NodeWitness> waiting = new PriorityQueue<>(Comparator.comparingInt(NodeWitness::cost));
    try (Causes causes = new Causes(query, among)) {
      // Once the causes of one size are all known, no later one can cost less than that size plus
      // one.
      while (!unranked.isEmpty() && (causes.nextSize(Integer.MAX_VALUE) || !waiting.isEmpty())) {
        int settled =
            causes.batch.isEmpty() ? Integer.MAX_VALUE : causes.batch.element().cause().length + 1;
        waiting.addAll(causes.batch);
        causes.batch.clear();
        while (!waiting.isEmpty() && waiting.element().cost() <= settled) {
          NodeWitness cause = waiting.remove();
          if (unranked.removeAll(Ints.asList(cause.cause()))) {
            found.accept(cause);
          }
        }
      }
    }
  }

  /** The causes one size at a time, so that those of a size can be put strongest first. */
  private final class Causes implements Cursor {
    final Queue<NodeWitness> batch = new ArrayDeque<>();
    private final CircuitQuery query;
    private final WitnessSearch search;

    Causes(CircuitQuery query, int[] among) {
      this.query = query;
      search = WitnessSearch.within(backend, query, among);
    }

    /** Fills the batch with the causes of the next size, and returns whether there are any. */
    boolean nextSize(int maxSize) {
      List<NodeWitness> causes = new ArrayList<>();
      for (NodeWitness cause = search.least(maxSize);
          cause != null;
          cause = search.least(cause.cause().length)) {
        search.forbidSupersets(cause.cause());
        causes.add(minimal(query, cause));
      }
      causes.sort(Comparator.comparingInt(NodeWitness::cost));
      return batch.addAll(causes);
    }

    @Override
    public boolean next(int maxSize, Consumer<NodeWitness> found) {
      if (batch.isEmpty() && !nextSize(maxSize)) {
        return false;
      }
      found.accept(batch.remove());
      return true;
    }

    @Override
    public boolean hasMore() {
      return !batch.isEmpty() || search.any() != null;
    }

    @Override
    public void close() {
      search.close();
    }
  }
}
