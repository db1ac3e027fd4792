package org.culprit.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.culprit.Among;
import org.culprit.CauseOptions;
import org.culprit.CauseSearch;
import org.culprit.CheckResult;
import org.culprit.Culprit;
import org.culprit.Definition;
import org.culprit.Fraction;
import org.culprit.Situation;
import org.culprit.Strategy;
import org.culprit.Verdict;
import org.culprit.spi.Backend;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What every backend must do. Extend this in your backend's tests and name the backend:
 *
 * <pre>{@code
 * class MySolverTest extends BackendContract {
 *   MySolverTest() {
 *     super("mysolver");
 *   }
 * }
 * }</pre>
 *
 * <p>All random cases are seeded. The system property {@code culprit.kit.scale} multiplies their
 * number: 10 makes a longer hunt, and 0.1 a quick look, which shortens the leak test too. The tests
 * that read the clock, which a busy machine can fail, have the JUnit tag {@code slow}.
 */
public abstract class BackendContract {
  private static final Duration PATIENCE = Duration.ofMillis(150);
  private static final Duration GRACE = Duration.ofMillis(500);

  private final String name;

  /** Tests the backend of this name, which ServiceLoader must find. */
  protected BackendContract(String name) {
    this.name = name;
  }

  /** The settings that the backend needs. */
  protected Map<String, String> options() {
    return Map.of();
  }

  /** How many random cases each comparison runs. Lower it for a solver that is slow to start. */
  protected int cases() {
    return 1500;
  }

  /**
   * As {@link #cases()}, for finite domains, the other definitions and unknown contexts. These make
   * much larger problems, so lower it for a solver that is weak on arithmetic.
   */
  protected int largerCases() {
    return cases();
  }

  /** How many queries in a row the leak test runs. */
  protected int sustainedQueries() {
    return 100_000;
  }

  /** The backend whose solvers are compared with enumeration. */
  protected Backend backend() {
    return ServiceLoader.load(Backend.class).stream()
        .map(ServiceLoader.Provider::get)
        .filter(backend -> backend.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("ServiceLoader finds no backend named " + name));
  }

  /** A context with the {@link #options()} and no deadline, for tests of your own. */
  protected final SolverContext unlimited() {
    Map<String, String> options = options();
    return new SolverContext() {
      @Override
      public void checkDeadline() {}

      @Override
      public Optional<Duration> remaining() {
        return Optional.empty();
      }

      @Override
      public Optional<String> option(String key) {
        return Optional.ofNullable(options.get(key));
      }
    };
  }

  private Culprit.Builder builder() {
    Culprit.Builder builder = Culprit.builder().backend(name);
    options().forEach(builder::option);
    return builder;
  }

  private IntStream seeds(int share) {
    return IntStream.range(0, (int) Math.ceil(scale() * cases() / share));
  }

  private IntStream largerSeeds(int share) {
    return IntStream.range(0, (int) Math.ceil(scale() * largerCases() / share));
  }

  private static double scale() {
    return Double.parseDouble(System.getProperty("culprit.kit.scale", "1"));
  }

