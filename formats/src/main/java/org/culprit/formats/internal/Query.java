package org.culprit.formats.internal;

import com.google.common.primitives.Ints;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.CauseOptions;
import org.culprit.Context;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * One line of a query file. The line is parsed by {@link #parse}, which a worker thread may call,
 * and each accessor throws {@link InvalidInputException} if its field is wrong.
 */
public final class Query {
  private final String line;
  private final String file;
  private final long number;
  private final Path folder;
  private final Map<String, @Nullable Object> fields = new HashMap<>();

  /** Paths in the query are relative to {@code folder}. */
  public Query(String line, String file, long number, Path folder) {
    this.line = line;
    this.file = file;
    this.number = number;
    this.folder = folder;
  }

  /** The next query of a file, not yet parsed, or null at the end. Blank lines are passed over. */
  public static @Nullable Query next(Lines lines, Path folder) {
    for (String line; (line = lines.next()) != null; ) {
      if (!line.isBlank()) {
        // Files joined end to end have a byte-order mark at each seam.
        String text = line.startsWith("\uFEFF") ? line.substring(1) : line;
        return new Query(text, lines.name(), lines.number(), folder);
      }
    }
    return null;
  }

  /** Reads the JSON. Its errors already name the place. */
  public void parse() {
    Json.readObject(line, file, number, fields);
  }

  /** The file and line. */
  public String place() {
    return file + ":" + number;
  }

  /** The id, which may be any JSON value. It survives an error later in the line. */
  public @Nullable Object id() {
    return fields.get("id");
  }

  /** Whether a field is present and not null. */
  public boolean has(String field) {
    return fields.get(field) != null;
  }

  /** The task, which is {@code check} if left out. */
  public String task() {
    return has("task") ? Json.string(fields.get("task"), "\"task\"") : "check";
  }

  /** The model's file, or files. */
  public List<Path> model() {
    Object value = fields.get("model");
    return value instanceof List<?> files
        ? files.stream().map(one -> path(one, "\"model\"")).toList()
        : List.of(path(value, "\"model\""));
  }

  /** The table of contexts, for blame. */
  public Path contexts() {
    return path(fields.get("contexts"), "\"contexts\", the path of a CSV file,");
  }

  private Path path(@Nullable Object value, String what) {
    try {
      return folder.resolve(Json.string(value, what));
    } catch (InvalidPathException e) {
      throw new InvalidInputException(what + " is not a path here: " + e.getReason(), e);
    }
  }

  /** The context, given as an object or as text. */
  public Context context() {
    if (fields.get("context") instanceof String text) {
      return Context.parse(text);
    }
    Map<String, Boolean> values = values("context");
    Boolean others = values.remove("*");
    return others == null ? Context.of(values) : Context.of(values).otherwise(others);
  }

  /** The cause or the action, given as an object or as text. */
  public Events events(String field) {
    return fields.get(field) instanceof String text ? Events.parse(text) : Events.of(values(field));
  }

  private Map<String, Boolean> values(String field) {
    Map<String, Boolean> values = new LinkedHashMap<>();
    Json.map(fields.get(field), '"' + field + '"')
        .forEach(
            (name, value) -> values.put((String) name, Json.bit(value, name + " in the " + field)));
    return values;
  }

  /** The effect, or else the model's single top event. */
  public Expression effect(CausalModel model) {
    return has("effect")
        ? Expression.parse(Json.string(fields.get("effect"), "\"effect\""))
        : topEvent(model);
  }

  /** The effect that is meant when none is given. */
  public static Expression topEvent(CausalModel model) {
    List<String> tops = model.topEvents();
    if (tops.size() != 1) {
      throw new InvalidInputException(
          "no effect is given, and the model has "
              + tops.size()
              + " top events: "
              + Names.list(tops)
              + ". Name the effect.");
    }
    return Expression.variable(tops.get(0));
  }

  /** Which variables a cause may contain. */
  public Among among() {
    Object value = fields.get("among");
    if (value instanceof List<?> names) {
      return Among.of(
          names.stream().map(name -> Json.string(name, "a name in \"among\"")).toList());
    }
    return value == null ? Among.all() : Among.parse(Json.string(value, "\"among\""));
  }

  /** The options for listing causes. */
  public CauseOptions causeOptions() {
    CauseOptions options = CauseOptions.among(among());
    for (String field : List.of("maxSize", "max-size")) {
      options = has(field) ? options.maxSize(Ints.saturatedCast(count(field))) : options;
    }
    return has("limit") ? options.limit(count("limit")) : options;
  }

  private long count(String field) {
    Object value = fields.get(field);
    if (value instanceof Integer || value instanceof Long) {
      return ((Number) value).longValue();
    }
    throw Json.mismatch(value, '"' + field + '"', "a whole number");
  }
}
