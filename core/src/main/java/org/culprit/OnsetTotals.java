package org.culprit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.culprit.internal.summary.OnsetSum;
import org.jspecify.annotations.Nullable;

/**
 * What the {@linkplain Onset onsets} of one effect add up to: how often each event was the trigger,
 * how long it typically stood, and the incidents over time. The figures do not depend on the order
 * in which incidents were added or totals merged, and their memory does not grow with the journal.
 *
 * @since 0.3.0
 */
public final class OnsetTotals {
  /**
   * One variable's timing. Spans of time are {@linkplain OnsetTotals#isInSeconds in seconds} or in
   * the journal's own unit.
   *
   * @param triggered the incidents in which it was part of a cause and changed at that moment
   * @param stood the incidents in which it was part of a cause and had changed earlier
   * @param medianStanding the median time for which it had stood in those, to two digits
   * @param longestStanding the longest such time
   * @param tooLate the incidents in which it is among those {@link Onset#tooLate}
   */
  public record Timing(
      long triggered,
      long stood,
      Optional<BigDecimal> medianStanding,
      Optional<BigDecimal> longestStanding,
      long tooLate) {}

  /**
   * A stretch of time.
   *
   * @param label such as {@code 2025-02} for a month, or the first number of a stretch of numbers
   * @param incidents how many incidents came on in it
   */
  public record Period(String label, long incidents) {}

  /**
   * How an incident stands to the journal's reports of its effect.
   *
   * @since 0.4.0
   */
  public enum Status {
    /** The state gives the effect, and the journal reports it too if it ever does. */
    EXPLAINED,
    /** The state gives the effect, and the journal reports it only at other times. */
    UNCONFIRMED,
    /** The journal reports the effect, and the state rules it out. */
    UNEXPLAINED
  }

  /**
   * One incident in brief.
   *
   * @param unit its unit, or nothing
   * @param time when it came on, as the journal writes that
   * @param lasted for how long it was on, if its end was seen
   * @param status how it stands to the journal's reports
   * @param causes the variables that were part of a cause, by name
   * @since 0.4.0
   */
  public record Incident(
      String unit, String time, Optional<BigDecimal> lasted, Status status, List<String> causes) {}

  /**
   * The figures of some incidents.
   *
   * @param incidents all of them
   * @param unconfirmed those that are {@link Status#UNCONFIRMED}
   * @param unexplained those that are {@link Status#UNEXPLAINED}
   * @param ended those whose end was seen
   * @param timeOn for how long the effect was on in those
   * @since 0.4.0
   */
  public record Group(
      long incidents, long unconfirmed, long unexplained, long ended, BigDecimal timeOn) {}

  // Never changed again.
  private final OnsetSum sum;

  OnsetTotals(OnsetSum sum) {
    this.sum = sum;
  }

  /** The incidents, the unexplained ones included. */
  public long incidents() {
    return sum.incidents();
  }

  /** The incidents in which the journal reported the effect although its state ruled it out. */
  public long unexplained() {
    return sum.unexplained();
  }

  /**
   * The figures of all incidents. Those from the bytes of release 0.3.0 count neither here nor in
   * {@link #byUnit}, {@link #byCauses} and {@link #earliest}.
   *
   * @since 0.4.0
   */
  public Group all() {
    return sum.register().all();
  }

  /**
   * Whether some incident {@linkplain Onset#isProvisional is provisional}, so that the groups may
   * count too few as unconfirmed or as ended.
   *
   * @since 0.4.0
   */
  public boolean isProvisional() {
    return sum.register().isProvisional();
  }

  /**
   * The figures of each unit that had an incident. A journal with no units has one with no name.
   *
   * @since 0.4.0
   */
  public Map<String, Group> byUnit() {
    return sum.register().byUnit();
  }

  /**
   * The figures of the incidents in which just these variables were part of a cause. There are none
   * if the incidents have over 1,000 different combinations.
   *
   * @since 0.4.0
   */
  public Map<List<String>, Group> byCauses() {
    return sum.register().byCauses();
  }

  /**
   * The first 200 incidents, in order of time.
   *
   * @since 0.4.0
   */
  public List<Incident> earliest() {
    return sum.register().earliest();
  }

  /** The time of the first incident. */
  public Optional<Moment> first() {
    return sum.periods().first();
  }

  /** The time of the last incident. */
  public Optional<Moment> last() {
    return sum.periods().last();
  }

  /** Whether spans of time are in seconds, and not in the unit of a journal's plain numbers. */
  public boolean isInSeconds() {
    return first().map(Moment::isInSeconds).orElse(true);
  }

  /** The timing of each variable that has any, by name. */
  public Map<String, Timing> timings() {
    return sum.timings();
  }

  /** One variable's timing, which may be all zeros. */
  public Timing timing(String variable) {
    return sum.timing(variable);
  }

  /** At most 100 periods of one length, with no gaps, from the first incident to the last. */
  public List<Period> overTime() {
    return sum.periods().list();
  }

  /**
   * The length of those periods: {@code second}, {@code minute}, {@code hour}, {@code day}, {@code
   * month}, {@code year}, a number of years such as {@code 10 years}, or a plain number.
   */
  public String periodLength() {
    return sum.periods().length();
  }

  /**
   * The totals of these incidents and some others.
   *
   * @throws InvalidInputException if only one of the journals has dates, or only one plain numbers
   */
  public OnsetTotals merge(OnsetTotals other) {
    return new OnsetTotals(new OnsetSum().add(sum).add(other.sum));
  }

  private List<Object> figures() {
    return List.of(
        incidents(),
        unexplained(),
        first(),
        last(),
        timings(),
        overTime(),
        byUnit(),
        byCauses(),
        earliest(),
        isProvisional());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OnsetTotals that && figures().equals(that.figures());
  }

  @Override
  public int hashCode() {
    return figures().hashCode();
  }

  @Override
  public String toString() {
    return incidents() + " onsets: " + timings();
  }
}
