package org.culprit.formats;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import org.culprit.CausalModel;
import org.culprit.InvalidInputException;
import org.culprit.formats.internal.Lines;
import org.culprit.formats.internal.table.Filler;
import org.culprit.formats.internal.table.Incident;
import org.culprit.formats.internal.table.IncidentReader;
import org.culprit.formats.internal.table.TableSettings;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file of incidents, one context a row, read in constant memory. The header names the model's
 * exogenous variables or basic events, and may have {@code id} and {@code weight} columns. A table
 * belongs to one thread; its rows may be handed to others.
 */
public final class ContextTable implements Iterator<ContextRow>, AutoCloseable {
  private final Lines lines;
  private final IncidentReader incidents;
  private @Nullable Incident ahead;

  private ContextTable(Lines lines, Builder options) {
    this.lines = lines;
    try {
      incidents =
          new IncidentReader(
              lines,
              new TableSettings(
                  lines.name(),
                  options.model,
                  options.missing,
                  options.blank,
                  options.eventsColumn,
                  options.warnings));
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
      ahead = incidents.next();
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
    private @Nullable String eventsColumn;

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
     * or {@link #missingColumns} or {@link #missingColumnsUnknown} says otherwise.
     */
    public Builder eventsColumn(String title) {
      if (title.isBlank()) {
        throw new InvalidInputException("the title of the events column is empty. Give its title.");
      }
      eventsColumn = title.strip();
      return this;
    }

    /**
     * Opens a file and reads its header.
     *
     * @throws InvalidInputException if the file, its header or a column is missing
     */
    public ContextTable open(Path file) {
      return new ContextTable(Lines.of(file, charset, warnings), this);
    }

    /** As {@link #open(Path)}, for a stream that messages call {@code name}. */
    public ContextTable open(InputStream in, String name) {
      return new ContextTable(new Lines(in, name, charset, warnings), this);
    }
  }
}
