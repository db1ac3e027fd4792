package org.culprit.formats.internal.journal;

import com.google.common.base.Suppliers;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.culprit.InvalidInputException;
import org.culprit.Moment;
import org.culprit.formats.internal.journal.Sample.Trial;
import org.culprit.formats.internal.table.ColumnNames;
import org.culprit.formats.internal.table.Reading;
import org.culprit.formats.internal.table.Reading.Part;
import org.culprit.formats.internal.table.StateColumns;
import org.culprit.formats.internal.table.StateWords;
import org.culprit.formats.internal.table.TableHeader;
import org.culprit.formats.internal.table.TimeColumns;
import org.culprit.formats.internal.time.Dates;
import org.culprit.formats.internal.time.TimeColumn;

/**
 * Tests a reading that was worked out against the others that the options leave open. Each rival is
 * replayed on a sample of the log. Titles and known words decide only how good its fit has to be: a
 * likely rival has to fit as well as the reading, and any other clearly better. One that does so,
 * and gives other incidents, is a doubt. Where the reading merely took the first of several columns
 * of states or orders of a date, a rival that fits clearly better takes its place.
 */
final class Rivals {
  private static final int MOST_OF_A_KIND = 8;
  private static final long SECONDS_A_DAY = Duration.ofDays(1).toSeconds();
  private static final Pattern UNIT_TITLE =
      Pattern.compile(
          "(unit|machine|turbine|wtg|asset|site|host|plant|station|line|hall|building|serial|vehicle|server|incident|case|anlage|maschine)(id|no|nr|num|name|number|code)?");
  // Such a column may as well say where an event is, unless one event has several of its values.
  private static final Pattern PLACE_TITLE =
      Pattern.compile("(device|equipment|system|location).*");
  private static final Pattern REMARK_TITLE =
      Pattern.compile(
          ".*(prio|severity|level|class|quality|ack|user|operator|shift|day|comment).*");

  /**
   * Another reading.
   *
   * @param claim what it says of the log
   * @param kept the present reading, with what rules this rival out
   */
  private record Rival(String claim, Reading reading, Reading kept, boolean likely) {}

  private record Result(Rival rival, Trial trial) {}

  private final Sample sample;
  private final TableHeader header;
  private final Reading given;
  private final Reading own;
  private final TimeColumn times;
  private final Supplier<Optional<Trial>> ownTrial;

  Rivals(JournalSurvey survey) {
    sample = survey.sample;
    header = sample.header;
    given = header.settings.reading();
    own = survey.reading;
    times = survey.times;
    ownTrial = Suppliers.memoize(() -> sample.replay(own));
  }

  /** A reading that should take the place of this one. */
  Optional<Reading> better() {
    return Stream.of(states(), dates())
        .flatMap(kind -> best(kind).stream())
        .filter(result -> result.rival().likely() || result.trial().misfits() == 0)
        .filter(result -> isLessStrained(result.trial()))
        .map(result -> result.rival().reading())
        .findFirst();
  }

  /** Raises a doubt for the best rival of each kind that the reading does not beat. */
  void raiseDoubts() {
    for (List<Rival> kind : List.of(states(), opposite(), dates(), units(), ends())) {
      best(kind).ifPresent(this::doubt);
    }
  }

  private Optional<Result> best(List<Rival> kind) {
    return kind.stream()
        .limit(MOST_OF_A_KIND)
        .flatMap(
            rival -> sample.replay(rival.reading()).map(trial -> new Result(rival, trial)).stream())
        .filter(result -> ownTrial.get().isPresent() && stands(result))
        .min(Comparator.comparingLong(result -> result.trial().strain()));
  }

  private boolean stands(Result result) {
    Trial mine = ownTrial.get().orElseThrow();
    Trial theirs = result.trial();
    // A sample with no incident does not show that the rest of the log has the same ones.
    boolean differs =
        !mine.incidents().equals(theirs.incidents())
            || (!sample.complete && mine.incidents().isEmpty());
    boolean asWell =
        theirs.misfits() <= mine.misfits()
            && (mine.strain() > 0 || theirs.strain() == 0)
            && !isStretched(theirs, mine);
    return differs && (isClearlyBetter(theirs) || (result.rival().likely() && asWell));
  }

  private boolean isClearlyBetter(Trial theirs) {
    Trial mine = ownTrial.get().orElseThrow();
    return isLessStrained(theirs)
        || (isStretched(mine, theirs) && theirs.strain() <= mine.strain());
  }

  private boolean isLessStrained(Trial theirs) {
    Trial mine = ownTrial.get().orElseThrow();
    return 2 * theirs.strain() < mine.strain() && mine.misfits() > 0 && !isStretched(theirs, mine);
  }

