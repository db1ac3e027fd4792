package org.culprit.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import com.google.common.collect.Range;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.culprit.CausalModel;
import org.culprit.CauseOptions;
import org.culprit.CauseSearch;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.DegreeRange;
import org.culprit.Domain;
import org.culprit.Events;
import org.culprit.Evidence;
import org.culprit.EvidenceCauses;
import org.culprit.EvidenceCheck;
import org.culprit.EvidenceCheck.Outcome;
import org.culprit.Expression;
import org.culprit.Expression.Operator;
import org.culprit.Fraction;
import org.culprit.InvalidInputException;
import org.culprit.PossibleCause;
import org.culprit.Ranking;
import org.culprit.Situation;
import org.culprit.Span;
import org.culprit.Strategy;
import org.culprit.Value;
import org.culprit.Verdict;

/** Compares the answers about unknowns with brute force in every context, one after another. */
final class EvidenceAgreement {
  private final Culprit culprit;
  private final Culprit reference;
  private final RandomQuery query;
  private final Events cause;
  private final Evidence evidence;
  private final String story;
  // The possible contexts, by the values of the unknowns.
  private final Map<Events, Situation> possible = new LinkedHashMap<>();
  private boolean consistent;
  private boolean certain = true;

  EvidenceAgreement(Culprit culprit, RandomQuery query, long seed) {
    this.culprit = culprit;
    this.query = query;
    reference =
        Culprit.builder().strategy(Strategy.BRUTE_FORCE).definition(culprit.definition()).build();
    Random random = new Random(seed * 31 + 7);
    CausalModel model = query.situation().model();
    cause =
        random.nextInt(4) == 0
            ? Events.actual(query.cause().variables().toArray(new String[0]))
            : query.cause();
    String[] unknowns =
        model.inputs().stream().filter(name -> random.nextInt(4) > 0).toArray(String[]::new);
    Context known = Context.ofValues(Maps.toMap(model.inputs(), query.situation()::value));
    Context context = known.withUnknown(unknowns);
    List<Expression> given = new ArrayList<>();
    for (int count = random.nextInt(3); count > 0; count--) {
      String name = model.endogenous().get(random.nextInt(model.endogenous().size()));
      Operator sign = random.nextInt(4) == 0 ? Operator.NOT_EQUAL : Operator.EQUAL;
      given.add(
          Expression.of(
              sign, Expression.variable(name), Expression.of(query.situation().value(name))));
      context = context.given(given.get(given.size() - 1));
    }
    evidence = model.evidence(context);
    story =
        query
            + "\nasked "
            + cause
            + " under "
            + culprit.definition()
            + " in "
            + context
            + " given "
            + given;
    List<Events> fillings = List.of(Events.none());
    for (String name : unknowns) {
      Domain domain = model.domain(name);
      fillings =
          fillings.stream()
              .flatMap(
                  rest ->
                      LongStream.range(0, domain.size())
                          .mapToObj(i -> rest.and(Events.of(name, domain.get(i)))))
              .toList();
    }
    for (Events filling : fillings) {
      Map<String, Value> values =
          new HashMap<>(Maps.toMap(model.inputs(), query.situation()::value));
      values.putAll(filling.asMap());
      Situation situation = model.in(Context.ofValues(values));
      if (given.stream().allMatch(situation::holds)) {
        consistent = true;
        certain &= situation.holds(query.effect());
        if (situation.holds(query.effect())) {
          possible.put(filling, situation);
        }
      }
    }
  }

  private boolean isCause(Events events, Situation situation) {
    return reference.check(situation, events, query.effect()).verdict() == Verdict.CAUSE;
  }

