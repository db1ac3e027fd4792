package org.culprit.internal.query;

import org.culprit.Events;
import org.culprit.Fraction;
import org.jspecify.annotations.Nullable;

/** An action's blame, between two bounds: the inside of a {@code Blame}. */
public record Blamed(
    Fraction atLeast, Fraction atMost, @Nullable Odds odds, boolean complete, Events presets) {}
