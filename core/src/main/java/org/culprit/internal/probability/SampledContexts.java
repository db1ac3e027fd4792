package org.culprit.internal.probability;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.LongPredicate;
import org.culprit.internal.evidence.ContextListener;
import org.culprit.internal.evidence.Sweep;
import org.jspecify.annotations.Nullable;

/**
 * Draws contexts from the {@link Posterior}, and counts them alike, until the {@linkplain Margins
 * margin} is met.
 */
final class SampledContexts implements ContextSource {
  private final Posterior posterior;
  private final SamplingPlan plan;
  private final long[] looks;
  private final Likelihood.Chance given;
  private long tries;

  SampledContexts(Posterior posterior, Likelihood observations, SamplingPlan plan) {
    this.posterior = posterior;
    this.plan = plan;
    looks = plan.samples() > 0 ? new long[] {plan.samples()} : Margins.looks(plan.margin());
    if (posterior.isImpossible()) {
      given = new Likelihood.Chance(0, 0);
    } else {
      posterior.refuseIfTooRare(looks[looks.length - 1], plan.seed());
      given = observations.chance(false, plan.seed());
    }
  }

  private boolean rejects() {
    return !posterior.distribution().isExact();
  }

  @Override
  public void run(Sweep sweep, Expectations tally, ContextListener progress) {
    if (posterior.isImpossible()) {
      return;
    }
    long most = looks[looks.length - 1];
    long expected = most;
    for (long look : looks) {
      long shown = Math.max(look, expected);
      sweep.run(
          tally.count(),
          look,
          index -> requireNonNull(posterior.draw(plan.seed(), index, Long.MAX_VALUE)),
          answer -> {
            if (answer.complete()) {
              tally.add(answer);
              tries += answer.context().tries();
              progress.contexts(tally.count(), shown);
            }
          });
      double figure = tally.leastCertain();
      LongPredicate suffices =
          count ->
              Margins.of(figure, count) <= plan.margin()
                  && (!rejects() || count >= Likelihood.SAMPLES);
      if (suffices.test(look)) {
        return;
      }
      expected = Arrays.stream(looks).filter(suffices).findFirst().orElse(most);
    }
  }

  @Override
  public @Nullable Accuracy accuracy(Expectations tally) {
    long samples = tally.count();
    if (samples == 0) {
      return posterior.isImpossible() ? Accuracy.IMPOSSIBLE : null;
    }
    // That no draw was rejected does not show that none can be.
    double rejected = rejects() ? Math.max(1 - (double) samples / tries, 1.0 / samples) : 0;
    return new Accuracy(
        true,
        Math.max(plan.margin(), Margins.of(tally.leastCertain(), samples)),
        samples,
        posterior.logProbability(samples, tries) - given.log(),
        2 * Margins.ofMean(rejected / samples + given.variance()));
  }
}
