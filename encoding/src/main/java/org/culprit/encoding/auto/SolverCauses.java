package org.culprit.encoding.auto;

import org.culprit.encoding.constraint.Assignment;
import org.culprit.encoding.slice.Cost;
import org.culprit.encoding.slice.SliceEncoding;
import org.culprit.encoding.solve.Minimizer;
import org.culprit.encoding.solve.SolverSession;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.NodeWitness;
import org.jspecify.annotations.Nullable;

/**
 * Causes as minimal correction sets on one incremental solver. A smallest set of flips that
 * contains no earlier cause has no subset that works, so it is an actual cause.
 */
final class SolverCauses implements CauseSource {
  private final SolverSession session;
  private final CircuitQuery question;
  private final SliceEncoding encoding;
  private final Cost cost;
  private final Minimizer minimizer;

  SolverCauses(SolverSession session, CircuitQuery question, Suspects suspects) {
    this.question = question;
    this.session = session;
    encoding = new SliceEncoding(suspects.analysis, session.constraints());
    cost = encoding.flips();
    minimizer = session.minimizer(cost.literals());
  }

  @Override
  public @Nullable NodeWitness next(int maxSize) {
    Assignment smallest = minimizer.minimize(maxSize - cost.fixed(), found -> {});
    if (smallest == null) {
      return null;
    }
    NodeWitness proof = encoding.witness(question, smallest);
    encoding.forbidSupersets(proof.cause());
    return proof;
  }

  @Override
  public boolean hasMore() {
    return session.solve() != null;
  }

  @Override
  public void close() {
    session.close();
  }
}
