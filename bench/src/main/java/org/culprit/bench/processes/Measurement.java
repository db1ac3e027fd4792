package org.culprit.bench.processes;

import org.culprit.bench.results.Table;

/**
 * A cell of the table.
 *
 * @param cost the time or memory that it stands for, or NaN if the run gave no answer
 * @param measure what the cost is of, since only costs of one thing have a ratio
 */
record Measurement(String text, double cost, String measure) {
  Measurement(String text, double micros) {
    this(text, micros, "the time");
  }

  static Measurement none(String why) {
    return new Measurement(why, Double.NaN);
  }

  boolean isAnswer() {
    return !Double.isNaN(cost);
  }

  /** The text, with this cost as a multiple of another's if both are known. */
  String beside(Measurement other) {
    double ratio = cost / other.cost;
    return Double.isFinite(ratio) && measure.equals(other.measure)
        ? text + " (" + Table.number(ratio) + "× " + measure + ")"
        : text;
  }
}
