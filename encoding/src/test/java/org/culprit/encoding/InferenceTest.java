package org.culprit.encoding;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Cause;
import org.culprit.CauseOptions;
import org.culprit.CauseSearch;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Degree;
import org.culprit.Expression;
import org.culprit.Situation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InferenceTest {
  private static final Expression OUT = Expression.variable("out");

  private static Map<String, String> degrees(Culprit culprit, Situation situation) {
    return culprit.responsibility(situation, OUT, Among.inputs()).degrees().stream()
        .collect(Collectors.toMap(Degree::variable, degree -> degree.value().toString()));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void votesHaveTheTextbookDegrees(boolean preprocess) {
    Culprit culprit = Culprit.builder().preprocess(preprocess).build();
    assertThat(degrees(culprit, Fixtures.vote(11, 0)))
        .hasSize(11)
        .allSatisfy((name, degree) -> assertThat(degree).isEqualTo("1/6"));
    assertThat(degrees(culprit, Fixtures.vote(11, 5)))
        .isEqualTo(Maps.toMap(List.of("v5", "v6", "v7", "v8", "v9", "v10"), name -> "1"));
  }

  @Test
  void aVariableThatNoCauseNeedsHasDegreeZero() {
    // Flipping a, b and c works, but so does a alone.
    Situation situation =
        CausalModel.builder()
            .input("a")
            .input("b")
            .input("c")
            .equation("out", "a | (a & b & c)")
            .build()
            .in(Context.allTrue());
    assertThat(degrees(Culprit.create(), situation)).isEqualTo(Map.of("a", "1"));
  }

  @Test
  void aCheaperSupersetDoesNotLendItsDegree() {
    // With b flipped as well nothing needs holding, but {a} is the cause, and it needs three held.
    Situation situation =
        CausalModel.builder()
            .input("a")
            .input("b")
            .equation("x", "!a & b")
            .equation("y", "!a & b")
            .equation("z", "!a & b")
            .equation("out", "a | x | y | z")
            .build()
            .in(Context.allTrue());
    assertThat(degrees(Culprit.create(), situation)).isEqualTo(Map.of("a", "1/4"));
  }

  @Test
  void theFirstOfAstronomicallyManyCausesComeWithoutTheRest() {
    try (CauseSearch search = Culprit.create().causes(Fixtures.vote(101, 0), OUT)) {
      assertThat(search.stream().limit(4).map(cause -> cause.events().size()))
          .containsExactly(1, 51, 51, 51);
      assertThat(search.status()).isEqualTo(CauseSearch.Status.UNFINISHED);
    }
  }

  @ParameterizedTest
  @CsvSource({"9, LIMIT", "10, COMPLETE", "11, COMPLETE"})
  void aLimitCutsOnlyIfSomethingIsLeft(int limit, CauseSearch.Status status) {
    CauseSearch search =
        Culprit.create()
            .causes(Fixtures.vote(5, 0), OUT, CauseOptions.among(Among.inputs()).limit(limit));
    assertThat(search.stream()).hasSize(Math.min(limit, 10)).doesNotHaveDuplicates();
    assertThat(search.status()).isEqualTo(status);
  }

  @Test
  void treesGiveWhatTheSolverGives() {
    Random random = new Random(5);
    for (int round = 0; round < 25; round++) {
      CausalModel.Builder model = CausalModel.builder();
      List<Expression> roots = new ArrayList<>();
      for (int i = 0; i < 9; i++) {
        model.input("v" + i);
        roots.add(Expression.variable("v" + i));
      }
      for (int gate = 0; roots.size() > 1; gate++) {
        Collections.shuffle(roots, random);
        List<Expression> taken = roots.subList(0, Math.min(roots.size(), 2 + random.nextInt(3)));
        model.equation("g" + gate, Expression.atLeast(1 + random.nextInt(taken.size() - 1), taken));
        taken.clear();
        roots.add(Expression.variable("g" + gate));
      }
      Situation situation = model.equation("out", roots.get(0)).build().in(Context.allTrue());
      Culprit solver = Culprit.builder().preprocess(false).build();
      List<Cause> causes = Culprit.create().causes(situation, OUT).stream().toList();
      assertThat(causes)
          .isSortedAccordingTo(Comparator.comparingInt(cause -> cause.events().size()))
          .containsExactlyInAnyOrderElementsOf(solver.causes(situation, OUT).stream().toList());
      assertThat(degrees(Culprit.create(), situation)).isEqualTo(degrees(solver, situation));
    }
  }
}
