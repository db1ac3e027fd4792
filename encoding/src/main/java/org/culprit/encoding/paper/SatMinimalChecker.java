package org.culprit.encoding.paper;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Findings;
import org.culprit.internal.engine.NodeWitness;

/** The strategy {@code sat-minimal}: lists every solution of F and keeps the smallest W. */
public final class SatMinimalChecker extends SatChecker {
  /** A checker on a backend. */
  public SatMinimalChecker(ConfiguredBackend tools) {
    super(tools);
  }

  @Override
  public void check(CircuitQuery question, int[] candidate, Findings findings) {
    super.check(question, candidate, findings);
    NodeWitness witness = findings.witness();
    if (witness != null && !witness.minimal()) {
      ac2(question, witness.setting(), findings::ac2Holds);
    }
  }

  @Override
  void solve(PaperFormula f, int[] cause, Consumer<NodeWitness> found) {
    Deque<NodeWitness> improving = new ArrayDeque<>();
    f.enumerate(
        assignment -> {
          NodeWitness witness = f.reducedWitness(assignment);
          if (improving.isEmpty() || witness.cost() < improving.getLast().cost()) {
            improving.add(witness);
            found.accept(witness);
          }
          return true;
        });
    if (!improving.isEmpty()) {
      found.accept(improving.getLast().provedMinimal());
    }
  }
}
