package org.culprit.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.culprit.Among;
import org.culprit.Blame;
import org.culprit.CausalModel;
import org.culprit.CauseOptions;
import org.culprit.CauseSearch;
import org.culprit.CheckResult;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.Ranking;
import org.culprit.Situation;
import org.culprit.SolverException;
import org.culprit.Strategy;
import org.culprit.Verdict;
import org.culprit.WeightedContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class UnreliableBackendTest {
  private static Culprit with(String fault, Strategy strategy) {
    return Culprit.builder()
        .option("plain.fault", fault)
        .strategy(strategy)
        .preprocess(false)
        .build();
  }

  @ParameterizedTest
  @CsvSource({
    "throw, AUTO, boom",
    "throw, SAT, boom",
    "lie, AUTO, breaks a constraint",
    "lie, SAT_COMBINED, breaks a constraint"
  })
  void aFaultIsAnErrorForThatQuery(String fault, Strategy strategy, String message) {
    Culprit culprit = with(fault, strategy);
    assertThatThrownBy(
            () -> culprit.check(Fixtures.ROCKS, Events.parse("ST=1"), Expression.parse("BS")))
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll("plain", message);
    assertThat(
            culprit.check(Fixtures.ROCKS, Events.parse("ST=0"), Expression.parse("BS")).verdict())
        .isEqualTo(Verdict.NOT_A_CAUSE);
  }

  /** The backend claims "unsatisfiable" for the call that is cut short, as some solvers do. */
  private static <T> T stoppedAfter(int calls, Supplier<T> query) {
    PlainBackend.CALLS_LEFT.get().set(calls);
    try {
      return query.get();
    } finally {
      Thread.interrupted();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "SAT", "SAT_MINIMAL", "SAT_COMBINED"})
  void aCheckStoppedAtAnyCallSaysNothingFalse(Strategy strategy) {
    Random random = new Random(4);
    Culprit culprit = with("interrupt", strategy);
    Set<String> seen = new HashSet<>();
    for (int round = 0; round < 150; round++) {
      Situation situation = Fixtures.random(random);
      Events cause =
          round % 2 == 0
              ? Fixtures.actual(situation, "v0")
              : Fixtures.actual(situation, "v0", "v1", "v4");
      Expression effect = Expression.parse(Fixtures.actual(situation, "v7").toString());
      CheckResult truth =
          Culprit.builder().strategy(Strategy.BRUTE_FORCE).build().check(situation, cause, effect);
      for (int calls = 0; calls < 6; calls++) {
        CheckResult result = stoppedAfter(calls, () -> culprit.check(situation, cause, effect));
        assertThat(result.verdict()).isIn(truth.verdict(), Verdict.UNKNOWN);
        assertThat(result.ac2()).isIn(truth.ac2(), Optional.empty());
        assertThat(result.ac3()).isIn(truth.ac3(), Optional.empty());
        assertThat(result.responsibility()).isIn(truth.responsibility(), Optional.empty());
        seen.add(result.verdict() + " " + result.isComplete());
      }
    }
    assertThat(seen).contains("unknown false", "cause true", "not-a-cause true");
  }

  @Test
  void aVerdictOutlivesAnUnfinishedMinimisation() {
    CheckResult result =
        stoppedAfter(
            1,
            () ->
                with("interrupt", Strategy.AUTO)
                    .check(Fixtures.ROCKS, Events.parse("ST=1"), Expression.parse("BS")));
    assertThat(result.verdict()).isEqualTo(Verdict.CAUSE);
    assertThat(result.isComplete()).isFalse();
    assertThat(result.witness().orElseThrow().isMinimal()).isFalse();
    assertThat(result.responsibility()).isEmpty();
  }

  @Test
  void aStoppedMinimisationReportsTheBoundThatItHasProved() {
    // Six of the nine spares must be held.
    CausalModel.Builder model = CausalModel.builder().input("x");
    List<String> spares = IntStream.range(0, 9).mapToObj(i -> "s" + i).toList();
    spares.forEach(name -> model.equation(name, "!x"));
    model.equation("out", "x | atleast(4, " + String.join(", ", spares) + ")");
    Situation situation = model.build().in(Context.allTrue());
    Culprit culprit = with("interrupt", Strategy.AUTO);
    List<Integer> bounds = new ArrayList<>();
    for (int calls = 1; calls < 12; calls++) {
      CheckResult result =
          stoppedAfter(
              calls, () -> culprit.check(situation, Events.parse("x=1"), Expression.parse("out")));
      bounds.add(result.witness().orElseThrow().contingencyAtLeast());
    }
    assertThat(bounds).isSorted().startsWith(0).endsWith(6).containsAnyOf(1, 2, 3, 4, 5);
  }

  @Test
  void stoppedInferenceKeepsWhatWasFound() {
    Culprit culprit = with("interrupt", Strategy.AUTO);
    Situation vote = Fixtures.vote(7, 0);
    Expression out = Expression.variable("out");
    CauseSearch search = culprit.causes(vote, out, CauseOptions.among(Among.inputs()));
    assertThat(stoppedAfter(20, () -> search.stream().toList())).hasSizeBetween(1, 34);
    assertThat(search.status()).isEqualTo(CauseSearch.Status.STOPPED);

    Ranking ranking = stoppedAfter(8, () -> culprit.responsibility(vote, out, Among.all()));
    assertThat(ranking.isComplete()).isFalse();
    assertThat(ranking.degree("out")).contains(Fraction.ONE);
    assertThat(vote.model().inputs())
        .extracting(ranking::degree)
        .containsOnly(Optional.of(Fraction.of(1, 4)), Optional.empty());

    List<WeightedContext> rows =
        Collections.nCopies(20, WeightedContext.of(Context.allTrue(), Fraction.ONE));
    Blame blame =
        stoppedAfter(30, () -> culprit.blame(vote.model(), rows, Events.parse("v0=1"), out));
    assertThat(blame.value()).isEmpty();
    assertThat(Fraction.of(1, 4)).isStrictlyBetween(blame.atLeast(), blame.atMost());
    assertThat(blame.atLeast()).isGreaterThan(Fraction.ZERO);
  }
}
