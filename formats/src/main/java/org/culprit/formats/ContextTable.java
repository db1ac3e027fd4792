package org.culprit.formats;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Fixes;
import org.culprit.InvalidInputException;
import org.culprit.WhatIf;
import org.culprit.formats.internal.FileErrors;
import org.culprit.formats.internal.Lines;
import org.culprit.formats.internal.journal.JournalReader;
import org.culprit.formats.internal.journal.LogProfile;
import org.culprit.formats.internal.journal.Watch;
import org.culprit.formats.internal.table.Filler;
import org.culprit.formats.internal.table.IncidentReader;
import org.culprit.formats.internal.table.JsonContext;
import org.culprit.formats.internal.table.JsonLines;
import org.culprit.formats.internal.table.Reading;
import org.culprit.formats.internal.table.Reading.Part;
import org.culprit.formats.internal.table.ReadingNotes;
import org.culprit.formats.internal.table.RowReader;
import org.culprit.formats.internal.table.StateWords;
import org.culprit.formats.internal.table.TableIncident;
import org.culprit.formats.internal.table.TableSettings;
import org.culprit.formats.internal.table.Tags;
import org.culprit.formats.internal.time.Span;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file of incidents, or JSON Lines with an object for each. In a plain table, each row is a
 * context: the header names the model's exogenous variables or basic events, and may have {@code
 * id} and {@code weight} columns. A log may instead {@linkplain Builder#eventsColumn list what
 * failed}, or be a {@linkplain #isJournal journal}. Memory does not grow with the file, unless it
 * is a journal that has to be sorted. A table belongs to one thread; its rows may be handed to
 * others. If that thread is interrupted, the reading of a journal ends in a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class ContextTable implements Iterator<ContextRow>, AutoCloseable {
  private final Lines lines;
  private final ReadingNotes notes;
  private final Optional<JournalReader> journal;
  private final Supplier<@Nullable TableIncident> incidents;
  private final @Nullable RowReader rows;
  private Runnable atTheEnd = () -> {};
  private @Nullable TableIncident ahead;

  private ContextTable(RowReader.Source source, Builder options) {
    lines = source.lines();
    notes = new ReadingNotes(lines.name(), options.warnings);
    try {
      TableSettings settings = options.settings(notes);
      if (JsonLines.fits(lines)) {
        journal = Optional.empty();
        rows = null;
        incidents = new JsonLines(lines, settings)::next;
      } else {
        rows = new RowReader(source, settings);
        Watch watch = new Watch(options.effects, options.intervention, options.laterChanges);
        journal = JournalReader.open(rows, watch);
        if (journal.isEmpty()) {
          atTheEnd = JournalReader.watchPlain(rows, watch);
        }
        incidents = journal.isPresent() ? journal.get()::next : new IncidentReader(rows)::next;
      }
    } catch (RuntimeException e) {
      lines.close();
      throw e;
    }
  }

  /**
   * Starts to describe a table for a model.
   *
   * @param warnings hears, on the thread that reads the table, of columns that are ignored or
   *     loosely matched, and of each row in which a logged gate contradicts the model
   */
  public static Builder builder(CausalModel model, Consumer<String> warnings) {
    return new Builder(model, warnings);
  }

  @Override
  public boolean hasNext() {
    if (ahead == null) {
      ahead = incidents.get();
    }
    if (ahead == null) {
      atTheEnd.run();
      atTheEnd = () -> {};
    }
    return ahead != null;
  }

  @Override
  public ContextRow next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    ContextRow row = new ContextRow(requireNonNull(ahead));
    ahead = null;
    return row;
  }

  /**
   * Whether the table is read as a journal: a log of changes, whose incidents are the moments at
   * which an effect came on.
   *
   * @since 0.3.0
   */
  public boolean isJournal() {
    return journal.isPresent();
  }

  /**
   * What the {@linkplain Builder#under intervention} changes in a journal, by effect, for {@link
   * org.culprit.Inquiry.Log#addWhatIf}. It is empty for any other table. Ask after the last row.
   *
   * @since 0.4.0
   */
  public Map<Expression, WhatIf> whatIf() {
    return journal.map(JournalReader::whatIf).orElse(Map.of());
  }

  /**
   * How many rows of the file have been read. An incident may have many.
   *
   * @since 0.3.0
   */
  public long rowsRead() {
    return notes.rows();
  }

  /**
   * The reasons, each a sentence or two, to think that the log was not read as it was meant. If
   * there are any, finding no incident is no all-clear. Each was also a warning. Ask after the last
   * row.
   *
   * @since 0.3.0
   */
  public List<String> doubts() {
    return notes.doubts();
  }

  /**
   * What the reading took for granted, each as a sentence, for a report to state. Ask after the
   * last row.
   *
   * @since 0.3.0
   */
  public List<String> assumptions() {
    return notes.assumptions();
  }

  /**
   * How a table is read.
   *
   * @param lines the roles of its columns, its words, times and units, and what does not match
   * @param calls the calls of the {@link Builder} that settle what was worked out, if anything was
   * @param tags a file for {@link Builder#tags} to fill in, with the tags that match no event
   * @since 0.4.0
   */
  public record Description(List<String> lines, String calls, String tags) {}

  /**
   * Reads all the rows, to show how they are read in place of answering them. The {@link #doubts}
   * are then complete.
   *
   * @throws IllegalStateException if a row has been read
   * @throws InvalidInputException for JSON Lines, in which nothing is worked out
   * @since 0.4.0
   */
  public Description describe() {
    if (rowsRead() > 0) {
      throw new IllegalStateException("a table is described before any of its rows is read");
    }
    if (rows == null) {
      throw notes.error(
          "JSON Lines have no reading to show.", "Their fields are the model's names.");
    }
    LogProfile profile = new LogProfile(rows, journal.orElse(null));
    long found = 0;
    while (hasNext()) {
      notes.stopIfInterrupted();
      found += next().onset().isPresent() ? 1 : 0;
    }
    List<String> all = new ArrayList<>();
    all.add(
        "%s is read as %s. Rows: %s.%s"
            .formatted(
                notes.file(),
                isJournal() ? "a journal" : "a table of incidents",
                rowsRead(),
                isJournal() ? " Incidents: " + found + "." : ""));
    all.addAll(profile.lines());
    return new Description(List.copyOf(all), profile.calls(), profile.tagsToFillIn());
  }

  /**
   * Reads the whole table into a log for fixes, with its weights. Give the log the table's {@link
   * #doubts} afterwards. A journal must have been opened with the log's effect among its
   * {@linkplain Builder#effects effects}. An interrupt cuts the log short.
   *
   * @param errors hears of each row that is left out, and of a table that breaks off
   * @since 0.4.0
   */
  public void addTo(Fixes.Log log, Consumer<InvalidInputException> errors) {
    FixesFeed feed = new FixesFeed(log, lines.name(), errors);
    journal.ifPresent(reader -> reader.watch(log.effect(), feed::add));
    feed.read(this);
  }

  @Override
  public void close() {
    lines.close();
  }

  /** How to read a table. */
  public static final class Builder {
    private final CausalModel model;
    private final Consumer<String> warnings;
    private @Nullable Charset charset;
    private Filler missing = Filler.NONE;
    private Filler blank = Filler.NONE;
    private Reading reading = Reading.OPEN;
    private @Nullable Path tags;
    private boolean ignoreOtherEvents;
    private List<Expression> effects = List.of();
    private Events intervention = Events.none();
    private boolean laterChanges;

    private Builder(CausalModel model, Consumer<String> warnings) {
      this.model = model;
      this.warnings = warnings;
    }

    /** Gives the encoding of a file that has no byte-order mark. */
    public Builder encoding(Charset charset) {
      this.charset = charset;
      return this;
    }

    /** Gives a value to the Boolean variables that have no column, which is otherwise an error. */
    public Builder missingColumns(boolean value) {
      missing = Filler.of(value);
      return this;
    }

    /** Takes the variables that have no column and no preset to be unknown. */
    public Builder missingColumnsUnknown() {
      missing = Filler.UNKNOWN;
      return this;
    }

    /** Gives a value to the empty cells of Boolean variables, which are otherwise errors. */
    public Builder blankCells(boolean value) {
      blank = Filler.of(value);
      return this;
    }

    /** Reads an empty cell as {@code ?}, an unknown. */
    public Builder blankCellsUnknown() {
      blank = Filler.UNKNOWN;
      return this;
    }

    /**
     * Reads a log whose column of this title lists the events that are 1. Adjacent rows with one
     * {@code id} are one incident. The other events are 0, unless they have a column or a preset,
     * or {@link #missingColumns} or {@link #missingColumnsUnknown} says otherwise. Of several
     * titles with commas between, the cells are joined by a dot.
     */
    public Builder eventsColumn(String title) {
      return with(Part.EVENTS, List.of(title(title, "events")));
    }

    /**
     * Names the columns that together name an incident or, in a journal, a unit such as one
     * machine. The default is a column titled {@code id}, and the one title {@code none} says that
     * there is no such column.
     *
     * @since 0.3.0
     */
    public Builder idColumns(List<String> titles) {
      return with(Part.IDS, titles.stream().map(title -> title(title, "id")).toList());
    }

    /**
     * Names the column with the value of each row's event, such as {@code ALARM} or a reading.
     *
     * @since 0.3.0
     */
    public Builder stateColumn(String title) {
      return with(Part.STATE, List.of(title(title, "state")));
    }

    /**
     * Names the column of times. With an {@link #eventsColumn} that makes the log a journal, and
     * otherwise it names the rows that have no id. Where the date and the time of day have a column
     * each, give both titles with a comma between.
     *
     * @since 0.3.0
     */
    public Builder timeColumn(String title) {
      return with(Part.TIME, List.of(title(title, "time")));
    }

    /**
     * Names the column with the time until which each row's event holds. An empty cell there means
     * to the end. Two titles may be given as for {@link #timeColumn}.
     *
     * @since 0.3.0
     */
    public Builder untilColumn(String title) {
      return with(Part.UNTIL, List.of(title(title, "until")));
    }

    /**
     * Gives the {@link java.time.format.DateTimeFormatter} pattern of the times, for spellings that
     * are ambiguous or not recognised.
     *
     * @since 0.3.0
     */
    public Builder timeFormat(String pattern) {
      return with(Part.TIME_FORMAT, List.of(pattern));
    }

    /**
     * Gives more spellings of 1, which match in any case.
     *
     * @since 0.3.0
     */
    public Builder trueWords(List<String> words) {
      return with(Part.TRUE, words);
    }

    /**
     * Gives more spellings of 0, which match in any case.
     *
     * @since 0.3.0
     */
    public Builder falseWords(List<String> words) {
      return with(Part.FALSE, words);
    }

    /**
     * Gives more words for a value that is not known, which match in any case.
     *
     * @since 0.4.0
     */
    public Builder unknownWords(List<String> words) {
      return with(Part.UNKNOWN, words);
    }

    /**
     * Gives the states of rows that change nothing, as {@code ACK} does.
     *
     * @since 0.4.0
     */
    public Builder skipWords(List<String> words) {
      return with(Part.SKIP, words);
    }

    /**
     * Gives a CSV file with a tag of the log and its event on each line. {@code !Event} means that
     * the tag is on when the event is not, and a tag with no event is passed over. An event with
     * several tags is 1 while any of them says so.
     *
     * @since 0.4.0
     */
    public Builder tags(Path file) {
      tags = requireNonNull(file);
      return this;
    }

    /**
     * Takes a journal's event that comes back within a span never to have cleared.
     *
     * @param span such as {@code 90s}, {@code 5m} or {@code 2h}, or a number in the journal's unit
     * @throws InvalidInputException if that is no span
     * @since 0.4.0
     */
    public Builder debounce(String span) {
      Span.parse(span);
      return with(Part.DEBOUNCE, List.of(span));
    }

    /**
     * Takes a change up to a span after a reported effect that is otherwise unexplained to have
     * come with it.
     *
     * @param span as for {@link #debounce}
     * @throws InvalidInputException if that is no span
     * @since 0.4.0
     */
    public Builder tolerance(String span) {
      Span.parse(span);
      return with(Part.TOLERANCE, List.of(span));
    }

    /**
     * Reads each row of a table with a column of times as the state from that time on, so that the
     * table is a journal.
     *
     * @since 0.4.0
     */
    public Builder samples() {
      return with(Part.SAMPLES, List.of(""));
    }

    /**
     * Rounds a reading to its variable's step, where it would be an error.
     *
     * @since 0.4.0
     */
    public Builder round() {
      return with(Part.ROUND, List.of(""));
    }

    private Builder with(Part part, List<String> items) {
      reading = reading.with(part, items);
      return this;
    }

    private Tags readTags() {
      if (tags == null) {
        return Tags.NONE;
      }
      try (Lines text = Lines.of(tags, charset, warnings)) {
        return Tags.read(text, model);
      }
    }

    /**
     * Passes over the events that the model does not have, which are otherwise errors, and counts
     * them in one warning.
     *
     * @since 0.3.0
     */
    public Builder ignoreOtherEvents() {
      ignoreOtherEvents = true;
      return this;
    }

    /**
     * Gives the effects whose onsets are a journal's incidents. The default is the model's Boolean
     * top events. Other tables take no notice.
     *
     * @throws InvalidInputException if an effect names something that the model does not have
     * @since 0.3.0
     */
    public Builder effects(List<Expression> effects) {
      this.effects = effects.stream().map(model::resolve).distinct().toList();
      return this;
    }

    /**
     * Holds each incident of a journal back until its {@link org.culprit.Onset#later} changes are
     * known. Without this, an incident is given as soon as a later time has been read.
     *
     * @since 0.3.0
     */
    public Builder awaitLaterChanges() {
      laterChanges = true;
      return this;
    }

    /**
     * Makes a journal's incidents those that it would have had with these variables set, for an
     * inquiry {@linkplain org.culprit.Inquiry#under under} the same intervention. Other tables take
     * no notice.
     *
     * @since 0.4.0
     */
    public Builder under(Events intervention) {
      this.intervention = requireNonNull(intervention);
      return this;
    }

    /**
     * Reads a file with one JSON object as a context, which may leave variables out. Its fields are
     * those of a line of JSON Lines, but a gate's value is always an observation.
     *
     * @throws InvalidInputException naming the file, and the line or field at fault
     * @since 0.4.0
     */
    public Context readContext(Path file) {
      try (Lines lines = Lines.of(file, charset, warnings)) {
        return JsonContext.read(lines, settings(new ReadingNotes(lines.name(), warnings)));
      }
    }

    private static String title(String title, String role) {
      if (title.isBlank()) {
        throw new InvalidInputException(
            "the title of the " + role + " column is empty.", "Give its title.");
      }
      return title.strip();
    }

    /**
     * Opens a file and reads its header.
     *
     * @throws InvalidInputException if the file, its header or a column is missing
     */
    public ContextTable open(Path file) {
      Charset encoding = charset;
      if (Files.isRegularFile(file) || Files.isDirectory(file) || !Files.isReadable(file)) {
        Supplier<Lines> again = () -> Lines.of(file, encoding, warning -> {});
        return new ContextTable(
            new RowReader.Source(Lines.of(file, encoding, warnings), again, false), this);
      }
      try {
        // Of the streams on a named pipe, only this one can tell whether text is at hand.
        return open(new FileInputStream(file.toFile()), file.toString());
      } catch (IOException e) {
        throw FileErrors.reading(file.toString(), e);
      }
    }

    /**
     * As {@link #open(Path)}, for a stream that messages call {@code name}. A journal is taken to
     * be in order of time if the rows at hand are, as {@link InputStream#available} tells: up to
     * about 100,000, or those that come with no more than half a second of waiting. A row that
     * later goes back in time is then an error.
     */
    public ContextTable open(InputStream in, String name) {
      Lines lines = new Lines(in, name, charset, warnings);
      boolean mayWait = !(in instanceof ByteArrayInputStream);
      return new ContextTable(new RowReader.Source(lines, null, mayWait), this);
    }

    private TableSettings settings(ReadingNotes notes) {
      return new TableSettings(
          model,
          reading,
          new StateWords(reading),
          readTags(),
          missing,
          blank,
          ignoreOtherEvents,
          notes);
    }
  }
}
