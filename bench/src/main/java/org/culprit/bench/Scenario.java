package org.culprit.bench;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.formats.ModelReader;
import org.culprit.formats.Query;
import org.culprit.formats.QueryFile;

/** A named question about a model. The model is built only if the scenario is run. */
record Scenario(String id, String family, Supplier<Case> source) {
  /** Everything that a run needs. */
  record Case(CausalModel model, Context context, Task task) {
    /** One whole query, the evaluation of the context included. */
    Task.Outcome run(Culprit culprit) {
      return task.ask(culprit, model.in(context));
    }
  }

  Case load() {
    return source.get();
  }

  /** Finds a scenario again, in a process that JMH has forked. */
  static Scenario find(String id, String queryFile) {
    return (queryFile.isEmpty() ? Catalogue.all() : fromFile(Path.of(queryFile)))
        .stream()
            .filter(scenario -> scenario.id().equals(id))
            .findFirst()
            .orElseThrow(() -> new InvalidInputException("there is no scenario " + id));
  }

  /** The queries of a {@code culprit batch} file. */
  static List<Scenario> fromFile(Path file) {
    Map<String, Scenario> scenarios = new LinkedHashMap<>();
    try (QueryFile queries = QueryFile.open(file, null, Scenario::warn)) {
      while (queries.hasNext()) {
        Query query = queries.next();
        // A line that is not JSON is reported now, before anything is timed.
        query.task();
        String id = Objects.toString(query.id(), "line-" + query.line());
        if (scenarios.put(
                id, new Scenario(id, String.valueOf(file.getFileName()), () -> load(query)))
            != null) {
          throw new InvalidInputException(
              query.place() + ": the id " + id + " is used twice; rename one");
        }
      }
    }
    return List.copyOf(scenarios.values());
  }

  private static Case load(Query query) {
    try {
      CausalModel model = ModelReader.create(Scenario::warn).read(query.model());
      Expression effect = query.effect(model);
      Task task =
          switch (query.task()) {
            case "check" -> new Task.Check(query.cause(), effect);
            case "causes" -> new Task.Causes(effect, query.causeOptions());
            case "responsibility" ->
                new Task.Responsibility(effect, query.among().orElse(Among.all()));
            default ->
                throw new InvalidInputException(
                    "the harness times check, causes and responsibility");
          };
      return new Case(model, query.context(model), task);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(query.place() + ": " + e.getMessage(), e);
    }
  }

  private static void warn(String message) {
    System.err.println("warning: " + message);
  }
}
