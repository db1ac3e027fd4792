package org.culprit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.World;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Findings;
import org.culprit.internal.engine.Inference;
import org.culprit.internal.engine.Meter;
import org.culprit.internal.engine.NodeWitness;
import org.culprit.internal.engine.Prover;
import org.jspecify.annotations.Nullable;

/** One query about one world: it puts the question in nodes, and the findings in names. */
final class QueryRun {
  private final Culprit culprit;
  private final Strategy strategy;
  private final Prover prover;
  private final Asked asked;
  private final CircuitQuery query;

  /** Starts the query's clock. */
  QueryRun(Culprit culprit, Strategy strategy, Situation situation, Expression effect) {
    this(culprit, strategy, situation, effect, situation.model().vocabulary().effect(effect));
  }

  /** For an effect that is compiled already. */
  QueryRun(
      Culprit culprit, Strategy strategy, Situation situation, Expression effect, Formula formula) {
    this(
        culprit,
        strategy,
        situation,
        effect,
        new CircuitQuery(
            situation.world(), formula, culprit.definition(), culprit.startClock(), new Meter()));
  }

  private QueryRun(
      Culprit culprit,
      Strategy strategy,
      Situation situation,
      Expression effect,
      CircuitQuery query) {
    this.culprit = culprit;
    this.strategy = strategy;
    this.query = query;
    prover = culprit.prover(strategy);
    asked =
        new Asked(
            situation, effect, query.definition(), query.effect().holds(query.actual()::value));
  }

  /** The same question and budget in another situation of the model. */
  QueryRun in(Situation other) {
    return new QueryRun(culprit, strategy, other, asked.written(), query(other.world()));
  }

  CircuitQuery query(World world) {
    return new CircuitQuery(
        world, query.effect(), query.definition(), query.deadline(), query.meter());
  }

  CircuitQuery query() {
    return query;
  }

  Asked asked() {
    return asked;
  }

  Prover prover() {
    return prover;
  }

  CheckResult check(Events cause) {
    Situation situation = asked.situation();
    int[] candidate = situation.model().vocabulary().candidateNodes(cause);
    boolean ac1 = asked.happened();
    for (int node : candidate) {
      ac1 &= situation.valueIn(cause, node) == query.actual().value(node);
    }
    if (!ac1) {
      return CheckResult.failingAc1(asked, cause, statistics());
    }
    Prover.Checked checked = prover.check(query, candidate);
    return result(cause, checked.findings(), checked.complete());
  }

  /** The result for a candidate that satisfies AC1, from findings that have been replayed. */
  CheckResult result(Events cause, Findings found, boolean complete) {
    NodeWitness witness = found.witness();
    NodeWitness subset = found.smaller();
    Cause whole = witness == null ? null : cause(witness, Objects.equals(found.ac3(), true));
    Cause smaller = subset == null ? null : cause(subset, found.isSmallest());
    return new CheckResult(
        asked, cause, true, found.ac2(), found.ac3(), whole, smaller, complete, statistics());
  }

  /** Ranks the variables that a cause may contain, or {@code only} one of them. */
  Ranking rank(
      Inference inference,
      Among among,
      Function<World, int[]> amongThere,
      @Nullable String only,
      Consumer<? super Degree> progress) {
    CausalModel model = asked.situation().model();
    int[] nodes = amongThere.apply(query.actual());
    int[] targets =
        only == null ? nodes : new int[] {model.vocabulary().endogenousNode(only, "the request")};
    Map<String, Degree> degrees = new LinkedHashMap<>();
    Consumer<NodeWitness> found = proof -> note(proof, only, degrees, progress);
    boolean complete =
        !asked.happened()
            || query.deadline().run(() -> prover.rank(inference, query, nodes, targets, found));
    return new Ranking(
        asked,
        degrees,
        complete,
        new Candidates(among, only == null ? null : Set.of(only)),
        statistics());
  }

  /** The complete ranking that some replayed causes make, given the strongest first. */
  Ranking ranking(List<NodeWitness> causes, Among among) {
    Map<String, Degree> degrees = new LinkedHashMap<>();
    causes.forEach(proof -> note(proof, null, degrees, degree -> {}));
    return new Ranking(asked, degrees, true, new Candidates(among), statistics());
  }

  private void note(
      NodeWitness proof,
      @Nullable String only,
      Map<String, Degree> degrees,
      Consumer<? super Degree> progress) {
    Cause cause = cause(proof, true);
    for (String variable : cause.events().variables()) {
      if ((only == null || only.equals(variable)) && !degrees.containsKey(variable)) {
        Degree degree = new Degree(variable, cause);
        degrees.put(variable, degree);
        progress.accept(degree);
      }
    }
  }

  /** A claim that has been replayed, in names. */
  Cause cause(NodeWitness proof, boolean actualCause) {
    Vocabulary vocabulary = asked.situation().model().vocabulary();
    Witness witness =
        new Witness(
            vocabulary.events(proof.setting()),
            vocabulary.events(proof.contingency()),
            Math.min(proof.fewest(), proof.contingency().size()));
    return new Cause(vocabulary.events(query.holding(proof.cause())), witness, actualCause);
  }

  Statistics statistics() {
    return new Statistics(strategy, culprit.backend(), query.meter(), query.deadline());
  }
}
