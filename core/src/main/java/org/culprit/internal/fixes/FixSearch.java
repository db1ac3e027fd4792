package org.culprit.internal.fixes;

import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.culprit.Fraction;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.Literals;
import org.culprit.internal.circuit.World;
import org.culprit.internal.engine.FractionSum;

/**
 * Finds the fixes that leave the least weight of rows with the effect. {@link Coverage} proposes
 * them from what is known of each row, which is too little and so errs on the hopeful side. A
 * proposal is replayed on every row, and a row that it gets wrong gains a clause. When no proposal
 * could beat the best fixes that were replayed, those are proved the best.
 */
public final class FixSearch implements Coverage.Referee {
  // Shares are added as doubles, and this is far more than the error of such a sum.
  private static final double ROUNDING = 1e-9;
  private static final int SEEDS = 12;

  /** How many rows there are of some kind, and their weight. */
  public record Tally(long count, Fraction weight) {}

  /** Some fixes, with the rows that still have the effect and those that have it only now. */
  public record Outcome(Intervention fixes, long cost, Tally left, Tally broughtAbout) {
    public Fraction remaining() {
      return left.weight.plus(broughtAbout.weight);
    }
  }

  private static final Comparator<Outcome> BEST_FIRST =
      Comparator.comparing(Outcome::remaining)
          .thenComparingLong(Outcome::cost)
          .thenComparingInt(one -> one.fixes.size());

  private final Incidents log;
  private final BitSet allowed = new BitSet();
  private final long[] costs;
  private final Deadline deadline;
  private final Fraction total;
  // Two sums of shares that differ at all differ by at least this.
  private final double grain;
  private Outcome best;
  private double bestShare;
  private boolean seeded;

  /** {@code prices} has the cost of each {@linkplain Implicant fix} that is allowed. */
  public FixSearch(Incidents log, Map<Integer, Long> prices, Deadline deadline) {
    this.log = log;
    this.deadline = deadline;
    costs = new long[Literals.positive(log.circuit.size())];
    prices.forEach(
        (fix, cost) -> {
          allowed.set(fix, !log.isMonotone || Literals.isNegated(fix));
          costs[fix] = cost;
        });
    FractionSum all = new FractionSum();
    FractionSum incidents = new FractionSum();
    long count = 0;
    BigInteger common = BigInteger.ONE;
    for (Incidents.Row row : log.rows()) {
      all.add(row.weight);
      incidents.add(row.happened ? row.weight : Fraction.ZERO);
      count += row.happened ? row.count : 0;
      BigInteger below = row.weight.denominator();
      common =
          common.bitLength() > Long.SIZE
              ? common
              : common.divide(common.gcd(below)).multiply(below);
    }
    total = all.value().equals(Fraction.ZERO) ? Fraction.ONE : all.value();
    grain =
        common.bitLength() > Long.SIZE
            ? 0
            : Fraction.of(BigInteger.ONE, common).dividedBy(total).doubleValue();
    Map<Fraction, Double> shares = new HashMap<>();
    log.rows()
        .forEach(
            row ->
                row.share =
                    row.weight.equals(Fraction.ZERO)
                        ? 0
                        : Math.max(
                            Double.MIN_NORMAL, shares.computeIfAbsent(row.weight, this::share)));
    best =
        new Outcome(
            Intervention.NONE, 0, new Tally(count, incidents.value()), new Tally(0, Fraction.ZERO));
    bestShare = share(best.remaining());
  }

  private double share(Fraction weight) {
    return weight.dividedBy(total).doubleValue();
  }

  /** The best fixes so far, which at first are none. */
  public Outcome best() {
    return best;
  }

  /**
   * Improves on the best fixes until they are the best of at most so many. The number must not fall
   * between calls.
   */
  public void improve(int most) {
    if (!seeded) {
      seeded = true;
      log.rows().stream().filter(row -> row.happened).forEach(this::seed);
    }
    long cheapest = allowed.stream().mapToLong(fix -> costs[fix]).min().orElse(0);
    while (!new Coverage(log.rows(), costs, cheapest, this, deadline).search(most)) {
      deadline.check();
    }
  }

  /**
   * Most incidents have a few separate reasons, and each shows once those before it are taken away.
   */
  private void seed(Incidents.Row row) {
    deadline.tick();

    for (Incidents.State state : row.states) {
      World world = log.world(state);
      IntList tried = new IntList();
      for (int round = 0; round < (log.isMonotone ? SEEDS : 1); round++) {
        int[] clause = Implicant.clause(world, log.effect, intervention(tried.toArray()), allowed);
        if (clause == null || !learn(row, clause) || clause.length == 0) {
          break;
        }
        Arrays.stream(clause).forEach(tried::add);
      }
      // Which single fixes prevent it is then known exactly, which spares many proposals.
      for (int fix : row.clauses.size() == 1 ? row.clauses.get(0) : new int[0]) {
        int[] clause =
            row.clauses.stream().allMatch(known -> Ints.contains(known, fix))
                ? Implicant.clause(world, log.effect, intervention(new int[] {fix}), allowed)
                : null;
        if (clause != null) {
          learn(row, clause);
        }
      }
    }
  }

  private static boolean learn(Incidents.Row row, int[] clause) {
    return row.clauses.stream().noneMatch(known -> Arrays.equals(known, clause))
        && row.clauses.add(clause);
  }

  private static Intervention intervention(int[] fixes) {
    int[] sorted = Arrays.stream(fixes).sorted().toArray();
    return new Intervention(
        Arrays.stream(sorted).map(Literals::node).toArray(),
        Arrays.stream(sorted).mapToLong(fix -> 1 - Literals.sign(fix)).toArray());
  }

  @Override
  public boolean couldWin(double remaining, long cost, int size) {
    return remaining - ROUNDING <= bestShare - grain
        || (remaining - ROUNDING <= bestShare
            && (cost < best.cost || (cost == best.cost && size < best.fixes.size())));
  }

  @Override
  public boolean confirms(int[] fixes) {
    Intervention made = intervention(fixes);
    Set<Integer> chosen = Set.copyOf(Ints.asList(fixes));
    FractionSum[] weights = {new FractionSum(), new FractionSum()};
    long[] counts = new long[2];
    boolean confirmed = true;
    for (Incidents.Row row : log.rows()) {
      deadline.tick();
      boolean on =
          row.clauses.stream()
              .anyMatch(
                  clause ->
                      Arrays.stream(clause)
                          .noneMatch(
                              literal ->
                                  literal < 0
                                      ? !chosen.contains(~literal)
                                      : chosen.contains(literal)));
      for (int i = 0; !on && i < row.states.size(); i++) {
        int[] clause = Implicant.clause(log.world(row.states.get(i)), log.effect, made, allowed);
        on = clause != null && row.clauses.add(clause);
        confirmed &= !on;
      }
      if (on) {
        weights[row.happened ? 0 : 1].add(row.weight);
        counts[row.happened ? 0 : 1] += row.count;
      }
    }
    Outcome outcome =
        new Outcome(
            made,
            Arrays.stream(fixes).mapToLong(fix -> costs[fix]).sum(),
            new Tally(counts[0], weights[0].value()),
            new Tally(counts[1], weights[1].value()));
    if (BEST_FIRST.compare(outcome, best) < 0) {
      best = outcome;
      bestShare = share(outcome.remaining());
    }
    return confirmed;
  }
}
