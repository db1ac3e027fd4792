package org.culprit.formats.internal.table;

import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.culprit.Value;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * Finds the column that gives the value of a row's events. In rows such as {@code INC-1,Grid,OK},
 * taking every event that is named for 1 would be wrong. A column is a candidate if its title says
 * so and it has values, or if its words both raise and clear. This only ranks the columns: in a
 * journal, the others are replayed as rivals. In any other log, two candidates that disagree are an
 * error.
 */
public final class StateColumns {
  // Fewer turns than this could well be chance.
  private static final int FEWEST_TURNS = 5;
  private static final Set<String> TITLES = Set.of("state", "status", "value");
  private static final Pattern LIKELY_TITLE =
      Pattern.compile(
          ".*(state|status|value|reading|zustand|wert|état|estado|condition).*|(is)?active|val");
  private static final Pattern UNLIKELY_TITLE =
      Pattern.compile(".*(ack|prev|old|before|quality|priority|severity|limit).*");

  /** What one column has in the rows that name events. */
  private static final class Tally {
    final int column;
    final String title;
    final StringBuilder truths = new StringBuilder();
    final Map<String, String> firstUnread = new HashMap<>();
    final Map<String, Value> latest = new HashMap<>();
    int turns;
    int raises;
    int clears;
    int words;
    int unread;
    int readings;
    int unreadReadings;
    boolean startsWithValue;
    boolean terse;
    boolean onlyOk = true;
    @Nullable String toggling;

    Tally(int column, String title) {
      this.column = column;
      this.title = ColumnNames.words(title);
    }

    boolean goesBothWays() {
      return raises > 0 && clears > 0;
    }

    /** Whether nearly every row undoes the one before it about its event, as a journal's do. */
    boolean takesTurns() {
      return turns >= FEWEST_TURNS && 5 * turns > 4 * (raises + clears - latest.size());
    }

    boolean isTitled() {
      return TITLES.contains(title);
    }

    boolean hasLikelyTitle() {
      return isLikely(title);
    }

    boolean hasUnlikelyTitle() {
      return isUnlikely(title);
    }

    boolean isCandidate() {
      if (isTitled()) {
        return startsWithValue || words > 0;
      }
      return goesBothWays()
          && !hasUnlikelyTitle()
          && unread < raises + clears
          && (words > 0 || hasLikelyTitle());
    }
  }

  private final TableHeader header;
  private final List<Tally> tallies;
  private final List<Integer> likelyReadings;
  private int booleans;

  StateColumns(TableHeader header) {
    this.header = header;
    int named = header.named.state();
    tallies =
        Stream.concat(header.unused.stream(), Stream.of(named).filter(column -> column >= 0))
            .map(column -> new Tally(column, header.titles.get(column)))
            .toList();
    likelyReadings =
        select(tally -> tally.column == named || tally.hasLikelyTitle()).stream()
            .map(tally -> tally.column)
            .toList();
  }

  /** Whether the words of a title speak for a column of states. */
  public static boolean isLikely(String title) {
    return LIKELY_TITLE.matcher(title).matches() && !isUnlikely(title);
  }

  /** Whether they show that a column is about something else. */
  public static boolean isUnlikely(String title) {
    return UNLIKELY_TITLE.matcher(title).matches();
  }

  /** The columns that may turn out to have the readings. */
  List<Integer> likelyReadings() {
    return likelyReadings;
  }

  /** Looks at a row that names an event and gives it no value of its own. */
  void add(ColumnNames.Match event, List<String> cells) {
    boolean isBoolean = event.domain().isBoolean();
    for (Tally tally : tallies) {
      String text = cells.get(tally.column);
      if (isBoolean) {
        addTruth(tally, text, event);
      } else if (header.spelling.isValue(text, event.domain())) {
        tally.readings += header.settings.words().isUnknown(text) ? 0 : 1;
      } else {
        tally.unreadReadings++;
      }
    }
    booleans += isBoolean ? 1 : 0;
  }

  private void addTruth(Tally tally, String text, ColumnNames.Match event) {
    StateWords words = header.settings.words();
    boolean silent = text.isEmpty() || words.isSkipped(text);
    CellValue cell = silent ? CellValue.UNKNOWN : header.spelling.read(text, event.domain());
    Value value = cell.value();
    if (booleans == 0) {
      tally.startsWithValue = !cell.isBad() && !text.equalsIgnoreCase("unack");
    }
    tally.truths.append(value == null ? '?' : value.number() == 1 ? '1' : '0');
    tally.onlyOk &= text.toLowerCase(Locale.ROOT).equals("ok");
    if (value != null) {
      Value before = tally.latest.put(event.variable(), value);
      tally.turns += before == null || before.equals(value) ? 0 : 1;
      tally.terse |= words.isTerse(text);
      tally.raises += (int) value.number();
      tally.clears += 1 - (int) value.number();
      tally.words += words.word(text) == null ? 0 : 1;
    } else if (cell.isBad()) {
      tally.unread++;
      String first = tally.firstUnread.putIfAbsent(event.variable(), text);
      if (tally.toggling == null && first != null && !first.equals(text)) {
        tally.toggling = "'" + first + "' and '" + text + "'";
      }
    }
  }

