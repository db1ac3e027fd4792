package org.culprit;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import org.culprit.internal.circuit.Counterfactual;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.engine.Checker;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Findings;
import org.culprit.internal.engine.NodeWitness;

/** One query in progress: runs a strategy under the deadline and replays what it claims. */
final class QueryRun {
  private final Situation situation;
  private final CircuitQuery question;
  private final Strategy strategy;
  private final String backend;

  QueryRun(Situation situation, CircuitQuery question, Strategy strategy, String backend) {
    this.situation = situation;
    this.question = question;
    this.strategy = strategy;
    this.backend = backend;
  }

  CircuitQuery question() {
    return question;
  }

  boolean effectHolds() {
    return question.effect().holds(question.actual()::value);
  }

  /** Returns false if the work was stopped. */
  boolean run(Runnable work) {
    try {
      question.deadline().check();
      work.run();
      return true;
    } catch (Deadline.Stopped stopped) {
      return false;
    }
  }

  CheckResult check(Events cause, Checker checker) {
    int[] candidate = situation.candidate(cause);
    boolean ac1 = effectHolds();
    for (int node : candidate) {
      ac1 &= cause.isTrue(situation.model().nameOf(node)) == question.actual().value(node);
    }
    if (!ac1) {
      return new CheckResult(false, null, null, null, true, statistics());
    }
    Findings found = new Findings();
    boolean complete = run(() -> checker.check(question, candidate, found));
    Cause whole = found.witness == null ? null : replay(found.witness, found.noSmaller);
    if (found.smaller == null) {
      return new CheckResult(
          true, found.noSmaller ? true : null, whole, null, complete, statistics());
    }
    if (found.smaller.cause().length >= candidate.length || (complete && whole == null)) {
      throw defect("a smaller cause that contradicts its other answers");
    }
    Cause smaller = replay(found.smaller, found.smallest);
    return new CheckResult(true, false, whole, smaller, complete, statistics());
  }

  /** Turns a strategy's claim into an answer, but only if the model bears it out. */
  Cause replay(NodeWitness proof, boolean actualCause) {
    int[] fixed = Ints.concat(proof.cause(), proof.held());
    Counterfactual world =
        new Counterfactual(
            question.actual(),
            question.effect().lastVariable(),
            proof.flipped(),
            fixed,
            Deadline.never());
    for (int node : proof.held()) {
      if (!question.circuit().isEndogenous(node) || Arrays.binarySearch(proof.cause(), node) >= 0) {
        throw defect("a contingency with a variable that cannot be held");
      }
    }
    if (question.effect().holds(world::value)) {
      throw defect("a witness under which the effect still holds");
    }
    int[] none = {};
    Witness witness =
        new Witness(
            events(proof.cause(), proof.flipped()),
            events(proof.held(), none),
            proof.minimal() || proof.held().length == 0);
    return new Cause(events(proof.cause(), none), witness, actualCause);
  }

  private SolverException defect(String what) {
    return new SolverException(
        "strategy "
            + strategy
            + " on backend "
            + backend
            + " gave "
            + what
            + ". No answer is given; try another backend and report this defect.");
  }

  private Events events(int[] nodes, int[] flipped) {
    if (nodes.length == 0) {
      return Events.none();
    }
    ImmutableMap.Builder<String, Boolean> values =
        ImmutableMap.builderWithExpectedSize(nodes.length);
    for (int node : nodes) {
      boolean flip = Arrays.binarySearch(flipped, node) >= 0;
      values.put(situation.model().nameOf(node), question.actual().value(node) != flip);
    }
    return Events.of(values.buildOrThrow());
  }

  Statistics statistics() {
    return new Statistics(strategy, backend, question.meter(), question.deadline());
  }
}
