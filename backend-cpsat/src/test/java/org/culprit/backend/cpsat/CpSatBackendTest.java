package org.culprit.backend.cpsat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.Platform;
import java.time.Duration;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.culprit.kit.BackendContract;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class CpSatBackendTest extends BackendContract {
  CpSatBackendTest() {
    super("cpsat");
  }

  @Override
  protected int largerCases() {
    return 150;
  }

  @BeforeAll
  static void loadNativesBeforeAnyDeadline() {
    assumeTrue(
        ClassLoader.getSystemResource("ortools-" + Platform.RESOURCE_PREFIX + "/") != null
            || Boolean.getBoolean("culprit.test.required"),
        "OR-Tools has no natives for this platform");
    Natives.require();
  }

  @Override
  protected int cases() {
    return 400;
  }

  @Override
  protected int sustainedQueries() {
    return 2000;
  }

  @Test
  void aSearchWithNoTimeToLoadIsNotStarted() {
    Watch watch = new Watch(Duration.ofMillis(1), 20);
    assertThatThrownBy(() -> solveLargeProblem(watch)).isInstanceOf(CancellationException.class);
    assertThat(watch.sawSearch).isFalse();
  }

  @Test
  void aStoppedSearchOfALargeProblemLeavesNoThread() {
    Watch watch = new Watch(Duration.ofHours(1), Integer.MAX_VALUE);
    assertThatThrownBy(() -> solveLargeProblem(watch)).isInstanceOf(CancellationException.class);
    assertThat(watch.sawSearch).isTrue();
    assertThat(isSearching()).isFalse();
  }

  /** Random clauses that are too many to meet, and too hard to refute. */
  private static void solveLargeProblem(SolverContext context) {
    int variables = 25_000;
    Random random = new Random(1);
    try (Solver solver = new CpSatSolver(context)) {
      solver.ensureVariables(variables);
      for (int clause = 0; clause < 5 * variables; clause++) {
        solver.addClause(
            random
                .ints(1, variables + 1)
                .distinct()
                .limit(3)
                .map(variable -> random.nextBoolean() ? variable : -variable)
                .toArray());
      }
      solver.solve(new int[0]);
    }
  }

  private static boolean isSearching() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().equals("culprit-cpsat"));
  }

  /** A deadline without a clock: it passes once a search runs, or after so many checks. */
  private static final class Watch implements SolverContext {
    private final Duration left;
    private int checks;
    private boolean sawSearch;

    Watch(Duration left, int checks) {
      this.left = left;
      this.checks = checks;
    }

    @Override
    public void checkDeadline() {
      sawSearch = isSearching();
      if (sawSearch || --checks == 0) {
        throw new CancellationException();
      }
    }

    @Override
    public Optional<Duration> remaining() {
      return Optional.of(left);
    }

    @Override
    public Optional<String> option(String key) {
      return Optional.empty();
    }
  }
}
