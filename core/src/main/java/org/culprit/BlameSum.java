package org.culprit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.Inference;
import org.culprit.internal.syntax.Names;

/** Adds up an action's weighted degrees of responsibility, one context at a time. */
final class BlameSum {
  private final CausalModel acted;
  private final String agent;
  private final int[] target;
  private final Among among;
  private Fraction total = Fraction.ZERO;
  private Fraction earned = Fraction.ZERO;
  private Fraction unanswered = Fraction.ZERO;
  private boolean running = true;

  BlameSum(CausalModel model, Events action, Among among) {
    if (action.size() != 1 || action.asMap().isEmpty()) {
      throw new InvalidInputException(
          "the action must be one event, such as A=1, not '" + action + "'");
    }
    this.among = among;
    agent = action.variables().iterator().next();
    target = new int[] {model.vocabulary().endogenousNode(agent, "the action")};
    acted =
        model.under(
            Intervention.of(
                target, node -> model.vocabulary().encode(node, agent, action.get(agent))));
    int[] allowed = among.nodes(acted, node -> node != target[0] || action.isTrue(agent));
    if (Arrays.binarySearch(allowed, target[0]) < 0) {
      throw new InvalidInputException(
          "among leaves out the action's variable " + Names.quote(agent) + ". Add it, or use all.");
    }
  }

  /** After the time limit, a context is only weighed. */
  void add(WeightedContext row, Function<Situation, QueryRun> ask, Inference inference) {
    total = total.plus(row.weight());
    List<Cause> causes = new ArrayList<>();
    if (running) {
      Situation situation = acted.in(row.context());
      QueryRun run = ask.apply(situation);
      running =
          run.run(() -> {})
              && run.rank(inference, among.nodes(acted, situation.world()), target, causes::add);
    }
    Optional<Fraction> degree =
        causes.stream()
            .filter(cause -> cause.events().variables().contains(agent))
            .findFirst()
            .flatMap(Cause::responsibility);
    if (degree.isPresent()) {
      earned = earned.plus(row.weight().times(degree.get()));
    } else if (!running) {
      unanswered = unanswered.plus(row.weight());
    }
  }

  Blame result(Statistics statistics) {
    if (total.equals(Fraction.ZERO)) {
      throw new InvalidInputException("blame needs at least one context with a weight above 0");
    }
    return new Blame(earned.dividedBy(total), earned.plus(unanswered).dividedBy(total), statistics);
  }
}
