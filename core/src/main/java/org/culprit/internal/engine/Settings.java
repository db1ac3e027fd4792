package org.culprit.internal.engine;

import java.util.Optional;
import java.util.function.Function;
import org.culprit.Definition;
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
    Definition definition,
    long timeoutNanos,
    boolean preprocess,
    Function<String, Optional<String>> options) {
  /** These settings with another definition and time limit. */
  public Settings with(Definition otherDefinition, long otherTimeout) {
    return new Settings(backend, strategy, otherDefinition, otherTimeout, preprocess, options);
  }
}
