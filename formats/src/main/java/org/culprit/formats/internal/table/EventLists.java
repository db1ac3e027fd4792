package org.culprit.formats.internal.table;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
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

  /** The entries of a cell, and the first piece of it that names nothing, if there is one. */
  record Listing(List<Entry> entries, @Nullable String stranger) {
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

  private final ColumnNames names;

  EventLists(ColumnNames names) {
    this.names = names;
  }

  /** Whether a cell names events, and is not just a number that happens to be a name. */
  boolean isList(String cell) {
    return !Numerals.isDigits(cell) && read(cell).namesEvents();
  }

  Listing read(String cell) {
    List<Entry> entries = new ArrayList<>();
    boolean nothing = NOTHING.contains(Ascii.toLowerCase(cell)) && names.find(cell) == null;
    // "a b" is the events a and b before it is a loose spelling of ab.
    if (nothing || collect(cell, 0, names::exact, entries) == null) {
      return new Listing(entries, null);
    }
    entries.clear();
    return new Listing(entries, collect(cell, 0, names::find, entries));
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
      if (!Cell.read(value, assigned.domain(), ',').isBad()) {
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
