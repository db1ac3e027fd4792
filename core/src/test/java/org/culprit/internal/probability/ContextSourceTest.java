package org.culprit.internal.probability;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.NodeWitness;
import org.culprit.internal.evidence.Listing;
import org.culprit.internal.evidence.Partition;
import org.culprit.internal.evidence.PossibleFillings;
import org.culprit.internal.evidence.Sweep;
import org.culprit.internal.model.Bridge;
import org.culprit.internal.probability.Enumeration.Row;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Listed and sampled contexts give the figures and the inspections of an enumeration. */
class ContextSourceTest {
  private static final String SEEDS = "org.culprit.internal.probability.Enumeration#seeds";
  private static final SamplingPlan PLAN = new SamplingPlan(0.04, 1, 1, 0);

  private final Map<List<Long>, List<NodeWitness>> causes = new HashMap<>();
  private Enumeration all;
  private int[] suspects;

  private void start(long seed) {
    all = new Enumeration(seed);
    suspects = Bridge.inside(all.model).inputNodes();
  }

  /** Brute force is slow, and samples repeat. */
  private List<NodeWitness> causes(CircuitQuery there) {
    return causes.computeIfAbsent(
        IntStream.of(all.query.unknowns()).mapToObj(there.actual()::value).toList(),
        unseen -> {
          List<NodeWitness> found = new ArrayList<>();
          Enumeration.BRUTE_FORCE.rank(there, suspects, suspects, found::add);
          return found;
        });
  }

  private Sweep sweep() {
    return new Sweep(all.query, () -> (there, found) -> causes(there).forEach(found), 1);
  }

  private double degree(Intervention filling, int node) {
    return causes(all.query.in(filling)).stream()
        .filter(cause -> Ints.contains(cause.cause(), node))
        .mapToDouble(cause -> 1.0 / cause.cost())
        .max()
        .orElse(0);
  }

  /** The variance of the degrees between the values of an unknown, over their whole variance. */
  private double settles(int unknown) {
    double between = 0;
    double whole = 0;
    for (int node : suspects) {
      double mean = all.mean(filling -> degree(filling, node));
      whole += all.mean(filling -> Math.pow(degree(filling, node) - mean, 2));
      for (long value : all.query.all().side(unknown).toArray()) {
        double chance = all.mean(filling -> filling.valueOf(unknown) == value ? 1 : 0);
        double part =
            all.mean(filling -> filling.valueOf(unknown) == value ? degree(filling, node) : 0);
        between += chance == 0 ? 0 : chance * Math.pow(part / chance - mean, 2);
      }
    }
    return whole < 1e-12 ? 0 : between / whole;
  }

  private void assertFigures(Expectations tally, Accuracy accuracy, double tolerance) {
    assertThat(Math.exp(accuracy.logEffect()))
        .isCloseTo(all.weight(Row::effect) / all.weight(row -> true), within(1e-12));
    for (int node : suspects) {
      Expectations.Event event = tally.event(node);
      assertThat(
              new double[] {event.mean(), event.decisive(), event.partOfCause(), event.happened()})
          .containsExactly(
              new double[] {
                all.mean(filling -> degree(filling, node)),
                all.mean(filling -> Math.floor(degree(filling, node))),
                all.mean(filling -> Math.ceil(degree(filling, node))),
                all.mean(filling -> all.query.world(filling).value(node))
              },
              within(tolerance));
    }
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void listedContextsAreExact(long seed) {
    start(seed);
    Likelihood given = given();
    Expectations tally = new Expectations(all.query, suspects, all.query.unknowns());
    BitSet every = new BitSet();
    IntStream.of(all.query.unknowns()).forEach(every::set);
    try (PossibleFillings fillings = all.survey.open(all.query);
        Sweep sweep = sweep()) {
      Listing listing = fillings.list(every, Intervention.NONE, Partition.NONE, 1000);
      ContextSource source =
          new ListedContexts(listing, all.priors, given, false, 1, Deadline.never(), answer -> {});
      source.run(sweep, tally, (done, expected) -> {});
      Accuracy accuracy = requireNonNull(source.accuracy(tally));
      assertThat(accuracy.margin()).isZero();
      assertFigures(tally, accuracy, 1e-9);

      List<Inspections.Inspection> inspections = tally.inspections(10, accuracy);
      assertThat(inspections)
          .allSatisfy(one -> assertThat(one.settles()).isCloseTo(settles(one.node()), within(1e-9)))
          .isSortedAccordingTo(Comparator.comparingDouble(one -> -one.settles()))
          .hasSize(
              (int)
                  IntStream.of(all.query.unknowns())
                      .filter(node -> settles(node) >= 0.005)
                      .count());
    }
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void sampledContextsAreWithinTheirMargin(long seed) {
    start(seed);
    Expectations tally = new Expectations(all.query, suspects, all.query.unknowns());
    ContextSource source = new SampledContexts(all.posterior(), given(), PLAN);
    try (Sweep sweep = sweep()) {
      source.run(sweep, tally, (done, expected) -> {});
    }
    Accuracy accuracy = requireNonNull(source.accuracy(tally));
    assertThat(accuracy.margin()).isEqualTo(PLAN.margin());
    // One figure in a hundred may miss its margin, and hundreds are compared.
    assertFigures(tally, accuracy, 1.5 * PLAN.margin());
    for (Inspections.Inspection one : tally.inspections(10, accuracy)) {
      assertThat(settles(one.node())).isBetween(one.atLeast() - 1e-9, one.atMost() + 1e-9);
    }
  }

  private Likelihood given() {
    return new Likelihood(
        all.survey, all.survey.observations(), all.priors, all.query.all().get(0), new Diagrams());
  }
}
