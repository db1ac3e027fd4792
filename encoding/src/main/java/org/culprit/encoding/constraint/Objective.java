package org.culprit.encoding.constraint;

import com.google.common.primitives.Ints;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What a search minimises: the sum of the weights of those literals that are true. No variable
 * occurs twice, and each weight is positive.
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, compared or hashed.
public record Objective(int[] literals, int[] weights) {
  /** The most that all the weights may add up to. */
  public static final int LARGEST_TOTAL = 1_000_000_000;

  /** Costs nothing. */
  public static final Objective NONE = new Objective(new int[0], new int[0]);

  /** Each literal weighs as often as it occurs. None may negate another. */
  public static Objective counting(int[] literals) {
    Map<Integer, Integer> weights = new LinkedHashMap<>();
    for (int literal : literals) {
      weights.merge(literal, 1, Integer::sum);
    }
    return of(weights);
  }

  /** Each key weighs its value. */
  public static Objective of(Map<Integer, Integer> weights) {
    return new Objective(Ints.toArray(weights.keySet()), Ints.toArray(weights.values()));
  }

  public int size() {
    return literals.length;
  }

  /** The cost if every literal is true. */
  public int total() {
    return cost(literal -> true);
  }

  public boolean isWeighted() {
    return total() > size();
  }

  public int cost(IntPredicate isTrue) {
    int cost = 0;
    for (int i = 0; i < literals.length; i++) {
      cost += isTrue.test(literals[i]) ? weights[i] : 0;
    }
    return cost;
  }

  /** Each literal as often as it weighs, for a counter. The total must be small. */
  public int[] repeated() {
    return IntStream.range(0, size())
        .flatMap(i -> IntStream.range(0, weights[i]).map(unit -> literals[i]))
        .toArray();
  }
}
