package org.culprit.encoding.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.culprit.Advice;
import org.culprit.AdviceOptions;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Domain;
import org.culprit.Fraction;
import org.culprit.Strategy;
import org.culprit.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Policies in which a score sets a rate, so that the branches are nearly but not quite independent.
 */
class BranchAndBoundTest {
  private static final Culprit FAST = Culprit.builder().backend("plain").build();
  private static final Culprit LITERAL = Culprit.builder().strategy(Strategy.BRUTE_FORCE).build();
  private static final int CASES =
      (int) Math.ceil(200 * Double.parseDouble(System.getProperty("culprit.kit.scale", "1")));

  private static CausalModel policy(Random random) {
    CausalModel.Builder model = CausalModel.builder();
    for (String fact : List.of("a", "b", "c")) {
      model.input(fact, Domain.range(0, 4));
      model.equation(
          "p" + fact,
          Domain.range(0, 9),
          "if %s < %d then %d else if %1$s = 4 then %d else %d"
              .formatted(
                  fact,
                  1 + random.nextInt(3),
                  random.nextInt(4),
                  random.nextInt(10),
                  random.nextInt(10)));
    }
    return model
        .input("income", Domain.range(0, 20))
        .input("amount", Domain.range(2, 12))
        .input("term", Domain.integers(1, 2, 5))
        .equation("score", Domain.range(0, 27), "pa + pb + pc")
        .equation(
            "due",
            Domain.range(0, 60),
            "amount * (if score >= %d then 2 else 3) / term".formatted(8 + random.nextInt(14)))
        // One rule feeds the arithmetic of another.
        .equation("big", "amount + term > " + (5 + random.nextInt(10)))
        .equation("odd", "c + (!big) * 2 > " + (2 + random.nextInt(4)))
        .equation(
            "refused",
            (random.nextBoolean() ? "big | odd | " : "")
                + "score < %d | due + %d > income | (a + term > %d) | (income + b) %% 7 = %d"
                    .formatted(
                        4 + random.nextInt(14),
                        random.nextInt(8),
                        4 + random.nextInt(5),
                        random.nextInt(9)))
        .build();
  }

  @Test
  void agreesWithBruteForceAndNeedsNoSolver() {
    int advised = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(seed);
      CausalModel model = policy(random);
      Map<String, Value> facts = new HashMap<>();
      AdviceOptions options = AdviceOptions.standard().withLimit(2);
      for (String input : model.inputs()) {
        facts.put(input, model.domain(input).get(random.nextLong(model.domain(input).size())));
        options =
            options.withRule(
                input,
                List.of(
                        "never",
                        "up",
                        "step 1",
                        "step 1",
                        "cost 1",
                        "cost 0.3 + 0.07 per 2",
                        "cost 41.001 per 1")
                    .get(random.nextInt(7)));
      }
      Context context = Context.ofValues(facts);
      Advice found = FAST.inquiry(model).advise(context, options);
      List<Advice.Plan> expected = LITERAL.inquiry(model).advise(context, options).plans();
      assertThat(found.statistics().solverCalls()).isZero();
      // Of two equally cheap plans either may come first, and then the second ones differ.
      int comparable =
          !expected.isEmpty()
                  && !found.plans().isEmpty()
                  && expected
                      .get(0)
                      .changes()
                      .variables()
                      .equals(found.plans().get(0).changes().variables())
              ? 2
              : 1;
      assertThat(found.plans().stream().limit(comparable).map(Advice.Plan::cost).toList())
          .as("seed %d", seed)
          .isEqualTo(expected.stream().limit(comparable).map(Advice.Plan::cost).toList());
      advised += expected.isEmpty() ? 0 : 1;
    }
    assertThat(advised).isGreaterThan(CASES / 3);
  }

  @Test
  void aRequiredTruthIsAConstantToTheRulesThatReadIt() {
    CausalModel model =
        CausalModel.builder()
            .input("a", Domain.range(0, 6))
            .input("b", Domain.range(0, 6))
            .input("c", Domain.range(0, 6))
            .equation("high", "a + b > 4")
            .equation("other", "c + (!high) * 2 > 2")
            .equation("t", "high | other")
            .build();
    assertThat(FAST.inquiry(model).advise(Context.parse("a=4,b=3,c=3")).plans().get(0).cost())
        .isEqualTo(Fraction.ONE);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aCostWithManyStepsIsExact(boolean preprocess) {
    CausalModel model =
        CausalModel.builder()
            .input("x", Domain.range(0, 600))
            .input("y", Domain.range(0, 1))
            .equation("short", "x + 100 * y < 450")
            .build();
    Advice advice =
        Culprit.builder()
            .backend("plain")
            .preprocess(preprocess)
            .build()
            .inquiry(model)
            .advise(
                Context.parse("x=100,y=0"),
                AdviceOptions.standard().withRule("x cost 1 per 1").withRule("y cost 99"));
    assertThat(advice.plans()).hasToString("[x=350, y=1 (cost 349), x=450 (cost 350)]");
  }

  @Test
  void aDomainOfABillionNeedsNoSolver() {
    CausalModel model =
        CausalModel.builder()
            .input("x", Domain.range(0, 1_000_000_000))
            .input("y", Domain.range(0, 1_000_000_000))
            .equation("short", "3 * x + 2 * y < 900000007")
            .build();
    Advice advice =
        FAST.inquiry(model)
            .advise(
                Context.parse("x=5,y=7"),
                AdviceOptions.standard()
                    .withRule("x by 0..1000 cost 1 per 1")
                    .withRule("y cost 1 per 1")
                    .withLimit(1));
    assertThat(advice.plans()).hasToString("[x=1005, y=449998496 (cost 449999489)]");
    assertThat(advice.statistics().solverCalls()).isZero();
  }
}
