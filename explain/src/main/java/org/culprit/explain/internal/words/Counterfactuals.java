package org.culprit.explain.internal.words;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.Domain;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Situation;
import org.culprit.Value;
import org.culprit.Witness;

/**
 * What keeps a counterfactual from being read as advice: that it holds something, that another bad
 * result would have followed, or that its numbers are one choice of many. Each is worked out on the
 * model, which is evaluated only if it has more than Boolean variables.
 */
public final class Counterfactuals {
  /** Pairs of numbers are tried one by one, so a larger cause is tried in part. */
  private static final int MOST_NUMBERS = 6;

  private Counterfactuals() {}

  /** The sentence for an answer in which a change that a person could make needs something held. */
  public static Optional<String> notAdvice(Stream<Witness> shown, CausalModel model) {
    return shown
        .filter(witness -> !witness.contingency().isEmpty())
        .filter(witness -> witness.setting().variables().stream().noneMatch(model::isGate))
        .findAny()
        .map(
            any ->
                "A counterfactual that holds or sets other variables is not advice, since its change need not work alone. To find a change that does, use Inquiry.advise().");
  }

  /**
   * The new value of each result with more than two values that a witness changes. A result is a
   * top event, or what the effect is about, directly or through a variable that reads nothing else.
   */
  public static Events instead(
      Witness witness, CausalModel model, Supplier<Situation> actual, Expression effect) {
    if (model.isBoolean()) {
      return Events.none();
    }
    Set<String> results = new LinkedHashSet<>(effect.variables());
    for (String name : effect.variables()) {
      Set<String> read = model.equation(name).variables();
      if (read.size() == 1 && model.domain(name).isBoolean()) {
        results.addAll(Sets.filter(read, model::isGate));
      }
    }
    results.addAll(model.topEvents());
    results.removeIf(
        name ->
            model.domain(name).size() <= 2 || witness.intervention().variables().contains(name));
    if (results.isEmpty()) {
      return Events.none();
    }
    Situation other = actual.get().under(witness.intervention());
    // A result that hangs on an unknown would be stated as if it were a fact.
    results.removeIf(name -> !other.isSettled(name));
    return Wording.changed(Events.ofValues(Maps.toMap(results, other::value)), actual.get());
  }

  /**
   * The numbers of a witness that are shown to trade off: one cannot move a step less as things
   * stand, but can if another moves further.
   */
  public static Set<String> tradeOff(
      Witness witness, CausalModel model, Supplier<Situation> actual, Expression effect) {
    Set<String> trading = new LinkedHashSet<>();
    List<String> numbers =
        model.isBoolean()
            ? List.of()
            : witness.setting().variables().stream()
                .filter(name -> model.domain(name).size() > 2 && !model.domain(name).isSymbolic())
                .limit(MOST_NUMBERS)
                .toList();
    if (numbers.size() < 2) {
      return trading;
    }
    Situation world = actual.get();
    for (String less : numbers) {
      Domain domain = model.domain(less);
      long to = domain.indexOf(witness.setting().get(less));
      long from = domain.indexOf(world.value(less));
      Events nearer = with(witness.intervention(), less, domain.get(to - Long.signum(to - from)));
      if (Math.abs(to - from) < 2 || !world.under(nearer).holds(effect)) {
        continue;
      }
      for (String more : numbers) {
        if (!more.equals(less)
            && !trading.containsAll(List.of(less, more))
            && further(more, witness, world)
                .anyMatch(value -> !world.under(with(nearer, more, value)).holds(effect))) {
          trading.addAll(List.of(less, more));
        }
      }
    }
    return Sets.intersection(witness.setting().variables(), trading);
  }

  /** The end of the domain beyond a number's new value, and the value halfway to it. */
  private static Stream<Value> further(String number, Witness witness, Situation actual) {
    Domain domain = actual.model().domain(number);
    long to = domain.indexOf(witness.setting().get(number));
    long end = to < domain.indexOf(actual.value(number)) ? 0 : domain.size() - 1;
    return Stream.of(end, to + (end - to) / 2).filter(index -> index != to).map(domain::get);
  }

  private static Events with(Events events, String variable, Value value) {
    Map<String, Value> values = new LinkedHashMap<>(events.asMap());
    values.put(variable, value);
    return Events.ofValues(values);
  }
}
