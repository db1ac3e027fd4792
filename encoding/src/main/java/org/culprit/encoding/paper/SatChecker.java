package org.culprit.encoding.paper;

import java.util.function.Consumer;
import org.culprit.encoding.constraint.Assignment;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.internal.engine.Checker;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Findings;
import org.culprit.internal.engine.NodeWitness;

/** The strategy {@code sat}: Algorithm 1 for AC2, then Algorithm 2 for AC3. */
public class SatChecker implements Checker {
  final ConfiguredBackend tools;

  /** A checker on a backend. */
  public SatChecker(ConfiguredBackend tools) {
    this.tools = tools;
  }

  @Override
  public void check(CircuitQuery question, int[] candidate, Findings findings) {
    ac2(question, candidate, candidate, proof -> findings.witness = proof);
    if (candidate.length > 1) {
      try (Formula g = Formula.g(tools, question, candidate)) {
        g.enumerate(assignment -> (findings.smaller = g.smallerCause(assignment)) == null);
      }
    }
    conclude(question, candidate, findings);
  }

  /** Algorithm 1. Reports a witness if there is one. */
  final void ac2(CircuitQuery question, int[] cause, int[] flipped, Consumer<NodeWitness> found) {
    if (needsNothingHeld(question, cause, flipped)) {
      found.accept(new NodeWitness(cause, flipped, new int[0], true));
      return;
    }
    try (Formula f = Formula.f(tools, question, cause, flipped)) {
      solve(f, cause, flipped, found);
    }
  }

  /** Line 2 of Algorithm 1: the paper's only shortcut. */
  final boolean needsNothingHeld(CircuitQuery question, int[] cause, int[] flipped) {
    return tools.preprocess() && question.prevents(flipped, cause);
  }

  void solve(Formula f, int[] cause, int[] flipped, Consumer<NodeWitness> found) {
    Assignment assignment = f.solve();
    if (assignment != null) {
      found.accept(new NodeWitness(cause, flipped, f.unchanged(assignment, cause), false));
    }
  }

  /** A smaller cause proves AC2 even where the full flip, which the paper tries, fails. */
  static void conclude(CircuitQuery question, int[] candidate, Findings findings) {
    NodeWitness smaller = findings.smaller;
    findings.noSmaller = smaller == null;
    if (smaller != null && findings.witness == null) {
      findings.witness = smaller.widenedTo(candidate, question);
    }
  }
}