  /** The column with the values of Boolean events, or -1. */
  int state(boolean journal) {
    if (booleans == 0) {
      // Nothing has been seen yet, as at the start of a live feed, so the titles must do.
      List<Tally> titled = prefer(select(Tally::isTitled), tally -> tally.readings == 0);
      titled = prefer(titled, tally -> !tally.title.equals("value"));
      return titled.isEmpty() ? -1 : titled.get(0).column;
    }
    List<Tally> found = select(Tally::isCandidate);
    found = prefer(found, tally -> tally.raises + tally.clears > 0);
    // A column that says OK in every row is about the quality of the signal.
    found = prefer(found, tally -> !tally.onlyOk);
    found = prefer(found, tally -> tally.unread == 0 || tally.words > 0);
    found = prefer(found, Tally::goesBothWays);
    if (found.isEmpty()) {
      return lastResort(journal);
    }
    Tally first = found.get(0);
    if (found.stream().anyMatch(other -> other.truths.compareTo(first.truths) != 0)) {
      header.tiedStates = Lists.transform(found, tally -> tally.column);
      header.tieIsTerse =
          found.stream()
                  .filter(tally -> !tally.terse)
                  .map(tally -> tally.truths.toString())
                  .distinct()
                  .count()
              < 2;
    }
    return first.column;
  }

  private int lastResort(boolean journal) {
    for (Tally tally : tallies) {
      String title = Names.quote(header.titles.get(tally.column));
      boolean hasStrangeWords = tally.hasLikelyTitle() && tally.toggling != null;
      if (hasStrangeWords && journal) {
        // Its rows then say which words are not understood.
        return tally.column;
      }
      if (hasStrangeWords
          || (!journal
              && tally.goesBothWays()
              && tally.unread == 0
              && !tally.hasUnlikelyTitle()
              && (header.ids.isEmpty() || tally.takesTurns()))) {
        header
            .settings
            .notes()
            .doubt(
                "state column",
                "Every listed event counts as 1, although the column %s has %s. If that is the state, add ContextTable.Builder.stateColumn(%s)%s."
                    .formatted(
                        title,
                        hasStrangeWords ? tally.toggling + " for one event" : "both 1 and 0",
                        title,
                        hasStrangeWords
                            ? ", and its words with ContextTable.Builder.trueWords() and ContextTable.Builder.falseWords()"
                            : ""));
      }
    }
    // Such a column changes nothing so far, but a later row may clear.
    List<Tally> raising =
        select(
            tally ->
                tally.words > 0 && tally.clears + tally.unread == 0 && !tally.hasUnlikelyTitle());
    return raising.size() == 1 ? raising.get(0).column : -1;
  }

  /** The column with the values of the other variables, given that of the Boolean ones, or -1. */
  int reading(int state) {
    List<Tally> found =
        select(tally -> (tally.hasLikelyTitle() || tally.column == state) && tally.readings > 0);
    found = prefer(found, tally -> tally.unreadReadings < tally.readings);
    found = prefer(found, tally -> tally.column == header.named.state());
    found = prefer(found, Tally::isTitled);
    found = prefer(found, tally -> tally.title.equals("value"));
    if (found.size() > 1) {
      throw ambiguous(Lists.transform(found, tally -> tally.column), header);
    }
    if (found.isEmpty() && header.named.state() < 0 && !header.settings.model().isBoolean()) {
      found = select(tally -> tally.title.equals("value"));
    }
    return found.isEmpty() ? state : found.get(0).column;
  }

  /** Refuses or doubts a log that is no journal, so that no replay can choose its states. */
  static void refuseTie(TableHeader header) {
    if (header.tieIsTerse) {
      header
          .settings
          .notes()
          .doubt(
              "state column",
              "Each of the columns %s could give the state of a row's event, and the first was taken. Name the right one with ContextTable.Builder.stateColumn()."
                  .formatted(header.titlesOf(header.tiedStates)));
    } else if (!header.tiedStates.isEmpty()) {
      throw ambiguous(header.tiedStates, header);
    }
  }

  private static RuntimeException ambiguous(List<Integer> candidates, TableHeader header) {
    List<String> titles =
        candidates.stream().map(column -> Names.quote(header.titles.get(column))).toList();
    return header
        .settings
        .notes()
        .error(
            header.line,
            "each of the columns "
                + String.join(" and ", titles)
                + " could give the state of a row's event.",
            titles.stream()
                .map(title -> "ContextTable.Builder.stateColumn(" + title + ")")
                .collect(Collectors.joining(" or ", "Open the table again with ", ".")));
  }

  private List<Tally> select(Predicate<Tally> test) {
    return tallies.stream().filter(test).toList();
  }

  /** Those that pass a test, or all if none does. */
  private static List<Tally> prefer(List<Tally> all, Predicate<Tally> test) {
    List<Tally> passing = all.stream().filter(test).toList();
    return passing.isEmpty() ? all : passing;
  }
}
