package org.culprit.internal.probability;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.NodeWitness;
import org.culprit.internal.evidence.FewestFailures;
import org.culprit.internal.evidence.Sweep;

/**
 * Weighs the scenarios, in bounded memory. A context's <em>scenario</em> is the set of variables
 * with a degree above 0. When the table is full, its lighter half is dropped. What is dropped is
 * far too rare to be among the likeliest, unless they are all within the margin of 0.
 */
public final class Scenarios {
  // Counted in ints, with an allowance for each entry.
  private static final int CAPACITY = 4_000_000;
  private static final int OVERHEAD = 40;

  /**
   * A scenario, with the plainest of its contexts that were seen.
   *
   * @param causes for each variable, the highest first, a cause that attains its degree there
   */
  public record Scenario(
      ImmutableIntArray nodes,
      double probability,
      Intervention filling,
      List<NodeWitness> causes) {}

  private static final class Entry {
    double weight;
    int failures = Integer.MAX_VALUE;
    double exampleWeight;
    // The example's unknowns that are not 0, since most are.
    Intervention sparse = Intervention.NONE;
    List<NodeWitness> causes = List.of();
  }

  private final Map<ImmutableIntArray, Entry> entries = new LinkedHashMap<>();
  private int[] unknowns = {};
  private long used;

  void add(Sweep.Answer answer) {
    int[] nodes = answer.ranked().clone();
    Arrays.sort(nodes);
    Entry entry = entries.computeIfAbsent(ImmutableIntArray.copyOf(nodes), unseen -> new Entry());
    Intervention filling = answer.context().filling();
    double weight = answer.context().weight();
    int failures = FewestFailures.failures(answer.world().circuit(), filling);
    if (weight > entry.exampleWeight
        || (weight == entry.exampleWeight && failures < entry.failures)) {
      used -= entry.weight == 0 ? 0 : size(entry);
      unknowns = filling.nodes();
      entry.failures = failures;
      entry.exampleWeight = weight;
      entry.sparse = sparse(filling);
      entry.causes = answer.causes();
      used += size(entry);
    }
    entry.weight += weight;
    if (used > CAPACITY) {
      List<Map.Entry<ImmutableIntArray, Entry>> all = heaviestFirst().toList();
      for (Map.Entry<ImmutableIntArray, Entry> rare :
          all.subList((all.size() + 1) / 2, all.size())) {
        used -= size(rare.getValue());
        entries.remove(rare.getKey());
      }
    }
  }

  private static Intervention sparse(Intervention filling) {
    IntList set = new IntList();
    for (int i = 0; i < filling.size(); i++) {
      if (filling.values()[i] != 0) {
        set.add(filling.nodes()[i]);
      }
    }
    return Intervention.of(set.toArray(), filling::valueOf);
  }

  private static long size(Entry entry) {
    return OVERHEAD * (1L + entry.causes.size()) + 3L * entry.sparse.size();
  }

  private Stream<Map.Entry<ImmutableIntArray, Entry>> heaviestFirst() {
    return entries.entrySet().stream()
        .sorted(Comparator.comparingDouble(entry -> -entry.getValue().weight));
  }

  List<Scenario> likeliest(int most, double total) {
    return heaviestFirst()
        .limit(most)
        .map(
            found -> {
              Entry entry = found.getValue();
              Intervention filling =
                  Intervention.of(
                      unknowns, node -> entry.sparse.sets(node) ? entry.sparse.valueOf(node) : 0);
              return new Scenario(
                  found.getKey(),
                  Margins.share(entry.weight, total, entries.size() == 1),
                  filling,
                  entry.causes);
            })
        .toList();
  }
}
