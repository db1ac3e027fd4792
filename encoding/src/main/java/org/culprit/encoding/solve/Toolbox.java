package org.culprit.encoding.solve;

import java.util.Set;
import org.culprit.internal.Question;
import org.culprit.internal.Settings;
import org.culprit.spi.Backend;
import org.culprit.spi.Capability;

/** A backend with its settings. */
public record Toolbox(Backend backend, Set<Capability> capabilities, Settings settings) {
  /** Whether slicing and the shortcuts are on. */
  public boolean preprocess() {
    return settings.preprocess();
  }

  /** An empty problem for a question. */
  public Session open(Question question) {
    return new Session(this, question.deadline(), question.meter());
  }
}
