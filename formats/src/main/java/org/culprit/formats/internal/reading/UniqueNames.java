package org.culprit.formats.internal.reading;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Names the variables of a format in which different things may carry one label. The first keeps
 * the label, and later ones become {@code label_2} and so on, avoiding every label in the file.
 */
public final class UniqueNames {
  private final Set<String> taken;
  private final Map<String, Integer> uses = new HashMap<>();

  /** Starts with all the labels of a file. */
  public UniqueNames(Collection<String> labels) {
    taken = new HashSet<>(labels);
  }

  /** The name for one more thing with this label. */
  public String next(String label) {
    int count = uses.merge(label, 1, Integer::sum);
    return count == 1 ? label : fresh(label + "_" + count);
  }

  /** A name like the one wanted that nothing else has. */
  public String fresh(String wanted) {
    String name = wanted;
    while (!taken.add(name)) {
      name += "_";
    }
    return name;
  }
}
