package org.culprit;

import java.util.Objects;
import java.util.function.Consumer;
import org.culprit.internal.engine.Checker;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Defects;
import org.culprit.internal.engine.Findings;
import org.culprit.internal.engine.Inference;
import org.culprit.internal.engine.NodeWitness;
import org.culprit.internal.engine.Replay;

/**
 * One query in progress: it runs a strategy under the deadline and puts what it finds into words.
 */
final class QueryRun {
  private final Situation situation;
  private final Asked asked;
  private final CircuitQuery query;
  private final Strategy strategy;
  private final String backend;

  QueryRun(
      Situation situation,
      Expression effect,
      CircuitQuery query,
      Strategy strategy,
      String backend) {
    this.situation = situation;
    this.query = query;
    this.strategy = strategy;
    this.backend = backend;
    asked =
        new Asked(
            situation, effect, query.definition(), query.effect().holds(query.actual()::value));
  }

  /** The same question and budget in another situation of the model. */
  QueryRun in(Situation other) {
    CircuitQuery moved =
        new CircuitQuery(
            other.world(), query.effect(), query.definition(), query.deadline(), query.meter());
    return new QueryRun(other, asked.written(), moved, strategy, backend);
  }

  CircuitQuery query() {
    return query;
  }

  Asked asked() {
    return asked;
  }

  /** Returns false if the work was stopped. */
  boolean run(Runnable work) {
    return query.deadline().run(work);
  }

  CheckResult check(Events cause, Checker checker) {
    int[] candidate = situation.model().vocabulary().candidateNodes(cause);
    boolean ac1 = asked.happened();
    for (int node : candidate) {
      ac1 &= situation.valueIn(cause, node) == query.actual().value(node);
    }
    if (!ac1) {
      return CheckResult.failingAc1(asked, cause, statistics());
    }
    Findings found = new Findings();
    boolean complete = run(() -> checker.check(query, candidate, found));
    return result(cause, found, complete);
  }

  /** The result for a candidate that satisfies AC1. */
  CheckResult result(Events cause, Findings found, boolean complete) {
    NodeWitness witness = found.witness();
    NodeWitness subset = found.smaller();
    boolean widens = query.definition() == Definition.MODIFIED;
    if (subset != null
        && (subset.cause().length >= cause.size() || (widens && complete && witness == null))) {
      throw defect("a smaller cause that contradicts its other answers");
    }
    Cause whole = witness == null ? null : replay(witness, Objects.equals(found.ac3(), true));
    Cause smaller = subset == null ? null : replay(subset, found.isSmallest());
    return new CheckResult(
        asked, cause, true, found.ac2(), found.ac3(), whole, smaller, complete, statistics());
  }

  /** Reports causes by falling responsibility, and returns false if it was stopped. */
  boolean rank(Inference inference, int[] among, int[] targets, Consumer<Cause> found) {
    return !asked.happened()
        || run(
            () ->
                inference.rank(query, among, targets, cause -> found.accept(replay(cause, true))));
  }

  /** Turns a strategy's claim into an answer, but only if the model bears it out. */
  Cause replay(NodeWitness claim, boolean actualCause) {
    String flaw = Replay.flaw(query, claim);
    if (flaw != null) {
      throw defect(flaw);
    }
    CausalModel model = situation.model();
    Witness witness =
        new Witness(
            model.vocabulary().events(claim.setting()),
            model.vocabulary().events(claim.contingency()),
            Math.min(claim.fewest(), claim.contingency().size()));
    return new Cause(model.vocabulary().events(query.holding(claim.cause())), witness, actualCause);
  }

  private SolverException defect(String what) {
    return Defects.of("strategy " + strategy + " on backend " + backend + " gave " + what);
  }

  Statistics statistics() {
    return new Statistics(strategy, backend, query.meter(), query.deadline());
  }
}
