package org.culprit.formats.internal.table;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.formats.internal.Lines;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * The names that a log has for the model's variables, from a file with a tag and its event on each
 * line. A tag with no event is known not to be the model's.
 */
public final class Tags {
  /** For a log that uses the model's own names. */
  public static final Tags NONE = new Tags();

  private static final Pattern TITLES =
      Pattern.compile("(?i)tag( ?name)?s?,.*|.*,(\\D* )?(event|variable)s?( name)?");

  private final Map<String, ColumnNames.Match> matches = new HashMap<>();
  private final Set<String> listed = new HashSet<>();
  private final Multiset<String> variables = HashMultiset.create();

  private Tags() {}

  /**
   * Reads the file. Cells after the second are remarks.
   *
   * @throws InvalidInputException naming the line of an event that the model does not have
   */
  public static Tags read(Lines lines, CausalModel model) {
    Tags tags = new Tags();
    ReadingNotes notes = new ReadingNotes(lines.name(), warning -> {});
    ColumnNames names = new ColumnNames(model, NONE, notes);
    char delimiter = ',';
    for (String line; (line = lines.next()) != null; ) {
      if (line.isBlank() || line.startsWith("# ")) {
        continue;
      }
      // Titles may stand above the first tag, and need not have the delimiter.
      boolean first = tags.isEmpty();
      delimiter = first ? delimiterOf(line) : delimiter;
      List<String> cells = CsvRecords.split(line, delimiter);
      String tag = cells.get(0);
      String event = cells.size() < 2 ? "" : cells.get(1);
      boolean negated = event.startsWith("!") && names.exact(event) == null;
      String name = negated ? event.substring(1).strip() : event;
      ColumnNames.Match match = names.find(name);
      if ((first && match == null && TITLES.matcher(tag + "," + event).matches())
          || (tag + event).isEmpty()) {
        continue;
      }
      if (match == null && !event.isEmpty()) {
        throw notes.error(
            lines.number(),
            Names.quote(name) + " is not an event of the model.",
            (names.others().didYouMean(name) + " Write the tag first, and then its event.")
                .strip());
      }
      String problem = tags.add(tag, match, negated);
      if (problem != null) {
        throw notes.error(lines.number(), problem, "Correct the line, or remove it.");
      }
    }
    return tags;
  }

  private static char delimiterOf(String line) {
    return Stream.of('\t', ';')
        .filter(mark -> CsvRecords.split(line, mark).size() > 1 && !line.matches("[^;\t]*,.*"))
        .findFirst()
        .orElse(',');
  }

  /** Adds a tag, and returns what is wrong with it, if anything is. */
  private @Nullable String add(String tag, ColumnNames.@Nullable Match match, boolean negated) {
    String key = ColumnNames.fold(tag);
    if (tag.isEmpty() || !listed.add(key)) {
      return tag.isEmpty()
          ? "the tag is empty."
          : "the tag " + Names.quote(tag) + " is there twice.";
    }
    if (match == null) {
      return null;
    }
    variables.add(match.variable());
    matches.put(
        key,
        new ColumnNames.Match(
            match.variable(), match.isInput(), match.domain(), ColumnNames.Way.NAME, key, negated));
    return !match.domain().isBoolean() && (negated || isShared(match.variable()))
        ? "only a Boolean variable can be negated, or have several tags."
        : null;
  }

  ColumnNames.@Nullable Match find(String tag) {
    return matches.isEmpty() ? null : matches.get(ColumnNames.fold(tag));
  }

  /** Whether the file has a tag, with or without an event. */
  public boolean lists(String tag) {
    return !listed.isEmpty() && listed.contains(ColumnNames.fold(tag));
  }

  boolean isEmpty() {
    return matches.isEmpty();
  }

  /** Whether a variable has several tags. */
  public boolean isShared(String variable) {
    return variables.count(variable) > 1;
  }

  /** Whether some tag is on when its event is not. */
  public boolean anyNegated() {
    return matches.values().stream().anyMatch(ColumnNames.Match::negated);
  }
}
