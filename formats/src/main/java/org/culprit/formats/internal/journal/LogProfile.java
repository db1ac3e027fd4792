package org.culprit.formats.internal.journal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import com.google.common.collect.Range;
import com.google.common.collect.Sets;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.InvalidInputException;
import org.culprit.Moment;
import org.culprit.formats.internal.replay.Entry;
import org.culprit.formats.internal.table.ColumnNames;
import org.culprit.formats.internal.table.ColumnRoles;
import org.culprit.formats.internal.table.CsvRecords;
import org.culprit.formats.internal.table.Reading;
import org.culprit.formats.internal.table.Reading.Part;
import org.culprit.formats.internal.table.RowReader;
import org.culprit.formats.internal.table.StateWords;
import org.culprit.formats.internal.table.TableHeader;
import org.culprit.formats.internal.time.Span;
import org.jspecify.annotations.Nullable;

/** Watches the rows of a table go by, to show how it is read before anything is answered. */
public final class LogProfile {
  private static final int MOST_KEPT = 10_000;
  private static final int MOST_SHOWN = 40;

  private final RowReader rows;
  private final TableHeader header;
  private final CausalModel model;
  private final @Nullable JournalReader journal;
  private final Multiset<String> words = HashMultiset.create();
  private final Multiset<String> units = HashMultiset.create();
  private final Multiset<String> strangers = HashMultiset.create();
  // A tag's row often has a description, which is more like an event's name than the tag is.
  private final Map<String, String> firstRows = new HashMap<>();
  private final Set<String> mentioned = new HashSet<>();
  private final List<String> lines = new ArrayList<>();
  // The first and the last time of each hour that has rows, which is enough to find long gaps.
  private final NavigableMap<Long, Range<Moment>> hours = new TreeMap<>();
  private @Nullable Moment origin;

  /** Starts to watch a table, of which no row has been read. */
  public LogProfile(RowReader rows, @Nullable JournalReader journal) {
    this.rows = rows;
    this.journal = journal;
    header = rows.header();
    model = header.settings.model();
    Stream.concat(header.inputs.stream(), header.observed.stream())
        .forEach(column -> mentioned.add(column.match().variable()));
    if (header.events < 0) {
      header.ignored().forEach(column -> strangers.add(header.titles.get(column)));
    }
    rows.watch(this::add);
  }

  private void add(CsvRecords.Row row) {
    TableHeader under = rows.header();
    if (under.faultOf(row) != null) {
      return;
    }
    List<String> cells = row.cells();
    if (under.events >= 0) {
      List<ColumnNames.Match> named = under.sift(cells, other -> addStranger(other, cells));
      named.forEach(match -> mentioned.add(match.variable()));
      if (under.roles().state() >= 0
          && named.stream().allMatch(match -> match.domain().isBoolean())) {
        count(words, cells.get(under.roles().state()));
      }
    }
    if (journal != null) {
      count(units, Entry.shown(under.idOf(cells)));
      try {
        add(journal.survey.times.read(TableHeader.joined(under.roles().time(), cells)));
      } catch (InvalidInputException e) {
        // The journal counts the row among its errors, if it matters.
      }
    }
  }

  private void addStranger(String tag, List<String> cells) {
    count(strangers, tag);
    if (strangers.contains(tag)) {
      firstRows.computeIfAbsent(tag, unseen -> String.join(" ", cells));
    }
  }

  private void add(Moment time) {
    origin = origin == null ? time : origin;
    long hour =
        (long) Math.floor(time.since(origin).doubleValue() / (time.isInSeconds() ? 3600 : 1));
    // Plain numbers can have a stretch for each row. Joining the first two keeps the span right.
    if (hours.size() > 10 * MOST_KEPT) {
      Range<Moment> oldest = hours.pollFirstEntry().getValue();
      hours.merge(hours.firstKey(), oldest, Range::span);
    }
    hours.merge(hour, Range.singleton(time), Range::span);
  }

  private static void count(Multiset<String> counts, String text) {
    if (counts.elementSet().size() < MOST_KEPT || counts.contains(text)) {
      counts.add(text);
    }
  }

  /** The description, after the last row. */
  public List<String> lines() {
    lines.clear();
    section("Columns", IntStream.range(0, header.titles.size()).mapToObj(this::role).toList());
    section("State words", counted(words, word -> ": " + meaning(word)));
    if (!hours.isEmpty()) {
      times();
    }
    section("Units", header.ids.isEmpty() ? List.of() : counted(units, unit -> ""));
    section(
        "Tags that match no event",
        counted(
            strangers,
            tag ->
                likeliest(tag).isEmpty()
                    ? ""
                    : ": perhaps " + String.join(" or ", likeliest(tag))));
    section(
        "Events that never appear",
        model.exogenous().stream()
            .filter(name -> !mentioned.contains(name))
            .map(model::contextName)
            .toList());
    if (journal != null) {
      section(
          "Chatter, where an event came back within a minute",
          new TreeMap<>(journal.signals.byVariable)
              .entrySet().stream()
                  .filter(signal -> signal.getValue().bounces > 0)
                  .map(
                      signal ->
                          model.contextName(signal.getKey())
                              + " ("
                              + signal.getValue().bounces
                              + ")")
                  .toList());
    }
    return List.copyOf(lines);
  }

