package org.culprit;

import java.util.Comparator;
import java.util.Optional;
import org.culprit.internal.syntax.Names;

/**
 * One variable's part in the incidents of a {@link Summary}. Its shares and means are empty if
 * every incident with the effect has weight 0.
 */
public final class EventTotal {
  static final Comparator<EventTotal> MOST_RESPONSIBLE_FIRST =
      Comparator.<EventTotal, Fraction>comparing(event -> event.lowest)
          .thenComparing(event -> event.decisiveWeight)
          .thenComparing(event -> event.highest)
          .thenComparingLong(EventTotal::partOfCause)
          .reversed()
          .thenComparing(EventTotal::variable);

  private final String variable;
  private final long partOfCause;
  private final long decisive;
  private final long absent;
  private final Fraction total;
  private final Fraction partWeight;
  private final Fraction decisiveWeight;
  private final Fraction lowest;
  private final Fraction highest;

  EventTotal(Sum sum, Fraction total, Fraction unranked) {
    variable = sum.variable;
    partOfCause = sum.partOfCause;
    decisive = sum.decisive;
    absent = sum.absent;
    this.total = total;
    partWeight = sum.partWeight;
    decisiveWeight = sum.decisiveWeight;
    lowest = sum.lowest;
    highest = sum.lowest.plus(sum.spread).plus(unranked.minus(sum.ranked));
  }

  private Optional<Fraction> share(Fraction part) {
    return total.equals(Fraction.ZERO) ? Optional.empty() : Optional.of(part.dividedBy(total));
  }

  /** The variable. */
  public String variable() {
    return variable;
  }

  /** The incidents in which its degree is above 0. */
  public long partOfCause() {
    return partOfCause;
  }

  /** The incidents in which its degree is 1: changing it alone would have prevented the effect. */
  public long decisive() {
    return decisive;
  }

  /**
   * The incidents in which it is a Boolean that is known to have been part of a cause by not
   * happening.
   */
  public long byAbsence() {
    return absent;
  }

  /** The weight of the {@link #partOfCause} incidents, as a share. */
  public Optional<Fraction> partOfCauseShare() {
    return share(partWeight);
  }

  /** The weight of the {@link #decisive} incidents, as a share. */
  public Optional<Fraction> decisiveShare() {
    return share(decisiveWeight);
  }

  /** Its mean degree. */
  public Optional<Fraction> meanResponsibility() {
    return share(lowest);
  }

  /** Its mean degree if everything that is not known went against it. */
  public Optional<Fraction> meanResponsibilityAtMost() {
    return share(highest);
  }

  @Override
  public String toString() {
    return Names.quote(variable) + " " + share(lowest).map(Fraction::toString).orElse("undefined");
  }

  /** The running totals. */
  static final class Sum {
    private final String variable;
    private long partOfCause;
    private long decisive;
    private long absent;
    private Fraction partWeight = Fraction.ZERO;
    private Fraction decisiveWeight = Fraction.ZERO;
    private Fraction lowest = Fraction.ZERO;
    private Fraction spread = Fraction.ZERO;
    private Fraction ranked = Fraction.ZERO;

    Sum(String variable) {
      this.variable = variable;
    }

    /** {@code open} is what a stopped ranking leaves to the variables that it does not list. */
    void add(Fraction low, Fraction high, Fraction weight, Fraction open, boolean isAbsent) {
      if (!low.equals(Fraction.ZERO)) {
        partOfCause++;
        absent += isAbsent ? 1 : 0;
        partWeight = partWeight.plus(weight);
        lowest = lowest.plus(low.times(weight));
      }
      if (low.equals(Fraction.ONE)) {
        decisive++;
        decisiveWeight = decisiveWeight.plus(weight);
      }
      if (!high.equals(low)) {
        spread = spread.plus(high.minus(low).times(weight));
      }
      if (!open.equals(Fraction.ZERO)) {
        ranked = ranked.plus(open);
      }
    }
  }
}
