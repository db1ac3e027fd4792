package org.culprit.formats;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.CauseOptions;
import org.culprit.Context;
import org.culprit.Definition;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.Value;
import org.culprit.formats.internal.Json;
import org.culprit.formats.internal.QueryFields;
import org.jspecify.annotations.Nullable;

/**
 * One question in JSON, such as a line of a {@link QueryFile}. The text is parsed on first use, so
 * that a worker thread can do it, and a query is used by one thread at a time. Every method but
 * {@link #id}, {@link #line} and {@link #place} throws {@link InvalidInputException} if the JSON or
 * its own field is wrong.
 */
public final class Query {
  private static final String UNKNOWN = "?";
  private static final int MOST_DIGITS = 19;

  /** Most queries of a file have the effect of the one before, so the file remembers it. */
  record Effect(CausalModel model, Optional<String> text, Expression formula) {}

  private final String json;
  private final String file;
  private final long line;
  private final Path folder;
  private final BiConsumer<String, String> warnings;
  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();
  private final AtomicReference<@Nullable Effect> lastEffect;
  private boolean parsed;
  private @Nullable InvalidInputException fault;

  Query(
      String json,
      String file,
      long line,
      Path folder,
      BiConsumer<String, String> warnings,
      AtomicReference<@Nullable Effect> lastEffect) {
    this.lastEffect = lastEffect;
    this.json = json;
    this.line = line;
    this.file = file;
    this.folder = folder;
    this.warnings = warnings;
  }

  /**
   * A query from its JSON text.
   *
   * @param folder what its paths are relative to
   * @param warnings hears of fields that were ignored but look meant
   */
  public static Query of(String json, Path folder, Consumer<String> warnings) {
    return new Query(
        json, "query", 1, folder, (place, text) -> warnings.accept(text), new AtomicReference<>());
  }

  /** Stands for a line that could not be read. */
  static Query failed(String file, long line, InvalidInputException fault) {
    Query query =
        new Query("", file, line, Path.of(""), (place, text) -> {}, new AtomicReference<>());
    query.parsed = true;
    query.fault = fault;
    return query;
  }

  private void parse() {
    if (parsed) {
      return;
    }
    parsed = true;
    try {
      Json.readObject(json, file, line, fields);
      QueryFields.review(task(), fields.keySet(), this::warn);
    } catch (InvalidInputException e) {
      fault = e;
    }
  }

  private void warn(String problem) {
    warnings.accept(place(), problem);
  }

  private @Nullable Object field(String name) {
    parse();
    if (fault != null) {
      throw fault;
    }
    return fields.get(name);
  }

  private Optional<String> text(String name) {
    return Optional.ofNullable(field(name)).map(value -> Json.string(value, '"' + name + '"'));
  }

  /** The line in the file, from 1. */
  public long line() {
    return line;
  }

  /** The file and the line, as messages name them. */
  public String place() {
    return file + ":" + line;
  }

  /**
   * The id: any JSON value, as a string, number, boolean, list or map. It survives an error later
   * in the line.
   */
  public @Nullable Object id() {
    parse();
    return fields.get("id");
  }

  /** The task, which is {@code check} if left out. */
  public String task() {
    return text("task").orElse("check");
  }

  /** The model's file, or files. */
  public List<Path> model() {
    Object value = field("model");
    return value instanceof List<?> files
        ? files.stream().map(one -> path(one, "\"model\"")).toList()
        : List.of(path(value, "\"model\""));
  }

  /** The table of contexts, for blame. */
  public Path contexts() {
    return path(field("contexts"), "\"contexts\", the path of a CSV file,");
  }

  private Path path(@Nullable Object value, String what) {
    try {
      return folder.resolve(Json.string(value, what));
    } catch (InvalidPathException e) {
      throw new InvalidInputException(what + " is not a path here: " + e.getReason(), e);
    }
  }

  /** The context, given as an object or as text, with what else is {@code given}. */
  public Context context(CausalModel model) {
    Context context =
        field("context") instanceof String text
            ? Context.parse(text)
            : context(Json.map(field("context"), "\"context\""));
    return text("given")
        .map(text -> context.given(Formulas.read(text, model, this::warn)))
        .orElse(context);
  }

