package org.culprit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.culprit.internal.engine.Engine;

/** A backend that is present on the class path or module path. */
public final class BackendDescription {
  private final Engine.BackendInfo info;
  private final Optional<String> signature;

  BackendDescription(Engine.BackendInfo info, Optional<String> signature) {
    this.info = info;
    this.signature = signature;
  }

  /** The name that selects it. */
  public String name() {
    return info.name();
  }

  /** One line on the solver behind it. */
  public String description() {
    return info.description();
  }

  /**
   * The name and version of the solver that a checker's settings load into this backend, as the
   * library of {@code ipasir} gives them. It is empty in {@link Culprit#backends()}, which knows no
   * settings.
   *
   * @since 0.3.0
   */
  public Optional<String> signature() {
    return signature;
  }

  /** What the solver does natively, such as {@code cardinality}. Culprit supplies the rest. */
  public List<String> capabilities() {
    return info.capabilities();
  }

  /**
   * The keys of the settings that it reads, or empty if it does not say.
   *
   * @since 0.4.0
   */
  public Optional<Set<String>> settings() {
    return info.settings();
  }

  @Override
  public String toString() {
    return name();
  }
}
