package org.culprit.formats.internal.openpsa;

import static org.culprit.formats.internal.reading.FailureData.exponential;
import static org.culprit.formats.internal.reading.FailureData.notNegative;
import static org.culprit.formats.internal.reading.FailureData.positive;
import static org.culprit.formats.internal.reading.FailureData.probability;

import org.culprit.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A component whose failures stay hidden until a test, which comes at regular intervals.
 *
 * <p>The component is working, failed unnoticed, or in repair. A test, and the wait for the next,
 * each move probability between those three states by a fixed matrix. This is the multi-phase
 * Markov model of the Open-PSA format, read as SCRAM reads it. The matrix of one interval is raised
 * to a power by squaring, so the cost is logarithmic in the number of tests.
 *
 * @param rate the failure rate between tests
 * @param rateInTest the failure rate during a test
 * @param repairRate the rate of repair, once a test has found a failure
 * @param interval the time from the start of one test to the start of the next
 * @param firstTest the time of the first test
 * @param harm the probability that starting a test breaks the component
 * @param duration how long a test takes
 * @param availableInTest whether the component can do its job during a test
 * @param coverage the probability that a test finds a failure
 * @param badRestart the probability that a repair leaves the component failed
 */
record PeriodicTest(
    double rate,
    double rateInTest,
    double repairRate,
    double interval,
    double firstTest,
    double harm,
    double duration,
    boolean availableInTest,
    double coverage,
    double badRestart) {
  private static final int WORKING = 0;
  private static final int FAILED = 1;
  private static final int IN_REPAIR = 2;

  // Rates that are nearer than this would cancel each other's digits in the general formula.
  private static final double SAME_RATE = 1e-8;

  PeriodicTest {
    positive(interval, "the time between tests");
    notNegative(firstTest, "the time of the first test");
    notNegative(repairRate, "a repair rate");
    notNegative(duration, "the duration of a test");
    probability(harm, "the probability that a test does harm");
    probability(coverage, "the probability that a test finds a failure");
    probability(badRestart, "the probability of a bad restart");
    if (duration > interval) {
      throw new InvalidInputException(
          "a test takes longer than the time between tests.", "Check the order of the arguments.");
    }
  }

  /** A test that started {@code since} hours ago, and whether it has ended. */
  record Recent(double since, boolean isOver) {}

  /**
   * The test that is under way at a time, or that ended within a tenth of the interval before it.
   * The unavailability is then far from its mean.
   */
  static @Nullable Recent recent(double interval, double firstTest, double duration, double time) {
    // An interval such as a twelfth of a year must not miss its edge by a rounding error.
    double slack = 1e-9 * interval;
    double since = (time - firstTest + slack) % interval - slack;
    return since < -slack || since > duration + interval / 10
        ? null
        : new Recent(Math.max(0, since), since > duration + slack);
  }

  /** A component whose tests take no time, do no harm and find every failure. */
  static PeriodicTest perfect(double rate, double repairRate, double interval, double firstTest) {
    return new PeriodicTest(rate, 0, repairRate, interval, firstTest, 0, 0, true, 1, 0);
  }

  /**
   * The unavailability if tests are perfect and repairs take no time. At the moment of a test, it
   * is the one just before.
   */
  static double withInstantRepair(double rate, double interval, double firstTest, double time) {
    positive(interval, "the time between tests");
    if (time <= notNegative(firstTest, "the time of the first test")) {
      return exponential(rate, time);
    }
    double sinceTest = time - firstTest - Math.floor((time - firstTest) / interval) * interval;
    return exponential(rate, sinceTest > 0 ? sinceTest : interval);
  }

  /** The probability that the component cannot do its job at a time. */
  double unavailability(double time) {
    if (time <= firstTest) {
      return exponential(rate, time);
    }
    long intervals = (long) ((time - firstTest) / interval);
    double sinceTest = Math.max(0, time - firstTest - (double) intervals * interval);
    double[][] state = {waiting(firstTest)[WORKING]};
    double[][] power = product(test(duration), waiting(interval - duration));
    for (long left = intervals; left > 0; left >>= 1) {
      state = (left & 1) == 1 ? product(state, power) : state;
      power = product(power, power);
    }
    double[][] test = test(Math.min(sinceTest, duration));
    boolean isOutForTest = sinceTest <= duration && !availableInTest;
    double outForTest = isOutForTest ? state[0][WORKING] * test[WORKING][WORKING] : 0;
    double[] end = product(product(state, test), waiting(Math.max(0, sinceTest - duration)))[0];
    return Math.min(1, end[FAILED] + end[IN_REPAIR] + outForTest);
  }

  /** Row s says where a component in state s is after a test that lasts this long. */
  private double[][] test(double time) {
    double breaks = harm + (1 - harm) * exponential(rateInTest, time);
    return new double[][] {
      {1 - breaks, breaks * (1 - coverage), breaks * coverage},
      {0, 1 - coverage, coverage},
      repair(time)
    };
  }

  /** Likewise after a time without a test. */
  private double[][] waiting(double time) {
    double breaks = exponential(rate, time);
    return new double[][] {{1 - breaks, breaks, 0}, {0, 1, 0}, repair(time)};
  }

  private double[] repair(double time) {
    double repaired = exponential(repairRate, time);
    double breaks = exponential(rate, time);
    double repairedThenBroken =
        Math.abs(rate - repairRate) <= SAME_RATE * rate
            ? breaks - (1 - breaks) * rate * time
            : (rate * repaired - repairRate * breaks) / (rate - repairRate);
    double failed = badRestart * repaired + (1 - badRestart) * Math.max(0, repairedThenBroken);
    return new double[] {repaired - failed, failed, 1 - repaired};
  }

  private static double[][] product(double[][] left, double[][] right) {
    double[][] product = new double[left.length][right.length];
    for (int from = 0; from < left.length; from++) {
      for (int via = 0; via < right.length; via++) {
        for (int to = 0; to < right.length; to++) {
          product[from][to] += left[from][via] * right[via][to];
        }
      }
    }
    return product;
  }
}
