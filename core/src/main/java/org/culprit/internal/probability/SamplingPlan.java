package org.culprit.internal.probability;

import org.culprit.Sampling;

/**
 * How to sample.
 *
 * @param samples the number to draw, or 0 for as many as the margin needs
 */
public record SamplingPlan(double margin, long seed, int threads, long samples) {
  /** As {@code sampling} asks. */
  public static SamplingPlan of(Sampling sampling) {
    return new SamplingPlan(sampling.margin(), sampling.seed(), sampling.threads(), 0);
  }

  /** This plan with so many samples, which are independent of those of any other row. */
  public SamplingPlan forRow(long row, long count) {
    return new SamplingPlan(margin, Posterior.mix(~seed, row), threads, count);
  }
}
