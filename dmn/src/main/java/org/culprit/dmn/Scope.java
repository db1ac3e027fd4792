package org.culprit.dmn;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The names that a piece of logic sees.
 *
 * @param site where it is being evaluated: the decision, and the calls and entries that led here
 */
record Scope(Map<String, Term> names, @Nullable Scope outer, String site) {
  @Nullable Term find(String name) {
    Term own = names.get(name);
    return own != null || outer == null ? own : outer.find(name);
  }

  Scope with(Map<String, Term> more) {
    return new Scope(more, this, site);
  }

  Scope at(String step) {
    return new Scope(names, outer, site + "/" + step);
  }

  Set<String> inputs() {
    Set<String> all = Term.inputsOf(names.values());
    if (outer != null) {
      all.addAll(outer.inputs());
    }
    return all;
  }
}
