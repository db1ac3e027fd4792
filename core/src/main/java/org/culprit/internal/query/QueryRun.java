package org.culprit.internal.query;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Verdict;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Findings;
import org.culprit.internal.engine.Inference;
import org.culprit.internal.engine.NodeWitness;
import org.culprit.internal.engine.Prover;
import org.culprit.internal.evidence.DegreeBounds;
import org.culprit.internal.evidence.Survey;
import org.culprit.internal.model.Candidates;
import org.culprit.internal.model.CompiledContext;
import org.jspecify.annotations.Nullable;

/** One query about one world, from the moment at which its clock starts. */
public final class QueryRun {
  /**
   * What a check found.
   *
   * @param findings null if AC1 fails. Their witnesses have been replayed.
   */
  public record Checked(
      Question question, Events candidate, @Nullable Findings findings, boolean complete) {
    public Verdict verdict() {
      if (findings == null
          || Objects.equals(findings.ac2(), false)
          || Objects.equals(findings.ac3(), false)) {
        return Verdict.NOT_A_CAUSE;
      }
      return findings.ac2() == null || findings.ac3() == null ? Verdict.UNKNOWN : Verdict.CAUSE;
    }
  }

  private final Prover prover;
  private final CircuitQuery query;
  private final Question question;

  /** {@code query} is about {@code effect} in the world of {@code context}. */
  public QueryRun(Prover prover, CompiledContext context, Expression effect, CircuitQuery query) {
    this.prover = prover;
    this.query = query;
    question =
        new Question(
            context, effect, query.definition(), query.effect().holds(query.actual()::value));
  }

  /** The same question and budget where the unknowns have these values. */
  QueryRun in(Intervention filling) {
    CompiledContext there = question.context().filled(filling);
    return new QueryRun(prover, there, question.written(), query.in(there.world()));
  }

  public CircuitQuery query() {
    return query;
  }

  public Question question() {
    return question;
  }

  public Prover prover() {
    return prover;
  }

  public Checked check(Events cause) {
    CompiledContext context = question.context();
    int[] candidate = context.model().vocabulary().candidateNodes(cause);
    boolean ac1 = question.happened();
    for (int node : candidate) {
      ac1 &= context.valueIn(cause, node) == query.actual().value(node);
    }
    if (!ac1) {
      return new Checked(question, cause, null, true);
    }
    Findings findings = new Findings();
    return new Checked(question, cause, findings, prover.check(query, candidate, findings));
  }

  /** Ranks the candidates, or {@code only} one of them, and tells of each degree once proved. */
  public Ranked rank(
      Inference inference,
      Candidates among,
      @Nullable String only,
      Consumer<DegreeBounds.Range> proved) {
    int[] nodes = among.in(query.actual());
    int[] targets =
        only == null
            ? nodes
            : new int[] {
              question.context().model().vocabulary().endogenousNode(only, "the request")
            };
    Map<Integer, DegreeBounds.Range> degrees = new LinkedHashMap<>();
    Consumer<NodeWitness> found =
        proof -> note(proof, only == null ? -1 : targets[0], degrees, proved);
    boolean complete =
        !question.happened()
            || query.deadline().run(() -> prover.rank(inference, query, nodes, targets, found));
    return ranked(among, only == null ? null : Set.of(only), degrees, complete);
  }

  /** The complete ranking that some replayed causes make, given the strongest first. */
  Ranked ranking(List<NodeWitness> causes, Candidates among) {
    Map<Integer, DegreeBounds.Range> degrees = new LinkedHashMap<>();
    causes.forEach(proof -> note(proof, -1, degrees, degree -> {}));
    return ranked(among, null, degrees, true);
  }

  private static void note(
      NodeWitness proof,
      int only,
      Map<Integer, DegreeBounds.Range> degrees,
      Consumer<DegreeBounds.Range> proved) {
    for (int node : proof.cause()) {
      if ((only < 0 || only == node) && !degrees.containsKey(node)) {
        DegreeBounds.Range degree =
            new DegreeBounds.Range(node, proof.cost(), Intervention.NONE, proof);
        degrees.put(node, degree);
        proved.accept(degree);
      }
    }
  }

  private Ranked ranked(
      Candidates among,
      @Nullable Set<String> only,
      Map<Integer, DegreeBounds.Range> degrees,
      boolean complete) {
    return new Ranked(
        question,
        among,
        only,
        Survey.Facts.ofKnown(question.happened()),
        List.copyOf(degrees.values()),
        complete,
        null,
        null,
        true,
        List.of());
  }
}
