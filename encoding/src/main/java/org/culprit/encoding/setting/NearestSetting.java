package org.culprit.encoding.setting;

import static java.util.Objects.requireNonNull;

import com.google.common.math.LongMath;
import java.util.HashMap;
import java.util.Map;
import org.culprit.encoding.constraint.Assignment;
import org.culprit.encoding.lowering.Arithmetic;
import org.culprit.encoding.lowering.Logic;
import org.culprit.encoding.lowering.SymbolicWorld;
import org.culprit.encoding.lowering.Word;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.encoding.solve.SolverSession;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.ValueSet;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.NodeWitness;

/**
 * Moves the integers of a witness as near to their actual values as they can be, so that the answer
 * is "had speed been 69" and not "had speed been 0". The contingency stays, so a minimal witness
 * stays minimal; and AC2(b) does not mention the setting, so it still holds.
 */
public final class NearestSetting {
  private final ConfiguredBackend backend;

  /** On a backend, for when interval arithmetic is not enough. */
  public NearestSetting(ConfiguredBackend backend) {
    this.backend = backend;
  }

  /** The witness with the nearest setting. */
  public NodeWitness of(CircuitQuery query, NodeWitness witness) {
    if (query.circuit().isBoolean()) {
      return witness;
    }
    Intervention known = witness.setting();
    Intervention open =
        Intervention.of(
            witness.cause(),
            node ->
                query.circuit().isNumber(node) && !query.circuit().range(node).isSymbolic()
                    ? Intervention.ANY_OTHER
                    : known.valueOf(node));
    if (open.isConcrete()) {
      return witness;
    }
    boolean mayStay = query.definition().changesContingency();
    Intervention nearest =
        backend.preprocess()
            ? new IntervalSearch(query, open, witness.contingency(), mayStay).found()
            : null;
    return new NodeWitness(
        nearest == null ? solve(query, open, witness, mayStay) : nearest,
        witness.contingency(),
        witness.fewest());
  }

  /** Bisects each variable's distance in turn, and keeps it there while the next is bisected. */
  private Intervention solve(
      CircuitQuery query, Intervention open, NodeWitness witness, boolean mayStay) {
    try (SolverSession session = backend.open(query)) {
      Arithmetic arithmetic = new Arithmetic(Logic.over(session.constraints()));
      Intervention all = open.and(witness.contingency());
      Map<Integer, Word> words = new HashMap<>();
      for (int node : all.nodes()) {
        ValueSet domain = query.circuit().range(node);
        words.put(
            node,
            all.valueOf(node) != Intervention.ANY_OTHER
                ? Word.constant(all.valueOf(node))
                : mayStay
                    ? arithmetic.free(domain)
                    : arithmetic.freeExcept(domain, query.actual().value(node)));
      }
      SymbolicWorld world =
          SymbolicWorld.of(query.actual(), arithmetic)
              .under(
                  query.effect().cone(query.circuit()),
                  (node, equation) ->
                      all.sets(node) ? requireNonNull(words.get(node)) : equation.get());
      session.constraints().clause(-world.holds(query.effect()));
      Intervention best = witness.setting();
      for (int node : open.filter(node -> open.valueOf(node) == Intervention.ANY_OTHER).nodes()) {
        Word word = requireNonNull(words.get(node));
        long actual = query.actual().value(node);
        for (long refuted = mayStay ? -1 : 0;
            refuted + 1 < Math.abs(best.valueOf(node) - actual); ) {
          long distance = refuted + (Math.abs(best.valueOf(node) - actual) - refuted) / 2;
          Assignment found = session.solveAssuming(within(arithmetic, word, actual, distance));
          if (found == null) {
            refuted = distance;
          } else {
            best =
                Intervention.of(
                    open.nodes(), other -> requireNonNull(words.get(other)).decode(found::isTrue));
          }
        }
        session.constraints().clause(arithmetic.equal(word, Word.constant(best.valueOf(node))));
      }
      return best;
    }
  }

  private static int within(Arithmetic arithmetic, Word word, long centre, long distance) {
    return arithmetic.between(
        word,
        LongMath.saturatedSubtract(centre, distance),
        LongMath.saturatedAdd(centre, distance));
  }
}
