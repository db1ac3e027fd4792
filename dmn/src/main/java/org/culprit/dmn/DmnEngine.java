package org.culprit.dmn;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.util.concurrent.ExecutionError;
import com.google.common.util.concurrent.UncheckedExecutionException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.culprit.AdviceOptions;
import org.culprit.Culprit;
import org.culprit.InvalidInputException;
import org.culprit.batch.DecisionEngine;
import org.culprit.explain.Explanation;
import org.culprit.formats.internal.Json;
import org.jspecify.annotations.Nullable;

/**
 * Answers queries about DMN files, for {@code batch} and the command line. {@link
 * java.util.ServiceLoader} finds it. A program uses {@link DmnModel}.
 *
 * @since 0.4.0
 */
public final class DmnEngine implements DecisionEngine {
  private static final int KEPT = 64;

  private final Cache<List<Object>, DmnModel> models =
      CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(KEPT).softValues().build();

  /** An engine that has read no file yet. */
  public DmnEngine() {}

  @Override
  public Explanation answer(
      String task,
      Path file,
      Map<String, @Nullable Object> fields,
      Culprit culprit,
      Consumer<String> warnings) {
    for (String other : List.of("effect", "among", "set", "given", "fixes", "contexts")) {
      if (fields.get(other) != null) {
        throw new InvalidInputException(
            "\"" + other + "\" does not apply to a DMN file.", "Leave it out.");
      }
    }
    DmnModel model = model(file, fields, warnings);
    return switch (task) {
      case "info" -> model.overview();
      case "template" ->
          new Passage.Told(
              List.of(new Passage(model.template(), List.of())), model.template(), true);
      case "eval" -> model.evaluate(request(fields));
      case "why" -> model.why(culprit, request(fields));
      case "advise" ->
          model.advise(
              culprit, request(fields), text(fields, "goal").orElse(null), options(fields));
      default ->
          throw new InvalidInputException(
              "there is no task '" + task + "' for a DMN file.", "Use why, advise or eval.");
    };
  }

  private static Optional<String> text(Map<String, @Nullable Object> fields, String name) {
    return Optional.ofNullable(fields.get(name)).map(value -> Json.string(value, '"' + name + '"'));
  }

  private static Map<?, ?> object(Map<String, @Nullable Object> fields, String name) {
    return fields.get(name) == null ? Map.of() : Json.map(fields.get(name), '"' + name + '"');
  }

  private DmnModel model(
      Path file, Map<String, @Nullable Object> fields, Consumer<String> warnings) {
    Optional<Dialect> dialect = text(fields, "dialect").map(Dialect::named);
    DmnModel model;
    try {
      model =
          models.get(
              List.of(file, dialect),
              () ->
                  dialect.isPresent()
                      ? DmnModel.read(file, dialect.get(), warnings)
                      : DmnModel.read(file, warnings));
    } catch (ExecutionException | UncheckedExecutionException | ExecutionError e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    }
    for (Map.Entry<?, ?> domain : object(fields, "domains").entrySet()) {
      model =
          model.withDomain(domain.getKey().toString(), Json.string(domain.getValue(), "a domain"));
    }
    return text(fields, "decision").map(model::about).orElse(model);
  }

  private static Map<String, @Nullable Object> request(Map<String, @Nullable Object> fields) {
    Map<String, @Nullable Object> request = new LinkedHashMap<>();
    Json.map(fields.get("context"), "\"context\"")
        .forEach((key, value) -> request.put(key.toString(), value));
    return request;
  }

  private static AdviceOptions options(Map<String, @Nullable Object> fields) {
    AdviceOptions options = AdviceOptions.standard();
    if (fields.get("changes") instanceof List<?> rules) {
      for (Object rule : rules) {
        options = options.withRule(Json.string(rule, "a rule for changes"));
      }
    } else {
      for (Map.Entry<?, ?> rule : object(fields, "changes").entrySet()) {
        options =
            options.withRule(
                rule.getKey().toString(), Json.string(rule.getValue(), "a rule for changes"));
      }
    }
    Object limit = fields.get("limit");
    if (limit != null && !(limit instanceof Integer)) {
      throw Json.mismatch(limit, "\"limit\"", "a whole number");
    }
    return limit instanceof Integer most ? options.withLimit(most) : options;
  }

  @Override
  public Map<String, @Nullable Object> request(String json, String file, long line) {
    Map<String, @Nullable Object> request = new LinkedHashMap<>();
    Json.readObject(json.startsWith("\uFEFF") ? json.substring(1) : json, file, line, request);
    return request;
  }

  @Override
  public Log log() {
    return new RequestLog();
  }
}
