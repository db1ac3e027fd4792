package org.culprit.encoding.paper;

import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Findings;
import org.culprit.internal.engine.NodeWitness;

/** The strategy {@code sat-combined}: the solutions of G include those of F, so G decides both. */
public final class SatCombinedChecker extends SatChecker {
  /** A checker on a backend. */
  public SatCombinedChecker(ConfiguredBackend tools) {
    super(tools);
  }

  @Override
  public void check(CircuitQuery question, int[] candidate, Findings findings) {
    // Combining saves nothing unless both conditions need a solver.
    if (candidate.length == 1 || needsNothingHeld(question, candidate, candidate)) {
      super.check(question, candidate, findings);
      return;
    }
    try (Formula g = Formula.g(tools, question, candidate)) {
      g.enumerate(
          assignment -> {
            if (findings.witness == null && g.flipsAll(assignment)) {
              findings.witness =
                  new NodeWitness(candidate, candidate, g.unchanged(assignment, candidate), false);
            }
            if (findings.smaller == null) {
              findings.smaller = g.smallerCause(assignment);
            }
            return findings.witness == null || findings.smaller == null;
          });
    }
    conclude(question, candidate, findings);
  }
}
