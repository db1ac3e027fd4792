package org.culprit.internal.fixes;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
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
import org.jspecify.annotations.Nullable;

/**
 * Proposes fixes that meet the clauses of the greatest weight of rows: a weighted maximum coverage,
 * solved by branch and bound.
 *
 * <p>A row with {@code m} unmet clauses that share no fix needs one fix from each. So each of their
 * fixes is credited with an {@code m}-th of its weight, and no fixes can save more than their
 * credits add up to. Most rows that one fix cannot save stay unsaved, though, since a fix can have
 * only a few partners. So of those rows it keeps just the credit that its best partners could
 * bring.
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

  /** A credit that is earned only together with one of some other fixes. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, compared or hashed.
  private record Joint(double credit, int[] partners) {}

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
  // The unmet clauses of the last group, and some of them that share no fix.
  private final List<int[]> unmet = new ArrayList<>();
  private final List<int[]> apart = new ArrayList<>();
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
    ListMultimap<Integer, Joint> joint = ArrayListMultimap.create();
    double lost = lostAbove;
    double open = 0;
    for (Group group : undecided) {
      int needed = needed(group, left);
      if (needed > left) {
        lost += group.weight;
      } else if (needed > 0 || group.canSpoil) {
        kept.add(group);
        open += needed > 0 ? group.weight : 0;
        for (int i = 0; i < needed; i++) {
          for (int fix : apart.get(i)) {
            int[] partners = isOpen(fix) ? unmetWithout(fix) : null;
            if (partners != null && left > 1) {
              joint.put(fix, new Joint(group.weight / needed, partners));
            } else if (partners == null && isOpen(fix)) {
              credits[fix] += group.weight;
            }
          }
        }
      }
    }
    joint.asMap().forEach((fix, shares) -> credits[fix] += withPartners(shares, left - 1));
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

  private boolean isOpen(int literal) {
    return literal >= 0 && barred[literal] == 0;
  }

  private int @Nullable [] unmetWithout(int fix) {
    for (int[] clause : unmet) {
      if (!Ints.contains(clause, fix)) {
        return clause;
      }
    }
    return null;
  }

  /** The most that some joint credits come to with so many partners. */
  private double withPartners(Collection<Joint> shares, int partners) {
    double[] byPartner = new double[costs.length];
    double all = 0;
    for (Joint share : shares) {
      all += share.credit;
      for (int fix : share.partners) {
        if (isOpen(fix)) {
          byPartner[fix] += share.credit;
        }
      }
    }
    double[] sorted = Arrays.stream(byPartner).filter(credit -> credit > 0).sorted().toArray();
    return Math.min(
        all, Arrays.stream(sorted, Math.max(0, sorted.length - partners), sorted.length).sum());
  }

  /** How many more fixes a group needs at least. */
  private int needed(Group group, int left) {
    apart.clear();
    unmet.clear();
    stamp++;
    for (int[] clause : group.clauses) {
      boolean met = false;
      boolean open = false;
      boolean overlaps = false;
      for (int literal : clause) {
        met |= literal < 0 ? !isMade[~literal] : isMade[literal];
        open |= isOpen(literal);
        overlaps |= isOpen(literal) && counted[literal] == stamp;
      }
      if (!met) {
        unmet.add(clause);
      }
      if (!met && !overlaps) {
        if (!open || apart.size() == left) {
          return Integer.MAX_VALUE;
        }
        apart.add(clause);
        for (int literal : clause) {
          if (literal >= 0) {
            counted[literal] = stamp;
          }
        }
      }
    }
    return apart.size();
  }
}
