package org.culprit.backend.ilp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.culprit.kit.BackendContract;
import org.culprit.spi.Solver;
import org.junit.jupiter.api.Test;

class IlpBackendTest extends BackendContract {
  IlpBackendTest() {
    super("ilp");
  }

  @Override
  protected int largerCases() {
    return 100;
  }

  @Override
  protected int sustainedQueries() {
    return 10_000;
  }

  @Test
  void relaxationCertifiesItsOptimum() {
    // Covering a triangle's edges takes half of each corner.
    List<Inequality> edges =
        List.of(
            new Inequality(1, new int[] {1, 2}),
            new Inequality(1, new int[] {2, -3}),
            new Inequality(1, new int[] {1, -3}));
    Simplex simplex = new Simplex(edges, new int[] {0, 1, 1, -1}, 4);
    assertTrue(simplex.solve(unlimited()));
    assertEquals(1.5, simplex.certifiedGain(), 1e-6);
  }

  @Test
  void leavesNoThread() {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    try (Solver solver = backend().open(unlimited())) {
      solver.ensureVariables(101);
      int[] voters = IntStream.rangeClosed(1, 101).toArray();
      solver.addAtLeast(51, voters);
      assertTrue(solver.minimize(voters));
      assertEquals(51, Arrays.stream(voters).filter(solver::value).count());
    }
    assertThat(Thread.getAllStackTraces().keySet())
        .isSubsetOf(before)
        .noneMatch(thread -> thread.getName().contains("ojAlgo"));
  }
}
