package org.culprit.formats.internal;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.Set;
import java.util.function.Consumer;
import org.culprit.internal.syntax.Names;

/**
 * The fields of a query. Unknown ones are ignored, so that a file can carry notes of its own. But
 * ignoring a field that was meant changes the question, so those that look meant get a warning.
 */
public final class QueryFields {
  private static final ImmutableSet<String> SHARED =
      ImmutableSet.of("id", "task", "model", "effect", "definition");
  private static final ImmutableMap<String, ImmutableSet<String>> BY_TASK =
      ImmutableMap.of(
          "check", ImmutableSet.of("context", "given", "cause"),
          "causes", ImmutableSet.of("context", "given", "among", "maxSize", "limit"),
          "responsibility", ImmutableSet.of("context", "given", "among"),
          "why", ImmutableSet.of("context", "given", "among"),
          "blame", ImmutableSet.of("contexts", "action", "among"));
  private static final ImmutableSet<String> KNOWN =
      ImmutableSet.copyOf(Iterables.concat(SHARED, Iterables.concat(BY_TASK.values())));
  private static final ImmutableSet<String> SETTINGS =
      ImmutableSet.of("timeout", "backend", "strategy", "preprocess", "missing");

  private QueryFields() {}

  /** Warns of each field that the task does not read, if it is or resembles a known one. */
  public static void review(String task, Set<String> fields, Consumer<String> warnings) {
    Set<String> read = BY_TASK.get(task);
    if (read == null) {
      return;
    }
    for (String field : fields) {
      if (SHARED.contains(field) || read.contains(field)) {
        continue;
      }
      String subject = "the field \"" + Ascii.truncate(field, 60, "...") + "\" is ";
      if (field.equals("max-size") && read.contains("maxSize")) {
        warnings.accept(subject + "read as \"maxSize\".");
      } else if (KNOWN.contains(field)) {
        warnings.accept(subject + "ignored, because the task " + task + " does not use it.");
      } else if (SETTINGS.contains(field)) {
        warnings.accept(subject + "ignored, because it cannot be set for one query.");
      } else {
        String guess = Names.didYouMean(CharMatcher.anyOf("-_ ").removeFrom(field), KNOWN);
        if (!guess.isEmpty()) {
          warnings.accept(subject + "ignored." + guess.replace("\"", ""));
        }
      }
    }
  }
}
