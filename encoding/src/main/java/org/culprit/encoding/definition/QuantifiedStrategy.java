package org.culprit.encoding.definition;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import org.culprit.encoding.setting.DecisiveFirst;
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
      NodeWitness smaller = candidate.length == 1 ? null : smallestWithin(query, candidate);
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
      while (!unranked.isEmpty() && (causes.refill(Integer.MAX_VALUE) || !waiting.isEmpty())) {
        // Every later cause has an event more than those of the batch.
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
    private int[] suspects;
    private @Nullable WitnessSearch search;

    Causes(CircuitQuery query, int[] among) {
      this.query = query;
      suspects = Arrays.stream(among).filter(query.effect().cone(query.circuit())::get).toArray();
    }

    /** Fills the batch with the causes of the next size, and returns whether there are any. */
    boolean refill(int maxSize) {
      List<NodeWitness> causes = new ArrayList<>();
      int most = maxSize;
      for (NodeWitness cause; (cause = search().least(most)) != null; ) {
        most = cause.cause().length;
        add(minimal(query, cause), causes);
      }
      causes.sort(Comparator.comparingInt(NodeWitness::cost));
      return batch.addAll(causes);
    }

    private void add(NodeWitness cause, List<NodeWitness> causes) {
      causes.add(cause);
      if (search != null && (cause.cause().length > 1 || query.circuit().isBoolean())) {
        search.forbidSupersets(cause.cause());
        return;
      }
      // A cause of one event is in no other. Without it the copies of the model share more of their
      // arithmetic, which a solver would otherwise have to prove equal.
      suspects = Arrays.stream(suspects).filter(node -> node != cause.cause()[0]).toArray();
      close();
    }

    private WitnessSearch search() {
      if (search == null) {
        search = WitnessSearch.within(backend, query, suspects);
      }
      return search;
    }

    @Override
    public boolean next(int maxSize, Consumer<NodeWitness> found) {
      if (batch.isEmpty() && !refill(maxSize)) {
        return false;
      }
      found.accept(batch.remove());
      return true;
    }

    @Override
    public boolean hasMore() {
      return !batch.isEmpty() || search().any() != null;
    }

    @Override
    public void close() {
      if (search != null) {
        search.close();
        search = null;
      }
    }
  }
}