  /** Days that are taken for years spread a journal over far more time. */
  private static boolean isStretched(Trial one, Trial other) {
    return one.length() > 10 * other.length() && other.length() > 0;
  }

  private void doubt(Result result) {
    Rival rival = result.rival();
    int mine = ownTrial.get().orElseThrow().incidents().size();
    int theirs = result.trial().incidents().size();
    header
        .settings
        .notes()
        .doubt(
            rival.claim(),
            "The rows fit %s if %s, and %s then give %s. To read them so, add %s%s. To keep this reading, add %s."
                .formatted(
                    isClearlyBetter(result.trial()) ? "better" : "as well",
                    rival.claim(),
                    sample.complete ? "they" : "the first " + sample.rows.size(),
                    mine == theirs
                        ? "other incidents"
                        : theirs
                            + (theirs == 1 ? " incident" : " incidents")
                            + " in place of "
                            + mine,
                    rival.reading().callsAfter(given),
                    given.has(Part.STATE) && !rival.reading().has(Part.STATE)
                        ? " and leave out ContextTable.Builder.stateColumn()"
                        : "",
                    rival.kept().callsAfter(given)));
  }

  private String title(int column) {
    return ColumnNames.words(header.titles.get(column));
  }

  private List<String> titles(List<Integer> columns) {
    return Lists.transform(columns, header.titles::get);
  }

  private List<Rival> states() {
    if (given.has(Part.STATE) || header.events < 0 || !header.roles().until().isEmpty()) {
      return List.of();
    }
    StateWords words = header.settings.words();
    List<Rival> rivals = new ArrayList<>();
    for (int column : header.unused) {
      List<Boolean> truths =
          sample.column(column).map(words::truth).filter(Objects::nonNull).toList();
      if (column != header.roles().state()
          && !header.roles().time().contains(column)
          && !StateColumns.isUnlikely(title(column))
          && truths.contains(true)
          && truths.contains(false)) {
        rivals.add(
            new Rival(
                "the column " + header.titlesOf(List.of(column)) + " has the state",
                own.with(Part.STATE, header.titles.get(column)),
                own,
                StateColumns.isLikely(title(column))
                    || sample.column(column).anyMatch(cell -> words.word(cell) != null)));
      }
    }
    return rivals;
  }

  private List<Rival> opposite() {
    int state = header.roles().state();
    if (state < 0
        || given.has(Part.TRUE)
        || given.has(Part.FALSE)
        || sample.column(state).noneMatch("0"::equals)) {
      return List.of();
    }
    return List.of(
        new Rival(
            "0 raises an event and 1 clears it",
            own.with(Part.TRUE, "0").with(Part.FALSE, "1"),
            own.with(Part.TRUE, "1").with(Part.FALSE, "0"),
            false));
  }

  private List<Rival> dates() {
    if (own.has(Part.TIME_FORMAT) || sample.rows.isEmpty()) {
      return List.of();
    }
    String date = TableHeader.joined(header.roles().time(), sample.rows.get(0));
    Reading kept = own.with(Part.TIME_FORMAT, times.patternOf(date));
    return Dates.yearFirst(date).stream()
        .map(
            pattern ->
                new Rival("the year comes first", own.with(Part.TIME_FORMAT, pattern), kept, false))
        .toList();
  }

  private List<Rival> units() {
    if (own.has(Part.IDS)) {
      return List.of();
    }
    List<Integer> titled = new ArrayList<>();
    List<Rival> rivals = new ArrayList<>();
    for (int column : header.ignored()) {
      SetMultimap<String, String> events = HashMultimap.create();
      for (List<String> cells : sample.rows) {
        events.put(cells.get(column), header.events < 0 ? "" : header.eventsCell(cells));
      }
      int values = events.keySet().size();
      boolean sharesEvents = Set.copyOf(events.values()).size() < events.size();
      if (values - (events.containsKey("") ? 1 : 0) < 2) {
        continue;
      }
      if (UNIT_TITLE.matcher(title(column)).matches()
          || (sharesEvents && PLACE_TITLE.matcher(title(column)).matches())) {
        titled.add(column);
        rivals.add(0, unit(List.of(column), true));
      } else if (sharesEvents && 2 * values <= sample.rows.size()) {
        // A column that numbers the alarms has one event for each value, and a machine has more.
        boolean likely = events.size() > values && !REMARK_TITLE.matcher(title(column)).matches();
        rivals.add(unit(List.of(column), likely));
      }
    }
    if (titled.size() > 1) {
      rivals.add(0, unit(titled, true));
    }
    return rivals;
  }

