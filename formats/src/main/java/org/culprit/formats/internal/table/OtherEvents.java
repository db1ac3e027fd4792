package org.culprit.formats.internal.table;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.culprit.CausalModel;
import org.culprit.internal.syntax.Names;

/**
 * Counts the events of a log that the model does not have. Passing over them is safe only if none
 * is one of the model's events under another name, so at the end it looks for that.
 */
final class OtherEvents {
  private static final int MOST_NAMES = 1000;
  private static final int LONGEST_NAME = 80;
  private static final Splitter WORDS =
      Splitter.on(CharMatcher.whitespace().or(CharMatcher.anyOf("./\\:_-()[]"))).omitEmptyStrings();

  private final CausalModel model;
  private final ColumnNames names;
  private final ReadingNotes notes;
  private final Map<String, Long> counts = new HashMap<>();
  private final Map<String, String> hints = new HashMap<>();
  private final Set<String> mentioned = new HashSet<>();
  private long total;

  OtherEvents(CausalModel model, ColumnNames names, ReadingNotes notes) {
    this.model = model;
    this.names = names;
    this.notes = notes;
  }

  void count(String name) {
    if (!notes.isQuiet()) {
      total++;
      String key = Ascii.truncate(name, LONGEST_NAME, "...");
      if (counts.size() < MOST_NAMES || counts.containsKey(key)) {
        counts.merge(key, 1L, Long::sum);
      }
    }
  }

  /** Notes that the log names one of the model's variables. */
  void mentioned(String variable) {
    mentioned.add(variable);
  }

  /** The sentence " Did you mean X?" or nothing. A log repeats its names, so it is remembered. */
  String didYouMean(String name) {
    if (hints.size() > MOST_NAMES || name.length() > LONGEST_NAME) {
      hints.clear();
    }
    return hints.computeIfAbsent(
        name, key -> Names.didYouMean(key, names.shown(model.exogenous())));
  }

  /** Gives the one warning, at the end of the log. */
  void report() {
    if (total == 0) {
      return;
    }
    List<String> commonest =
        counts.keySet().stream()
            .sorted(
                Comparator.<String>comparingLong(name -> -counts.getOrDefault(name, 0L))
                    .thenComparing(Comparator.naturalOrder()))
            .toList();
    String passed =
        "%s %s that the model does not have %s passed over: %s%s."
            .formatted(
                total,
                total == 1 ? "event" : "events",
                total == 1 ? "was" : "were",
                Names.list(commonest),
                counts.size() < MOST_NAMES ? "" : " at least");
    notes.assume(passed);
    Optional<String> suspicion =
        mentioned.isEmpty()
            ? Optional.of("No row names an event of the model.")
            : commonest.stream().flatMap(name -> resemblance(name).stream()).findFirst();
    if (suspicion.isPresent()) {
      notes.doubt(
          "other events",
          passed
              + " "
              + suspicion.get()
              + " The log must use the model's names or labels, unless ContextTable.Builder.tags() gives its own.");
    } else {
      notes.warn(notes.file() + ": " + passed);
    }
  }

  /** Whether a name is close to, or contains, that of an input that the log never names. */
  private Optional<String> resemblance(String name) {
    Set<String> words = new HashSet<>(WORDS.splitToList(ColumnNames.fold(name)));
    CharMatcher digit = CharMatcher.inRange('0', '9');
    for (String variable : model.exogenous()) {
      String event = model.contextName(variable);
      // Sensor4 is no slip for Sensor3.
      if (!mentioned.contains(variable)
          && event.length() > 2
          && (words.contains(ColumnNames.fold(event))
              || (digit.retainFrom(name).equals(digit.retainFrom(event))
                  && !Names.didYouMean(name, List.of(event)).isEmpty()))) {
        return Optional.of(
            Names.quote(name)
                + " may be meant for "
                + Names.quote(event)
                + ", which no row names.");
      }
    }
    return Optional.empty();
  }
}
