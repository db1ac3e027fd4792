package org.culprit.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.culprit.CausalModel;
import org.culprit.Cause;
import org.culprit.CauseOptions;
import org.culprit.CauseSearch;
import org.culprit.CheckResult;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Degree;
import org.culprit.Events;
import org.culprit.Fraction;
import org.culprit.Ranking;
import org.culprit.Situation;
import org.culprit.Strategy;
import org.culprit.WeightedContext;
import org.culprit.Witness;

/** Compares a checker with brute force on one random query. */
final class Agreement {
  private final Culprit reference = Culprit.builder().strategy(Strategy.BRUTE_FORCE).build();
  private final Culprit culprit;

  Agreement(Culprit culprit) {
    this.culprit = culprit;
  }

  void onCheck(RandomQuery query) {
    CheckResult expected = reference.check(query.situation(), query.cause(), query.effect());
    CheckResult got = culprit.check(query.situation(), query.cause(), query.effect());
    assertEquals(
        List.of(expected.verdict(), expected.ac2(), expected.ac3(), true),
        List.of(got.verdict(), got.ac2(), got.ac3(), got.isComplete()),
        query::toString);
    boolean auto = culprit.strategy() == Strategy.AUTO;
    if (got.witness().isPresent()) {
      Witness witness = got.witness().orElseThrow();
      assertEquals(
          flipsAll(expected.witness().orElseThrow(), query),
          flipsAll(witness, query),
          query::toString);
      assertWitness(query, witness, auto || culprit.strategy() == Strategy.SAT_MINIMAL);
    }
    if (got.smallerCause().isPresent()) {
      Cause smaller = got.smallerCause().orElseThrow();
      assertTrue(query.cause().variables().containsAll(smaller.events().variables()));
      assertWitness(query, smaller.witness(), auto);
      if (auto) {
        int fewest = expected.smallerCause().orElseThrow().events().size();
        assertEquals(fewest, smaller.events().size(), query::toString);
      }
    }
  }

  private static boolean flipsAll(Witness witness, RandomQuery query) {
    return query.cause().variables().stream()
        .allMatch(name -> witness.setting().isTrue(name) != query.cause().isTrue(name));
  }

  /** Replays the witness and, if it claims to be minimal, tries every smaller contingency. */
  private static void assertWitness(RandomQuery query, Witness witness, boolean mustBeMinimal) {
    Situation actual = query.situation();
    assertFalse(actual.under(witness.intervention()).holds(query.effect()), query::toString);
    assertTrue(witness.isMinimal() || !mustBeMinimal, query::toString);
    List<String> names = new ArrayList<>(actual.model().endogenous());
    names.removeAll(witness.setting().variables());
    for (int mask = 0; witness.isMinimal() && mask < 1 << names.size(); mask++) {
      if (Integer.bitCount(mask) < witness.contingency().size()) {
        Events intervention = witness.setting();
        for (int i = 0; i < names.size(); i++) {
          if ((mask >> i & 1) == 1) {
            intervention = intervention.and(names.get(i), actual.isTrue(names.get(i)));
          }
        }
        assertTrue(actual.under(intervention).holds(query.effect()), query::toString);
      }
    }
  }

  void onInference(RandomQuery query) {
    CauseOptions all = CauseOptions.among(query.among());
    List<Cause> expected = list(reference, query, all, CauseSearch.Status.COMPLETE);
    List<Cause> got = list(culprit, query, all, CauseSearch.Status.COMPLETE);
    assertEquals(responsibilities(expected), responsibilities(got), query::toString);
    assertEquals(sizes(expected), sizes(got), query::toString);

    List<Integer> small = sizes(expected).stream().filter(size -> size == 1).toList();
    CauseSearch.Status status =
        small.size() < expected.size() ? CauseSearch.Status.MAX_SIZE : CauseSearch.Status.COMPLETE;
    assertEquals(small, sizes(list(culprit, query, all.maxSize(1), status)), query::toString);

    Map<String, Fraction> degrees = new HashMap<>();
    for (Cause cause : expected) {
      for (String name : cause.events().variables()) {
        Fraction value = cause.responsibility().orElseThrow();
        degrees.merge(name, value, (a, b) -> a.compareTo(b) > 0 ? a : b);
      }
    }
    Ranking ranking = culprit.responsibility(query.situation(), query.effect(), query.among());
    Map<String, Fraction> ranked = new HashMap<>();
    Fraction previous = Fraction.ONE;
    for (Degree degree : ranking.degrees()) {
      ranked.put(degree.variable(), degree.value());
      assertTrue(responsibilities(expected).containsKey(degree.cause().events()), query::toString);
      assertTrue(degree.value().compareTo(previous) <= 0, query::toString);
      previous = degree.value();
    }
    assertEquals(degrees, ranked, query::toString);
  }

  void onBlame(RandomQuery query) {
    List<WeightedContext> contexts =
        List.of(
            WeightedContext.of(Context.allTrue(), Fraction.of(1, 2)),
            WeightedContext.of(Context.allFalse(), Fraction.of(3, 1)),
            WeightedContext.of(Context.allFalse().with("v0", true), Fraction.ONE));
    CausalModel model = query.situation().model();
    String agent = query.cause().variables().iterator().next();
    Events action = Events.of(agent, query.cause().isTrue(agent));
    assertEquals(
        reference.blame(model, contexts, action, query.effect()).value(),
        culprit.blame(model, contexts, action, query.effect()).value(),
        query::toString);
  }

  private static List<Cause> list(
      Culprit culprit, RandomQuery query, CauseOptions options, CauseSearch.Status status) {
    try (CauseSearch search = culprit.causes(query.situation(), query.effect(), options)) {
      List<Cause> causes = search.stream().toList();
      assertEquals(status, search.status(), query::toString);
      return causes;
    }
  }

  private static Map<Events, Optional<Fraction>> responsibilities(List<Cause> causes) {
    return causes.stream().collect(Collectors.toMap(Cause::events, Cause::responsibility));
  }

  private static List<Integer> sizes(List<Cause> causes) {
    return causes.stream().map(cause -> cause.events().size()).toList();
  }
}
