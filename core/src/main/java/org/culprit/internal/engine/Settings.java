package org.culprit.internal.engine;

import java.util.Optional;
import java.util.function.Function;
import org.culprit.Strategy;

/**
 * The resolved configuration.
 *
 * @param backend the backend asked for, if any
 * @param options looks up any setting, a backend's own included
 */
public record Settings(
    Optional<String> backend,
    Strategy strategy,
    long timeoutNanos,
    boolean preprocess,
    Function<String, Optional<String>> options) {}
