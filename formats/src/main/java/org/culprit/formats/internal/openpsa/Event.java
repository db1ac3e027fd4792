package org.culprit.formats.internal.openpsa;

import org.culprit.formats.internal.reading.XmlElement;

/**
 * A gate, basic event or house event, declared by an element in a scope such as {@code Tree.Pump.}.
 */
record Event(String kind, String name, String scope, boolean isPrivate, XmlElement element) {
  static final String GATE = "gate";
  static final String BASIC = "basic-event";
  static final String HOUSE = "house-event";

  String path() {
    return scope + name;
  }

  /** A public event's variable is its name; a private one's is its path. */
  String variable() {
    return isPrivate ? path() : name;
  }

  /** Whether the element defines it, where a member of a common-cause group only names it. */
  boolean isDefinition() {
    return element.name.startsWith("define-");
  }
}
