package org.culprit.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.culprit.Fraction;
import org.culprit.InvalidInputException;
import org.culprit.internal.circuit.World;

/** Adds up an action's weighted degrees of responsibility, one known context at a time. */
public final class BlameSum {
  private final Prover prover;
  private final Inference inference;
  private final int agent;
  private final FractionSum total = new FractionSum();
  private final FractionSum earned = new FractionSum();
  private final FractionSum unanswered = new FractionSum();
  private boolean running = true;

  /** For the action's variable. */
  public BlameSum(Prover prover, int agent) {
    this.prover = prover;
    this.agent = agent;
    inference = prover.strategies().inference().sharingWork();
  }

  /** Adds a context of the model in which the action is taken. After a stop it is only weighed. */
  public void add(
      Fraction weight, Supplier<CircuitQuery> context, Function<World, int[]> amongThere) {
    total.add(weight);
    List<NodeWitness> causes = new ArrayList<>();
    if (running) {
      CircuitQuery query = context.get();
      running =
          query
              .deadline()
              .run(
                  () -> {
                    if (query.effect().holds(query.actual()::value)) {
                      int[] among = amongThere.apply(query.actual());
                      prover.rank(inference, query, among, new int[] {agent}, causes::add);
                    }
                  });
    }
    Optional<NodeWitness> best =
        causes.stream().filter(cause -> cause.setting().sets(agent)).findFirst();
    if (best.isPresent()) {
      earned.add(weight.times(Fraction.of(1, best.get().cost())));
    } else if (!running) {
      unanswered.add(weight);
    }
  }

  /** The blame if every unanswered context has degree 0. */
  public Fraction atLeast() {
    if (total.value().equals(Fraction.ZERO)) {
      throw new InvalidInputException("blame needs at least one context with a weight above 0");
    }
    return earned.value().dividedBy(total.value());
  }

  /** The blame if every unanswered context has degree 1. */
  public Fraction atMost() {
    return atLeast().plus(unanswered.value().dividedBy(total.value()));
  }
}
