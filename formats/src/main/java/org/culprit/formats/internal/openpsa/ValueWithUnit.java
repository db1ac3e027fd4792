package org.culprit.formats.internal.openpsa;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The value of an Open-PSA expression.
 *
 * @param unit as the file declares it, or empty
 * @param basis the most involved thing that went into it
 * @param isTimed whether the mission time went into it
 * @param test the periodic test that went into it, if the mission time is in or just after one
 */
record ValueWithUnit(
    double value, String unit, Basis basis, boolean isTimed, PeriodicTest.@Nullable Recent test) {
  static final String HOURS = "hours";
  static final double HOURS_IN_A_YEAR = 8760;

  /** What one of each unit of time is in hours. */
  static final Map<String, Double> TIMES = Map.of(HOURS, 1.0, "years", HOURS_IN_A_YEAR);

  /** What one of each unit of rate is per hour. A FIT is one failure in a billion hours. */
  static final Map<String, Double> RATES =
      Map.of("hours-1", 1.0, "years-1", 1 / HOURS_IN_A_YEAR, "fit", 1e-9);

  /** What a prior rests on, from the plainest to what its reader most needs to know. */
  enum Basis {
    CONSTANT("the probabilities"),
    FORMULA("the formulas"),
    MEAN("the means of the distributions"),
    RATE("the failure rates"),
    TESTED("the failure rates and test intervals"),
    HISTOGRAM("the means of the histograms (with bins as weights)"),
    FREQUENCY("the frequencies (taken as probabilities)"),
    CONVERTED("the failure rates (converted to hours)"),
    UNCONVERTED("the formulas (with no unit converted)");

    final String words;

    Basis(String words) {
      this.words = words;
    }
  }

  static ValueWithUnit constant(double value) {
    return new ValueWithUnit(value, "", Basis.CONSTANT, false, null);
  }

  ValueWithUnit in(String other) {
    return new ValueWithUnit(value, other, basis, isTimed, test);
  }

  /** This quantity, known to rest on something more. */
  ValueWithUnit restingOn(Basis other) {
    return other.compareTo(basis) > 0 ? new ValueWithUnit(value, unit, other, isTimed, test) : this;
  }

  /** This quantity, known to depend on another. */
  ValueWithUnit dependingOn(ValueWithUnit other) {
    return new ValueWithUnit(
            value, unit, basis, isTimed || other.isTimed, test == null ? other.test : test)
        .restingOn(other.basis);
  }

  /** Whether a unit is one of time or of rate. */
  static boolean involvesTime(String unit) {
    return TIMES.containsKey(unit) || RATES.containsKey(unit);
  }

  /** Whether it is a time or a rate whose unit is not the hour. */
  boolean needsConversion() {
    return TIMES.getOrDefault(unit, RATES.getOrDefault(unit, 1.0)) != 1;
  }
}