  private void section(String title, List<String> items) {
    if (!items.isEmpty()) {
      lines.add(title + ":");
      items.stream().limit(MOST_SHOWN).forEach(item -> lines.add("  " + item));
      if (items.size() > MOST_SHOWN) {
        lines.add("  and " + (items.size() - MOST_SHOWN) + " more");
      }
    }
  }

  private static List<String> commonestFirst(Multiset<String> counts) {
    return counts.elementSet().stream()
        .sorted(
            Comparator.<String>comparingInt(text -> -counts.count(text))
                .thenComparing(text -> text))
        .toList();
  }

  private static List<String> counted(Multiset<String> counts, UnaryOperator<String> remark) {
    return Lists.transform(
        commonestFirst(counts),
        text ->
            (text.isEmpty() ? "(empty)" : text)
                + " ("
                + counts.count(text)
                + ")"
                + remark.apply(text));
  }

  private String role(int column) {
    ColumnRoles roles = header.roles();
    Map<String, Boolean> has = new LinkedHashMap<>();
    has.put("the event", header.eventColumns().contains(column));
    has.put("the state", column == roles.state());
    has.put("the reading", column == roles.reading());
    has.put("the time", roles.time().contains(column));
    has.put("the end", roles.until().contains(column));
    has.put(journal == null ? "the id" : "the unit", header.ids.contains(column));
    has.put("the weight", column == header.weight && journal == null);
    Stream.concat(header.inputs.stream(), header.observed.stream())
        .filter(variable -> variable.index() == column)
        .forEach(
            variable ->
                has.put("the value of " + model.contextName(variable.match().variable()), true));
    return header.titles.get(column)
        + ": "
        + Iterables.getFirst(Maps.filterValues(has, Boolean.TRUE::equals).keySet(), "ignored");
  }

  private String meaning(String word) {
    StateWords known = header.settings.words();
    Boolean truth = known.truth(word);
    if (truth != null) {
      return truth ? "on" : "off";
    }
    return known.isSkipped(word)
        ? "changes nothing"
        : known.isUnknown(word) ? "not known" : "not a known word";
  }

  private void times() {
    List<Range<Moment>> stretches = List.copyOf(hours.values());
    lines.add(
        "Times: from %s to %s."
            .formatted(
                stretches.get(0).lowerEndpoint(),
                stretches.get(stretches.size() - 1).upperEndpoint()));
    Function<Range<Moment>, BigDecimal> length =
        gap -> gap.upperEndpoint().since(gap.lowerEndpoint());
    section(
        "Longest gaps with no row",
        IntStream.range(1, stretches.size())
            .mapToObj(i -> stretches.get(i - 1).gap(stretches.get(i)))
            .sorted(Comparator.comparing(length).reversed())
            .limit(3)
            .map(
                gap ->
                    Span.spell(length.apply(gap), gap.lowerEndpoint().isInSeconds())
                        + " after "
                        + gap.lowerEndpoint())
            .toList());
  }

  /** The events that the log never names and whose name or label is most like a tag. */
  private List<String> likeliest(String tag) {
    Set<String> own = triples(firstRows.getOrDefault(tag, tag));
    Map<String, Integer> shared = new TreeMap<>();
    for (String variable : Iterables.concat(model.exogenous(), model.topEvents())) {
      String name = model.contextName(variable);
      if (!mentioned.contains(variable)) {
        Set<String> named = triples(name);
        Set<String> labelled = triples(model.label(name).orElse(""));
        int byName = Sets.intersection(own, named).size();
        int byLabel = Sets.intersection(own, labelled).size();
        if (2 * byName > named.size() || 2 * byLabel > labelled.size()) {
          shared.put(name, 2 * byName + byLabel);
        }
      }
    }
    int most = shared.values().stream().max(Integer::compare).orElse(0);
    return shared.keySet().stream()
        .filter(name -> shared.getOrDefault(name, 0) == most)
        .limit(3)
        .toList();
  }

  private static Set<String> triples(String text) {
    String letters = ColumnNames.words(text);
    return IntStream.rangeClosed(3, letters.length())
        .mapToObj(end -> letters.substring(end - 3, end))
        .collect(Collectors.toSet());
  }

  /**
   * A file of the tags that match no event. A guess is only a remark, so that none counts unseen.
   */
  public String tagsToFillIn() {
    return commonestFirst(strangers).stream()
        .map(
            tag ->
                CsvRecords.quoted(tag)
                    + ",,"
                    + CsvRecords.quoted(String.join(" or ", likeliest(tag)))
                    + "\n")
        .collect(Collectors.joining("", "tag,event,perhaps\n", ""));
  }

  /** The calls that settle what was worked out, and those that the rows have shown to be needed. */
  public String calls() {
    Reading all = journal == null ? header.reading() : journal.survey.reading;
    if (journal == null && !header.settings.reading().has(Part.TIME)) {
      // Naming the column of times would make it a journal.
      all = all.with(Part.TIME, List.of());
    }
    for (Part part : journal == null ? Set.<Part>of() : journal.review.advised.parts().keySet()) {
      all = all.with(part, requireNonNull(journal).review.advised.all(part));
    }
    return all.equals(header.settings.reading()) ? "" : all.callsAfter(header.settings.reading());
  }
}
