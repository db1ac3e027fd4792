package org.culprit.dmn;

import com.google.common.collect.ImmutableSet;
import java.util.Set;

/** Says that a part of the file can only be evaluated, so the inputs behind it must stay fixed. */
final class Untranslatable extends RuntimeException {
  private final ImmutableSet<String> inputs;
  private final String reason;

  Untranslatable(String reason) {
    this(reason, Set.of());
  }

  Untranslatable(String reason, Set<String> inputs) {
    super(reason, null, false, false);
    this.reason = reason;
    this.inputs = ImmutableSet.copyOf(inputs);
  }

  /** Empty if whoever threw this did not know them. */
  Set<String> inputs() {
    return inputs;
  }

  String reason() {
    return reason;
  }

  /** This, with the part and the inputs that it concerns, unless it has them already. */
  Untranslatable in(String part, Set<String> behind) {
    return inputs.isEmpty() && !behind.isEmpty()
        ? new Untranslatable(part + " is only evaluated, because " + reason, behind)
        : this;
  }
}
