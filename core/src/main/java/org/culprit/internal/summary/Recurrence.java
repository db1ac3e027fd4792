package org.culprit.internal.summary;

import org.culprit.Events;
import org.culprit.Fraction;
import org.culprit.internal.engine.NodeWitness;
import org.culprit.internal.model.CompiledContext;

/**
 * A cause in some incidents: the inside of a {@code RecurringCause}.
 *
 * @param events its events in the example, which is the incident in which it was strongest
 */
public record Recurrence(
    Events events,
    CompiledContext example,
    NodeWitness proof,
    String exampleName,
    long incidents,
    Fraction weight) {}
