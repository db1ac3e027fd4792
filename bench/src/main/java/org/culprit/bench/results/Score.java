package org.culprit.bench.results;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * One competitor's times on every query of a contest, which are infinite where it gave no answer.
 *
 * @param micros the times, in the order of the contest's queries
 */
record Score(String name, List<Double> micros) {
  /** The best time that anyone had on each query, as a perfect chooser of competitors would get. */
  static Score virtualBest(List<Score> scores) {
    return new Score(
        "Virtual best",
        IntStream.range(0, scores.get(0).micros.size())
            .mapToObj(
                query ->
                    scores.stream()
                        .mapToDouble(score -> score.micros.get(query))
                        .min()
                        .orElseThrow())
            .toList());
  }

  long solved() {
    return micros.stream().filter(Double::isFinite).count();
  }

  /**
   * The penalised average run time of the SAT competitions: no answer counts as twice the limit.
   */
  double par2(double limitMicros) {
    return micros.stream()
        .mapToDouble(time -> Double.isFinite(time) ? time : 2 * limitMicros)
        .average()
        .orElseThrow();
  }

  /**
   * How this one did against another. A query with no answer has no time, so it counts in no ratio.
   * Races that are closer than a factor of two are often noise.
   */
  String against(Score other) {
    return "Of the %d queries that both solved, %s was over twice as fast on %d, and %s on %d. Only %2$s solved %d more, and only %4$s %d."
        .formatted(
            count(other, (own, its) -> Double.isFinite(own + its)),
            name,
            count(other, Score::isTwiceAsFast),
            other.name,
            other.count(this, Score::isTwiceAsFast),
            count(other, Score::isAlone),
            other.count(this, Score::isAlone));
  }

  private static boolean isTwiceAsFast(double own, double other) {
    return Double.isFinite(other) && 2 * own < other;
  }

  private static boolean isAlone(double own, double other) {
    return Double.isFinite(own) && !Double.isFinite(other);
  }

  private long count(Score other, BiPredicate<Double, Double> test) {
    return IntStream.range(0, micros.size())
        .filter(query -> test.test(micros.get(query), other.micros.get(query)))
        .count();
  }
}
