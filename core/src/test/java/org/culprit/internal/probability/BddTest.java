package org.culprit.internal.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.Literals;
import org.junit.jupiter.api.Test;

class BddTest {
  private static boolean value(Bdd diagram, int function, int assignment) {
    int at = function;
    while (at != Bdd.TRUE && at != Bdd.FALSE) {
      at = diagram.branch(at, (assignment >> diagram.level(at) & 1) == 1);
    }
    return at == Bdd.TRUE;
  }

  private static long table(Bdd diagram, int function) {
    return LongStream.range(0, 64)
        .map(row -> value(diagram, function, (int) row) ? 1L << row : 0)
        .sum();
  }

  @Test
  void equalFunctionsAreOneNodeBeforeAndAfterACollection() {
    Random random = new Random(1);
    Bdd diagram = new Bdd(1 << 20, Deadline.never());
    int[] functions = IntStream.range(0, 40).map(i -> diagram.variable(i % 6)).toArray();
    long[] tables = Arrays.stream(functions).mapToLong(f -> table(diagram, f)).toArray();
    for (int step = 0; step < 3000; step++) {
      int a = random.nextInt(40);
      int b = random.nextInt(40);
      int into = 6 + random.nextInt(34);
      functions[into] = Literals.negate(diagram.and(functions[a], functions[b]));
      tables[into] = ~(tables[a] & tables[b]);
      if (step % 500 == 0) {
        diagram.keepOnly(List.of(functions));
      }
      assertThat(table(diagram, functions[into])).isEqualTo(tables[into]);
      assertThat(functions[into] == functions[a]).isEqualTo(tables[into] == tables[a]);
    }
  }

  /** Pairs whose halves are far apart in the order need exponentially many nodes. */
  private static void explode(Bdd diagram) {
    int any = Bdd.FALSE;
    for (int i = 0; i < 30; i++) {
      any = diagram.or(any, diagram.and(diagram.variable(i), diagram.variable(30 + i)));
    }
  }

  @Test
  void stopsAtItsNodesItsStepsAndItsDeadline() {
    Bdd small = new Bdd(4096, Deadline.never());
    assertThatThrownBy(() -> explode(small)).isInstanceOf(Bdd.TooLarge.class);
    assertThat(small.size()).isLessThanOrEqualTo(4096);
    Bdd brief = new Bdd(1 << 24, Deadline.never());
    brief.allow(1000);
    assertThatThrownBy(() -> explode(brief)).isInstanceOf(Bdd.TooLarge.class);
    assertThat(brief.size()).isLessThan(1100);
    assertThatThrownBy(() -> explode(new Bdd(1 << 24, Deadline.after(0))))
        .isInstanceOf(Deadline.Stopped.class);
  }
}
