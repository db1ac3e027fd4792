package org.culprit.explain.internal;

import java.util.Locale;
import java.util.Optional;
import org.culprit.EventTotal;
import org.culprit.Fraction;

/** How an event's figures in a summary are written, in the text and on the page. */
public final class EventFigures {
  private EventFigures() {}

  /** An event, marked if it only ever mattered by not happening. */
  public static String subject(EventTotal event, Wording words) {
    boolean absent = event.byAbsence() > 0 && event.byAbsence() == event.partOfCause();
    return (absent ? Wording.ABSENCE : "") + words.variable(event.variable());
  }

  /** Says how often an event mattered by not happening, if that was only sometimes. */
  public static String absences(EventTotal event) {
    return event.byAbsence() == 0 || event.byAbsence() == event.partOfCause()
        ? ""
        : "by its absence in " + Phrases.number(event.byAbsence());
  }

  /** An event's mean responsibility, or its range. */
  public static String mean(EventTotal event) {
    String low = event.meanResponsibility().map(EventFigures::decimal).orElse("undefined");
    String high = event.meanResponsibilityAtMost().map(EventFigures::decimal).orElse(low);
    return low.equals(high) ? low : low + " to " + high;
  }

  /** A number that is 0 or 1 only if it is exactly that. */
  private static String decimal(Fraction value) {
    double near = value.doubleValue();
    if (near > 0 && near < 0.0005) {
      return "<0.001";
    }
    return near >= 0.995 && !value.equals(Fraction.ONE)
        ? ">0.99"
        : String.format(Locale.ROOT, near > 0 && near < 0.0995 ? "%.3f" : "%.2f", near);
  }

  /** A share, which is 0% or 100% only if it is exactly that. */
  public static String percent(Fraction share) {
    long whole = Math.round(100 * share.doubleValue());
    if (whole == 0 && !share.equals(Fraction.ZERO)) {
      return "<1%";
    }
    return whole == 100 && !share.equals(Fraction.ONE) ? ">99%" : whole + "%";
  }

  /** A count of incidents with its share, if it has one. */
  static String counted(long incidents, Optional<Fraction> share) {
    return Phrases.number(incidents) + share.map(part -> " (" + percent(part) + ")").orElse("");
  }
}
