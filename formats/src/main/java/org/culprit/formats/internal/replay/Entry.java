package org.culprit.formats.internal.replay;

import com.google.common.base.Splitter;
import org.culprit.Moment;
import org.culprit.Value;
import org.jspecify.annotations.Nullable;

/**
 * What a row of a journal says of one variable.
 *
 * @param line the row's line in its file
 * @param unit the cells that name the unit, such as a machine, or nothing if the journal has none
 * @param time from when the value holds
 * @param variable an exogenous variable, or an endogenous one whose value is reported
 * @param tag the tag that says so, or nothing
 * @param value the value, or null if it is unknown
 * @param until when the value stops holding, or null if only another row can end it
 */
public record Entry(
    long line,
    String unit,
    Moment time,
    String variable,
    String tag,
    @Nullable Value value,
    @Nullable Moment until) {
  /** Keeps the cells of a unit apart, so that no two tuples are taken for one. */
  public static final String BETWEEN_CELLS = "\0";

  /** A unit or an id as an answer has it: the cells that are not empty, joined by a space. */
  public static String shown(String cells) {
    return String.join(" ", Splitter.on(BETWEEN_CELLS).omitEmptyStrings().split(cells));
  }

  /** Whether the entry gives this truth. */
  public boolean says(boolean truth) {
    return Value.of(truth).equals(value);
  }

  /** The same row with another value. */
  public Entry with(@Nullable Value other) {
    return new Entry(line, unit, time, variable, tag, other, until);
  }
}
