package org.culprit.formats;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Consumer;
import org.culprit.CausalModel;
import org.culprit.InvalidInputException;
import org.culprit.formats.internal.Lines;
import org.culprit.formats.internal.table.CsvRecords;
import org.culprit.formats.internal.table.TableHeader;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file of incidents, one context a row, read in constant memory. The header names the model's
 * exogenous variables or basic events, and may have {@code id} and {@code weight} columns. A table
 * belongs to one thread; its rows may be handed to others.
 */
public final class ContextTable implements Iterator<ContextRow>, AutoCloseable {
  private final Lines lines;
  private final CsvRecords records;
  private TableHeader header;
  private final @Nullable Boolean missing;
  private @Nullable ContextRow ahead;

  private ContextTable(Lines lines, CausalModel model, Builder options) {
    this.lines = lines;
    missing = options.missing;
    records = new CsvRecords(lines);
    try {
      header = TableHeader.find(records, lines.name(), model, missing == null, options.warnings);
    } catch (RuntimeException e) {
      lines.close();
      throw e;
    }
  }

  /**
   * Starts to describe a table for a model.
   *
   * @param warnings hears of ignored columns
   */
  public static Builder builder(CausalModel model, Consumer<String> warnings) {
    return new Builder(model, warnings);
  }

  @Override
  public boolean hasNext() {
    for (CsvRecords.Row row;
        ahead == null && (row = records.next(header.delimiter, header::fits)) != null; ) {
      List<String> cells = row.cells();
      Optional<TableHeader> next =
          cells == null ? Optional.empty() : header.replacedBy(cells, row.line());
      if (next.isPresent()) {
        header = next.get();
      } else if (cells == null || !cells.stream().allMatch(String::isEmpty)) {
        ahead = new ContextRow(lines.name(), header, row, missing);
      }
    }
    return ahead != null;
  }

  @Override
  public ContextRow next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    ContextRow row = requireNonNull(ahead);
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
    private @Nullable Boolean missing;

    private Builder(CausalModel model, Consumer<String> warnings) {
      this.model = model;
      this.warnings = warnings;
    }

    /** Gives the encoding of a file that has no byte-order mark. */
    public Builder encoding(Charset charset) {
      this.charset = charset;
      return this;
    }

    /** Gives a value to the variables that have no column, which is otherwise an error. */
    public Builder missingColumns(boolean value) {
      missing = value;
      return this;
    }

    /**
     * Opens a file and reads its header.
     *
     * @throws InvalidInputException if the file, its header or a column is missing
     */
    public ContextTable open(Path file) {
      return new ContextTable(Lines.of(file, charset, warnings), model, this);
    }

    /** As {@link #open(Path)}, for a stream that messages call {@code name}. */
    public ContextTable open(InputStream in, String name) {
      return new ContextTable(new Lines(in, name, charset, warnings), model, this);
    }
  }
}
