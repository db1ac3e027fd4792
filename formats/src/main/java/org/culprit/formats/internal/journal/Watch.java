package org.culprit.formats.internal.journal;

import java.util.List;
import org.culprit.Events;
import org.culprit.Expression;

/**
 * What is sought in a journal.
 *
 * @param effects those whose onsets are the incidents, or none for the model's Boolean top events
 * @param intervention what is set, if the incidents of a what-if are wanted
 * @param awaitLaterChanges whether an incident is held back until it is over
 */
public record Watch(List<Expression> effects, Events intervention, boolean awaitLaterChanges) {}
