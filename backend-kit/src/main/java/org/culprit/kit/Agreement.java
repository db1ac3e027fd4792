package org.culprit.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.culprit.CausalModel;
import org.culprit.Cause;
import org.culprit.CauseOptions;
import org.culprit.CauseSearch;
import org.culprit.CheckResult;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Definition;
import org.culprit.Degree;
import org.culprit.Domain;
import org.culprit.Events;
import org.culprit.Fraction;
import org.culprit.Ranking;
import org.culprit.Situation;
import org.culprit.Strategy;
import org.culprit.Value;
import org.culprit.Verdict;
import org.culprit.WeightedContext;
import org.culprit.Witness;

/** Compares a checker with brute force on one random query. */
final class Agreement {
  private final Culprit reference;
  private final Culprit culprit;

  Agreement(Culprit culprit) {
    this.culprit = culprit;
    reference =
        Culprit.builder().strategy(Strategy.BRUTE_FORCE).definition(culprit.definition()).build();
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
      Witness best = expected.witness().orElseThrow();
      boolean anySetting = culprit.definition().changesContingency();
      assertTrue(
          anySetting || changesAll(best, query) == changesAll(witness, query), query::toString);
      if (witness.isMinimal() && (anySetting || changesAll(best, query))) {
        assertEquals(best.contingency().size(), witness.contingency().size(), query::toString);
      }
      assertWitness(query, witness, auto || culprit.strategy() == Strategy.SAT_MINIMAL);
      if (got.verdict() == Verdict.CAUSE) {
        assertNearest(query, witness);
      }
    }
    if (got.smallerCause().isPresent()) {
      Cause smaller = got.smallerCause().orElseThrow();
      assertTrue(query.cause().variables().containsAll(smaller.events().variables()));
      assertWitness(query, smaller.witness(), auto);
      if (auto) {
        int fewest = expected.smallerCause().orElseThrow().events().size();
        assertEquals(fewest, smaller.events().size(), query::toString);
        assertEquals(
            reference.check(query.situation(), smaller.events(), query.effect()).responsibility(),
            smaller.responsibility(),
            query::toString);
        assertNearest(query, smaller.witness());
      }
    }
  }

  private static boolean changesAll(Witness witness, RandomQuery query) {
    return query.cause().variables().stream()
        .noneMatch(name -> witness.setting().get(name).equals(query.cause().get(name)));
  }

  /** Replays the witness, and tries every case of AC2(b) or every smaller contingency. */
  private void assertWitness(RandomQuery query, Witness witness, boolean mustBeMinimal) {
    Situation actual = query.situation();
    assertFalse(actual.under(witness.intervention()).holds(query.effect()), query::toString);
    assertTrue(witness.isMinimal() || !mustBeMinimal, query::toString);
    Set<String> cause = witness.setting().variables();
    Map<String, Value> held = witness.contingency().asMap();
    for (Set<String> part :
        Sets.powerSet(Sets.difference(Set.copyOf(actual.model().endogenous()), cause))) {
      if (culprit.definition().changesContingency()) {
        Set<String> applied =
            culprit.definition() == Definition.ORIGINAL ? Sets.union(part, held.keySet()) : part;
        Events intervention =
            Events.ofValues(
                Maps.toMap(
                    Sets.union(cause, applied),
                    name -> held.getOrDefault(name, actual.value(name))));
        assertTrue(actual.under(intervention).holds(query.effect()), query::toString);
      } else if (witness.isMinimal() && part.size() < held.size()) {
        Events intervention =
            witness.setting().and(Events.ofValues(Maps.toMap(part, actual::value)));
        assertTrue(actual.under(intervention).holds(query.effect()), query::toString);
      }
    }
  }

  /** Tries every value that is nearer to the actual one than the witness's is. */
  private static void assertNearest(RandomQuery query, Witness witness) {
    Situation changed = query.situation().under(witness.intervention());
    for (String name : witness.setting().variables()) {
      Domain domain = changed.model().domain(name);
      for (long i = 0; !domain.isSymbolic() && i < domain.size(); i++) {
        BigDecimal was = query.situation().value(name).decimal();
        BigDecimal distance = domain.get(i).decimal().subtract(was).abs();
        BigDecimal chosen = witness.setting().get(name).decimal().subtract(was).abs();
        if (distance.signum() > 0 && distance.compareTo(chosen) < 0) {
          assertTrue(
              changed.under(Events.of(name, domain.get(i))).holds(query.effect()), query::toString);
        }
      }
    }
  }

  void onInference(RandomQuery query) {
    CauseOptions all = CauseOptions.among(query.among());
    List<Cause> expected = list(reference, query, all, CauseSearch.Status.COMPLETE);
    List<Cause> got = list(culprit, query, all, CauseSearch.Status.COMPLETE);
    assertEquals(responsibilities(expected), responsibilities(got), query::toString);
    assertEquals(sizes(expected), sizes(got), query::toString);
    got.forEach(cause -> assertNearest(query, cause.witness()));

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
      assertNearest(query, degree.cause().witness());
    }
    assertEquals(degrees, ranked, query::toString);
    String one = query.cause().variables().iterator().next();
    assertEquals(
        ranking.degree(one),
        culprit.responsibilityOf(one, query.situation(), query.effect(), query.among()).degree(one),
        query::toString);
  }

  void onBlame(RandomQuery query) {
    CausalModel model = query.situation().model();
    List<WeightedContext> contexts =
        List.of(
            WeightedContext.of(
                context(model, name -> model.domain(name).get(model.domain(name).size() - 1)),
                Fraction.of(1, 2)),
            WeightedContext.of(
                context(model, name -> model.domain(name).get(0)), Fraction.of(3, 1)),
            WeightedContext.of(context(model, query.situation()::value), Fraction.ONE));
    String agent = query.cause().variables().iterator().next();
    Events action = Events.of(agent, query.cause().get(agent));
    assertEquals(
        reference.blame(model, contexts, action, query.effect()).value(),
        culprit.blame(model, contexts, action, query.effect()).value(),
        query::toString);
  }

  private static Context context(CausalModel model, Function<String, Value> value) {
    return Context.ofValues(Maps.toMap(model.exogenous(), value::apply));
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
