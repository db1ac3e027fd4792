package org.culprit.integration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.culprit.formats.internal.Json;

/**
 * Compares a JSON answer with a release's. Every field must still be there and say the same, though
 * fields may be added. Where several answers are equally good, as with witnesses, it compares what
 * they all share. A sampled figure may move within the margins.
 */
final class Meaning {
  /** Objects whose keys are variables, so that one more is no mere added field. */
  private static final Set<String> BY_VARIABLE =
      Set.of(
          "values",
          "context",
          "cause",
          "responsibility",
          "responsibilityAtMost",
          "forced",
          "since",
          "overTime",
          "supposing");

  /** Fields that may hold anything of the same shape. */
  private static final Set<String> FREE =
      Set.of(
          "error",
          "millis",
          "solverCalls",
          "description",
          "attainedBy",
          "capabilities",
          "worthFindingOut",
          "responsibilityIfCause",
          "priorProblem",
          "doubts",
          "samples");

  private static final Set<String> LISTS_OF_VARIABLES =
      Set.of("topEvents", "primaryEvents", "otherExogenous");

  private static final int CAUSES_IN_A_SUMMARY = 20;
  private static final int SCENARIOS = 20;
  private static final int INSPECTIONS = 10;

  /** The share by which an exact probability may move when it is added up in another order. */
  private static final double ROUNDING = 1e-9;

  /** A margin that a summary reached depends on its samples, but may not grow by more than this. */
  private static final double WIDER_MARGIN = 1.25;

  private final List<String> differences;

  /** How far apart two probabilities may be. It is empty outside an answer that has a margin. */
  private final OptionalDouble slack;

  private Meaning(List<String> differences, OptionalDouble slack) {
    this.differences = differences;
    this.slack = slack;
  }

  static Map<String, Object> parse(String line) {
    Map<String, Object> fields = new HashMap<>();
    Json.readObject(line, "output", 1, fields);
    return fields;
  }

  /** The paths of the fields that changed their meaning. */
  static List<String> differences(String before, String after) {
    Meaning meaning = new Meaning(new ArrayList<>(), OptionalDouble.empty());
    meaning.object("", parse(before), parse(after));
    return meaning.differences;
  }

  private void object(String path, Map<?, ?> before, Map<?, ?> after) {
    if (before.get("margin") instanceof Number old && after.get("margin") instanceof Number now) {
      double both = old.doubleValue() == 0 ? 0 : old.doubleValue() + now.doubleValue();
      new Meaning(differences, OptionalDouble.of(both)).fields(path, before, after);
    } else {
      fields(path, before, after);
    }
  }

