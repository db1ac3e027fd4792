package org.culprit.formats.internal.table;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.culprit.internal.syntax.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * Reads a cell that lists events, such as {@code Grid, Diesel} or {@code Pump A; speed=87}. Names
 * may contain the separators, so a longer piece of text is tried before it is split.
 */
final class EventLists {
  /** An entry as written, its variable, and the text after its {@code =}, if any. */
  record Entry(String text, ColumnNames.Match match, @Nullable String value) {}

  /**
   * The entries of a cell, the first piece of it that names nothing, if there is one, and the items
   * of the list that are not the model's.
   */
  record Listing(List<Entry> entries, @Nullable String stranger, List<String> others) {
    boolean namesEvents() {
      return stranger == null && !entries.isEmpty();
    }
  }

  private static final List<Splitter> SPLITTERS =
      Stream.of(
              CharMatcher.anyOf(";|\n"),
              CharMatcher.is(','),
              CharMatcher.anyOf("+&"),
              CharMatcher.whitespace())
          .map(separator -> Splitter.on(separator).trimResults().omitEmptyStrings())
          .toList();
  private static final Set<String> NOTHING = Set.of("", "-", "none");

  // Only these splitters are sure to separate events. "Fuse box opened" is not about the fuse.
  private static final int SURE_SPLITTERS = 2;
  private static final CharMatcher LIST_MARK = CharMatcher.anyOf(";|\n,");
  private static final int CELLS_REMEMBERED = 20_000;
  private static final int LONGEST_REMEMBERED = 200;

  private final ColumnNames names;
  private final Spelling spelling;
  private final Tags tags;
  private final Map<String, Listing> remembered = new HashMap<>();

  EventLists(ColumnNames names, TableSettings settings) {
    this.names = names;
    tags = settings.tags();
    spelling = new Spelling(settings, ',');
  }

  /** Whether a cell names events, and is not just a number that happens to be a name. */
  boolean isList(String cell) {
    return !Numerals.isDigits(cell) && read(cell).namesEvents();
  }

  /** A log repeats its cells, so they are remembered. */
  Listing read(String cell) {
    Listing listing = remembered.get(cell);
    if (listing == null) {
      listing = sift(cell, 0);
      if (remembered.size() == CELLS_REMEMBERED) {
        remembered.clear();
      }
      if (cell.length() <= LONGEST_REMEMBERED) {
        remembered.put(cell, listing);
      }
    }
    return listing;
  }

  /** Reads a list, and where it has a stranger, sorts its items into the model's and the others. */
  private Listing sift(String text, int level) {
    if (tags.lists(text) && tags.find(text) == null) {
      return new Listing(List.of(), text, List.of(text));
    }
    List<Entry> entries = new ArrayList<>();
    String stranger = collect(text, entries);
    if (stranger == null) {
      return new Listing(entries, null, List.of());
    }
    entries.clear();
    List<String> others = new ArrayList<>();
    if (level < SURE_SPLITTERS && LIST_MARK.matchesAnyOf(text)) {
      for (String item : SPLITTERS.get(level).split(text)) {
        Listing part = sift(item, level + 1);
        entries.addAll(part.entries());
        others.addAll(part.others());
      }
    }
    return new Listing(entries, stranger, entries.isEmpty() ? List.of(text) : others);
  }

  private @Nullable String collect(String cell, List<Entry> entries) {
    boolean nothing = NOTHING.contains(Ascii.toLowerCase(cell)) && names.find(cell) == null;
    // "a b" is the events a and b before it is a loose spelling of ab.
    if (nothing || collect(cell, 0, names::exact, entries) == null) {
      return null;
    }
    entries.clear();
    return collect(cell, 0, names::find, entries);
  }

  /** Adds the entries of a text, and returns the piece that names nothing or else null. */
  private @Nullable String collect(
      String text,
      int level,
      Function<String, ColumnNames.@Nullable Match> lookup,
      List<Entry> entries) {
    ColumnNames.Match whole = lookup.apply(text);
    if (whole != null) {
      entries.add(new Entry(text, whole, null));
      return null;
    }
    int equals = text.indexOf('=');
    String name = equals < 0 ? "" : text.substring(0, equals).strip();
    ColumnNames.Match assigned = equals < 0 ? null : lookup.apply(name);
    if (assigned != null) {
      String value = text.substring(equals + 1).strip();
      // In "a=1, b" the text after the = is no value, so the list is split first.
      if (spelling.isValue(value, assigned.domain())) {
        entries.add(new Entry(name, assigned, value));
        return null;
      }
    }
    for (int next = level; next < SPLITTERS.size(); next++) {
      List<String> pieces = SPLITTERS.get(next).splitToList(text);
      if (pieces.size() != 1 || !pieces.get(0).equals(text)) {
        for (String piece : pieces) {
          String stranger = collect(piece, next + 1, lookup, entries);
          if (stranger != null) {
            return next == SPLITTERS.size() - 1 ? text : stranger;
          }
        }
        return null;
      }
    }
    if (assigned != null) {
      entries.add(new Entry(name, assigned, text.substring(equals + 1).strip()));
      return null;
    }
    return text;
  }
}
