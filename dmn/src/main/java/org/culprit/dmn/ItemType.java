package org.culprit.dmn;

import java.util.Map;

/**
 * What a file declares of a value.
 *
 * @param base the built-in type in lower case, or nothing if there is none
 * @param allowed the unary tests that the value should pass, or nothing
 */
record ItemType(String base, String allowed, Map<String, ItemType> fields, boolean isList) {
  static final ItemType ANY = new ItemType("", "", Map.of(), false);
}
