package org.culprit.encoding.definition;

import com.google.common.primitives.Ints;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import org.culprit.Definition;
import org.culprit.encoding.constraint.Assignment;
import org.culprit.encoding.lowering.Arithmetic;
import org.culprit.encoding.lowering.Logic;
import org.culprit.encoding.lowering.SymbolicWorld;
import org.culprit.encoding.lowering.Word;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.encoding.solve.SolverSession;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.NodeWitness;
import org.jspecify.annotations.Nullable;

/** AC2(b) for one witness, decided by a solver call of its own. */
final class Sufficiency {
  private Sufficiency() {}

  /**
   * Variables whose setting makes the effect false although the cause is as it was, or null if
   * there are none. Each is set as the witness says if it is in W, and else to its actual value.
   * Under the original definition all of W is applied besides.
   */
  static @Nullable Intervention counterexample(
      ConfiguredBackend backend, CircuitQuery query, BitSet cone, NodeWitness witness) {
    Intervention contingency = witness.contingency();
    Intervention always =
        query
            .holding(witness.cause())
            .and(query.definition() == Definition.ORIGINAL ? contingency : Intervention.NONE);
    IntToLongFunction value =
        node -> contingency.sets(node) ? contingency.valueOf(node) : query.actual().value(node);
    try (SolverSession session = backend.open(query)) {
      Arithmetic arithmetic = new Arithmetic(Logic.over(session.constraints()));
      SymbolicWorld actual = SymbolicWorld.of(query.actual(), arithmetic);
      Map<Integer, Integer> selectors = new TreeMap<>();
      SymbolicWorld world =
          actual.under(
              cone,
              (node, equation) -> {
                long set = value.applyAsLong(node);
                Word word =
                    set == query.actual().value(node) ? actual.get(node) : Word.constant(set);
                Word follows = always.sets(node) ? word : equation.get();
                if (follows.range().isSingle() && follows.range().low() == set) {
                  return word;
                }
                return arithmetic.choose(
                    selectors.computeIfAbsent(node, unseen -> arithmetic.logic().free()),
                    word,
                    follows);
              });
      session.constraints().clause(-world.holds(query.effect()));
      Assignment found = session.solve();
      if (found == null) {
        return null;
      }
      selectors.values().removeIf(selector -> !found.isTrue(selector));
      return trimmed(query, always, Intervention.of(Ints.toArray(selectors.keySet()), value));
    }
  }

  /** A smaller counterexample rules out more proposals. */
  private static Intervention trimmed(CircuitQuery query, Intervention always, Intervention part) {
    Intervention kept = part;
    for (int node : part.nodes()) {
      Intervention without = kept.filter(other -> other != node);
      kept = query.prevents(always, without) ? without : kept;
    }
    return kept;
  }
}
