package org.culprit.bench;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Definition;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.formats.ModelReader;
import org.culprit.formats.Query;
import org.culprit.formats.QueryFile;

/** A named question about a model. The model is built only if the scenario is run. */
record Scenario(String id, String family, Supplier<Case> source) {
  /** Everything that a run needs. Without a definition of its own, it takes the checker's. */
  record Case(CausalModel model, Context context, Task task, Optional<Definition> definition) {
    Case(CausalModel model, Context context, Task task) {
      this(model, context, task, Optional.empty());
    }

    Case under(Definition other) {
      return new Case(model, context, task, Optional.of(other));
    }

    /** Whether it is a check in one context under the modified definition, as in the paper. */
    boolean isPlainCheck() {
      return task instanceof Task.Check
          && !context.hasUnknowns()
          && definition.orElse(Definition.MODIFIED) == Definition.MODIFIED;
    }

    /** One whole query, the evaluation of the context included. */
    Task.Outcome run(Culprit configured) {
      Culprit culprit = definition.map(configured::withDefinition).orElse(configured);
      return context.hasUnknowns()
          ? task.ask(culprit, model.evidence(context))
          : task.ask(culprit, model.in(context));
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
    Map<List<Path>, CausalModel> models = new HashMap<>();
    try (QueryFile queries = QueryFile.open(file, null, Scenario::warn)) {
      while (queries.hasNext()) {
        Query query = queries.next();
        // A line that is not JSON is reported now, before anything is timed.
        query.task();
        String id = Objects.toString(query.id(), "line-" + query.line());
        if (scenarios.put(
                id, new Scenario(id, String.valueOf(file.getFileName()), () -> load(query, models)))
            != null) {
          throw new InvalidInputException(
              query.place() + ": the id " + id + " is used twice; rename one");
        }
      }
    }
    if (scenarios.isEmpty()) {
      throw new InvalidInputException(file + " has no queries");
    }
    return List.copyOf(scenarios.values());
  }

  /** Those whose id or family is wanted. */
  static List<Scenario> select(List<Scenario> all, List<String> wanted) {
    Set<String> known =
        all.stream()
            .flatMap(one -> Stream.of(one.family(), one.id()))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    for (String name : wanted) {
      if (!known.contains(name)) {
        throw new InvalidInputException(
            "there is no scenario or family '" + name + "'. Choose from " + known + ".");
      }
    }
    return all.stream()
        .filter(one -> wanted.contains(one.id()) || wanted.contains(one.family()))
        .toList();
  }

  private static Case load(Query query, Map<List<Path>, CausalModel> models) {
    try {
      CausalModel model =
          models.computeIfAbsent(query.model(), ModelReader.create(Scenario::warn)::read);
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
      return new Case(model, query.context(model), task, query.definition());
    } catch (InvalidInputException e) {
      throw new InvalidInputException(query.place() + ": " + e.getMessage(), e);
    }
  }

  private static void warn(String message) {
    System.err.println("warning: " + message);
  }
}
