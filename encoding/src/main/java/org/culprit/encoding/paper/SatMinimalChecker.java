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
    NodeWitness witness = findings.witness;
    if (witness != null && !witness.minimal()) {
      ac2(question, candidate, witness.flipped(), proof -> findings.witness = proof);
    }
  }

  @Override
  void solve(Formula f, int[] cause, int[] flipped, Consumer<NodeWitness> found) {
    Deque<int[]> improving = new ArrayDeque<>();
    f.enumerate(
        assignment -> {
          int[] held = f.reallyHeld(assignment);
          if (improving.isEmpty() || held.length < improving.getLast().length) {
            improving.add(held);
            found.accept(new NodeWitness(cause, flipped, held, false));
          }
          return true;
        });
    if (!improving.isEmpty()) {
      found.accept(new NodeWitness(cause, flipped, improving.getLast(), true));
    }
  }
}
