package org.culprit.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.culprit.Culprit;
import org.culprit.Strategy;

/** A backend with a strategy, and preprocessing on or off. */
record Competitor(String backend, Strategy strategy, boolean preprocess) {
  private static final String NONE = "none";

  static final Competitor DEFAULT = new Competitor("sat4j", Strategy.AUTO, true);
  static final Competitor BASELINE = new Competitor("sat4j", Strategy.SAT_COMBINED, true);

  /**
   * Every combination. Brute force uses neither a backend nor preprocessing, so it competes once.
   */
  static List<Competitor> all(
      List<String> backends, List<Strategy> strategies, List<Boolean> preprocessing) {
    List<Competitor> all = new ArrayList<>();
    for (Strategy strategy : strategies) {
      if (strategy == Strategy.BRUTE_FORCE) {
        all.add(new Competitor(NONE, strategy, true));
        continue;
      }
      for (boolean preprocess : preprocessing) {
        backends.forEach(backend -> all.add(new Competitor(backend, strategy, preprocess)));
      }
    }
    return all;
  }

  /** The paper's SAT strategies do only what the paper does. */
  boolean enters(Scenario.Case question) {
    return question.isPlainCheck() || strategy == Strategy.AUTO || strategy == Strategy.BRUTE_FORCE;
  }

  Culprit checker(Duration limit) {
    Culprit.Builder builder =
        Culprit.builder().strategy(strategy).preprocess(preprocess).timeout(limit);
    return (backend.equals(NONE) ? builder : builder.backend(backend)).build();
  }

  /** What competitors in one table have in common. */
  String group() {
    return strategy + (preprocess ? "" : ", no preprocessing");
  }

  @Override
  public String toString() {
    return backend + " (" + group() + ")";
  }
}
