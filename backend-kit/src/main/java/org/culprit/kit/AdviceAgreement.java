package org.culprit.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.culprit.Advice;
import org.culprit.AdviceOptions;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Domain;
import org.culprit.Events;
import org.culprit.Fraction;
import org.culprit.Situation;
import org.culprit.Strategy;
import org.culprit.Value;

/**
 * Compares advice under random rules with brute force, and tries each promise about a plan on the
 * model.
 */
final class AdviceAgreement {
  private final Culprit culprit;
  private final RandomQuery query;
  private final Situation actual;
  private final Context context;
  private final Map<String, String> rules = new TreeMap<>();

  AdviceAgreement(Culprit culprit, RandomQuery query, long seed) {
    this.culprit = culprit;
    this.query = query;
    actual = query.situation();
    context = Context.ofValues(Maps.toMap(actual.model().exogenous(), actual::value));
    Random random = new Random(seed * 0x9E3779B97F4A7C15L + 1);
    for (String name : actual.model().endogenous()) {
      String rule = rule(actual.model().domain(name), random);
      if (!rule.isBlank()) {
        rules.put(name, rule);
      }
    }
  }

  private static String rule(Domain domain, Random random) {
    if (random.nextInt(8) == 0) {
      return "never";
    }
    boolean number = !domain.isBoolean() && !domain.isSymbolic();
    String to =
        random.nextInt(8) == 0 ? "to {" + domain.get(random.nextLong(domain.size())) + "} " : "";
    String by =
        domain.isSymbolic() ? "" : pick(random, "", "", "", "", "up ", "down ", "by -7..2.5 ");
    String step = number ? pick(random, "", "", "", "step 2 ", "step 0.3 ") : "";
    String cost =
        number
            ? pick(random, "", "", "cost 1 per 3", "cost 2 + 0.5 per 0.4", "cost 3")
            : pick(random, "", "cost 0", "cost 2", "cost 0.25", "cost 3000");
    return to + by + step + cost;
  }

  private static String pick(Random random, String... texts) {
    return texts[random.nextInt(texts.length)];
  }

  private Advice advise(Culprit checker, Map<String, String> with, int limit) {
    AdviceOptions options = AdviceOptions.standard().withLimit(limit);
    for (Map.Entry<String, String> rule : with.entrySet()) {
      options = options.withRule(rule.getKey(), rule.getValue());
    }
    return checker
        .inquiry(actual.model())
        .about(query.effect())
        .among(query.among())
        .advise(context, options);
  }

  void run() {
    Advice advice = advise(culprit, rules, 3);
    Supplier<String> label = () -> query + "\n" + rules + "\n" + advice;
    assertTrue(advice.isComplete(), label);
    assertEquals(Optional.of(!advice.plans().isEmpty()), advice.possible(), label);
    assertEquals(advice.plans().isEmpty(), advice.obstacle().isPresent(), label);
    advice
        .obstacle()
        .flatMap(Advice.Obstacle::nearest)
        .ifPresent(plan -> assertTrue(works(plan.changes()), label));
    List<Set<String>> earlier = new ArrayList<>();
    for (Advice.Plan plan : advice.plans()) {
      assertEquals(cheapestBeside(earlier), Optional.of(plan.cost()), label);
      assertTrue(works(plan.changes()) && plan.isCheapest(), label);
      assertTrue(earlier.stream().noneMatch(plan.changes().variables()::containsAll), label);
      plan.changes().variables().forEach(name -> assertTight(plan.changes(), name, label));
      earlier.add(plan.changes().variables());
    }
    if (earlier.size() < 3) {
      assertEquals(Optional.empty(), cheapestBeside(earlier), label);
    }
  }

  /** A plan that repeats no earlier one leaves some variable of each alone. */
  private Optional<Fraction> cheapestBeside(List<Set<String>> earlier) {
    Culprit reference = Culprit.builder().strategy(Strategy.BRUTE_FORCE).build();
    return Sets.cartesianProduct(earlier).stream()
        .flatMap(
            alone -> {
              Map<String, String> stricter = new TreeMap<>(rules);
              alone.forEach(name -> stricter.put(name, "never"));
              return advise(reference, stricter, 1).plans().stream();
            })
        .map(Advice.Plan::cost)
        .min(Comparator.naturalOrder());
  }

  private void assertTight(Events changes, String name, Supplier<String> label) {
    Events others = Events.ofValues(Maps.filterKeys(changes.asMap(), other -> !other.equals(name)));
    assertFalse(works(others), label);
    Domain domain = actual.model().domain(name);
    String rule = rules.getOrDefault(name, "");
    for (long i = 0;
        !domain.isSymbolic() && (rule.isEmpty() || rule.startsWith("cost")) && i < domain.size();
        i++) {
      BigDecimal distance = distance(name, domain.get(i));
      if (distance.signum() > 0 && distance.compareTo(distance(name, changes.get(name))) < 0) {
        assertFalse(works(others.and(Events.of(name, domain.get(i)))), label);
      }
    }
  }

  private BigDecimal distance(String name, Value value) {
    return value.decimal().subtract(actual.value(name).decimal()).abs();
  }

  private boolean works(Events changes) {
    return !actual.under(changes).holds(query.effect());
  }
}
