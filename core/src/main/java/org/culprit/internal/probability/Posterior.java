package org.culprit.internal.probability;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.culprit.InvalidInputException;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.ValueSet;
import org.culprit.internal.engine.Cone;
import org.culprit.internal.engine.OpenQuery;
import org.culprit.internal.evidence.Sweep;
import org.culprit.internal.evidence.ValueClasses;
import org.jspecify.annotations.Nullable;

/**
 * The priors, conditioned on a query's conditions. It draws from a decision diagram of the
 * conditions where one fits. Otherwise it draws from the diagram of a weaker formula and rejects
 * what fails the conditions, which is slower but gives the same distribution.
 */
final class Posterior {
  // All orders race for these many steps each, since any one of them may be hopeless.
  private static final long[] HEATS = {1 << 16, 1 << 18, 1 << 20, 1 << 22};
  private static final int SMALL_HEATS = 2;
  private static final long FINAL_STEPS = 1 << 25;
  private static final long LOOSE_STEPS = 1 << 16;
  private static final int MOST_NODES = 1 << 25;
  // The nodes that may be evaluated for rejected draws when no time limit says otherwise.
  private static final double MOST_WORK = 3e10;
  private static final int PILOT_SAMPLES = 32;
  // Planning for at least this many samples keeps the pilot short.
  private static final int FEWEST_PLANNED = 4096;
  // Threads take turns at large diagrams, because each may claim most of the heap.
  private static final Semaphore HEAP = new Semaphore(1);

  private final OpenQuery query;
  private final UnknownPriors priors;
  private final Intervention fallback;
  private final long started;

  private final Distribution distribution;

  /**
   * Builds the diagram, unless it is among those {@code built}.
   *
   * @param priors each unknown that the conditions depend on has one
   * @param fallback gives the unknowns that have none their values
   */
  Posterior(OpenQuery query, UnknownPriors priors, Intervention fallback, Diagrams built) {
    this.query = query;
    this.priors = priors;
    this.fallback = fallback;
    started = deadline().elapsedNanos();
    distribution = built.get(query, this::compile);
  }

  private Distribution compile() {
    Network network = new Network(new Cone(query, query.conditions()), query.conditions().size());
    Cone cone = network.cone;
    Supplier<ValueClasses> classes = Suppliers.memoize(() -> new ValueClasses(cone, false));
    Map<Integer, Cells> known = new HashMap<>();
    IntFunction<Cells> cells =
        place ->
            known.computeIfAbsent(
                cone.node(place),
                node -> {
                  NodePrior prior = priors.of(node);
                  ValueSet domain = cone.range(place);
                  return new Cells(
                      node,
                      domain,
                      requireNonNull(prior),
                      () -> classes.get().starts(node, domain));
                });
    int nodes = (int) Math.min(MOST_NODES, Runtime.getRuntime().maxMemory() / Bdd.BYTES_PER_NODE);
    Map<Ordering, BddCompiler> race = new EnumMap<>(Ordering.class);
    Function<Ordering, BddCompiler> entrant =
        order ->
            new BddCompiler(
                network, order, cells, new Bdd(nodes / Ordering.values().length, deadline()));
    Distribution won = race(race, entrant, 0, SMALL_HEATS);
    if (won != null) {
      return won;
    }
    awaitHeap();
    try {
      // Arithmetic that needs this many steps rarely ends soon, and its conditions are seldom rare.
      boolean gates = IntStream.range(0, cone.size()).noneMatch(cone::isNumber);
      won = race(race, entrant, SMALL_HEATS, gates ? HEATS.length : SMALL_HEATS + 1);
      race.clear();
      if (won != null) {
        return won;
      }
      Ordering order = Ordering.HEAVIEST_FIRST;
      BddCompiler last = new BddCompiler(network, order, cells, new Bdd(nodes, deadline()));
      if (!gates || !hasTime() || !last.advance(FINAL_STEPS)) {
        last = new BddCompiler(network, order, cells, new Bdd(nodes, deadline()));
        last.finishLoosely(LOOSE_STEPS);
      }
      return last.distribution(query.unknowns(), deadline());
    } finally {
      HEAP.release();
    }
  }

  private @Nullable Distribution race(
      Map<Ordering, BddCompiler> race, Function<Ordering, BddCompiler> entrant, int from, int to) {
    for (int heat = from; heat < to && hasTime(); heat++) {
      for (Ordering order : Ordering.values()) {
        BddCompiler compiler = race.computeIfAbsent(order, entrant);
        if (compiler.advance(HEATS[heat])) {
          race.clear();
          return compiler.distribution(query.unknowns(), deadline());
        }
      }
    }
    return null;
  }

  /** Under a time limit, another round must not use up the time that sampling needs. */
  private boolean hasTime() {
    return deadline().remainingNanos() / 6 > deadline().elapsedNanos() - started;
  }

  private void awaitHeap() {
    do {
      deadline().check();
    } while (!Uninterruptibles.tryAcquireUninterruptibly(HEAP, Duration.ofMillis(20)));
  }

  private Deadline deadline() {
    return query.base().deadline();
  }

  Distribution distribution() {
    return distribution;
  }

  /** Whether the priors plainly rule the conditions out. */
  boolean isImpossible() {
    return distribution.logProbability() == Double.NEGATIVE_INFINITY;
  }

  /** The logarithm of the conditions' probability, given how many draws some samples took. */
  double logProbability(long samples, long tries) {
    double bound = distribution.logProbability();
    return distribution.isExact() ? bound : bound + Math.log((double) samples / tries);
  }

  /**
   * A sample, or null if there is none in so many tries. It depends on its seed and its index
   * alone, so that it does not matter which thread draws it.
   */
  Sweep.@Nullable Case draw(long seed, long index, long mostTries) {
    SplittableRandom random = new SplittableRandom(mix(seed, index));
    long[] values = new long[query.unknowns().length];
    Intervention filling = new Intervention(query.unknowns(), values);
    IntToLongFunction others =
        i -> {
          NodePrior prior = priors.at(i);
          ValueSet domain = query.all().sides()[i];
          return prior == null
              ? fallback.values()[i]
              : prior.draw(domain.low(), domain.high(), random);
        };
    for (long tries = 1; tries <= mostTries; tries++) {
      distribution.draw(values, others, random);
      if (distribution.isExact() || query.allows(filling)) {
        return new Sweep.Case(filling, 1, tries);
      }
    }
    return null;
  }

  /** With no time limit, rejection could go on for ever, so a few samples are tried first. */
  void refuseIfTooRare(long samples, long seed) {
    if (distribution.isExact() || deadline().remainingNanos() != Deadline.UNLIMITED) {
      return;
    }
    double triesEach = MOST_WORK / query.circuit().size() / Math.max(samples, FEWEST_PLANNED);
    long allowed = (long) (PILOT_SAMPLES * Math.max(10, triesEach));
    long left = allowed;
    for (int found = 0; found < PILOT_SAMPLES; found++) {
      Sweep.Case sample = draw(~seed, found, left);
      if (sample == null) {
        throw new InvalidInputException(
            String.format(
                Locale.ROOT,
                "the contexts cannot be weighed in a few minutes: no exact decision diagram of the evidence could be built, and only %d of %,d contexts drawn without one agreed with it.",
                found,
                allowed),
            "Find out some of the unknowns, or set Culprit.withTimeout() and take the margin that is reached by then.");
      }
      left -= sample.tries();
    }
  }

  /** A seed of its own for each index. */
  static long mix(long seed, long index) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + index).nextLong();
  }
}
