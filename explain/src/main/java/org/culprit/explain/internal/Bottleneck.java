package org.culprit.explain.internal;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.culprit.CausalModel;
import org.culprit.Degree;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.Situation;

/**
 * When many events share the responsibility, a reader wants to know where their effects meet. This
 * walks back from the effect through the gates that the strongest cause changes, and keeps each
 * gate whose change alone prevents the effect. Every gate named is thus decisive, by evaluation.
 * Others may be too, so the sentence does not say that these are all.
 */
final class Bottleneck {
  /** Each try evaluates the model once. */
  private static final int MOST_TRIES = 24;

  private Bottleneck() {}

  /** Empty if the event of the highest degree is decisive itself, or no such gate is found. */
  static Optional<String> sentence(Situation actual, Expression effect, Degree highest) {
    if (highest.value().equals(Fraction.ONE)) {
      return Optional.empty();
    }
    CausalModel model = actual.model();
    Situation other = actual.under(highest.cause().witness().intervention());

    List<String> decisive = new ArrayList<>();
    Set<String> seen = new HashSet<>(effect.variables());
    Deque<String> waiting = new ArrayDeque<>(effect.variables());
    for (int tries = 0; tries < MOST_TRIES && !waiting.isEmpty(); ) {
      String gate = waiting.remove();
      if (!model.isGate(gate) || other.value(gate).equals(actual.value(gate))) {
        continue;
      }
      tries++;
      if (!actual.under(Events.of(gate, other.value(gate))).holds(effect)) {
        if (!EffectItself.is(gate, effect, model)) {
          decisive.add(gate);
        }
        model.equation(gate).variables().stream().filter(seen::add).forEach(waiting::add);
      }
    }
    if (decisive.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "Further along the chain, "
            + (decisive.size() == 1
                ? "a gate was decisive: changing "
                : "some gates were decisive: changing any one of ")
            + Wording.plain(model).variables(Lists.reverse(decisive))
            + " alone would have prevented it.");
  }
}
