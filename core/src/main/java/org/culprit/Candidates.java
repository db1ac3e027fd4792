package org.culprit;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The variables that a ranking is about. It says nothing of any other, and so clears none.
 *
 * @param among what a cause may contain
 * @param only the variables that were ranked, if not all of those were
 */
record Candidates(Among among, @Nullable Set<String> only) {
  Candidates(Among among) {
    this(among, null);
  }

  /**
   * Whether a variable is one of them, wherever it has failed.
   *
   * @throws InvalidInputException if it is no endogenous variable
   */
  boolean include(CausalModel model, String variable) {
    int node = model.vocabulary().endogenousNode(variable, "the request for a degree");
    return (only == null || only.contains(variable))
        && Arrays.binarySearch(among.nodes(model, other -> true), node) >= 0;
  }
}
