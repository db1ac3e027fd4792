package org.culprit.encoding.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Diagnosis;
import org.culprit.Expression;
import org.culprit.Inquiry;
import org.culprit.Prior;
import org.culprit.Sampling;
import org.culprit.encoding.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An inquiry remembers rankings and diagrams, which must never show in an answer. */
class SharedWorkTest {
  private static final Culprit CULPRIT = Fixtures.withCores().build();

  /**
   * Contexts that differ in a known value, in what is unknown or in an observation, and no more.
   */
  private static List<Context> neighbours(String others, List<String> variants, String... given) {
    List<Context> contexts = new ArrayList<>();
    for (String variant : variants) {
      Context context = Context.parse(others + "," + variant);
      contexts.add(context);
      Stream.of(given).forEach(one -> contexts.add(context.given(Expression.parse(one))));
    }
    return contexts;
  }

  private static void assertNoTrace(Supplier<Inquiry> fresh, List<Context> contexts)
      throws Exception {
    Map<Context, Diagnosis> expected = Maps.toMap(contexts, context -> fresh.get().why(context));
    assertThat(Set.copyOf(expected.values())).hasSizeGreaterThan(1);
    Inquiry shared = fresh.get();
    IntFunction<Callable<Map<Context, Diagnosis>>> inSomeOrder =
        seed ->
            () -> {
              List<Context> order = new ArrayList<>(contexts);
              Collections.shuffle(order, new Random(seed));
              return Maps.toMap(order, shared::why);
            };
    ExecutorService pool = Executors.newFixedThreadPool(2);
    try {
      for (Future<Map<Context, Diagnosis>> answers :
          pool.invokeAll(List.of(inSomeOrder.apply(1), inSomeOrder.apply(2)))) {
        assertThat(answers.get()).isEqualTo(expected);
      }
    } finally {
      pool.shutdownNow();
    }
    assertThat(inSomeOrder.apply(3).call()).isEqualTo(expected);
  }

  @ParameterizedTest
  @MethodSource("org.culprit.encoding.evidence.AcrossContextsTest#seeds")
  void listedFiguresDoNotDependOnEarlierQuestions(long seed) throws Exception {
    CausalModel model = new RandomIncident(seed).model;
    assertNoTrace(
        () -> CULPRIT.inquiry(model).about(RandomIncident.EFFECT),
        neighbours(
            "*=?",
            List.of("limit=9", "limit=40", "limit=9,a=0", "limit=9,a=1", "limit=9,x=50"),
            "b | c"));
  }

  @Test
  void norDoSampledOnesOfSeveralOutcomes() throws Exception {
    CausalModel.Builder builder = CausalModel.builder().input("k").input("spare");
    List<String> names = IntStream.range(0, 20).mapToObj(i -> "e" + i).toList();
    names.forEach(builder::input);
    CausalModel model =
        builder
            .equation("any", String.join(" | ", names) + " | k & spare")
            .equation("pair", "e0 & (e1 | k)")
            .build()
            .withPriors(Prior.parseAll("*=0.05", "a test"));
    assertNoTrace(
        () -> CULPRIT.inquiry(model).withSampling(Sampling.standard().withMargin(0.1)),
        neighbours(
            "*=?",
            List.of("k=0", "k=1", "k=1,spare=0", "k=1,spare=1"),
            "e1 | spare | e2",
            "e1 | e3"));
  }
}