  private static Context context(Map<?, ?> json) {
    Map<String, Value> values = new LinkedHashMap<>();
    List<String> unknown = new ArrayList<>();
    json.forEach(
        (name, value) -> {
          if (name.equals("*")) {
            return;
          }
          if (UNKNOWN.equals(value)) {
            unknown.add((String) name);
          } else {
            values.put((String) name, value(value, name + " in the context"));
          }
        });
    Context context = Context.ofValues(values);
    if (!unknown.isEmpty()) {
      context = context.withUnknown(unknown.toArray(String[]::new));
    }
    if (!json.containsKey("*")) {
      return context;
    }
    return UNKNOWN.equals(json.get("*"))
        ? context.otherwiseUnknown()
        : context.otherwise(Json.bit(json.get("*"), "* in the context"));
  }

  /** The suspected cause, given as an object or as text. */
  public Events cause() {
    return events("cause");
  }

  /** The action, for blame. */
  public Events action() {
    return events("action");
  }

  private Events events(String field) {
    if (field(field) instanceof String text) {
      return Events.parse(text);
    }
    Map<String, Value> values = new LinkedHashMap<>();
    Json.map(field(field), '"' + field + '"')
        .forEach(
            (name, value) -> values.put((String) name, value(value, name + " in the " + field)));
    return Events.ofValues(values);
  }

  private static Value value(@Nullable Object json, String what) {
    if (json instanceof Integer || json instanceof Long) {
      return Value.of(((Number) json).longValue());
    }
    if (json instanceof Boolean truth) {
      return Value.of(truth);
    }
    if (json instanceof String text && !text.isEmpty()) {
      // A number stands for the symbol that it spells, and 7 does not spell "007".
      Long number = Longs.tryParse(text);
      return number != null && number.toString().equals(text)
          ? Value.of(number)
          : Value.symbol(text);
    }
    if (!(json instanceof Number number)) {
      throw Json.mismatch(json, what, "a whole number, or a symbol as a string");
    }
    BigDecimal exact = new BigDecimal(number.toString()).stripTrailingZeros();
    if (exact.scale() > 0) {
      throw new InvalidInputException(
          what + " is " + number + ", but values are whole numbers. Scale it, as euros to cents.");
    }
    if (exact.precision() - (long) exact.scale() >= MOST_DIGITS) {
      throw Json.mismatch(json, what, "a number in its variable's domain");
    }
    return Value.of(exact.longValueExact());
  }

  /** The effect, or else the model's {@linkplain Formulas#topEvent top event}. */
  public Expression effect(CausalModel model) {
    Optional<String> text = text("effect");
    Effect last = lastEffect.get();
    if (last == null || !last.model().equals(model) || !last.text().equals(text)) {
      last =
          new Effect(
              model,
              text,
              text.isPresent()
                  ? Formulas.read(text.get(), model, this::warn)
                  : Formulas.topEvent(model));
      lastEffect.set(last);
    }
    return last.formula();
  }

  /** The definition of a cause, if the query chooses one. */
  public Optional<Definition> definition() {
    return text("definition").map(Definition::named);
  }

  /** Which variables a cause may contain, if the query says. */
  public Optional<Among> among() {
    if (field("among") instanceof List<?> names) {
      return Optional.of(
          Among.of(names.stream().map(name -> Json.string(name, "a name in \"among\"")).toList()));
    }
    return text("among").map(Among::parse);
  }

  /** The options for listing causes. */
  public CauseOptions causeOptions() {
    CauseOptions options = CauseOptions.among(among().orElse(Among.all()));
    for (String name : List.of("maxSize", "max-size")) {
      options = field(name) == null ? options : options.maxSize(Ints.saturatedCast(count(name)));
    }
    return field("limit") == null ? options : options.limit(count("limit"));
  }

  private long count(String name) {
    Object value = field(name);
    if (value instanceof Integer || value instanceof Long) {
      return ((Number) value).longValue();
    }
    throw Json.mismatch(value, '"' + name + '"', "a whole number");
  }
}
