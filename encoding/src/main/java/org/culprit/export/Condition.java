package org.culprit.export;

/** The condition that an {@link Instance} decides. */
public enum Condition {
  /** Satisfiable exactly when the full flip has a witness. The optimum is the minimal |W|. */
  AC2,
  /** Satisfiable exactly when a smaller cause exists. The optimum is the size of the smallest. */
  AC3
}