  private Rival unit(List<Integer> columns, boolean likely) {
    return new Rival(
        header.titlesOf(columns) + " tells one machine from another",
        own.with(Part.IDS, titles(columns)),
        own.with(Part.IDS, Reading.NONE),
        likely);
  }

  private List<Rival> ends() {
    if (given.has(Part.UNTIL) || header.events < 0) {
      return List.of();
    }
    // Any later time fits as an end, so only a reading that fits badly has such a rival.
    return TimeColumns.unread(header, sample.rows).stream()
        .filter(
            end ->
                ownTrial.get().filter(mine -> 2 * mine.strain() > sample.rows.size()).isPresent())
        .map(
            end ->
                new Rival(
                    "each event lasts until the time in " + header.titlesOf(end),
                    own.with(Part.UNTIL, titles(end)).with(Part.STATE, List.of()),
                    own.with(Part.UNTIL, Reading.NONE),
                    true))
        .toList();
  }

  /**
   * Raises a doubt if the rows of a plain table may be samples: they come at even steps, and the
   * effect lasts for several of them, so that one incident was counted many times.
   */
  static void ofPlainTable(Sample sample) {
    TableHeader header = sample.header;
    Reading given = header.settings.reading();
    List<Integer> time =
        Stream.concat(
                header.roles().times().stream(), TimeColumns.unread(header, sample.rows).stream())
            .findFirst()
            .orElse(List.of());
    if (time.isEmpty()) {
      return;
    }
    Reading timed = given.with(Part.TIME, Lists.transform(time, header.titles::get));
    List<Integer> unit = given.has(Part.IDS) ? List.of() : unitOfSamples(sample, time);
    List<String> ids = Lists.transform(unit, header.titles::get);
    Reading rival = (unit.isEmpty() ? timed : timed.with(Part.IDS, ids)).with(Part.SAMPLES, "");
    // A table with a date for each day is seldom one of samples, unless its times were asked for.
    Optional<BigDecimal> step =
        evenStep(sample, time)
            .filter(even -> given.has(Part.TIME) || even.longValue() < SECONDS_A_DAY);
    if (step.isPresent()
        && sample.replay(rival).stream()
            .filter(trial -> 10 * trial.misfits() < sample.rows.size())
            .flatMap(trial -> trial.onsets().stream())
            .flatMap(onset -> onset.end().map(end -> end.since(onset.time())).stream())
            .anyMatch(lasted -> lasted.doubleValue() > 1.5 * step.get().doubleValue())) {
      header
          .settings
          .notes()
          .doubt(
              "samples",
              "Each row was read as an incident, but the rows come at even steps and the effect lasts for several of them. If they are samples of one state, add %s. To keep this reading, add %s."
                  .formatted(
                      rival.callsAfter(given),
                      given.with(Part.IDS, timed.all(Part.TIME)).callsAfter(given)));
    }
  }

  /** The column with the fewest values that tells apart the rows of one time, if any must be. */
  private static List<Integer> unitOfSamples(Sample sample, List<Integer> time) {
    Predicate<List<Integer>> tellsApart =
        unit ->
            sample.rows.stream()
                    .map(
                        row ->
                            List.of(TableHeader.joined(time, row), TableHeader.joined(unit, row)))
                    .distinct()
                    .count()
                == sample.rows.size();
    return Stream.concat(
            Stream.of(List.<Integer>of()),
            sample.header.ignored().stream()
                .sorted(
                    Comparator.comparingLong(column -> sample.column(column).distinct().count()))
                .map(List::of))
        .filter(tellsApart)
        .findFirst()
        .orElse(List.of());
  }

  /** The usual step from one time to the next, if most steps are within a tenth of it. */
  private static Optional<BigDecimal> evenStep(Sample sample, List<Integer> columns) {
    List<String> texts = Lists.transform(sample.rows, cells -> TableHeader.joined(columns, cells));
    TimeColumn times = new TimeColumn(sample.header.settings.reading().timeFormat());
    texts.forEach(text -> times.survey(text, 0, true));
    List<Moment> moments;
    try {
      moments = ImmutableSortedSet.copyOf(Lists.transform(texts, times::read)).asList();
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
    List<BigDecimal> steps =
        IntStream.range(1, moments.size())
            .mapToObj(i -> moments.get(i).since(moments.get(i - 1)))
            .sorted()
            .toList();
    int size = steps.size();
    return size > 3
            && steps.get(size * 3 / 4).doubleValue() <= 1.1 * steps.get(size / 4).doubleValue()
        ? Optional.of(steps.get(size / 2))
        : Optional.empty();
  }
}
