package org.culprit;

import org.culprit.internal.syntax.Names;

/** One variable's part in the incidents of a {@link Summary}. */
public final class EventTotal {
  private final String variable;
  private final long partOfCause;
  private final long decisive;
  private final long absent;
  private final Fraction partOfCauseShare;
  private final Fraction decisiveShare;
  private final Fraction mean;
  private final Fraction meanAtMost;

  EventTotal(Sum sum, Fraction total, Fraction unranked) {
    variable = sum.variable;
    partOfCause = sum.partOfCause;
    decisive = sum.decisive;
    absent = sum.absent;
    partOfCauseShare = share(sum.partWeight, total);
    decisiveShare = share(sum.decisiveWeight, total);
    mean = share(sum.lowest, total);
    meanAtMost = share(sum.lowest.plus(sum.spread).plus(unranked.minus(sum.ranked)), total);
  }

  private static Fraction share(Fraction part, Fraction total) {
    return total.equals(Fraction.ZERO) ? Fraction.ZERO : part.dividedBy(total);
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
  public Fraction partOfCauseShare() {
    return partOfCauseShare;
  }

  /** The weight of the {@link #decisive} incidents, as a share. */
  public Fraction decisiveShare() {
    return decisiveShare;
  }

  /** Its mean degree. */
  public Fraction meanResponsibility() {
    return mean;
  }

  /** Its mean degree if everything that is not known went against it. */
  public Fraction meanResponsibilityAtMost() {
    return meanAtMost;
  }

  @Override
  public String toString() {
    return Names.quote(variable) + " " + mean;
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
