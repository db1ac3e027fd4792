package org.culprit.internal.engine;

import org.culprit.Definition;
import org.culprit.internal.circuit.Counterfactual;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.Intervention;
import org.jspecify.annotations.Nullable;

/**
 * Tries a witness on the model itself. It uses the equations' own operations in exact arithmetic,
 * and nothing that a strategy built, so it catches a fault in a solver, an encoding or a shortcut.
 */
public final class Replay {
  private Replay() {}

  /** What is wrong with a witness, or null if it stands. */
  public static @Nullable String flaw(CircuitQuery query, NodeWitness witness) {
    Intervention setting = witness.setting();
    Intervention contingency = witness.contingency();
    if (!isInDomains(query, setting) || !isInDomains(query, contingency)) {
      return "a value outside its variable's domain";
    }
    Definition definition = query.definition();
    for (int i = 0; i < contingency.size(); i++) {
      int node = contingency.nodes()[i];
      if (!query.circuit().isEndogenous(node) || setting.sets(node)) {
        return "a contingency with a variable that cannot be held";
      }
      if (!definition.changesContingency()
          && contingency.values()[i] != query.actual().value(node)) {
        return "a contingency that differs from the actual world";
      }
    }
    if (definition == Definition.BUT_FOR
        && (contingency.size() > 0 || !query.changesAll(setting))) {
      return "a but-for witness that holds a variable";
    }
    if (effectHolds(query, setting, contingency)) {
      return "a witness under which the effect still holds";
    }
    if (definition.changesContingency()
        && !effectHolds(query, query.holding(witness.cause()), contingency)) {
      return "a contingency that prevents the effect by itself";
    }
    return null;
  }

  private static boolean isInDomains(CircuitQuery query, Intervention intervention) {
    for (int i = 0; i < intervention.size(); i++) {
      if (!query.circuit().range(intervention.nodes()[i]).contains(intervention.values()[i])) {
        return false;
      }
    }
    return true;
  }

  /** A witness that was found just in time is still replayed, so this has no deadline. */
  static boolean effectHolds(CircuitQuery query, Intervention setting, Intervention held) {
    Formula effect = query.effect();
    return effect.holds(
        new Counterfactual(query.actual(), effect.lastVariable(), setting, held, Deadline.never())
            ::value);
  }
}
