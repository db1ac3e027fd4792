package org.culprit.internal.query;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.culprit.Domain;
import org.culprit.Fraction;
import org.culprit.InvalidInputException;
import org.culprit.Value;
import org.culprit.internal.circuit.ValueSet;
import org.culprit.internal.engine.AdviceQuery;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Moves;
import org.culprit.internal.model.ChangeRules;
import org.culprit.internal.model.StructuralModel;
import org.culprit.internal.model.Vocabulary;
import org.culprit.internal.syntax.ChangeRule;
import org.culprit.internal.syntax.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * Turns the rules for changes into {@link Moves}, with costs in one unit that makes them all whole
 * numbers.
 */
public final class Tariff {
  private static final int HUNDREDTHS = 100;
  private static final long LARGEST_TOTAL = 1L << 60;

  private final StructuralModel model;
  private final ChangeRules rules;
  private final Fraction unit;

  /** For some of a model's endogenous nodes. */
  public Tariff(StructuralModel model, ChangeRules rules, int[] nodes) {
    this.model = model;
    this.rules = rules;
    BigInteger common = BigInteger.ONE;
    BigInteger shared = BigInteger.ZERO;
    for (int node : nodes) {
      for (Fraction cost : List.of(fixed(node, rules.of(node)), rate(node, rules.of(node)))) {
        common = common.divide(common.gcd(cost.denominator())).multiply(cost.denominator());
        shared = shared.gcd(cost.numerator());
      }
    }
    unit = Fraction.of(shared.max(BigInteger.ONE), common);
  }

  /** What a number of units comes to. */
  public Fraction cost(long units) {
    return unit.times(Fraction.of(units, 1));
  }

  private boolean isNumber(int node) {
    return model.circuit().isNumber(node) && !model.circuit().range(node).isSymbolic();
  }

  private Fraction fixed(int node, ChangeRule rule) {
    ChangeRule.Cost cost = rule.cost();
    return cost != null ? Fraction.of(cost.fixed()) : isNumber(node) ? Fraction.ZERO : Fraction.ONE;
  }

  private Fraction rate(int node, ChangeRule rule) {
    ChangeRule.Cost cost = rule.cost();
    return !isNumber(node)
        ? Fraction.ZERO
        : cost != null ? Fraction.of(cost.rate()) : Fraction.of(1, HUNDREDTHS);
  }

  /** The price of a node's changes. */
  public Moves.Price price(int node) {
    ChangeRule rule = rules.of(node);
    ChangeRule.Cost cost = rule.cost();
    ValueSet range = model.circuit().range(node);
    Fraction per =
        cost != null
            ? Fraction.of(inSteps(node, cost.per()))
            : Fraction.of(Math.max(1, range.high() - range.low()), HUNDREDTHS);
    return new Moves.Price(units(fixed(node, rule)), units(rate(node, rule)), per);
  }

  private long units(Fraction cost) {
    return cost.dividedBy(unit).numerator().min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
  }

  private BigDecimal inSteps(int node, BigDecimal number) {
    return number.movePointRight(model.vocabulary().domain(node).places());
  }

  /**
   * The question of a cheapest plan in which some ascending nodes may change as their rules allow.
   */
  public AdviceQuery query(CircuitQuery base, int[] nodes) {
    List<Moves> all = new ArrayList<>();
    long total = 0;
    for (int node : nodes) {
      Moves moves = moves(node, base.actual().value(node));
      if (moves != null && !moves.isEmpty()) {
        all.add(moves);
        total = add(total, moves.dearest());
      }
    }
    return new AdviceQuery(base, all, cost(1));
  }

  /** The sum of two costs, which must leave room to compute with. */
  static long add(long cost, long other) {
    if (other > LARGEST_TOTAL - cost) {
      throw new InvalidInputException(
          "the costs are too far apart to add up exactly: the dearest changes come to over 10^18 times the finest step of any cost.",
          "Give the costs fewer digits, or limit how far the numbers may move.");
    }
    return cost + other;
  }

