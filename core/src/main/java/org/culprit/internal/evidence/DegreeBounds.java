package org.culprit.internal.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.culprit.Fraction;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.NodeWitness;

/** Each variable's lowest and highest degree over the contexts that have been answered. */
public final class DegreeBounds {
  /**
   * One variable's bounds.
   *
   * @param worstCost the reciprocal of its lowest degree, or 0 if that is 0
   * @param filling the plainest context in which it has its highest degree
   * @param cause a cause that attains that degree there
   */
  public record Range(int node, int worstCost, Intervention filling, NodeWitness cause) {
    public Fraction atLeast() {
      return worstCost == 0 ? Fraction.ZERO : Fraction.of(1, worstCost);
    }

    public Fraction atMost() {
      return Fraction.of(1, cause.cost());
    }
  }

  private static final class Seen {
    Intervention filling;
    NodeWitness cause;
    int failures = Integer.MAX_VALUE;
    int worstCost;
    long contexts;

    Seen(Intervention filling, NodeWitness cause) {
      this.filling = filling;
      this.cause = cause;
    }
  }

  private final Map<Integer, Seen> variables = new LinkedHashMap<>();
  private long contexts;

  /** Adds a context. If its ranking was stopped, it can only raise the highest degrees. */
  public void add(Sweep.Answer answer) {
    Intervention filling = answer.context().filling();
    int failures = FewestFailures.failures(answer.world().circuit(), filling);
    for (int i = 0; i < answer.ranked().length; i++) {
      NodeWitness cause = answer.causes().get(i);
      Seen seen = variables.computeIfAbsent(answer.ranked()[i], node -> new Seen(filling, cause));
      int best = seen.cause.cost();
      int plainer =
          failures == seen.failures
              ? Arrays.compare(filling.values(), seen.filling.values())
              : Integer.compare(failures, seen.failures);
      if (cause.cost() < best || (cause.cost() == best && plainer < 0)) {
        seen.filling = filling;
        seen.cause = cause;
        seen.failures = failures;
      }
      if (answer.complete()) {
        seen.contexts++;
        seen.worstCost = Math.max(seen.worstCost, cause.cost());
      }
    }
    contexts += answer.complete() ? 1 : 0;
  }

  /** The variables with a degree in some context, by falling highest and then lowest degree. */
  public List<Range> ranges() {
    List<Range> ranges = new ArrayList<>();
    variables.forEach(
        (node, seen) ->
            ranges.add(
                new Range(
                    node,
                    seen.contexts == contexts ? seen.worstCost : 0,
                    seen.filling,
                    seen.cause)));
    ranges.sort(
        Comparator.comparingInt((Range range) -> range.cause().cost())
            .thenComparingInt(
                range -> range.worstCost() == 0 ? Integer.MAX_VALUE : range.worstCost())
            .thenComparingInt(Range::node));
    return ranges;
  }
}
