package org.culprit.formats.internal.replay;

import org.culprit.Moment;
import org.culprit.Value;
import org.jspecify.annotations.Nullable;

/**
 * What a row of a journal says of one variable.
 *
 * @param line the row's line in its file
 * @param unit the unit, such as a machine, or nothing if the journal has none
 * @param time from when the value holds
 * @param variable an exogenous variable, or an endogenous one whose value is reported
 * @param value the value, or null if it is unknown
 * @param until when the value stops holding, or null if only another row can end it
 */
public record Entry(
    long line,
    String unit,
    Moment time,
    String variable,
    @Nullable Value value,
    @Nullable Moment until) {}
