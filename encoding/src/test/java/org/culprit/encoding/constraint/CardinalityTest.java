package org.culprit.encoding.constraint;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import org.culprit.Expression;
import org.culprit.Situation;
import org.culprit.encoding.Fixtures;
import org.culprit.encoding.solve.SolverSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CardinalityTest {
  private static boolean satisfiable(int size, int bound, int ones, boolean guard) {
    Situation any = Fixtures.ROCKS;
    try (SolverSession session =
        Fixtures.plainTools().open(Fixtures.query(any, Expression.constant(true)))) {
      Constraints constraints = session.constraints();
      int[] inputs = IntStream.generate(constraints::newVariable).limit(size).toArray();
      int when = constraints.newVariable();
      constraints.atLeast(when, bound, inputs);
      constraints.clause(guard ? when : -when);
      Collections.shuffle(Ints.asList(inputs), new Random(ones));
      IntStream.range(0, size).forEach(i -> constraints.clause(i < ones ? inputs[i] : -inputs[i]));
      return session.solve() != null;
    }
  }

  @Test
  void aVeryLongClauseKeepsItsMeaning() {
    assertThat(satisfiable(3000, 1, 0, true)).isFalse();
    assertThat(satisfiable(3000, 1, 1, true)).isTrue();
    assertThat(satisfiable(3000, 1, 0, false)).isTrue();
  }

  @Test
  void totalizersCountExactly() {
    for (int size = 1; size <= 7; size++) {
      for (int bound = 0; bound <= size + 1; bound++) {
        for (int ones = 0; ones <= size; ones++) {
          assertThat(satisfiable(size, bound, ones, true)).isEqualTo(ones >= bound);
          assertThat(satisfiable(size, bound, ones, false)).isTrue();
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {511, 512, 700, 1024})
  void addersCountExactly(int bound) {
    for (int ones : new int[] {0, bound - 1, bound, bound + 1, 2000}) {
      assertThat(satisfiable(2000, bound, ones, true)).isEqualTo(ones >= bound);
    }
    assertThat(satisfiable(2000, bound, 0, false)).isTrue();
  }
}
