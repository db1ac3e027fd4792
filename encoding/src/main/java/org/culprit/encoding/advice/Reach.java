package org.culprit.encoding.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import org.culprit.internal.circuit.ValueSet;

/**
 * The values that a node can reach for each budget, as a ladder: for a cost, an interval that
 * contains every value which that cost can buy. The intervals may be too wide and the costs too
 * low, but never the other way round, so the first rung that touches a wanted value bounds its
 * cost.
 *
 * <p>Where two operands depend on different variables, their costs add up, and every pair of rungs
 * is tried. For a sum of independent terms that is the dynamic program for a knapsack, and exact.
 * Where they share a variable, each is given the whole budget.
 */
final class Reach {
  /** The cost of what no budget buys. Two of these can be added. */
  static final long NEVER = Long.MAX_VALUE / 4;

  /** Reaches nothing. */
  static final Reach NONE = new Reach(new long[0], new long[0], new long[0], new BitSet());

  private final long[] costs;
  private final long[] lows;
  private final long[] highs;

  /** The variables that it depends on, by their index in the query. */
  final BitSet support;

  private Reach(long[] costs, long[] lows, long[] highs, BitSet support) {
    this.costs = costs;
    this.lows = lows;
    this.highs = highs;
    this.support = support;
  }

  static Reach of(long value) {
    return new Reach(new long[1], new long[] {value}, new long[] {value}, NONE.support);
  }

  int size() {
    return costs.length;
  }

  /** The least value of all. */
  long low() {
    return lows[size() - 1];
  }

  long high() {
    return highs[size() - 1];
  }

  boolean isSingle() {
    return low() == high();
  }

  long dearest() {
    return size() == 0 ? 0 : costs[size() - 1];
  }

  /** No value from {@code low} to {@code high} costs less. */
  long cost(long low, long high) {
    for (int rung = 0; rung < size(); rung++) {
      if (lows[rung] <= high && highs[rung] >= low) {
        return costs[rung];
      }
    }
    return NEVER;
  }

  /** The part between two values. */
  Reach within(long low, long high) {
    if (size() == 0 || (low() >= low && high() <= high)) {
      return this;
    }
    Reach part = new Reach(costs.clone(), lows.clone(), highs.clone(), support);
    int size = 0;
    for (int rung = 0; rung < size(); rung++) {
      size = part.append(size, costs[rung], Math.max(low, lows[rung]), Math.min(high, highs[rung]));
    }
    return part.first(size, support);
  }

  /**
   * While this is being built: puts a rung after so many unless it adds nothing, and returns their
   * number.
   */
  private int append(int size, long cost, long low, long high) {
    if (low > high || (size > 0 && low >= lows[size - 1] && high <= highs[size - 1])) {
      return size;
    }
    costs[size] = cost;
    lows[size] = size == 0 ? low : Math.min(low, lows[size - 1]);
    highs[size] = size == 0 ? high : Math.max(high, highs[size - 1]);
    return size + 1;
  }

  private Reach first(int size, BitSet variables) {
    // A value that is certain costs nothing, and ties no variables together.
    return size == 0
        ? NONE
        : size == 1 && lows[0] == highs[0]
            ? of(lows[0])
            : new Reach(
                Arrays.copyOf(costs, size),
                Arrays.copyOf(lows, size),
                Arrays.copyOf(highs, size),
                variables);
  }

  /** The reach of an operation, given a set that contains its results for two sets of operands. */
  static Reach combine(
      Reach a, Reach b, BinaryOperator<ValueSet> bound, long budget, Builder result) {
    boolean apart = !a.support.intersects(b.support);
    result.start(Math.min(budget, a.dearest() + b.dearest()), Builder.FINEST);
    ValueSet[] second = new ValueSet[b.size()];
    Arrays.setAll(second, j -> ValueSet.range(b.lows[j], b.highs[j]));
    for (int i = 0; i < a.size() && a.costs[i] <= budget; i++) {
      ValueSet first = ValueSet.range(a.lows[i], a.highs[i]);
      long next = i + 1 < a.size() ? a.costs[i + 1] : NEVER;
      for (int j = 0; j < b.size(); j++) {
        long cost = apart ? a.costs[i] + b.costs[j] : Math.max(a.costs[i], b.costs[j]);
        if (cost > budget || (!apart && cost >= next)) {
          break;
        }
        if (apart || j + 1 == b.size() || b.costs[j + 1] > cost) {
          ValueSet values = bound.apply(first, second[j]);
          result.add(cost, values.low(), values.high());
        }
      }
    }
    return result.build(union(a.support, b.support));
  }

