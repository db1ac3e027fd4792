package org.culprit;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.culprit.internal.summary.EventSum;
import org.culprit.internal.summary.EventSum.Count;
import org.culprit.internal.summary.EventSum.Share;
import org.culprit.internal.summary.Ledger;
import org.culprit.internal.summary.LogTally;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * One variable's part in the incidents of a {@link Summary}. Its shares and means are empty if
 * every incident with the effect has weight 0.
 */
public final class EventTotal {
  static final Comparator<EventTotal> MOST_RESPONSIBLE_FIRST =
      Comparator.<EventTotal, Fraction>comparing(event -> event.expected)
          .thenComparing(event -> event.sum(Share.DECISIVE))
          .thenComparing(event -> event.highest)
          .thenComparingLong(EventTotal::partOfCause)
          .reversed()
          .thenComparing(EventTotal::variable);

  private final String variable;
  private final Ledger<Count, Share> figures;
  private final Fraction total;
  private final Fraction expected;
  private final Fraction highest;
  private final boolean weighed;
  // With many different weights the sums are long, and a quotient of two is slow to reduce.
  private final Map<Fraction, Fraction> shares = new ConcurrentHashMap<>();

  /** {@code total} and {@code unranked} are the log's, as {@link LogTally.Share} has them. */
  EventTotal(String variable, EventSum sum, Fraction total, Fraction unranked, boolean weighed) {
    this.variable = variable;
    this.total = total;
    this.weighed = weighed;
    figures = sum.figures;
    expected = sum(Share.LOWEST).plus(sum(Share.LIKELY_DEGREE));
    highest = sum(Share.LOWEST).plus(sum(Share.SPREAD)).plus(unranked.minus(sum(Share.RANKED)));
  }

  private Fraction sum(Share share) {
    return figures.sum(share);
  }

  private Optional<Fraction> share(Fraction part) {
    return total.equals(Fraction.ZERO)
        ? Optional.empty()
        : Optional.of(shares.computeIfAbsent(part, sum -> sum.dividedBy(total)));
  }

  private OptionalDouble expectation(Fraction part) {
    return share(part).filter(share -> weighed).stream()
        .mapToDouble(Fraction::doubleValue)
        .findAny();
  }

  /** The variable. */
  public String variable() {
    return variable;
  }

  /** The incidents in which its degree is above 0. */
  public long partOfCause() {
    return figures.count(Count.PART_OF_CAUSE);
  }

  /** The incidents in which its degree is 1: changing it alone would have prevented the effect. */
  public long decisive() {
    return figures.count(Count.DECISIVE);
  }

  /**
   * The incidents in which it is a Boolean that is known to have been part of a cause by not
   * happening.
   */
  public long byAbsence() {
    return figures.count(Count.BY_ABSENCE);
  }

  /** The weight of the {@link #partOfCause} incidents, as a share. */
  public Optional<Fraction> partOfCauseShare() {
    return share(sum(Share.PART_OF_CAUSE));
  }

  /** The weight of the {@link #decisive} incidents, as a share. */
  public Optional<Fraction> decisiveShare() {
    return share(sum(Share.DECISIVE));
  }

  /** Its mean degree. */
  public Optional<Fraction> meanResponsibility() {
    return share(sum(Share.LOWEST));
  }

  /** Its mean degree if everything that is not known went against it. */
  public Optional<Fraction> meanResponsibilityAtMost() {
    return share(highest);
  }

  /**
   * Its mean expected degree under the priors, if any incident was weighed. The {@link
   * Summary#margin} applies to this and the next two figures.
   *
   * @since 0.3.0
   */
  public OptionalDouble expectedResponsibility() {
    return expectation(expected);
  }

  /**
   * The mean probability that it was decisive.
   *
   * @since 0.3.0
   */
  public OptionalDouble expectedDecisive() {
    return expectation(sum(Share.DECISIVE).plus(sum(Share.LIKELY_DECISIVE)));
  }

  /**
   * The mean probability that it was part of a cause.
   *
   * @since 0.3.0
   */
  public OptionalDouble expectedPartOfCause() {
    return expectation(sum(Share.PART_OF_CAUSE).plus(sum(Share.LIKELY_PART_OF_CAUSE)));
  }

  private List<Object> parts() {
    return List.of(variable, figures.figures(), total, highest, weighed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EventTotal that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return Names.quote(variable)
        + " "
        + meanResponsibility().map(Fraction::toString).orElse("undefined");
  }
}
