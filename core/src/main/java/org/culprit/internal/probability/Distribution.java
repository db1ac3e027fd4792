package org.culprit.internal.probability;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.Literals;
import org.jspecify.annotations.Nullable;

/**
 * The priors, conditioned on the function of a diagram. One pass up the diagram gives each node's
 * probability. A walk down from the root, which takes each branch in proportion to the probability
 * behind it, then draws from exactly the conditional distribution, however rare the function is.
 *
 * <p>Probabilities are kept as logarithms, and a node's complement has its own, so that nothing
 * underflows and nothing is lost by subtracting from 1. It is immutable and thread-safe.
 */
final class Distribution {
  static final byte LOWER = 1;
  static final byte UPPER = 2;

  private final Levels levels;
  private final int[] modules;
  private final int root;
  private final boolean exact;
  private final Levels.@Nullable Unknown[] unknowns;
  // By node, its level and its two branches.
  private final int[] nodes;
  // By function, the chance that a walk takes the upper branch.
  private final double[] upperChances;
  private final double logProbability;

  /** {@code unknownNodes} are those of the query, each of which a draw may set. */
  Distribution(
      Bdd diagram, Levels levels, int root, boolean exact, int[] unknownNodes, Deadline deadline) {
    this.levels = levels;
    this.root = root;
    this.exact = exact;
    modules = IntStream.range(0, levels.size()).map(levels::module).toArray();
    unknowns = new Levels.Unknown[unknownNodes.length];
    Arrays.setAll(unknowns, i -> levels.unknown(unknownNodes[i]));
    nodes = new int[3 * diagram.size()];
    for (int node = 1; node < diagram.size(); node++) {
      int function = Literals.positive(node);
      nodes[3 * node] = diagram.level(function);
      nodes[3 * node + 1] = diagram.branch(function, false);
      nodes[3 * node + 2] = diagram.branch(function, true);
    }
    upperChances = new double[2 * diagram.size()];
    logProbability = weigh(new byte[modules.length], upperChances, deadline);
  }

  /** Whether the function is the conditions themselves, and not a weaker formula. */
  boolean isExact() {
    return exact;
  }

  int size() {
    return nodes.length / 3;
  }

  /** The logarithm of the function's probability. */
  double logProbability() {
    return logProbability;
  }

  /** The same, with the unknowns that pass a test known to be as in a filling. */
  double logProbability(Intervention filling, IntPredicate known, Deadline deadline) {
    byte[] decided = new byte[modules.length];
    for (int i = 0; i < unknowns.length; i++) {
      Levels.Unknown unknown = unknowns[i];
      if (unknown != null && known.test(filling.nodes()[i])) {
        for (int fork : unknown.cells().path(filling.values()[i])) {
          decided[unknown.first() + Literals.node(fork)] = Literals.isNegated(fork) ? LOWER : UPPER;
        }
      }
    }
    return weigh(decided, null, deadline);
  }

  private double weigh(byte[] decided, double @Nullable [] chances, Deadline deadline) {
    double[] logs = new double[2 * size()];
    logs[Bdd.FALSE] = Double.NEGATIVE_INFINITY;
    for (int function = Bdd.FALSE + 1; function < logs.length; function++) {
      deadline.tick();
      int level = nodes[3 * Literals.node(function)];
      if (decided[level] != 0) {
        logs[function] = logs[branch(function, decided[level] == UPPER)];
        continue;
      }
      double lower = logChance(level, false, logs) + logs[branch(function, false)];
      double upper = logChance(level, true, logs) + logs[branch(function, true)];
      double larger = Math.max(lower, upper);
      if (larger == Double.NEGATIVE_INFINITY) {
        logs[function] = larger;
        continue;
      }
      double ratio = Math.exp(Math.min(lower, upper) - larger);
      logs[function] = larger + Math.log1p(ratio);
      if (chances != null) {
        chances[function] = (upper >= lower ? 1 : ratio) / (1 + ratio);
      }
    }
    return logs[root];
  }

  /** A module's nodes were made before its variable, so they have been weighed. */
  private double logChance(int level, boolean value, double[] logs) {
    int module = modules[level];
    return module < 0
        ? levels.logChance(level, value)
        : logs[value ? module : Literals.negate(module)];
  }

  private int branch(int function, boolean upper) {
    return Literals.substitute(function, nodes[3 * Literals.node(function) + (upper ? 2 : 1)]);
  }

  /**
   * Draws a value for each unknown that the diagram asks about. The function must have some
   * probability.
   *
   * @param values by the unknown's index in the query
   * @param others draws the value of any other unknown, given its index
   */
  void draw(long[] values, IntToLongFunction others, SplittableRandom random) {
    byte[] decided = new byte[modules.length];
    IntList walks = new IntList();
    walks.add(root);
    while (!walks.isEmpty()) {
      for (int function = walks.pop(); function != Bdd.TRUE; ) {
        int level = nodes[3 * Literals.node(function)];
        boolean upper = random.nextDouble() < upperChances[function];
        if (modules[level] >= 0) {
          walks.add(upper ? modules[level] : Literals.negate(modules[level]));
        }
        decided[level] = upper ? UPPER : LOWER;
        function = branch(function, upper);
      }
    }
    for (int i = 0; i < values.length; i++) {
      Levels.Unknown unknown = unknowns[i];
      values[i] =
          unknown == null
              ? others.applyAsLong(i)
              : unknown.cells().draw(decided, unknown.first(), random);
    }
  }
}