  /** The reach of a choice between two values. */
  static Reach choose(Reach condition, Reach then, Reach otherwise, long budget, Builder result) {
    if (condition.isSingle()) {
      return condition.low() == 1 ? then : otherwise;
    }
    result.start(
        Math.min(budget, condition.dearest() + Math.max(then.dearest(), otherwise.dearest())),
        Builder.FINEST);
    result.add(then, condition.cost(1, 1), !then.support.intersects(condition.support));
    result.add(otherwise, condition.cost(0, 0), !otherwise.support.intersects(condition.support));
    return result.build(union(condition.support, union(then.support, otherwise.support)));
  }

  /** The reach of a truth, given what each of its values costs. */
  static Reach truth(long ofFalse, long ofTrue, BitSet support, long budget) {
    int cheaper = ofTrue < ofFalse ? 1 : 0;
    long first = Math.min(ofFalse, ofTrue);
    long second = Math.max(ofFalse, ofTrue);
    if (second > budget) {
      return first > budget ? NONE : of(cheaper);
    }
    return new Reach(
        new long[] {first, second}, new long[] {cheaper, 0}, new long[] {cheaper, 1}, support);
  }

  Reach negated() {
    return truth(cost(1, 1), cost(0, 0), support, NEVER - 1);
  }

  /** What it costs to meet a need, and the variables that can meet it. */
  record Need(long cost, BitSet support) {}

  /**
   * A bound on the cost of meeting every need: the sum of some that share no variable, dearest
   * first.
   */
  static long costOfAll(List<Need> needs) {
    List<Need> dearestFirst = new ArrayList<>(needs);
    dearestFirst.sort(Comparator.comparingLong(need -> -need.cost));
    BitSet paid = new BitSet();
    long sum = 0;
    for (Need need : dearestFirst) {
      if (need.cost > 0 && !need.support.intersects(paid)) {
        sum = Math.min(NEVER, sum + need.cost);
        paid.or(need.support);
      }
    }
    return sum;
  }

  private static BitSet union(BitSet a, BitSet b) {
    if (a.isEmpty() || b.isEmpty()) {
      return a.isEmpty() ? b : a;
    }
    BitSet both = (BitSet) a.clone();
    both.or(b);
    return both;
  }

  /**
   * Collects intervals in any order, each with its cost, for one ladder after another. Those beyond
   * a budget are dropped. Where the costs are too many, neighbours share a rung, at the lower cost.
   */
  static final class Builder {
    static final int FINEST = 4096;
    static final int MOST_RUNGS = 256;

    private final BitSet used = new BitSet();
    private long[] costs = {};
    private long[] lows = {};
    private long[] highs = {};
    private long budget;
    private long width;

    /** Starts a ladder that tells so many costs apart. */
    Builder start(long most, int rungs) {
      budget = most;
      width = most / rungs + 1;
      used.clear();
      if (costs.length <= most / width) {
        costs = new long[(int) (most / width) + 1];
        lows = new long[costs.length];
        highs = new long[costs.length];
      }
      return this;
    }

    /** The highest cost that shares a rung with this one. */
    long endOfRung(long cost) {
      return Math.min(budget, cost - cost % width + width - 1);
    }

    void add(long cost, long low, long high) {
      if (cost <= budget && low <= high) {
        int rung = (int) (width == 1 ? cost : cost / width);
        boolean first = !used.get(rung);
        used.set(rung);
        costs[rung] = first ? cost : Math.min(costs[rung], cost);
        lows[rung] = first ? low : Math.min(lows[rung], low);
        highs[rung] = first ? high : Math.max(highs[rung], high);
      }
    }

    /**
     * Adds a branch that costs a toll to take, which is on top of its own costs if they are {@code
     * apart}.
     */
    void add(Reach branch, long toll, boolean apart) {
      for (int rung = 0; rung < branch.size(); rung++) {
        long cost = branch.costs[rung];
        add(apart ? toll + cost : Math.max(toll, cost), branch.lows[rung], branch.highs[rung]);
      }
    }

    Reach build(BitSet support) {
      Reach ladder = new Reach(costs, lows, highs, support);
      int size = 0;
      for (int rung = used.nextSetBit(0); rung >= 0; rung = used.nextSetBit(rung + 1)) {
        size = ladder.append(size, costs[rung], lows[rung], highs[rung]);
      }
      Reach built = ladder.first(size, support);
      if (size <= MOST_RUNGS) {
        return built;
      }
      start(built.dearest(), MOST_RUNGS).add(built, 0, true);
      return build(support);
    }
  }
}