  private void fields(String path, Map<?, ?> before, Map<?, ?> after) {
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
        // Only for an actual cause in one context does the smallest W have one size.
        if (owner.get("responsibility") != null && !owner.containsKey("causeIf")) {
          witness(place, old, now);
        }
      }
      case "causeIf", "notACauseIf" -> same(place, keys(old), keys(now));
      case "effect", "passedOver" -> {
        if (!(old instanceof Number)) {
          same(place, plainSpelling(old), plainSpelling(now));
        } else if (owner.get("effectExact").equals(true)) {
          near(place, old, now, 0);
        }
      }
      case "prior", "figures" -> near(place, old, now, 0);
      case "margin" -> same(place, true, number(now) <= number(old) * WIDER_MARGIN);
      case "method" -> same(place, true, now.equals(old) || now.equals("exact"));
      case "effectExact" -> same(place, true, now.equals(old) || now.equals(true));
      case "scenarios" -> estimates(place, old, now, "probability", "variables", SCENARIOS);
      case "inspect" -> {
        if (slack.orElseThrow() == 0) {
          estimates(place, old, now, "settles", "unknown", INSPECTIONS);
        } else if (!((List<?>) old).isEmpty()) {
          // The margin never held for these shares, so only their fields are kept.
          same(place, true, keys(((List<?>) now).get(0)).containsAll(keys(((List<?>) old).get(0))));
        }
      }
      case "spans", "otherOutcomes" -> inOrder(place, (List<?>) old, (List<?>) now);
      case "smallerCause" -> same(place, size(old, "cause"), size(now, "cause"));
      case "partOf", "example" ->
          same(place, part(old, "responsibility"), part(now, "responsibility"));
      case "events" -> {
        if (slack.isPresent()) {
          estimates(place, old, now, "expectedResponsibility", "variable", Integer.MAX_VALUE);
        } else {
          ranked(place, (List<?>) old, (List<?>) now, "meanResponsibility", "variable");
        }
      }
      case "causes" -> {
        if (owner.containsKey("incidents")) {
          recurring(place, (List<?>) old, (List<?>) now);
        } else {
          causes(place, (List<?>) old, (List<?>) now, owner.get("cutBy"));
        }
      }
      case "backends" -> same(place, true, parts(now, "name").containsAll(parts(old, "name")));
      default -> {
        if (old instanceof Map<?, ?> fields && !BY_VARIABLE.contains(key)) {
          object(place, fields, (Map<?, ?>) now);
        } else if (old instanceof List<?> variables && LISTS_OF_VARIABLES.contains(key)) {
          ranked(place, variables, (List<?>) now, "name", "name");
        } else if (old instanceof Number && slack.isPresent()) {
          near(place, old, now, slack.getAsDouble());
        } else {
          same(place, old, now);
        }
      }
    }
  }

  private void witness(String place, Object old, Object now) {
    Map<?, ?> setting = (Map<?, ?>) part(old, "setting");
    Map<?, ?> other = (Map<?, ?>) part(now, "setting");
    // Which numbers are nearest depends on what else is set or held. A Boolean can only flip.
    boolean hasChoice =
        (setting.size() > 1 || !part(old, "contingency").equals(part(now, "contingency")))
            && Stream.concat(setting.values().stream(), other.values().stream())
                .anyMatch(value -> !value.toString().matches("0|1|true|false"));
    same(place + "/setting", hasChoice ? keys(setting) : setting, hasChoice ? keys(other) : other);
    same(place + "/contingency", size(old, "contingency"), size(now, "contingency"));
    same(place + "/minimal", part(old, "minimal"), part(now, "minimal"));
  }

  /** The order within a size is free, and so is which of them a limit lets through. */
  private void causes(String place, List<?> old, List<?> now, Object cutBy) {
    if (same(place, sizes(old), sizes(now)) && !"limit".equals(cutBy)) {
      paired(place, old, now, "cause");
    }
  }

  /**
   * Which of several equally strong causes attains a degree is free, and changes their counts in a
   * summary. Only a decisive event has no rival. A full list is cut among its rarest causes.
   */
  private void recurring(String place, List<?> old, List<?> now) {
    long cut =
        Stream.of(old, now)
            .filter(causes -> causes.size() == CAUSES_IN_A_SUMMARY)
            .mapToLong(causes -> incidents(causes.get(causes.size() - 1)))
            .max()
            .orElse(0);
    ranked(place, decisive(old, cut), decisive(now, cut), "incidents", "variables");
  }

  private static List<?> decisive(List<?> causes, long cut) {
    return causes.stream()
        .filter(cause -> "1".equals(part(part(cause, "example"), "responsibility")))
        .filter(cause -> incidents(cause) > cut)
        .toList();
  }

  private static long incidents(Object cause) {
    return ((Number) part(cause, "incidents")).longValue();
  }

  /** Passes over two spellings: == for =, and quotes around a name such as 0.0..2.5. */
  private static String plainSpelling(Object formula) {
    return formula.toString().replace(" == ", " = ").replaceAll("\"([\\d.]+\\.\\.[\\d.]+)\"", "$1");
  }

  /** A list in order of one field, in which equals may swap. */
  private void ranked(String place, List<?> old, List<?> now, String rank, String name) {
    if (same(place, parts(old, rank), parts(now, rank))) {
      paired(place, old, now, name);
    }
  }

  private void paired(String place, List<?> old, List<?> now, String name) {
    inOrder(place, sorted(old, name), sorted(now, name));
  }

  private void inOrder(String place, List<?> old, List<?> now) {
    if (same(place, old.size(), now.size())) {
      for (int i = 0; i < old.size(); i++) {
        object(place, (Map<?, ?>) old.get(i), (Map<?, ?>) now.get(i));
      }
    }
  }

  /**
   * A list in order of a probability. An entry may be in only one of them if the samples could have
   * missed it, or if it could have been cut from a list that has the {@code most} entries.
   */
  private void estimates(String place, Object old, Object now, String rank, String name, int most) {
    List<?> before = (List<?>) old;
    List<?> after = (List<?>) now;
    if (!parts(after, rank).stream().allMatch(Number.class::isInstance)) {
      differences.add(place + "/" + rank);
      return;
    }
    double apart = slack.orElseThrow();
    int shared = apart == 0 ? before.size() : Math.min(before.size(), after.size());
    List<?> first = apart == 0 ? after : after.subList(0, shared);
    near(place, parts(before.subList(0, shared), rank), parts(first, rank), apart);
    double cut = before.size() < most ? 0 : number(part(before.get(before.size() - 1), rank));
    Map<Object, Map<?, ?>> unpaired = new HashMap<>();
    after.forEach(entry -> unpaired.put(part(entry, name), (Map<?, ?>) entry));
    List<Object> alone = new ArrayList<>();
    for (Object entry : before) {
      Map<?, ?> other = unpaired.remove(part(entry, name));
      if (other == null) {
        alone.add(entry);
      } else {
        object(place, (Map<?, ?>) entry, other);
      }
    }
    alone.addAll(unpaired.values());
    double negligible = cut * (1 + ROUNDING) + apart;
    if (alone.stream().anyMatch(one -> negligible == 0 || number(part(one, rank)) > negligible)) {
      differences.add(place + "/" + name);
    }
  }

  private void near(String place, Object old, Object now, double apart) {
    same(place, true, isNear(old, now, apart));
  }

  private static boolean isNear(Object old, Object now, double apart) {
    if (old instanceof List<?> before && now instanceof List<?> after) {
      return before.size() == after.size()
          && IntStream.range(0, before.size())
              .allMatch(i -> isNear(before.get(i), after.get(i), apart));
    }
    return (old instanceof Number && now instanceof Number)
        ? Math.abs(number(old) - number(now)) <= apart + Math.abs(number(old)) * ROUNDING
        : Objects.equals(old, now);
  }

  private static double number(Object figure) {
    return ((Number) figure).doubleValue();
  }

  private static List<Integer> sizes(List<?> causes) {
    return causes.stream().map(cause -> size(cause, "cause")).toList();
  }

  private static List<Map<?, ?>> sorted(List<?> objects, String name) {
    return objects.stream()
        .<Map<?, ?>>map(object -> (Map<?, ?>) object)
        .sorted(
            Comparator.comparing(
                object ->
                    String.valueOf(
                        object.get(name) instanceof Map<?, ?> events
                            ? new TreeMap<>(events)
                            : object.get(name))))
        .toList();
  }

  private static Set<?> keys(Object object) {
    return ((Map<?, ?>) object).keySet();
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
