package org.culprit.formats.internal.table;

import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * How a log is read: the role of each column, the meaning of each word and the spelling of the
 * times. The options fill in some parts and the rest are worked out. Either way it is one value, so
 * a rival is the same value with a part changed, and any reading can be said as options.
 */
public record Reading(Map<Part, List<String>> parts) {
  /** The reading of which nothing is settled. */
  public static final Reading OPEN = new Reading(Map.of());

  /** What says that no column has a role. */
  public static final String NONE = "none";

  /** What an option settles. */
  public enum Part {
    EVENTS("eventsColumn"),
    TIME("timeColumn"),
    UNTIL("untilColumn"),
    STATE("stateColumn"),
    IDS("idColumns"),
    TIME_FORMAT("timeFormat"),
    TRUE("trueWords"),
    FALSE("falseWords"),
    UNKNOWN("unknownWords"),
    SKIP("skipWords"),
    SAMPLES("samples"),
    ROUND("round"),
    DEBOUNCE("debounce"),
    TOLERANCE("tolerance");

    final String method;

    Part(String method) {
      this.method = method;
    }
  }

  /** This reading with a part settled, or with no items left open. A switch has one empty item. */
  public Reading with(Part part, List<String> items) {
    Map<Part, List<String>> changed = new EnumMap<>(Part.class);
    changed.putAll(parts);
    changed.put(part, List.copyOf(items));
    changed.values().removeIf(List::isEmpty);
    return new Reading(changed);
  }

  /** This reading with a part of one item settled. */
  public Reading with(Part part, String item) {
    return with(part, List.of(item));
  }

  /** Whether a part is settled. */
  public boolean has(Part part) {
    return parts.containsKey(part);
  }

  /** The items of a part, which are none if it is open. */
  public List<String> all(Part part) {
    return parts.getOrDefault(part, List.of());
  }

  /** A part as one text, or null if it is open. */
  public @Nullable String get(Part part) {
    return has(part) ? String.join(",", all(part)) : null;
  }

  /** The pattern of the times, if one is settled. */
  public @Nullable String timeFormat() {
    return get(Part.TIME_FORMAT);
  }

  /** The calls that turn another reading into this one, as a message gives them. */
  public String callsAfter(Reading given) {
    return parts.keySet().stream()
        .filter(part -> !all(part).equals(given.all(part)))
        .map(this::call)
        .collect(joining(".", "ContextTable.Builder.", ""));
  }

  private String call(Part part) {
    String text = String.join(",", all(part));
    boolean bare = text.replace(",", "").codePoints().allMatch(Names::isBare);
    return part.method + "(" + (bare ? text : Names.quote(text)) + ")";
  }
}
