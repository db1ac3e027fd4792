package org.culprit.formats.internal;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a query. Unknown ones are ignored, so that a file can carry notes of its own. But
 * ignoring a field that was meant changes the question, so those that look meant get a warning.
 */
public final class QueryFields {
  private static final ImmutableSet<String> SHARED =
      ImmutableSet.of("id", "task", "model", "effect", "definition", "timeout");
  private static final ImmutableSet<String> WEIGHING =
      ImmutableSet.of("probability", "priors", "missionTime", "margin", "seed");
  private static final ImmutableMap<String, ImmutableSet<String>> BY_TASK =
      ImmutableMap.of(
          "check",
          withWeighing("context", "given", "cause"),
          "causes",
          ImmutableSet.of("context", "given", "among", "maxSize", "limit"),
          "responsibility",
          ImmutableSet.of("context", "given", "among"),
          "why",
          withWeighing("context", "given", "among", "set"),
          "advise",
          ImmutableSet.of(
              "context", "given", "among", "goal", "changes", "limit", "contexts", "fixes"),
          "eval",
          ImmutableSet.of("context", "given", "set"),
          "blame",
          withWeighing("contexts", "context", "given", "action", "among"));
  private static final ImmutableSet<String> KNOWN =
      ImmutableSet.copyOf(Iterables.concat(SHARED, Iterables.concat(BY_TASK.values())));
  private static final ImmutableSet<String> SETTINGS =
      ImmutableSet.of("backend", "strategy", "preprocess", "missing", "threads");

  private QueryFields() {}

  private static ImmutableSet<String> withWeighing(String... fields) {
    return ImmutableSet.<String>builder().add(fields).addAll(WEIGHING).build();
  }

  /** Whether a text is meant as priors, such as {@code a=0.02}, and is not just a note on them. */
  public static boolean arePriors(String text) {
    return text.contains("=");
  }

  /** The time limit that a field's value states, unless it is a note. */
  public static Optional<Duration> timeout(@Nullable Object value) {
    return value instanceof Number seconds && seconds.doubleValue() > 0
        ? Optional.of(Duration.ofNanos((long) Math.ceil(seconds.doubleValue() * 1e9)))
        : Optional.empty();
  }

  /** Warns of each field that the query will not use, if it is or resembles a known one. */
  public static void review(
      String task, Map<String, @Nullable Object> fields, Consumer<String> warnings) {
    Set<String> read = BY_TASK.get(task);
    if (read == null) {
      return;
    }
    for (String field : fields.keySet()) {
      String fate =
          SHARED.contains(field) || read.contains(field)
              ? ofKnown(field, task, fields)
              : ofOther(field, task, read);
      if (!fate.isEmpty()) {
        warnings.accept("the field \"" + Ascii.truncate(field, 60, "...") + "\" is " + fate);
      }
    }
  }

  /**
   * Why a field of the task is ignored, or nothing. Older files may have notes under the names that
   * now concern probabilities, so a value of another kind is passed over and not refused.
   */
  private static String ofKnown(String field, String task, Map<String, @Nullable Object> fields) {
    Object value = fields.get(field);
    if (value == null) {
      return "";
    }
    if (field.equals("timeout")) {
      return timeout(value).isPresent()
          ? ""
          : "ignored, because it is not a number of seconds above 0.";
    }
    if (field.equals("probability")) {
      return value instanceof Boolean ? "" : "ignored, because it is neither true nor false.";
    }
    if (task.equals("advise")) {
      if (field.equals("effect") && fields.get("goal") != null) {
        return "ignored, because the query has a \"goal\".";
      }
      if (field.equals("definition") || (field.equals("limit") && fields.get("fixes") != null)) {
        return "ignored, because it has no bearing on "
            + (field.equals("limit") ? "fixes." : "advice.");
      }
    }
    if ((task.equals("blame") || task.equals("advise")) && fields.get("contexts") != null) {
      if (field.equals("context") || field.equals("given")) {
        return "ignored, because the query has \"contexts\".";
      }
    }
    if (WEIGHING.contains(field)
        && !task.equals("why")
        && !Objects.equals(fields.get("probability"), true)) {
      return "ignored, because the query does not have \"probability\":true.";
    }
    if (field.equals("priors")
        && !(value instanceof Map || (value instanceof String text && arePriors(text)))) {
      return "ignored, because it is not an object such as {\"a\":0.02,\"*\":0.01}.";
    }
    return "";
  }

  /** What becomes of a field that is not the task's, or nothing if it does not look meant. */
  private static String ofOther(String field, String task, Set<String> read) {
    if (field.equals("max-size") && read.contains("maxSize")) {
      return "read as \"maxSize\".";
    }
    if (KNOWN.contains(field)) {
      return "ignored, because the task " + task + " does not use it.";
    }
    if (SETTINGS.contains(field)) {
      return "ignored, because it cannot be set for one query.";
    }
    String guess = Names.didYouMean(CharMatcher.anyOf("-_ ").removeFrom(field), KNOWN);
    return guess.isEmpty() ? "" : "ignored." + guess.replace("\"", "");
  }
}
