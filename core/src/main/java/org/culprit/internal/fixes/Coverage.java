package org.culprit.internal.fixes;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.Literals;

/**
 * Proposes fixes that meet the clauses of the greatest weight of rows: a weighted maximum coverage,
 * solved by branch and bound.
 *
 * <p>A row with {@code m} unmet clauses that share no fix needs one fix from each. So each of their
 * fixes is credited with an {@code m}-th of its weight, and no fixes can save more than their
 * credits add up to.
 */
final class Coverage {
  /** Knows the best fixes so far, and tries a proposal on the model. */
  interface Referee {
    /**
     * Whether fixes that leave at least this weight, with at least this cost and size, could be
     * better.
     */
    boolean couldWin(double remaining, long cost, int size);

    /** Returns false if the proposal showed that some clauses are missing. */
    boolean confirms(int[] fixes);
  }

  /** Rows with the same clauses, which are shortest first. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, compared or hashed.
  private record Group(int[][] clauses, double weight, boolean canSpoil) {}

  private final Referee referee;
  private final long[] costs;
  private final long cheapest;
  private final Deadline deadline;
  private final List<Group> groups = new ArrayList<>();
  private final IntList made = new IntList();
  private final boolean[] isMade;
  private final int[] barred;
  // By fix, the last row for which a clause with it was counted.
  private final long[] counted;
  private final IntList credited = new IntList();
  private long stamp;

  /** {@code costs} are by fix. */
  Coverage(
      Collection<Incidents.Row> rows,
      long[] costs,
      long cheapest,
      Referee referee,
      Deadline deadline) {
    this.referee = referee;
    this.costs = costs;
    this.cheapest = cheapest;
    this.deadline = deadline;
    isMade = new boolean[costs.length];
    barred = new int[costs.length];
    counted = new long[costs.length];
    Map<Set<ImmutableIntArray>, Double> weights = new LinkedHashMap<>();
    for (Incidents.Row row : rows) {
      deadline.tick();
      if (!row.clauses.isEmpty() && row.share > 0) {
        weights.merge(
            ImmutableSet.copyOf(Lists.transform(row.clauses, ImmutableIntArray::copyOf)),
            row.share,
            Double::sum);
      }
    }
    weights.forEach(
        (clauses, weight) ->
            groups.add(
                new Group(
                    clauses.stream()
                        .sorted(Comparator.comparingInt(ImmutableIntArray::length))
                        .map(ImmutableIntArray::toArray)
                        .toArray(int[][]::new),
                    weight,
                    clauses.stream()
                        .flatMapToInt(ImmutableIntArray::stream)
                        .anyMatch(literal -> literal < 0))));
  }

  /**
   * Proposes whatever could win with at most so many fixes, and returns false if one was not
   * confirmed.
   */
  boolean search(int most) {
    return extend(groups, 0, 0, most);
  }

  private boolean extend(List<Group> undecided, double lostAbove, long cost, int left) {
    deadline.check();
    List<Group> kept = new ArrayList<>();
    double[] credits = new double[costs.length];
    double lost = lostAbove;
    double open = 0;
    for (Group group : undecided) {
      int needed = needed(group, left);
      if (needed > left) {
        lost += group.weight;
      } else if (needed > 0 || group.canSpoil) {
        kept.add(group);
        open += needed > 0 ? group.weight : 0;
        for (int i = 0; i < credited.size(); i++) {
          credits[credited.get(i)] += group.weight / needed;
        }
      }
    }
    if (referee.couldWin(lost + open, cost, made.size()) && !referee.confirms(made.toArray())) {
      return false;
    }
    int[] order =
        IntStream.range(0, credits.length)
            .filter(fix -> credits[fix] > 0)
            .boxed()
            .sorted(
                Comparator.comparingDouble((Integer fix) -> -credits[fix])
                    .thenComparingLong(fix -> costs[fix]))
            .mapToInt(fix -> fix)
            .toArray();
    for (int first = 0; first < order.length; first++) {
      int fix = order[first];
      boolean promising = false;
      double saved = 0;
      for (int more = 0; more < left && first + more < order.length; more++) {
        saved += credits[order[first + more]];
        promising |=
            referee.couldWin(
                lost + open - Math.min(open, saved),
                cost + costs[fix] + more * cheapest,
                made.size() + more + 1);
      }
      if (promising && !with(fix, kept, lost, cost, left)) {
        return false;
      }
      barred[fix]++;
    }
    Arrays.stream(order).forEach(fix -> barred[fix]--);
    return true;
  }

  private boolean with(int fix, List<Group> undecided, double lost, long cost, int left) {
    made.add(fix);
    isMade[fix] = true;
    barred[Literals.negate(fix)]++;
    boolean confirmed = extend(undecided, lost, cost + costs[fix], left - 1);
    barred[Literals.negate(fix)]--;
    isMade[made.pop()] = false;
    return confirmed;
  }

  /** How many more fixes a group needs at least. Those that are to be credited are noted. */
  private int needed(Group group, int left) {
    credited.truncate(0);
    stamp++;
    int needed = 0;
    for (int[] clause : group.clauses) {
      int before = credited.size();
      boolean met = false;
      boolean overlaps = false;
      for (int i = 0; !met && i < clause.length; i++) {
        int literal = clause[i];
        met = literal < 0 ? !isMade[~literal] : isMade[literal];
        if (literal >= 0 && barred[literal] == 0) {
          overlaps |= counted[literal] == stamp;
          credited.add(literal);
        }
      }
      if (met || overlaps) {
        credited.truncate(before);
      } else if (credited.size() == before || ++needed > left) {
        return Integer.MAX_VALUE;
      }
      for (int i = before; i < credited.size(); i++) {
        counted[credited.get(i)] = stamp;
      }
    }
    return needed;
  }
}
