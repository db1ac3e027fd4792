package org.culprit.formats;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.culprit.AdviceOptions;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.CauseOptions;
import org.culprit.Context;
import org.culprit.Definition;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.Prior;
import org.culprit.Sampling;
import org.culprit.formats.internal.Json;
import org.culprit.formats.internal.QueryFields;
import org.culprit.formats.internal.QueryValues;
import org.jspecify.annotations.Nullable;

/**
 * One question in JSON, such as a line of a {@link QueryFile}. The text is parsed on first use, so
 * that a worker thread can do it, and a query is used by one thread at a time. Every method but
 * {@link #id}, {@link #line} and {@link #place} throws {@link InvalidInputException} if the JSON or
 * its own field is wrong.
 */
public final class Query {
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
      if (!json.stripLeading().startsWith("{") && !json.stripLeading().startsWith("[")) {
        throw new InvalidInputException(
                "not valid JSON: expected an object, starting with {.",
                "Write one query a line and nothing else; a note can go in a field such as \"note\".")
            .at(place());
      }
      Json.readObject(json, file, line, fields);
      QueryFields.review(task(), fields, this::warn);
    } catch (InvalidInputException e) {
      fault = e;
    }
  }

  /**
   * Reports something doubtful about this query to whoever hears its file's warnings.
   *
   * @since 0.3.0
   */
  public void warn(String problem) {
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

  /**
   * Whether the query has a field that is not null.
   *
   * @since 0.3.0
   */
  public boolean has(String field) {
    return field(field) != null;
  }

  /**
   * All the fields, as strings, numbers, booleans, lists, maps and nulls.
   *
   * @since 0.4.0
   */
  public Map<String, @Nullable Object> fields() {
    parse();
    if (fault != null) {
      throw fault;
    }
    return Collections.unmodifiableMap(fields);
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

  /** The table of contexts, for blame or fixes. */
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
            : QueryValues.context(Json.map(field("context"), "\"context\""));
    return text("given")
        .map(text -> context.given(Formulas.read(text, model, this::warn)))
        .orElse(context);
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
    return QueryValues.events(Json.map(field(field), '"' + field + '"'), field);
  }

  /**
   * The variables to {@code set}, if any. Older files may have a note under that name, so for any
   * task but {@code eval} a value that names none of the model's variables only gets a warning.
   *
   * @since 0.4.0
   */
  public Events intervention(CausalModel model) {
    if (!has("set")) {
      return Events.none();
    }
    Stream<?> names =
        field("set") instanceof Map<?, ?> values
            ? values.keySet().stream()
            : field("set") instanceof String text && text.contains("=")
                ? Splitter.onPattern("=[^,]*+,?|,")
                    .trimResults(CharMatcher.anyOf(" \""))
                    .splitToStream(text)
                : Stream.of();
    if (task().equals("eval")
        || Map.of().equals(field("set"))
        || names
            .map(String::valueOf)
            .anyMatch(name -> model.isEndogenous(name) || model.isExogenous(name))) {
      return events("set");
    }
    warn("the field \"set\" is ignored, because it gives a value to no variable of the model.");
    return Events.none();
  }

  /**
   * The query's own time limit, if its {@code timeout} is a number of seconds above 0.
   *
   * @since 0.4.0
   */
  public Optional<Duration> timeout() {
    return QueryFields.timeout(field("timeout"));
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
                  : Formulas.topEvent(model, this::warn));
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

  /**
   * The {@code goal}, the rules in {@code changes} and the {@code limit}, for advice.
   *
   * @since 0.4.0
   */
  public AdviceOptions adviceOptions(CausalModel model) {
    AdviceOptions options = AdviceOptions.standard();
    Optional<String> goal = text("goal");
    if (goal.isPresent()) {
      options = options.withGoal(Formulas.read(goal.get(), model, this::warn));
    }
    Map<?, ?> rules = has("changes") ? Json.map(field("changes"), "\"changes\"") : Map.of();
    for (Map.Entry<?, ?> rule : rules.entrySet()) {
      String name = (String) rule.getKey();
      options =
          options.withRule(
              name, Json.string(rule.getValue(), "the rule for " + name + " in \"changes\""));
    }
    return has("limit") && !has("fixes")
        ? options.withLimit(Ints.saturatedCast(count("limit")))
        : options;
  }

  /**
   * The greatest number of {@code fixes} to look for.
   *
   * @since 0.4.0
   */
  public int fixes() {
    if (count("fixes") < 1) {
      throw Json.mismatch(field("fixes"), "\"fixes\"", "1 or more");
    }
    return Ints.saturatedCast(count("fixes"));
  }

  /**
   * Whether the possible contexts are to be weighed by their priors, if the query says.
   *
   * @since 0.3.0
   */
  public Optional<Boolean> probability() {
    return field("probability") instanceof Boolean wanted ? Optional.of(wanted) : Optional.empty();
  }

  /**
   * The query's own priors, for {@link CausalModel#withPriors}.
   *
   * @since 0.3.0
   */
  public Map<String, Prior> priors() {
    Object priors = field("priors");
    if (priors instanceof Map<?, ?> byName) {
      return QueryValues.priors(byName);
    }
    return priors instanceof String text && QueryFields.arePriors(text)
        ? Prior.parseAll(text, QueryValues.SOURCE)
        : Map.of();
  }

  /**
   * The time at which failure rates become priors, if the query gives one.
   *
   * @since 0.3.0
   */
  public OptionalDouble missionTime() {
    if (!has("missionTime")) {
      return OptionalDouble.empty();
    }
    double time = number("missionTime");
    if (time < 0 || Double.isInfinite(time)) {
      throw Json.mismatch(field("missionTime"), "\"missionTime\"", "a time of 0 or more");
    }
    return OptionalDouble.of(time);
  }

  /**
   * The given sampling, with the query's own {@code margin} and {@code seed} if it has them.
   *
   * @since 0.3.0
   */
  public Sampling sampling(Sampling usual) {
    Sampling sampling = has("margin") ? usual.withMargin(number("margin")) : usual;
    return has("seed") ? sampling.withSeed(count("seed")) : sampling;
  }

  private double number(String name) {
    if (field(name) instanceof Number number) {
      return number.doubleValue();
    }
    throw Json.mismatch(field(name), '"' + name + '"', "a number");
  }

  private long count(String name) {
    Object value = field(name);
    if (value instanceof Integer || value instanceof Long) {
      return ((Number) value).longValue();
    }
    throw Json.mismatch(value, '"' + name + '"', "a whole number");
  }
}
