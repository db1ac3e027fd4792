package org.culprit.internal.engine;

import java.util.Arrays;
import org.culprit.internal.circuit.Intervention;

/** Decides a candidate in a world, with no effort spent on a minimal witness. */
public final class Verdicts {
  private Verdicts() {}

  /**
   * The findings, which are empty if AC1 fails. Their witnesses have been replayed.
   *
   * @param query a query in which the effect holds
   * @param candidate the events, with {@link Intervention#ANY_OTHER} for "whatever it was"
   */
  public static Findings decide(Checker checker, CircuitQuery query, Intervention candidate) {
    Findings findings = Findings.verdictOnly();
    for (int i = 0; i < candidate.size(); i++) {
      long value = candidate.values()[i];
      if (value != Intervention.ANY_OTHER && value != query.actual().value(candidate.nodes()[i])) {
        return findings;
      }
    }
    checker.check(query, candidate.nodes(), findings);
    for (NodeWitness witness : Arrays.asList(findings.witness(), findings.smaller())) {
      String flaw = witness == null ? null : Replay.flaw(query, witness);
      if (flaw != null) {
        throw Defects.of("a possible context gave " + flaw);
      }
    }
    return findings;
  }
}
