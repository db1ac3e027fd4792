package org.culprit.spi;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.culprit.InvalidInputException;

/**
 * A source of solvers, found by {@link java.util.ServiceLoader}. An implementation needs a public
 * constructor without arguments, must be thread-safe, and should load its solver only in {@link
 * #open}, since every backend present is constructed whether it is used or not.
 */
public interface Backend {
  /** The name that selects this backend, in lower case, such as {@code sat4j}. */
  String name();

  /** One line on the solver. */
  String description();

  /**
   * The name and version of the solver that the settings choose, for a backend that can load
   * several. It is empty if they choose none.
   *
   * @throws InvalidInputException if they choose one that cannot be loaded
   * @since 0.3.0
   */
  default Optional<String> signature(Function<String, Optional<String>> options) {
    return Optional.empty();
  }

  /** What the solver does beyond deciding one set of clauses. Culprit supplies the rest. */
  default Set<Capability> capabilities() {
    return Set.of();
  }

  /** As {@link #capabilities()}, for a backend whose abilities depend on its settings. */
  default Set<Capability> capabilities(Function<String, Optional<String>> options) {
    return capabilities();
  }

  /**
   * The keys of all the settings that this backend reads, so that a user hears of one that has no
   * effect. The default is not to say, and then any key that could be this backend's is accepted.
   *
   * @since 0.4.0
   */
  default Optional<Set<String>> settings() {
    return Optional.empty();
  }

  /**
   * Checks this backend's settings when a checker is built with it.
   *
   * @throws InvalidInputException naming a setting that is missing or wrong
   */
  default void validate(Function<String, Optional<String>> options) {}

  /** A new solver with no variables or constraints. One query may open many. */
  Solver open(SolverContext context);
}
