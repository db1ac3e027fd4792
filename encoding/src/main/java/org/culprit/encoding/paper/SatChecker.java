package org.culprit.encoding.paper;

import java.util.function.Consumer;
import org.culprit.encoding.constraint.Assignment;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.internal.circuit.Intervention;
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
    ac2(question, question.changing(candidate), findings::ac2Holds);
    if (candidate.length > 1) {
      try (PaperFormula g = PaperFormula.g(tools, question, candidate)) {
        g.enumerate(assignment -> !notesSmaller(g, assignment, findings));
      }
    }
    conclude(question, candidate, findings);
  }

  /** Algorithm 1. Reports a witness if there is one. */
  final void ac2(CircuitQuery question, Intervention setting, Consumer<NodeWitness> found) {
    if (needsNothingHeld(question, setting)) {
      found.accept(new NodeWitness(setting, Intervention.NONE, 0));
      return;
    }
    try (PaperFormula f = PaperFormula.f(tools, question, setting)) {
      solve(f, setting.nodes(), found);
    }
  }

  /** Line 2 of Algorithm 1: the paper's only shortcut. */
  final boolean needsNothingHeld(CircuitQuery question, Intervention setting) {
    return tools.preprocess()
        && setting.isConcrete()
        && question.prevents(setting, Intervention.NONE);
  }

  void solve(PaperFormula f, int[] cause, Consumer<NodeWitness> found) {
    Assignment assignment = f.solve();
    if (assignment != null) {
      found.accept(f.witness(assignment, cause));
    }
  }

  /** Whether a smaller cause is known, from this assignment of G or an earlier one. */
  static boolean notesSmaller(PaperFormula g, Assignment assignment, Findings findings) {
    NodeWitness smaller = findings.smaller() == null ? g.smallerCause(assignment) : null;
    if (smaller != null) {
      findings.ac3Fails(smaller);
    }
    return findings.smaller() != null;
  }

  /** A smaller cause proves AC2 even where the full flip, which the paper tries, fails. */
  static void conclude(CircuitQuery question, int[] candidate, Findings findings) {
    NodeWitness smaller = findings.smaller();
    if (smaller == null) {
      findings.ac3Holds();
    }
    if (findings.witness() == null && smaller != null) {
      findings.ac2Holds(smaller.widenedTo(candidate, question));
    } else if (findings.witness() == null) {
      findings.ac2Fails();
    }
  }
}
