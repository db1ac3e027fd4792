package org.culprit.formats;

import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.culprit.Context;
import org.culprit.Fraction;
import org.culprit.InvalidInputException;
import org.culprit.WeightedContext;
import org.culprit.formats.internal.table.Cells;
import org.culprit.formats.internal.table.CsvRecords;
import org.culprit.formats.internal.table.TableHeader;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/** One incident of a {@link ContextTable}. A bad row throws when its values are asked for. */
public final class ContextRow {
  private static final Pattern RATIO = Pattern.compile("(\\d{1,30})\\s*/\\s*(\\d{1,30})");
  private static final Pattern DECIMAL =
      Pattern.compile(
          "(\\+?(?:\\d{1,40}[.,]?\\d{0,40}|[.,]\\d{1,40})(?:[eE][+-]?\\d{1,3})?)\\h*(%?)");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}([.,])\\d{3}");

  private final String file;
  private final TableHeader header;
  private final CsvRecords.Row row;
  private final @Nullable Boolean missing;

  ContextRow(String file, TableHeader header, CsvRecords.Row row, @Nullable Boolean missing) {
    this.file = file;
    this.header = header;
    this.row = row;
    this.missing = missing;
  }

  /** The row's line in the file, from 1. */
  public long line() {
    return row.line();
  }

  /** The {@code id} cell, if there is one and it is not empty. */
  public Optional<String> id() {
    List<String> cells = row.cells();
    return cells == null
            || header.id < 0
            || header.id >= cells.size()
            || cells.get(header.id).isEmpty()
        ? Optional.empty()
        : Optional.of(cells.get(header.id));
  }

  /**
   * What happened.
   *
   * @throws InvalidInputException naming the line and column of a cell that is empty or not a truth
   *     value
   */
  public Context context() {
    List<String> cells = cells();
    ImmutableMap.Builder<String, Boolean> values =
        ImmutableMap.builderWithExpectedSize(header.columns.size());
    header.columns.forEach((name, column) -> values.put(name, value(cells.get(column), column)));
    Context context = Context.of(values.buildOrThrow());
    return missing == null ? context : context.otherwise(missing);
  }

  /**
   * The context with its {@code weight} cell, or with weight 1 if the table has no such column.
   *
   * @throws InvalidInputException as {@link #context} does, or if the weight is not a number
   */
  public WeightedContext weighted() {
    Context context = context();
    return WeightedContext.of(
        context, header.weight < 0 ? Fraction.ONE : weight(cells().get(header.weight)));
  }

  private List<String> cells() {
    List<String> cells = row.cells();
    if (cells == null) {
      throw error(
          "a quote is not closed, or text follows it. Write a quote inside a cell as \"\".");
    }
    int width = header.titles.size();
    if (cells.size() < width
        || !cells.subList(width, cells.size()).stream().allMatch(String::isEmpty)) {
      throw error(
          "the row has "
              + cells.size()
              + " cells and the header "
              + width
              + ". Give one for each column.");
    }
    return cells;
  }

  private boolean value(String cell, int column) {
    Boolean value = Cells.truth(cell);
    if (value == null) {
      throw error(
          Names.quote(header.titles.get(column))
              + " is "
              + (cell.isEmpty() ? "empty" : "'" + cell + "'")
              + ". Write 1 or 0, true or false, yes or no.");
    }
    return value;
  }

  private Fraction weight(String cell) {
    Matcher ratio = RATIO.matcher(cell);
    if (ratio.matches() && new BigInteger(ratio.group(2)).signum() > 0) {
      return Fraction.of(new BigInteger(ratio.group(1)), new BigInteger(ratio.group(2)));
    }
    Matcher decimal = DECIMAL.matcher(cell);
    if (!decimal.matches()) {
      throw error(
          "the weight is '"
              + cell
              + "'. Write a number of 0 or more, such as 2, 0.25, 25% or 1/4.");
    }
    Matcher thousands = THOUSANDS.matcher(decimal.group(1));
    if (thousands.matches() && (thousands.group(1).equals(",") || header.delimiter == ';')) {
      throw error(
          "the weight "
              + cell
              + " may be a decimal or thousands. Add a trailing 0, or drop the separator.");
    }
    BigDecimal value = new BigDecimal(decimal.group(1).replace(',', '.'));
    return Fraction.of(decimal.group(2).isEmpty() ? value : value.movePointLeft(2));
  }

  private InvalidInputException error(String problem) {
    return new InvalidInputException(file + ":" + line() + ": " + problem);
  }
}
