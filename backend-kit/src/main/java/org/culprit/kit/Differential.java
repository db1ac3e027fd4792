package org.culprit.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.culprit.spi.Backend;
import org.culprit.spi.Capability;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;

/** Compares a solver with enumeration on a random 0/1 problem, using all that it declares. */
final class Differential {
  @SuppressWarnings("ArrayRecordComponent") // Never changed, compared or hashed.
  private record Row(int bound, int[] literals) {}

  private final Backend backend;
  private final SolverContext context;
  private final Random random;
  private final int variables;
  private final List<Row> rows = new ArrayList<>();
  private final String label;

  Differential(Backend backend, SolverContext context, long seed) {
    this.backend = backend;
    this.context = context;
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    variables = 8 + random.nextInt(7);
    label = "seed " + seed;
  }

  void run() {
    try (Solver solver = backend.open(context)) {
      solver.ensureVariables(variables);
      grow(solver, variables * (2 + random.nextInt(2)));
      for (int round = can(Capability.INCREMENTAL) ? 6 : 1; round > 0; round--) {
        if (can(Capability.MINIMIZATION) && random.nextInt(4) > 0) {
          minimize(solver, literals(variables - random.nextInt(3)));
        } else {
          decide(solver, literals(can(Capability.ASSUMPTIONS) ? random.nextInt(variables) : 0));
        }
        if (round > 1) {
          grow(solver, 2);
        }
      }
    }
  }

  private boolean can(Capability capability) {
    return backend.capabilities(context::option).contains(capability);
  }

  private int[] literals(int count) {
    return random.ints(1, variables + 1).distinct().limit(count).boxed().toList().stream()
        .mapToInt(variable -> random.nextBoolean() ? variable : -variable)
        .toArray();
  }

  private void grow(Solver solver, int count) {
    for (int i = 0; i < count; i++) {
      int kind = random.nextInt(40);
      if (kind < 3 && can(Capability.CARDINALITY)) {
        Row row = new Row(2 + kind, literals(5 + random.nextInt(3)));
        rows.add(row);
        solver.addAtLeast(row.bound(), row.literals().clone());
      } else {
        Row row = new Row(1, literals(kind == 39 ? 1 : kind > 33 ? 2 : 3));
        rows.add(row);
        solver.addClause(row.literals().clone());
      }
    }
  }

  private void decide(Solver solver, int[] assumptions) {
    boolean satisfiable = solutions(assumptions).findAny().isPresent();
    assertEquals(satisfiable, solver.solve(assumptions.clone()), label);
    if (satisfiable) {
      assertTrue(satisfies(assignment(solver), assumptions), label);
    } else if (can(Capability.CORES)) {
      int[] core = solver.core();
      for (int literal : core) {
        assertTrue(Arrays.stream(assumptions).anyMatch(assumed -> assumed == literal), label);
      }
      assertTrue(solutions(Arrays.stream(core).distinct().toArray()).findAny().isEmpty(), label);
    }
  }

  private void minimize(Solver solver, int[] objective) {
    boolean weighted = can(Capability.WEIGHTS) && random.nextBoolean();
    int[] weights =
        weighted
            ? random.ints(objective.length, 1, random.nextBoolean() ? 10 : 10_000_000).toArray()
            : Arrays.stream(objective).map(literal -> 1).toArray();
    IntUnaryOperator cost =
        mask ->
            IntStream.range(0, objective.length)
                .map(i -> weights[i] * count(mask, new int[] {objective[i]}))
                .sum();
    OptionalInt optimum = solutions(new int[0]).map(cost).min();
    assertEquals(
        optimum.isPresent(),
        weighted
            ? solver.minimize(objective.clone(), weights.clone())
            : solver.minimize(objective.clone()),
        label);
    if (optimum.isPresent()) {
      assertTrue(satisfies(assignment(solver), new int[0]), label);
      assertEquals(optimum.getAsInt(), cost.applyAsInt(assignment(solver)), label);
    }
  }

  private int assignment(Solver solver) {
    return IntStream.range(0, variables).filter(i -> solver.value(i + 1)).map(i -> 1 << i).sum();
  }

  private IntStream solutions(int[] assumptions) {
    return IntStream.range(0, 1 << variables).filter(mask -> satisfies(mask, assumptions));
  }

  private boolean satisfies(int mask, int[] assumptions) {
    for (Row row : rows) {
      if (count(mask, row.literals()) < row.bound()) {
        return false;
      }
    }
    return count(mask, assumptions) == assumptions.length;
  }

  private static int count(int mask, int[] literals) {
    int count = 0;
    for (int literal : literals) {
      count += ((mask >> (Math.abs(literal) - 1) & 1) == 1) == (literal > 0) ? 1 : 0;
    }
    return count;
  }
}
