package org.culprit.encoding.advice;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import com.google.common.math.LongMath;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.culprit.Domain;
import org.culprit.InvalidInputException;
import org.culprit.encoding.constraint.Assignment;
import org.culprit.encoding.constraint.Constraints;
import org.culprit.encoding.constraint.Objective;
import org.culprit.encoding.lowering.Arithmetic;
import org.culprit.encoding.lowering.Logic;
import org.culprit.encoding.lowering.SymbolicWorld;
import org.culprit.encoding.lowering.Word;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.ValueSet;
import org.culprit.internal.engine.AdviceQuery;
import org.culprit.internal.engine.Moves;

/**
 * The search for a plan as constraints with a weighted objective. Each variable has a switch, which
 * replaces its equation by a word for its new value. A cost in steps is a ladder of literals that
 * say "moved at least this far", or a binary number if the steps are many.
 */
public final class AdviceEncoding {
  private static final int MOST_RUNGS = 256;

  private final AdviceQuery query;
  private final Constraints constraints;
  private final Arithmetic arithmetic;
  private final Map<Integer, Integer> switches = new LinkedHashMap<>();
  private final Map<Integer, Word> values = new HashMap<>();
  private final Map<Integer, Long> weights = new LinkedHashMap<>();

  /**
   * Adds the constraints whose solutions are the plans that change all the nodes of none of the
   * earlier ones.
   */
  public AdviceEncoding(AdviceQuery query, List<int[]> earlier, Constraints constraints) {
    this.query = query;
    this.constraints = constraints;
    arithmetic = new Arithmetic(Logic.over(constraints));
    for (Moves moves : query.moves()) {
      int changed = constraints.newVariable();
      Word value =
          moves.highest() - moves.lowest() == 1
              ? Word.constant(moves.value(moves.highest() + moves.lowest()))
              : arithmetic.scaled(arithmetic.free(moves.multiples()), moves.step(), 0);
      constraints.clause(-arithmetic.equal(value, Word.constant(moves.actual())));
      switches.put(moves.node(), changed);
      values.put(moves.node(), value);
      charge(moves, changed, value);
    }
    Formula effect = query.base().effect();
    SymbolicWorld world =
        SymbolicWorld.of(query.base().actual(), arithmetic)
            .under(
                effect.cone(query.base().circuit()),
                (node, equation) ->
                    switches.containsKey(node)
                        ? arithmetic.choose(changed(node), value(node), equation.get())
                        : equation.get());
    constraints.clause(-world.holds(effect));
    for (int[] nodes : earlier) {
      constraints.clause(
          Arrays.stream(nodes)
              .map(node -> -switches.getOrDefault(node, Constraints.FALSE))
              .toArray());
    }
  }

  private void charge(Moves moves, int changed, Word value) {
    long paid =
        Math.min(
            moves.lowest() < 0 ? moves.cost(moves.value(-1)) : Long.MAX_VALUE,
            moves.highest() > 0 ? moves.cost(moves.value(1)) : Long.MAX_VALUE);
    Moves.Price price = moves.price();
    if (Math.min(
            moves.highest() - moves.lowest(), (moves.dearest() - paid) / Math.max(1, price.rate()))
        > MOST_RUNGS) {
      chargeInBinary(moves, changed, value);
      return;
    }
    weigh(changed, paid);
    for (int lower = changed; paid < moves.dearest(); ) {
      long low = moves.furthest(false, paid);
      long high = moves.furthest(true, paid);
      int further = constraints.newVariable();
      constraints.clause(
          -changed, arithmetic.between(value, moves.value(low), moves.value(high)), further);
      constraints.clause(-further, lower);
      long next =
          Math.min(
              low > moves.lowest() ? moves.cost(moves.value(low - 1)) : Long.MAX_VALUE,
              high < moves.highest() ? moves.cost(moves.value(high + 1)) : Long.MAX_VALUE);
      weigh(further, next - paid);
      paid = next;
      lower = further;
    }
  }

  /** The rate is charged some number of times, which must cover the distance. */
  private void chargeInBinary(Moves moves, int changed, Word value) {
    Moves.Price price = moves.price();
    long most = (moves.dearest() - price.fixed()) / price.rate();
    long above = price.per().numerator().longValue();
    long below = price.per().denominator().longValue();
    long widest =
        Math.max(Math.abs(moves.actual()), Math.max(-value.range().low(), value.range().high()));
    if (price.per().numerator().max(price.per().denominator()).bitLength() >= Long.SIZE
        || Math.max(
                LongMath.saturatedMultiply(widest, below), LongMath.saturatedMultiply(most, above))
            > Domain.LIMIT / 4) {
      throw tooFine();
    }
    Word times = arithmetic.free(ValueSet.range(0, most));
    Word scaled = arithmetic.scaled(value, below, -moves.actual() * below);
    constraints.clause(-changed, arithmetic.atMost(scaled, arithmetic.scaled(times, above, 0)));
    constraints.clause(-changed, arithmetic.atMost(arithmetic.scaled(times, -above, 0), scaled));
    weigh(changed, price.fixed());
    times.forEachTerm((literal, weight) -> weigh(literal, weight * price.rate()));
  }

  private void weigh(int literal, long weight) {
    if (weight > 0) {
      weights.put(literal, weight);
    }
  }

  private static InvalidInputException tooFine() {
    return new InvalidInputException(
        "the costs have too many steps for a solver: more than a billion of the smallest make up the dearest changes.",
        "Give the costs fewer digits, charge for larger steps, or limit how far the numbers may move, as in by -1000..1000.");
  }

  /** The literal for "this variable is changed". */
  public int changed(int node) {
    return requireNonNull(switches.get(node));
  }

  /** The value that a variable is changed to. */
  public Word value(int node) {
    return requireNonNull(values.get(node));
  }

  /** An objective whose optimum is the lowest cost. */
  public Objective objective() {
    if (weights.values().stream().reduce(0L, LongMath::saturatedAdd) > Objective.LARGEST_TOTAL) {
      throw tooFine();
    }
    return Objective.of(Maps.transformValues(weights, Long::intValue));
  }

  Intervention plan(Assignment found) {
    return Intervention.of(
        Arrays.stream(query.nodes()).filter(node -> found.isTrue(changed(node))).toArray(),
        node -> value(node).decode(found::isTrue));
  }
}
