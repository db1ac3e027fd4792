package org.culprit;

import java.util.List;
import org.culprit.internal.engine.Engine;

/** A backend that is present on the class path or module path. */
public final class BackendDescription {
  private final Engine.BackendInfo info;

  BackendDescription(Engine.BackendInfo info) {
    this.info = info;
  }

  /** The name that selects it. */
  public String name() {
    return info.name();
  }

  /** One line on the solver behind it. */
  public String description() {
    return info.description();
  }

  /** What the solver does natively, such as {@code cardinality}. Culprit supplies the rest. */
  public List<String> capabilities() {
    return info.capabilities();
  }

  @Override
  public String toString() {
    return name();
  }
}
