package org.culprit.internal.engine;

import java.util.function.Consumer;
import org.culprit.Definition;
import org.culprit.Strategy;

/** A configuration's strategies, behind the replay that every claim of theirs must pass. */
public record Prover(Engine.Strategies strategies, Strategy strategy, String backend) {
  /** Checks a candidate that satisfies AC1, and returns false if that was stopped. */
  public boolean check(CircuitQuery query, int[] candidate, Findings found) {
    boolean complete =
        query.deadline().run(() -> strategies.checker().check(query, candidate, found));
    NodeWitness witness = found.witness();
    NodeWitness subset = found.smaller();
    boolean widens = query.definition() == Definition.MODIFIED;
    if (subset != null
        && (subset.cause().length >= candidate.length || (widens && complete && witness == null))) {
      throw Defects.of(author() + " gave a smaller cause that contradicts its other answers");
    }
    if (witness != null) {
      replayed(query, witness);
    }
    if (subset != null) {
      replayed(query, subset);
    }
    return complete;
  }

  /** As {@link Inference#rank}, with each cause replayed before it is reported. */
  public void rank(
      Inference inference,
      CircuitQuery query,
      int[] among,
      int[] targets,
      Consumer<NodeWitness> found) {
    inference.rank(query, among, targets, cause -> found.accept(replayed(query, cause)));
  }

  /** A strategy's claim, but only if the model bears it out. */
  public NodeWitness replayed(CircuitQuery query, NodeWitness claim) {
    String flaw = Replay.flaw(query, claim);
    if (flaw != null) {
      throw Defects.of(author() + " gave " + flaw);
    }
    return claim;
  }

  /** Names the strategy and the backend, for the report of a defect. */
  public String author() {
    return "strategy " + strategy + " on backend " + backend;
  }
}
