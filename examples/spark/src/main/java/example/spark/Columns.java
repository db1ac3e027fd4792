package example.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.spark.sql.Row;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Domain;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.InvalidInputException;
import org.culprit.Value;

/**
 * What the columns of a table mean to a model: its inputs, observations of its other variables, an
 * id and a weight. A title must be the exact name of its variable.
 */
final class Columns {
  private static final String NUMBER = "\\d{1,30}(\\.\\d{1,40})?([eE][+-]?\\d{1,3})?";

  private final CausalModel model;
  private final Optional<String> blank;
  private final Optional<String> missing;
  private final List<Input> inputs = new ArrayList<>();
  private final List<Map.Entry<String, Integer>> observed = new ArrayList<>();
  private final Map<String, String> absent = new HashMap<>();
  private final List<String> ignored = new ArrayList<>();
  private int id = -1;
  private int weight = -1;
  private int malformed = -1;

  private record Input(String title, int index, Domain domain) {}

  /** Fails if an input has no column, no preset and no value from {@code --missing}. */
  Columns(CausalModel model, List<String> titles, Options options) {
    this.model = model;
    blank = options.get("--blank");
    missing = options.get("--missing");
    ListMultimap<String, Integer> others = LinkedListMultimap.create();
    titles.forEach(title -> others.put(title, others.size()));
    model.exogenous().forEach(variable -> findInput(variable, others));
    others.forEach((title, index) -> findRole(title, index, index == titles.size() - 1));
  }

  /** The column for something that takes one, where {@code earlier} is -1 unless it has one. */
  private static int only(String title, int earlier, int index) {
    if (earlier >= 0) {
      throw new InvalidInputException(
          "columns %d and %d both give %s.".formatted(earlier + 1, index + 1, title),
          "Remove one.");
    }
    return index;
  }

  private void findInput(String variable, ListMultimap<String, Integer> others) {
    String name = model.contextName(variable);
    String title = others.containsKey(variable) ? variable : name;
    int index = others.removeAll(title).stream().reduce(-1, (one, next) -> only(title, one, next));
    Domain domain = model.domain(variable);
    if (index >= 0) {
      inputs.add(new Input(title, index, domain));
    } else if (model.presetValue(variable).isEmpty()) {
      absent.put(name, fill(missing, "--missing", domain, name + " has no column."));
    }
  }

  private void findRole(String title, int index, boolean isLast) {
    if (title.equalsIgnoreCase("id")) {
      id = only(title, id, index);
    } else if (title.equalsIgnoreCase("weight")) {
      weight = only(title, weight, index);
    } else if (isLast && title.equals(Tables.MALFORMED)) {
      malformed = index;
    } else if (model.isEndogenous(title)) {
      observed.add(Map.entry(title, index));
    } else {
      ignored.add(title.isEmpty() ? "column " + (index + 1) : title);
    }
  }

  /** A gap is filled only as an option says, and 0 and 1 stand in for Boolean variables alone. */
  private static String fill(Optional<String> value, String flag, Domain domain, String problem) {
    return value
        .filter(given -> given.equals("?") || domain.isBoolean())
        .orElseThrow(
            () ->
                new InvalidInputException(
                    problem, "Give its value, or use " + flag + " '?' if it is not known."));
  }

  /** What the reading takes for granted, as sentences for the page. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!ignored.isEmpty()) {
      notes.add("These columns name no variable and were ignored: " + String.join(", ", ignored));
    }
    blank.ifPresent(value -> notes.add("An empty cell was read as " + value + "."));
    missing.ifPresent(value -> notes.add("An input with no column was read as " + value + "."));
    return notes;
  }

  Optional<String> id(Row row) {
    return text(row, id);
  }

  Fraction weight(Row row) {
    String cell = weight < 0 ? "1" : text(row, weight).orElse("");
    int bar = cell.indexOf('/');
    if (cell.matches(NUMBER)) {
      return Fraction.of(new BigDecimal(cell));
    } else if (cell.matches(NUMBER + "%")) {
      return Fraction.of(new BigDecimal(cell.replace("%", "")).movePointLeft(2));
    } else if (cell.matches("\\d{1,18}/[1-9]\\d{0,17}")) {
      return Fraction.of(
          Long.parseLong(cell.substring(0, bar)), Long.parseLong(cell.substring(bar + 1)));
    }
    throw new InvalidInputException(
        "the weight is '" + cell + "'.",
        "Write a number of 0 or more, such as 2, 0.25, 1/4 or 25%.");
  }

  /** What happened in a row. {@code warnings} hears of an observation that the model denies. */
  Context context(Row row, Consumer<String> warnings) {
    if (text(row, malformed).isPresent()) {
      throw new InvalidInputException(
          "the line does not have one cell for each title.",
          "Put quotes around a cell that contains the delimiter, and keep each row on one line.");
    }
    Map<String, String> record = new HashMap<>(absent);
    for (Input input : inputs) {
      // Context.from takes a null for an absent key, which a preset would fill unnoticed.
      record.put(
          input.title(),
          text(row, input.index())
              .orElseGet(
                  () -> fill(blank, "--blank", input.domain(), input.title() + " is empty.")));
    }
    Context context = Context.from(model, record);
    for (Map.Entry<String, Integer> column : observed) {
      Optional<String> cell = text(row, column.getValue()).filter(text -> !text.equals("?"));
      if (cell.isPresent()) {
        context = observe(context, column.getKey(), cell.get(), warnings);
      }
    }
    return context;
  }

  /** An observation narrows down unknowns. Where there are none, it can only be checked. */
  private Context observe(
      Context context, String variable, String cell, Consumer<String> warnings) {
    Value logged;
    try {
      logged = model.domain(variable).parse(cell);
    } catch (InvalidInputException e) {
      if (context.hasUnknowns()) {
        throw e.at(variable);
      }
      warnings.accept(e.at(variable).getMessage());
      return context;
    }
    if (context.hasUnknowns()) {
      return context.given(
          model.domain(variable).isBoolean()
              ? Expression.event(variable, logged.number() == 1)
              : Expression.of(
                  Expression.Operator.EQUAL, Expression.variable(variable), Expression.of(logged)));
    }
    Value computed = model.in(context).value(variable);
    if (!computed.equals(logged)) {
      warnings.accept(
          "The row has %s=%s, but its inputs give %s. The answer follows the model."
              .formatted(variable, logged, computed));
    }
    return context;
  }

  private static Optional<String> text(Row row, int index) {
    return index < 0 || row.isNullAt(index)
        ? Optional.empty()
        : Optional.of(text(row.get(index)).strip()).filter(text -> !text.isEmpty());
  }

  /**
   * Some writers of Parquet store text as bytes. Other bytes, such as a UUID's, are shown in hex.
   */
  private static String text(Object cell) {
    if (!(cell instanceof byte[] bytes)) {
      return cell.toString();
    }
    String text = new String(bytes, UTF_8);
    return text.chars().anyMatch(c -> c == 0xFFFD || Character.isISOControl(c))
        ? HexFormat.of().formatHex(bytes)
        : text;
  }
}
