package org.culprit.backend.ilp;

/** An inequality: at least {@code bound} of the literals are 1. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, compared or hashed.
record Inequality(int bound, int[] literals) {
  /** By how much a point, indexed by variable, falls short. */
  double shortfall(double[] point) {
    double missing = bound;
    for (int literal : literals) {
      missing -= literal > 0 ? point[literal] : 1 - point[-literal];
    }
    return missing;
  }
}
