package org.culprit.internal.probability;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.culprit.internal.engine.OpenQuery;

/**
 * The exact decision diagrams that have been built for one effect in one context. The rows of a log
 * repeat their contexts, and a row may be weighed again with more samples.
 */
public final class Diagrams {
  private static final int BYTES_PER_NODE = 28;

  // By the number of conditions: the observations alone, or those and the effect.
  private final Map<Integer, Distribution> built = new ConcurrentHashMap<>();

  Distribution get(OpenQuery query, Supplier<Distribution> build) {
    Distribution known = built.get(query.conditions().size());
    Distribution distribution = known == null ? build.get() : known;
    // A weaker formula's diagram may owe its weakness to a time limit.
    if (distribution.isExact()) {
      built.put(query.conditions().size(), distribution);
    }
    return distribution;
  }

  /** Roughly the memory that they take. */
  public long bytes() {
    return built.values().stream().mapToLong(one -> (long) BYTES_PER_NODE * one.size()).sum();
  }
}