  /** Catches the false "unsatisfiable", core or optimum that no replay could. */
  @Test
  public final void solverAgreesWithEnumeration() {
    Backend backend = backend();
    seeds(1).forEach(seed -> new Differential(backend, unlimited(), seed).run());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  final void checksAgreeWithBruteForce(boolean preprocess) {
    Agreement agreement = new Agreement(builder().preprocess(preprocess).build());
    seeds(1).forEach(seed -> agreement.onCheck(RandomQuery.of(seed)));
  }

  @ParameterizedTest
  @EnumSource(names = {"SAT", "SAT_MINIMAL", "SAT_COMBINED"})
  final void paperStrategiesAgreeWithBruteForce(Strategy strategy) {
    for (boolean preprocess : new boolean[] {true, false}) {
      Agreement agreement =
          new Agreement(builder().strategy(strategy).preprocess(preprocess).build());
      seeds(10).forEach(seed -> agreement.onCheck(RandomQuery.of(seed)));
      largerSeeds(20).forEach(seed -> agreement.onCheck(RandomQuery.finite(seed, 6, 1)));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  final void causesResponsibilityAndBlameAgreeWithBruteForce(boolean preprocess) {
    Agreement agreement = new Agreement(builder().preprocess(preprocess).build());
    seeds(preprocess ? 2 : 6)
        .mapToObj(RandomQuery::of)
        .forEach(
            query -> {
              agreement.onInference(query);
              agreement.onBlame(query);
            });
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  final void finiteDomainsAgreeWithBruteForce(boolean preprocess) {
    Agreement agreement = new Agreement(builder().preprocess(preprocess).build());
    largerSeeds(preprocess ? 2 : 5)
        .forEach(seed -> agreement.onCheck(RandomQuery.finite(seed, 7, 2)));
    largerSeeds(preprocess ? 8 : 20)
        .mapToObj(seed -> RandomQuery.finite(seed, 6, 2))
        .forEach(
            query -> {
              agreement.onInference(query);
              agreement.onBlame(query);
            });
  }

  @ParameterizedTest
  @EnumSource(names = "MODIFIED", mode = EnumSource.Mode.EXCLUDE)
  final void otherDefinitionsAgreeWithBruteForce(Definition definition) {
    int size = definition == Definition.BUT_FOR ? 9 : 6;
    for (boolean preprocess : new boolean[] {true, false}) {
      Agreement agreement =
          new Agreement(builder().definition(definition).preprocess(preprocess).build());
      largerSeeds(preprocess ? 15 : 60)
          .forEach(
              seed -> {
                for (RandomQuery query :
                    List.of(
                        RandomQuery.of(seed, size), RandomQuery.finite(seed, size - 1, seed % 2))) {
                  agreement.onCheck(query);
                  if (seed % 3 == 0) {
                    agreement.onInference(query);
                    agreement.onBlame(query);
                  }
                }
              });
    }
  }

  @ParameterizedTest
  @EnumSource
  final void unknownsAgreeWithListingEveryContext(Definition definition) {
    Culprit culprit = builder().definition(definition).build();
    boolean listed = definition.changesContingency();
    int size = listed ? 5 : 8;
    largerSeeds(listed ? 100 : 10)
        .forEach(
            seed -> {
              for (RandomQuery query :
                  List.of(
                      RandomQuery.of(seed, size), RandomQuery.finite(seed, size - 2, seed % 2))) {
                EvidenceAgreement agreement = new EvidenceAgreement(culprit, query, seed);
                agreement.onCheck();
                if (seed % 5 == 0) {
                  agreement.onInference();
                }
              }
            });
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  final void adviceAgreesWithBruteForce(boolean preprocess) {
    Culprit culprit = builder().preprocess(preprocess).build();
    seeds(10).forEach(seed -> new AdviceAgreement(culprit, RandomQuery.of(seed), seed).run());
    largerSeeds(preprocess ? 5 : 15)
        .forEach(seed -> new AdviceAgreement(culprit, RandomQuery.finite(seed, 6, 2), seed).run());
  }

  @Test
  final void withoutPreprocessingEveryCheckReachesTheSolver() {
    Culprit culprit = builder().preprocess(false).build();
    seeds(10)
        .mapToObj(RandomQuery::of)
        .map(query -> culprit.check(query.situation(), query.cause(), query.effect()))
        .forEach(result -> assertTrue(result.statistics().solverCalls() > 0));
  }

  /** Reads no clock: the problem is too hard to finish, and the stop comes after so many checks. */
  @Test
  final void aSearchEndsWhenItsContextSaysSo() {
    Stop stop = new Stop(unlimited());
    try (Solver solver = backend().open(stop)) {
      solver.ensureVariables(Puzzles.HARD_VARIABLES);
      Puzzles.hardClauses().forEach(solver::addClause);
      stop.arm();
      try {
        assertFalse(solver.solve(new int[0]));
      } catch (RuntimeException ended) {
        // Culprit takes any failure after the deadline, or "unsatisfiable", for the stop.
      }
      assertTrue(stop.hasPassed(), "the search ended before it was stopped");
    }
    assertEquals(0, ProcessHandle.current().descendants().count(), "processes left running");
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource(Strategy.class)
  final void timeLimitGivesUnknown(Strategy strategy) throws InterruptedException {
    Culprit culprit = builder().strategy(strategy).timeout(PATIENCE).build();
    Situation impossible = Puzzles.randomClauses();
    long start = startClock();
    CheckResult result = culprit.check(impossible, Puzzles.SWITCH, Puzzles.UNSOLVED);
    assertStopped(start);
    assertEquals(Verdict.UNKNOWN, result.verdict());
    assertEquals(Optional.empty(), result.ac2());
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource(Strategy.class)
  final void interruptGivesUnknownAndStaysSet(Strategy strategy) throws Exception {
    Culprit culprit = builder().strategy(strategy).build();
    Situation impossible = Puzzles.randomClauses();
    FutureTask<List<Object>> task =
        new FutureTask<>(
            () ->
                List.of(
                    culprit.check(impossible, Puzzles.SWITCH, Puzzles.UNSOLVED).verdict(),
                    Thread.currentThread().isInterrupted()));
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    long start = startClock();
    thread.start();
    Thread.sleep(PATIENCE.toMillis());
    thread.interrupt();
    assertEquals(List.of(Verdict.UNKNOWN, true), task.get(30, TimeUnit.SECONDS));
    assertStopped(start);
  }

  @Tag("slow")
  @Test
  final void timeLimitStopsEnumeration() throws InterruptedException {
    Culprit culprit = builder().preprocess(false).timeout(PATIENCE).build();
    Situation vote = Puzzles.vote(41);
    long start = startClock();
    try (CauseSearch search =
        culprit.causes(vote, Puzzles.UNSOLVED, CauseOptions.among(Among.inputs()))) {
      search.forEachRemaining(cause -> assertEquals(21, cause.events().size()));
      assertStopped(start);
      assertEquals(CauseSearch.Status.STOPPED, search.status());
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource(Strategy.class)
  final void timeLimitStopsWorkOnALargeModel(Strategy strategy) throws InterruptedException {
    Culprit culprit = builder().strategy(strategy).preprocess(false).timeout(PATIENCE).build();
    Situation large = Puzzles.pigeons(61, 60);
    long start = startClock();
    CheckResult result = culprit.check(large, Puzzles.SWITCH, Puzzles.UNSOLVED);
    assertStopped(start);
    assertEquals(Verdict.UNKNOWN, result.verdict());
  }

  /** Collects what earlier tests left first, as that pause would be charged to the backend. */
  private static long startClock() {
    System.gc();
    return System.nanoTime();
  }

  /** The query came back in time, and nothing goes on working for it. */
  private static void assertStopped(long start) throws InterruptedException {
    Duration late = Duration.ofNanos(System.nanoTime() - start).minus(PATIENCE);
    assertTrue(late.compareTo(GRACE) < 0, () -> "returned " + late + " after it was to stop");
    Resources.assertIdle();
  }

  @Test
  final void threadsShareACheckerAndGetTheSameWitnesses() throws Exception {
    Culprit culprit = builder().preprocess(false).build();
    List<RandomQuery> queries = seeds(25).mapToObj(RandomQuery::of).toList();
    Callable<List<String>> answers =
        () ->
            queries.stream()
                .map(query -> culprit.check(query.situation(), query.cause(), query.effect()))
                .map(CheckResult::toString)
                .toList();
    List<String> alone = answers.call();
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      for (Future<List<String>> shared : pool.invokeAll(Collections.nCopies(8, answers))) {
        assertEquals(alone, shared.get());
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  final void sustainedLoadLeaksAndPrintsNothing() {
    Culprit culprit = builder().preprocess(false).build();
    Situation small = Puzzles.pigeons(2, 2);
    Runnable query =
        () ->
            assertEquals(
                Optional.of(Fraction.of(1, 3)),
                culprit.check(small, Puzzles.SWITCH, Puzzles.UNSOLVED).responsibility());
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    PrintStream err = System.err;
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    System.setErr(System.out);
    try {
      IntStream.range(0, 20).forEach(i -> query.run());
      Resources before = Resources.inUse();
      IntStream.range(0, (int) (Math.min(1, scale()) * sustainedQueries()))
          .forEach(i -> query.run());
      Resources.assertNoMoreThan(before);
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    assertEquals("", printed.toString(StandardCharsets.UTF_8));
  }
}