  void onCheck() {
    if (!consistent) {
      assertThrows(
          InvalidInputException.class,
          () -> culprit.checkAcross(evidence, cause, query.effect()),
          story);
      return;
    }
    Map<Events, Boolean> verdicts =
        Map.copyOf(Maps.transformValues(possible, there -> isCause(cause, there)));
    EvidenceCheck got = culprit.checkAcross(evidence, cause, query.effect());
    Outcome expected =
        !verdicts.containsValue(true)
            ? Outcome.NOT_A_CAUSE
            : verdicts.containsValue(false) ? Outcome.DEPENDS : Outcome.CAUSE;
    assertEquals(expected, got.outcome(), story);
    assertEquals(
        verdicts.containsValue(true) ? true : null,
        got.causeIf().map(verdicts::get).orElse(null),
        story);
    assertEquals(
        verdicts.containsValue(false) ? false : null,
        got.notACauseIf().map(verdicts::get).orElse(null),
        story);
    assertEquals(Optional.of(!possible.isEmpty()), got.possibilities().effectPossible(), story);
    assertEquals(Optional.of(certain), got.possibilities().effectCertain(), story);
    for (String name : evidence.unknowns()) {
      Set<Value> values =
          possible.keySet().stream().map(filling -> filling.get(name)).collect(Collectors.toSet());
      assertEquals(
          values.size() == 1 ? values.iterator().next() : null,
          got.possibilities().forced().asMap().get(name),
          story);
    }
    got.causeIf().ifPresent(example -> assertPlain(example, verdicts));
    got.notACauseIf().ifPresent(example -> assertPlain(example, verdicts));
    if (expected == Outcome.DEPENDS) {
      Set<String> differences =
          differences(got.causeIf().orElseThrow(), got.notACauseIf().orElseThrow());
      assertFalse(got.worthFindingOut().isEmpty(), story);
      assertTrue(differences.containsAll(got.worthFindingOut()), story);
    }
    got.spans().forEach(span -> assertSpan(span, verdicts));
  }

  /** An example has no failure that could be dropped. */
  private void assertPlain(Events example, Map<Events, Boolean> verdicts) {
    for (String name : example.variables()) {
      if (query.situation().model().domain(name).isBoolean() && example.isTrue(name)) {
        Map<String, Value> spared = new HashMap<>(example.asMap());
        spared.put(name, Value.of(false));
        assertNotEquals(verdicts.get(example), verdicts.get(Events.ofValues(spared)), story);
      }
    }
  }

  private static Set<String> differences(Events one, Events other) {
    return Maps.difference(one.asMap(), other.asMap()).entriesDiffering().keySet();
  }

  private void assertSpan(Span span, Map<Events, Boolean> verdicts) {
    Range<BigDecimal> values = Range.closed(span.low().decimal(), span.high().decimal());
    verdicts.forEach(
        (context, isCause) -> {
          if (differences(context, span.supposing()).isEmpty()
              && values.contains(context.get(span.unknown()).decimal())) {
            assertEquals(span.isCause(), isCause, () -> span + " in " + context + ": " + story);
          }
        });
  }

  void onInference() {
    if (!consistent) {
      return;
    }
    Map<String, List<Fraction>> degrees = new HashMap<>();
    Multiset<Events> causes = HashMultiset.create();
    for (Situation situation : possible.values()) {
      Ranking ranking = reference.responsibility(situation, query.effect(), query.among());
      assertTrue(ranking.isComplete(), query::toString);
      for (String name : situation.model().endogenous()) {
        degrees
            .computeIfAbsent(name, unseen -> new ArrayList<>())
            .add(ranking.degree(name).orElse(Fraction.ZERO));
      }
      reference
          .causes(situation, query.effect(), CauseOptions.among(query.among()))
          .forEachRemaining(found -> causes.add(found.events()));
    }
    degrees.values().removeIf(values -> Collections.max(values).equals(Fraction.ZERO));
    assertEquals(
        Maps.transformValues(
            degrees, values -> List.of(Collections.min(values), Collections.max(values))),
        culprit
            .inquiry(evidence.model())
            .about(query.effect())
            .among(query.among())
            .withoutProbability()
            .why(evidence.context())
            .rankings()
            .get(0)
            .degrees()
            .stream()
            .collect(
                Collectors.toMap(
                    DegreeRange::variable, range -> List.of(range.atLeast(), range.atMost()))),
        story);
    for (int limit : new int[] {1, 2, Integer.MAX_VALUE}) {
      EvidenceCauses got =
          culprit.causesAcross(
              evidence, query.effect(), CauseOptions.among(query.among()).limit(limit));
      assertEquals(
          causes.elementSet().stream().map(Events::size).sorted().limit(limit).toList(),
          got.causes().stream().map(found -> found.cause().events().size()).toList(),
          story);
      assertEquals(
          causes.elementSet().size() > limit
              ? CauseSearch.Status.LIMIT
              : CauseSearch.Status.COMPLETE,
          got.status(),
          story);
      for (PossibleCause found : got.causes()) {
        assertEquals(
            causes.count(found.cause().events()) == possible.size(), found.isCertain(), story);
        assertTrue(
            possible.containsKey(found.causeIf())
                && isCause(found.cause().events(), found.situation()),
            story);
      }
    }
  }
}
