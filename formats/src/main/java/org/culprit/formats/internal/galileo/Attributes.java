package org.culprit.formats.internal.galileo;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.math.DoubleMath;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.culprit.InvalidInputException;
import org.culprit.Prior;
import org.culprit.formats.internal.reading.FailureData;

/**
 * The attributes of a basic event, and the prior that they state, with the meanings that Storm
 * gives them. Dormancy and the interval of inspections matter only to gates that are refused, and
 * attributes such as {@code cost} say nothing of probability, so those are passed over.
 *
 * @param values by the attribute's name in lower case
 */
record Attributes(ImmutableListMultimap<String, String> values) {
  private static final List<String> OTHER_LAWS = List.of("shape", "rate", "mean", "stddev");
  private static final int MOST_PHASES = 100;

  /** Those that are used, or are known to say nothing of a static tree's priors. */
  static final List<String> KNOWN =
      Stream.concat(
              Stream.of(
                  "prob",
                  "lambda",
                  "phases",
                  "repair",
                  "cov",
                  "res",
                  "repl",
                  "dorm",
                  "interval",
                  "cost"),
              OTHER_LAWS.stream())
          .toList();

  /** Whether anything is said of how likely the event is. */
  boolean statePrior() {
    return has("prob") || has("lambda") || OTHER_LAWS.stream().anyMatch(this::has);
  }

  /** Whether the prior depends on the mission time. */
  boolean areTimed() {
    return !isAbsentOr("lambda", 0);
  }

  /** Whether some failures are said not to be covered, which means that they defeat redundancy. */
  boolean haveImperfectCoverage() {
    return !isAbsentOr("cov", 1);
  }

  Prior prior(OptionalDouble missionTime, Path file) {
    refuseDoubtfulLaws();
    String caveat =
        haveImperfectCoverage() || !isAbsentOr("res", 0) ? " (without cov and res)" : "";
    if (has("prob")) {
      return FailureData.prior(number("prob"), "the probabilities" + caveat, file);
    }
    double rate = FailureData.notNegative(number("lambda"), "lambda");
    if (rate > 0 && missionTime.isEmpty()) {
      throw new InvalidInputException(
          "lambda is a rate, which needs a mission time.",
          "Give ModelReader.withMissionTime(), in the unit of the file's rates.");
    }
    return FailureData.prior(
        erlang(phases(), rate, missionTime.orElse(0)), "the failure rates" + caveat, file);
  }

  private void refuseDoubtfulLaws() {
    for (String key : OTHER_LAWS) {
      if (has(key)) {
        throw new InvalidInputException(
            key + " belongs to a Weibull or log-normal law, which Culprit does not work out.",
            "Write prob or lambda in its place.");
      }
    }
    if (has("prob") && (has("lambda") || !isAbsentOr("phases", 1))) {
      throw new InvalidInputException(
          "prob and " + (has("lambda") ? "lambda" : "phases") + " are both given.", "Keep one.");
    }
    if (has("lambda") && !isAbsentOr("repair", 0)) {
      throw new InvalidInputException(
          "with repair, lambda alone does not say how likely the event is to be failed.",
          "Write its unavailability as prob.");
    }
  }

  private int phases() {
    double phases = has("phases") ? number("phases") : 1;
    if (!DoubleMath.isMathematicalInteger(phases) || phases < 1 || phases > MOST_PHASES) {
      throw new InvalidInputException(
          "phases is not a whole number from 1 to " + MOST_PHASES + ".", "Correct it.");
    }
    return (int) phases;
  }

  /**
   * The probability of having passed through all the phases, each of which ends at the same rate.
   * That is the upper tail of a Poisson distribution. The smaller of the two tails is summed, so
   * that a small probability keeps its digits.
   */
  private static double erlang(int phases, double rate, double time) {
    double mean = rate * time;
    if (phases == 1 || Double.isInfinite(mean)) {
      return FailureData.exponential(rate, time);
    }
    double term = Math.exp(-mean);
    double fewer = 0;
    for (int passed = 1; passed <= phases; passed++) {
      fewer += term;
      term *= mean / passed;
    }
    if (mean >= phases) {
      return 1 - fewer;
    }
    double enough = 0;
    for (int passed = phases + 1; term > Math.ulp(enough); passed++) {
      enough += term;
      term *= mean / passed;
    }
    return enough;
  }

  private boolean has(String key) {
    return values.containsKey(key);
  }

  private boolean isAbsentOr(String key, double neutral) {
    try {
      return !has(key) || number(key) == neutral;
    } catch (InvalidInputException notANumber) {
      return false;
    }
  }

  /** A number, or a quotient of two. */
  private double number(String key) {
    if (values.get(key).stream().distinct().count() > 1) {
      throw new InvalidInputException(key + " is given twice.", "Keep one.");
    }
    String text = values.get(key).get(0);
    int slash = text.indexOf('/');
    return slash < 0
        ? FailureData.number(text)
        : FailureData.number(text.substring(0, slash))
            / FailureData.positive(FailureData.number(text.substring(slash + 1)), "a divisor");
  }
}
