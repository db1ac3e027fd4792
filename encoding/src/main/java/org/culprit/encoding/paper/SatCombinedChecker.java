package org.culprit.encoding.paper;

import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Findings;

/** The strategy {@code sat-combined}: the solutions of G include those of F, so G decides both. */
public final class SatCombinedChecker extends SatChecker {
  /** A checker on a backend. */
  public SatCombinedChecker(ConfiguredBackend tools) {
    super(tools);
  }

  @Override
  public void check(CircuitQuery question, int[] candidate, Findings findings) {
    // Combining saves nothing unless both conditions need a solver.
    if (candidate.length == 1 || needsNothingHeld(question, question.changing(candidate))) {
      super.check(question, candidate, findings);
      return;
    }
    try (PaperFormula g = PaperFormula.g(tools, question, candidate)) {
      g.enumerate(
          assignment -> {
            if (findings.witness() == null && g.flipsAll(assignment)) {
              findings.ac2Holds(g.witness(assignment, candidate));
            }
            return !notesSmaller(g, assignment, findings) || findings.witness() == null;
          });
    }
    conclude(question, candidate, findings);
  }
}
