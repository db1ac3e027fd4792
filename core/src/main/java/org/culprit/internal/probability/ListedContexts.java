package org.culprit.internal.probability;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.evidence.ContextListener;
import org.culprit.internal.evidence.Listing;
import org.culprit.internal.evidence.Sweep;
import org.jspecify.annotations.Nullable;

/**
 * Counts each possible context with its probability. The heaviest come first, so that a stop leaves
 * out as little probability as it can.
 */
final class ListedContexts implements ContextSource {
  // A context that is possible keeps some weight, so that no figure is wrongly 0 or 1.
  private static final double LIGHTEST = 1e-300;

  private final Listing listing;
  private final Consumer<Sweep.Answer> listener;
  private final int[] order;
  private final double[] weights;
  private final double total;
  private final double logEffect;
  private final double effectError;

  /**
   * Weighs the entries.
   *
   * @param sumsOut whether unknowns that only an observation reads are missing from the listing
   * @param listener hears of every answer, even one that was stopped
   */
  ListedContexts(
      Listing listing,
      UnknownPriors priors,
      Likelihood given,
      boolean sumsOut,
      long seed,
      Deadline deadline,
      Consumer<Sweep.Answer> listener) {
    this.listing = listing;
    this.listener = listener;
    double[] logs = new double[listing.size()];
    for (int i = 0; i < logs.length; i++) {
      deadline.tick();
      Intervention entry = listing.get(i);
      logs[i] =
          priors.logProbability(listing, entry)
              + (sumsOut
                  ? given.distribution().logProbability(entry, listing::varies, deadline)
                  : 0);
    }
    order =
        IntStream.range(0, logs.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -logs[i]))
            .mapToInt(i -> i)
            .toArray();
    double scale = logs[order[0]];
    weights =
        Arrays.stream(order)
            .mapToDouble(
                i -> Double.isInfinite(logs[i]) ? 0 : Math.max(LIGHTEST, Math.exp(logs[i] - scale)))
            .toArray();
    total = Arrays.stream(weights).sum();
    Likelihood.Chance chance = total == 0 ? new Likelihood.Chance(0, 0) : given.chance(true, seed);
    logEffect = scale + Math.log(total) - chance.log();
    effectError = 2 * Margins.ofMean(chance.variance());
  }

  @Override
  public void run(Sweep sweep, Expectations tally, ContextListener progress) {
    sweep.run(
        0,
        order.length,
        i -> new Sweep.Case(listing.get(order[(int) i]), weights[(int) i], 0),
        answer -> {
          listener.accept(answer);
          if (answer.complete()) {
            tally.add(answer);
            progress.contexts(tally.count(), order.length);
          }
        });
  }

  @Override
  public @Nullable Accuracy accuracy(Expectations tally) {
    double left = Arrays.stream(weights, (int) tally.count(), weights.length).sum();
    return total > 0 && tally.count() == 0
        ? null
        : new Accuracy(false, left == 0 ? 0 : left / total, tally.count(), logEffect, effectError);
  }
}
