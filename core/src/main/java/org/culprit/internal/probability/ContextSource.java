package org.culprit.internal.probability;

import org.culprit.internal.evidence.ContextListener;
import org.culprit.internal.evidence.Sweep;
import org.jspecify.annotations.Nullable;

/** Gives a tally its weighted contexts: all that are possible, or samples of them. */
interface ContextSource {
  /** Answers the contexts, and hands each answer to {@code tally}. */
  void run(Sweep sweep, Expectations tally, ContextListener progress);

  /** How near the figures so far are to the truth, or null if there are none. */
  @Nullable Accuracy accuracy(Expectations tally);
}
