package org.culprit.internal.probability;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.World;
import org.culprit.internal.engine.OpenQuery;
import org.culprit.internal.evidence.Sweep;
import org.jspecify.annotations.Nullable;

/** Adds up weighted contexts, each ranked exactly, into the figures of each variable. */
public final class Expectations {
  /** A variable's figures. {@code happened} is meaningless unless the node is a truth. */
  public record Event(
      int node, double happened, double decisive, double partOfCause, double mean) {}

  /**
   * A weighted sum of terms from 0 to 1. Its count tells a mean of 1 from one that rounds to it.
   */
  private static final class Sum {
    double weight;
    long ones;

    void add(double term, double times) {
      weight += term * times;
      ones += term == 1 ? 1 : 0;
    }
  }

  private static final class Sums {
    final int slot;
    final Sum decisive = new Sum();
    final Sum partOfCause = new Sum();
    final Sum degree = new Sum();

    Sums(int slot) {
      this.slot = slot;
    }
  }

  private final int[] watched;
  private final Sum[] happened;
  private final @Nullable Sums[] sums;
  private final IntList ranked = new IntList();
  private final Scenarios scenarios = new Scenarios();
  private final Inspections inspections;
  private double total;
  private long count;
  private long weighted;

  /**
   * Starts from nothing.
   *
   * @param watched the ascending nodes that can have a degree
   * @param inspected the unknowns whose worth is to be measured
   */
  Expectations(OpenQuery query, int[] watched, int[] inspected) {
    this.watched = Arrays.stream(watched).filter(node -> !query.circuit().isNumber(node)).toArray();
    happened = Stream.generate(Sum::new).limit(this.watched.length).toArray(Sum[]::new);
    sums = new Sums[query.circuit().size()];
    inspections = new Inspections(query, inspected);
  }

  /** Adds a context whose ranking is complete. */
  void add(Sweep.Answer answer) {
    double weight = answer.context().weight();
    count++;
    if (weight == 0) {
      return;
    }
    total += weight;
    weighted++;
    World world = answer.world();
    for (int i = 0; i < watched.length; i++) {
      if (world.isTrue(watched[i])) {
        happened[i].add(1, weight);
      }
    }
    int[] slots = new int[answer.ranked().length];
    double[] degrees = new double[slots.length];
    for (int i = 0; i < slots.length; i++) {
      Sums sum = sums(answer.ranked()[i]);
      slots[i] = sum.slot;
      degrees[i] = 1.0 / answer.causes().get(i).cost();
      sum.partOfCause.add(1, weight);
      sum.decisive.add(degrees[i] == 1 ? 1 : 0, weight);
      sum.degree.add(degrees[i], weight);
    }
    scenarios.add(answer);
    inspections.add(answer.context(), slots, degrees);
  }

  private Sums sums(int node) {
    Sums sum = sums[node];
    if (sum == null) {
      sum = new Sums(ranked.size());
      sums[node] = sum;
      ranked.add(node);
    }
    return sum;
  }

  /** The number of contexts. */
  long count() {
    return count;
  }

  /** The variables that have had a degree, the highest mean first. */
  public List<Event> events() {
    return Arrays.stream(ranked.toArray())
        .mapToObj(this::event)
        .sorted(Comparator.comparingDouble(Event::mean).reversed().thenComparingInt(Event::node))
        .toList();
  }

  /** Any variable's figures. */
  public Event event(int node) {
    Sums sum = Objects.requireNonNullElse(sums[node], new Sums(-1));
    int index = Arrays.binarySearch(watched, node);
    return new Event(
        node,
        index < 0 ? 0 : share(happened[index]),
        share(sum.decisive),
        share(sum.partOfCause),
        share(sum.degree));
  }

  private double share(Sum sum) {
    return Margins.share(sum.weight, total, sum.ones == weighted);
  }

  /** The likeliest scenarios. */
  public List<Scenarios.Scenario> scenarios(int most) {
    return scenarios.likeliest(most, total);
  }

  /** The most telling unknowns. */
  public List<Inspections.Inspection> inspections(int most, Accuracy accuracy) {
    return inspections.best(most, accuracy);
  }

  /** Of all the figures, the one that is nearest to a half, and so the least certain. */
  double leastCertain() {
    return Stream.of(
            events().stream()
                .flatMapToDouble(
                    e -> DoubleStream.of(e.happened, e.decisive, e.partOfCause, e.mean)),
            scenarios(2).stream().mapToDouble(Scenarios.Scenario::probability),
            inspections.chances())
        .flatMapToDouble(figures -> figures)
        .map(figure -> Math.min(figure, 1 - figure))
        .max()
        .orElse(0);
  }
}
