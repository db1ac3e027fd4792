package org.culprit.integration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.culprit.formats.internal.Json;

/**
 * Compares a JSON answer with the release's. Every field must still be there and say the same,
 * though fields may be added. Where several answers are equally good, as with witnesses, it
 * compares what they all share.
 */
final class Meaning {
  /** Objects whose keys are variables, so that one more is no mere added field. */
  private static final Set<String> BY_VARIABLE =
      Set.of("values", "context", "cause", "responsibility");

  /** Fields that may hold anything of the same shape. */
  private static final Set<String> FREE =
      Set.of("error", "millis", "solverCalls", "description", "attainedBy", "capabilities");

  private final List<String> differences = new ArrayList<>();

  private Meaning() {}

  static Map<String, Object> parse(String line) {
    Map<String, Object> fields = new HashMap<>();
    Json.readObject(line, "output", 1, fields);
    return fields;
  }

  /** The paths of the fields that changed their meaning. */
  static List<String> differences(String before, String after) {
    Meaning meaning = new Meaning();
    meaning.object("", parse(before), parse(after));
    return meaning.differences;
  }

  private void object(String path, Map<?, ?> before, Map<?, ?> after) {
    before.forEach(
        (key, old) -> {
          String place = path + "/" + key;
          Object now = after.get(key);
          if (!after.containsKey(key) || !hasShape(now, old)) {
            differences.add(place);
          } else if (old != null && !FREE.contains(key)) {
            field(place, key.toString(), before, old, now);
          }
        });
  }

  private void field(String place, String key, Map<?, ?> owner, Object old, Object now) {
    switch (key) {
      case "witness" -> {
        // Only an actual cause has one setting, for which the smallest W has one size.
        if (owner.get("responsibility") != null) {
          same(place + "/setting", part(old, "setting"), part(now, "setting"));
          same(place + "/contingency", size(old, "contingency"), size(now, "contingency"));
          same(place + "/minimal", part(old, "minimal"), part(now, "minimal"));
        }
      }
      case "smallerCause" -> same(place, size(old, "cause"), size(now, "cause"));
      case "causes" -> causes(place, (List<?>) old, (List<?>) now, owner.get("cutBy"));
      case "backends" -> same(place, true, parts(now, "name").containsAll(parts(old, "name")));
      default -> {
        if (old instanceof Map<?, ?> fields && !BY_VARIABLE.contains(key)) {
          object(place, fields, (Map<?, ?>) now);
        } else {
          same(place, old, now);
        }
      }
    }
  }

  /** The order within a size is free, and so is which of them a limit lets through. */
  private void causes(String place, List<?> old, List<?> now, Object cutBy) {
    if (same(place, sizes(old), sizes(now)) && !"limit".equals(cutBy)) {
      List<Map<?, ?>> before = sorted(old);
      List<Map<?, ?>> after = sorted(now);
      for (int i = 0; i < before.size(); i++) {
        object(place, before.get(i), after.get(i));
      }
    }
  }

  private static List<Integer> sizes(List<?> causes) {
    return causes.stream().map(cause -> size(cause, "cause")).toList();
  }

  private static List<Map<?, ?>> sorted(List<?> causes) {
    return causes.stream()
        .<Map<?, ?>>map(cause -> (Map<?, ?>) cause)
        .sorted(
            Comparator.comparing(cause -> new TreeMap<>((Map<?, ?>) cause.get("cause")).toString()))
        .toList();
  }

  /** Whether the types agree and, down to the variables' names, no field is missing. */
  private static boolean hasShape(Object now, Object old) {
    if (old instanceof Map<?, ?> fields) {
      return now instanceof Map<?, ?> others
          && (!(fields.containsKey("witness") || fields.get("minimal") instanceof Boolean)
              || fields.keySet().stream()
                  .allMatch(
                      key ->
                          others.containsKey(key) && hasShape(others.get(key), fields.get(key))));
    }
    if (old instanceof List<?> items) {
      return now instanceof List<?> others
          && (items.isEmpty() || (!others.isEmpty() && hasShape(others.get(0), items.get(0))));
    }
    if (old == null || now == null) {
      return old == null && now == null;
    }
    return old instanceof Number ? now instanceof Number : old.getClass().isInstance(now);
  }

  private static Object part(Object object, String key) {
    return ((Map<?, ?>) object).get(key);
  }

  private static List<Object> parts(Object objects, String key) {
    return ((List<?>) objects).stream().map(object -> part(object, key)).toList();
  }

  private static int size(Object object, String key) {
    return part(object, key) instanceof Map<?, ?> events ? events.size() : -1;
  }

  private boolean same(String place, Object old, Object now) {
    boolean same = Objects.equals(old, now);
    if (!same) {
      differences.add(place);
    }
    return same;
  }
}
