package org.culprit.formats.internal.replay;

import org.culprit.Context;
import org.culprit.Onset;

/** An onset, the state at its moment, and the first line of the journal that has that moment. */
public record JournalIncident(long line, Onset onset, Context context) {}
