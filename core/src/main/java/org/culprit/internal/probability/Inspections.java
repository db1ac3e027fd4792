package org.culprit.internal.probability;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.culprit.internal.circuit.Box;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.ValueSet;
import org.culprit.internal.engine.OpenQuery;
import org.culprit.internal.evidence.Sweep;
import org.jspecify.annotations.Nullable;

/**
 * Measures what finding out each unknown would be worth: the share of the variance of the degrees
 * that it explains. That is Pearson's correlation ratio, or Sobol's first-order index, summed over
 * the variables. The values of a wide number are taken in eight bands, so its share is only a lower
 * bound.
 *
 * <p>The share is a ratio, for which the margin of the other figures does not hold: where the doubt
 * comes from a few rare samples, it is hardly known at all. So each has bounds of its own. The
 * variance that is explained and the rest are both sums over the samples, of squared distances
 * between vectors of degrees. Each sum gets an interval, as if all its terms were as large as the
 * largest that the samples suggest, and the ends of the two intervals bound the share.
 *
 * <p>Only the bands other than an unknown's first are added up, so a context with few failures is
 * cheap. Contexts come at random or heaviest first, so when the memory set aside is full, those so
 * far stand for all, with wider bounds.
 */
public final class Inspections {
  private static final int BANDS = 8;
  private static final int MOST_SYMBOLS = 64;
  private static final long MOST_SUMS = 4_000_000;
  private static final double WORTH_MENTIONING = 0.005;

  /** An unknown, the chance that it is not in its first band, and the share that it explains. */
  public record Inspection(
      int node, double chance, double settles, double atLeast, double atMost) {}

  /** The contexts in which an unknown is in one band. */
  private static final class Group {
    double weight;
    // By the variable's slot, its weighted degrees.
    double[] degrees = new double[0];
  }

  private final Box all;
  private final Circuit circuit;
  private final int[] indices;
  private final @Nullable Group[][] groups;
  private final Group everything = new Group();
  // Over all contexts: their weight and number, and by unknown those outside its first band.
  private final double[] raisedWeights;
  private final long[] raisedCounts;
  private double total;
  private long count;
  private double squares;
  private double longestSquare = 1;
  private long sums;

  Inspections(OpenQuery query, int[] inspected) {
    all = query.all();
    circuit = query.circuit();
    indices =
        Arrays.stream(inspected).map(node -> Arrays.binarySearch(all.nodes(), node)).toArray();
    raisedWeights = new double[indices.length];
    raisedCounts = new long[indices.length];
    groups = new Group[indices.length][];
    Arrays.setAll(groups, i -> new Group[bands(all.sides()[indices[i]])]);
  }

  private static int bands(ValueSet domain) {
    return (int) Math.min(domain.size(), domain.isSymbolic() ? MOST_SYMBOLS : BANDS);
  }

  void add(Sweep.Case context, int[] slots, double[] degrees) {
    total += context.weight();
    count++;
    boolean hasRoom = sums <= MOST_SUMS;
    if (hasRoom) {
      add(everything, context.weight(), slots, degrees);
      double square = 0;
      for (double degree : degrees) {
        square += degree * degree;
      }
      squares += context.weight() * square;
      longestSquare = Math.max(longestSquare, square);
    }
    for (int i = 0; i < indices.length; i++) {
      ValueSet domain = all.sides()[indices[i]];
      long value = context.filling().values()[indices[i]];
      if (value == domain.low()) {
        continue;
      }
      int band =
          (int) (domain.countBelow(value) / Math.ceil((double) domain.size() / groups[i].length));
      if (band > 0) {
        raisedWeights[i] += context.weight();
        raisedCounts[i]++;
      }
      if (band > 0 && hasRoom) {
        Group group = Objects.requireNonNullElseGet(groups[i][band], Group::new);
        groups[i][band] = group;
        add(group, context.weight(), slots, degrees);
      }
    }
  }

  private void add(Group group, double weight, int[] slots, double[] degrees) {
    group.weight += weight;
    for (int i = 0; i < slots.length; i++) {
      if (slots[i] >= group.degrees.length) {
        int length = slots[i] + 1 + slots[i] / 2;
        sums += length - group.degrees.length;
        group.degrees = Arrays.copyOf(group.degrees, length);
      }
      group.degrees[slots[i]] += weight * degrees[i];
    }
  }

  /** Each Boolean unknown's chance of being 1. */
  DoubleStream chances() {
    return IntStream.range(0, indices.length)
        .filter(i -> !circuit.isNumber(all.nodes()[indices[i]]))
        .mapToDouble(this::chance);
  }

  private double chance(int i) {
    return Margins.share(raisedWeights[i], total, raisedCounts[i] == count);
  }

  List<Inspection> best(int most, Accuracy accuracy) {
    double base = explained(everything.degrees, everything.weight);
    double doubt = squares - base;
    if (!(doubt > 1e-9 * squares)) {
      return List.of();
    }
    return IntStream.range(0, indices.length)
        .mapToObj(
            i ->
                inspection(
                    i, Doubles.constrainToRange(explained(i) - base, 0, doubt), doubt, accuracy))
        .filter(inspection -> inspection.settles >= WORTH_MENTIONING)
        .sorted(Comparator.comparingDouble(inspection -> -inspection.settles))
        .limit(most)
        .toList();
  }

  private Inspection inspection(int i, double explained, double doubt, Accuracy accuracy) {
    double largest = 2 * longestSquare;
    double unseen = (total / (1 - accuracy.margin()) - everything.weight) * largest;
    ToDoubleBiFunction<Double, Boolean> bound =
        (sum, most) ->
            accuracy.sampled()
                ? largest * Margins.ofSum(sum / largest, most)
                : sum + (most ? unseen : 0);
    // By chance alone, the means of an unknown's bands differ enough to explain this much.
    double spread = bound.applyAsDouble(doubt, true) / everything.weight;
    double noise = 2 * Margins.ofMean((groups[i].length - 1) * spread);
    double least =
        accuracy.sampled() && explained <= noise * noise
            ? 0
            : bound.applyAsDouble(explained, false);
    double greatest = bound.applyAsDouble(explained, true);
    boolean banded = all.sides()[indices[i]].size() > groups[i].length;
    return new Inspection(
        all.nodes()[indices[i]],
        chance(i),
        Margins.tidy(explained / doubt),
        Margins.tidy(least / (least + bound.applyAsDouble(doubt - explained, true))),
        banded
            ? 1
            : Margins.tidy(greatest / (greatest + bound.applyAsDouble(doubt - explained, false))));
  }

  /** The weighted squares of the mean degrees in each of an unknown's bands. */
  private double explained(int i) {
    double[] rest = everything.degrees.clone();
    double restWeight = everything.weight;
    double sum = 0;
    for (Group group : groups[i]) {
      if (group != null) {
        sum += explained(group.degrees, group.weight);
        restWeight -= group.weight;
        for (int slot = 0; slot < Math.min(rest.length, group.degrees.length); slot++) {
          rest[slot] -= group.degrees[slot];
        }
      }
    }
    // What subtraction leaves of an empty band is rounding error.
    return sum + (restWeight > 1e-9 * everything.weight ? explained(rest, restWeight) : 0);
  }

  private static double explained(double[] degrees, double weight) {
    return weight == 0 ? 0 : Arrays.stream(degrees).map(sum -> sum / weight * sum).sum();
  }
}
