package org.culprit.encoding.auto;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Expression;
import org.culprit.encoding.Fixtures;
import org.culprit.encoding.Puzzle;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Inference;
import org.culprit.internal.engine.NodeWitness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharedInferenceTest {
  // The slice is the same whatever d is, although the value to which d is flipped is not.
  private static final CausalModel MODEL =
      CausalModel.builder()
          .input("a")
          .input("b")
          .input("c")
          .input("d")
          .equation("same", "d <-> d_exo")
          .equation("backup", "!a & c")
          .equation("out", "(a & same) | (a & b) | backup")
          .build();

  private final Inference alone = new AutoInference(Fixtures.plainTools());
  private final Inference shared = alone.sharingWork();

  private static CircuitQuery query(String context) {
    return Fixtures.query(MODEL.in(Context.parse(context)), Expression.variable("out"));
  }

  private static String text(NodeWitness cause) {
    return Arrays.toString(cause.cause())
        + Arrays.toString(cause.setting().values())
        + Arrays.toString(cause.held())
        + Arrays.toString(cause.contingency().values());
  }

  private static List<String> rank(Inference inference, CircuitQuery query) {
    List<String> reported = new ArrayList<>();
    int[] all = query.circuit().endogenous();
    inference.rank(query, all, all, cause -> reported.add(text(cause)));
    return reported;
  }

  private static List<String> list(Inference inference, CircuitQuery query, int limit) {
    List<String> reported = new ArrayList<>();
    NodeWitness[] last = new NodeWitness[1];
    try (Inference.Cursor causes = inference.causes(query, query.circuit().endogenous())) {
      while (reported.size() < limit && causes.next(Integer.MAX_VALUE, cause -> last[0] = cause)) {
        reported.add(text(last[0]));
      }
      reported.add("more: " + causes.hasMore());
    }
    return reported;
  }

  @Test
  void anEqualSliceIsRankedWithNoSolverAndWithItsOwnValues() {
    List<String> first = rank(shared, query("*=1"));
    CircuitQuery second = query("*=1,d=0");
    assertThat(rank(shared, second)).isEqualTo(rank(alone, query("*=1,d=0"))).isNotEqualTo(first);
    assertThat(second.meter().solverCalls).isZero();
  }

  @Test
  void anAnswerForFewerTargetsDoesNotServeMore() {
    CircuitQuery query = query("*=1");
    int[] all = query.circuit().endogenous();
    shared.rank(query, all, new int[] {all[all.length - 1]}, cause -> {});
    assertThat(rank(shared, query("*=1"))).isEqualTo(rank(alone, query("*=1")));
  }

  @Test
  void noWitnessDependsOnTheContextsBeforeIt() {
    Random random = new Random(15);
    for (int round = 0; round < 3; round++) {
      CausalModel model = Puzzle.random(random, 6, 3).situation.model();
      Inference remembering = alone.sharingWork();
      for (int row = 0; row < 25; row++) {
        Context context = Context.of(Maps.toMap(model.exogenous(), name -> random.nextBoolean()));
        CircuitQuery query = new Puzzle(model.in(context), "out").query;
        assertThat(rank(remembering, query)).isEqualTo(rank(alone, query));
      }
    }
  }

  @Test
  void anotherSliceIsRankedAnew() {
    rank(shared, query("*=1"));
    assertThat(rank(shared, query("*=1,c=0"))).isEqualTo(rank(alone, query("*=1,c=0")));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 100})
  void aListIsSharedAndGoesOnBeyondWhatWasAskedBefore(int limit) {
    list(shared, query("*=1"), limit);
    CircuitQuery second = query("*=1,d=0");
    assertThat(list(shared, second, limit)).isEqualTo(list(alone, query("*=1,d=0"), limit));
    assertThat(second.meter().solverCalls).isZero();
    assertThat(list(shared, query("*=1,d=0"), 100))
        .containsExactlyInAnyOrderElementsOf(list(alone, query("*=1,d=0"), 100));
  }
}