  /** What its rule allows a node that has some value, or null if that is nothing. */
  public @Nullable Moves moves(int node, long actual) {
    ChangeRule rule = rules.of(node);
    ValueSet values = rule.never() ? null : model.circuit().range(node);
    boolean symbolic = model.circuit().range(node).isSymbolic();
    Domain to = rule.to();
    BigInteger step = BigInteger.ONE;
    if (values != null && to != null && (symbolic || !to.isRange())) {
      values = listed(node, values, to);
    } else if (values != null && to != null) {
      values =
          within(
              values,
              inSteps(node, to.get(0).decimal()),
              inSteps(node, to.get(to.size() - 1).decimal()));
      step = multiple(step, inSteps(node, BigDecimal.ONE.movePointLeft(to.places())));
    }
    BigDecimal least = rule.least();
    BigDecimal most = rule.most();
    BigDecimal stated = rule.step();
    if (values != null && !symbolic) {
      values =
          within(
              values,
              least == null
                  ? BigDecimal.valueOf(values.low())
                  : inSteps(node, least).add(BigDecimal.valueOf(actual)),
              most == null
                  ? BigDecimal.valueOf(values.high())
                  : inSteps(node, most).add(BigDecimal.valueOf(actual)));
      step = stated == null || !isNumber(node) ? step : multiple(step, inSteps(node, stated));
    }
    // Only 0 is a multiple of a step that is beyond every value.
    long every = step.min(BigInteger.valueOf(Domain.LIMIT + 1)).longValue();
    ValueSet multiples = values == null ? null : multiples(values, every);
    return multiples == null ? null : new Moves(node, actual, multiples, every, price(node));
  }

  private @Nullable ValueSet listed(int node, ValueSet values, Domain to) {
    Vocabulary vocabulary = model.vocabulary();
    Domain domain = vocabulary.domain(node);
    LongStream.Builder kept = LongStream.builder();
    for (long i = 0; i < (to.isRange() ? values.size() : to.size()); i++) {
      // A range of symbols is how {1, 2} is read, where those are spelt as numbers.
      Value value = to.isRange() ? domain.get(i) : to.get(i);
      try {
        if (!to.isRange()
            || (Numerals.isNumber(value.symbol()) && to.contains(Numerals.value(value.symbol())))) {
          kept.add(vocabulary.encode(node, "", value));
        }
      } catch (InvalidInputException notItsValue) {
        // The rule for * may list the values of other variables.
      }
    }
    return setOf(kept.build());
  }

  private static @Nullable ValueSet setOf(LongStream values) {
    long[] all = values.toArray();
    return all.length == 0 ? null : ValueSet.of(all, false);
  }

  private static @Nullable ValueSet within(ValueSet values, BigDecimal low, BigDecimal high) {
    BigDecimal from = low.setScale(0, RoundingMode.CEILING).max(BigDecimal.valueOf(values.low()));
    BigDecimal until = high.setScale(0, RoundingMode.FLOOR).min(BigDecimal.valueOf(values.high()));
    return from.compareTo(until) > 0 ? null : values.within(from.longValue(), until.longValue());
  }

  /** The least whole number that is a multiple of both. */
  private static BigInteger multiple(BigInteger step, BigDecimal other) {
    BigInteger whole = Fraction.of(other).numerator();
    return step.divide(step.gcd(whole)).multiply(whole);
  }

  private static @Nullable ValueSet multiples(ValueSet values, long step) {
    if (!values.isRange()) {
      return setOf(
          Arrays.stream(values.toArray())
              .filter(value -> value % step == 0)
              .map(value -> value / step));
    }
    long low = -Math.floorDiv(-values.low(), step);
    long high = Math.floorDiv(values.high(), step);
    return low > high ? null : ValueSet.range(low, high);
  }
}
