package org.culprit.internal.engine;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The solver-based strategies, which {@code core} finds by ServiceLoader and does not depend on.
 */
public interface Engine {
  /** The backends present, by name. */
  List<BackendInfo> backends();

  /** What the solver that the settings give a backend calls itself, if they give it one. */
  Optional<String> signature(String backend, Settings settings);

  /** The strategies for the settings, on a backend that is present. */
  Strategies configure(String backend, Settings settings);

  /** A backend's way to check, to infer, to search contexts and to advise. */
  record Strategies(
      Checker checker, Inference inference, EvidenceSolver evidence, Advisor advisor) {}

  /** What {@link #backends} knows of a backend. */
  record BackendInfo(
      String name, String description, List<String> capabilities, Optional<Set<String>> settings) {}
}
